import type { Result, Rows } from "../../core/answer.js";
import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import type { Size } from "../../core/size.js";
import { requireReach, upToVerifiedLimit } from "../../oracle/limits.js";
import type { Real } from "../../oracle/numbers/real.js";
import { JUDGING_DIGITS, type Truth } from "../catalogue/answers/truth.js";
import type { Evidence } from "../catalogue/declarations/claim.js";
import {
  defaultMeasure,
  defaultMethod,
  type Family,
  type Method,
  methodsIn,
  type OnChoice,
  type Problem,
  type TruthRequest,
} from "../catalogue/declarations/family.js";
import { kindOf } from "../catalogue/declarations/kind.js";
import { lookUp } from "../catalogue/declarations/names.js";
import { parseParams, parseProblemFields } from "../catalogue/declarations/params.js";
import { problemOf } from "../catalogue/declarations/problem-names.js";
import { exactly, holdsComplex, inDoubles } from "../catalogue/declarations/scalar.js";
import { type Fields, orComplex, parseFields, realRows } from "../catalogue/declarations/schema.js";
import { FIRST_DRAWS, LATEST_DRAWS } from "../generators/draws.js";

/** The method that every matrix has: a textbook algorithm on the rounded entries. */
export const CONVENTIONAL = "conventional";

/** The parts of a question that are loaded only when a case asks for them. */
export interface Attachments {
  /** The matrix as the program was given it, which the oracle then answers for. */
  readonly rounded?: Question;
  readonly toleranceFormula?: (question: Question) => number;
  readonly conventional?: (question: Question) => Method<never>;
}

export function givenFields(record: Case): object {
  return parseFields(
    Object.fromEntries(
      (record.given ?? []).map((field) => [field, field === "matrix" ? orComplex(realRows) : realRows]),
    ),
    record,
  );
}

/** A case that has been checked against the catalogue, ready to be put to either layer. */
export class Question {
  readonly record: Case;
  readonly family: Family;
  readonly problem: Problem<never>;
  readonly size: Size;
  /** The named or default method; undefined where only the oracle answers. */
  readonly method: Method<never> | undefined;
  /** The parameters and the problem's own fields, with their reals still as `Scalar`s. */
  readonly params: object;
  readonly fields: object;
  /** Whether a matrix by its entries, or a field beside it, has an imaginary part. */
  readonly isComplex: boolean;
  private readonly rounded: Question | undefined;
  private readonly toleranceFormula: Attachments["toleranceFormula"];

  constructor(record: Case, family: Family, { rounded, conventional, toleranceFormula }: Attachments = {}) {
    this.rounded = rounded;
    this.toleranceFormula = toleranceFormula;
    this.family = family;
    this.problem = problemOf(record.family, family, record.problem);
    const measure = record.measure ?? defaultMeasure(this.problem);
    this.record = measure === record.measure ? record : { ...record, measure };
    const methods = family.methods[record.problem] ?? {};
    if (record.method === undefined) this.method = methods[defaultMethod(family, record.problem) ?? ""];
    else if (conventional && !Object.hasOwn(methods, CONVENTIONAL)) this.method = conventional(this);
    else this.method = lookUp("method", record.method, methods);

    ({ params: this.params, size: this.size } = parseParams(record.family, family, record.params ?? {}));
    this.fields = parseProblemFields(this.problem, record, this.size);
    this.isComplex = family.hasClasses === true && holdsComplex([this.params, this.fields]);
    this.requireTaken(record.problem);
    if (this.isComplex && record.method !== undefined)
      throw new LastbitError(
        "unsupported",
        `the method ${record.method} takes real numbers only, but the case is complex`,
      );
    if (this.isComplex) this.method = undefined;
  }

  private requireTaken(problem: string): void {
    if (!this.isComplex || this.family.problems[problem].complex) return;
    throw new LastbitError("outside-domain", `${problem} takes real numbers only, but the case is complex`);
  }

  /** The order, which for a rectangular matrix is the larger dimension. */
  get n(): number {
    return Math.max(this.size.rows, this.size.columns);
  }

  /** The case's own limit on the error, if it has one. */
  tolerance(): number | undefined {
    const { tolerance } = this.record;
    return typeof tolerance === "string" ? this.toleranceFormula?.(this) : tolerance;
  }

  /** The method that would answer in a version of the draws. */
  methodIn(draws: number): Method<never> | undefined {
    const { method, problem } = this.record;
    if (method !== undefined || this.isComplex) return this.method;
    return methodsIn(this.family, draws)[problem]?.[defaultMethod(this.family, problem, draws) ?? ""];
  }

  /** The double layer's answer. */
  compute(onChoice?: OnChoice, draws = LATEST_DRAWS): Result {
    if (this.isComplex)
      throw new LastbitError(
        "unsupported",
        'no route in doubles takes complex numbers; "truth" gives the certified answer',
      );
    const method = this.methodIn(draws);
    if (method === undefined) {
      const { family, problem } = this.record;
      const [named] = Object.keys(this.family.methods[problem] ?? {});
      const other = named === undefined ? "" : `, and the method "${named}" one in doubles`;
      const message = `${family} has no ${named ? "default" : "accurate"} route in doubles to ${problem}; "truth" gives the certified answer${other}`;
      throw new LastbitError("unsupported", message);
    }
    // A stored result that names no method is held to the claim of the first default.
    if (method !== this.methodIn(FIRST_DRAWS))
      onChoice?.(defaultMethod(this.family, this.record.problem, draws) as string);
    return method.compute(inDoubles(this.params) as never, inDoubles(this.fields) as never, onChoice);
  }

  /** The oracle's answer. Its values are lazy: the work comes when they are rounded or compared. */
  truth(digits: number, choices?: unknown): Truth {
    return (this.rounded ?? this).truthOfParameters(digits, choices);
  }

  /** The same, whatever the program was given. */
  truthOfParameters(digits: number, choices?: unknown): Truth {
    return this.putToOracle(this.problem, this.fields, { digits, method: this.record.method, choices });
  }

  /** The oracle's answer to another problem on the same matrix. */
  ask(problemName: string, fields: object, digits: number): Truth {
    if (this.rounded && Object.hasOwn(this.rounded.family.problems, problemName))
      return this.rounded.ask(problemName, fields, digits);
    const problem = lookUp("problem", problemName, this.family.problems);
    this.requireTaken(problemName);
    return this.putToOracle(problem, parseProblemFields(problem, fields, this.size), {
      digits,
      method: undefined,
    });
  }

  /** The matrix, for a residual. One that is given by its entries is stored already, so it may pass the usual limit. */
  entries(): Rows<Real> {
    const ask = (): Rows<Real> => this.ask("matrix", {}, JUDGING_DIGITS) as Rows<Real>;
    return this.family.hasClasses && this.problem.reach !== "full"
      ? upToVerifiedLimit(this.size, ask)
      : ask();
  }

  evidence(truth: Truth, digits: number): Evidence {
    const { params, fields } = this;
    return {
      n: this.n,
      truth,
      ask: (problem, given = {}) => this.ask(problem, given, digits),
      get params() {
        return inDoubles(params) as never;
      },
      get fields() {
        return inDoubles(fields) as never;
      },
    };
  }

  /** Every input by name, with its reals still as `Scalar`s. */
  inputs(): Record<string, unknown> {
    const named = (values: object, own: Fields, others: object): object =>
      Object.fromEntries(
        Object.entries(values).map(([name, value]) => [
          (name in others && kindOf(own[name]).alias) || name,
          value,
        ]),
      );
    return {
      ...named(this.params, this.family.params, this.fields),
      ...named(this.fields, this.problem.fields ?? {}, this.params),
      ...givenFields(this.record),
    };
  }

  /** The first exact string that is not a double, so that the two layers see different inputs. */
  roundedInput(): string | undefined {
    const names: string[] = [];
    try {
      inDoubles({ params: this.params, ...this.fields }, (path) => names.push(path));
    } catch (thrown) {
      // An input with no nearest double was never rounded, and must not cost a stored result its verdict.
      if (!(thrown instanceof LastbitError && thrown.code === "out-of-range")) throw thrown;
    }
    return names[0];
  }

  /** Every command reaches the oracle through here, so no family starts work on an order that it must refuse. */
  private putToOracle(problem: Problem<never>, fields: object, request: TruthRequest): Truth {
    requireReach(this.size, problem.reach);
    return problem.truth(exactly(this.params) as never, exactly(fields) as never, request);
  }
}

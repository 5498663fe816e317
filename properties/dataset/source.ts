/** Where a dataset's rows come from. Row i is the first of its own candidates that is fit and is not an earlier row. */

import { createHash } from "node:crypto";
import type { Case } from "../../core/case.js";
import { isCausedBy, LastbitError, NegligibleEntry, unlessRefused } from "../../core/error.js";
import { type Limits, withLimits } from "../../oracle/limits.js";
import { isWithinRange } from "../catalogue/answers/truth.js";
import { loadFamily } from "../catalogue/index.js";
import { type DrawMath, FIRST_DRAWS, mathOf, type Versioned } from "../generators/draws.js";
import { questionOf } from "../judge/ask.js";
import { withoutVerdict } from "../judge/cases.js";
import { conditionText } from "../judge/condition.js";
import { without } from "../judge/fields.js";
import { inputsInSingle } from "../judge/precision.js";
import type { Question } from "../judge/question.js";
import { dearMaxOrder } from "../verify/class-schedule.js";
import { NO_PROGRAM, planSuites } from "../verify/plan.js";
import { binadesOf, caseOf, type Draw, drawOf, type Suite } from "../verify/suite.js";
import { admit } from "../verify/trial.js";
import { canonicalJson, type Recipe } from "./recipe.js";
import { describe, firstBits, type Known, type Row } from "./row.js";

/** A finished row as a line of JSON. */
export interface Offer {
  /** From 0. */
  readonly index: number;
  readonly fingerprint: string;
  readonly line: string;
}

interface Candidate {
  readonly record: Case;
  readonly fingerprint: string;
  /** For a case that was drawn. */
  readonly suite?: Suite;
  readonly draw?: Draw;
}

type IsTaken = (fingerprint: string) => boolean;

const ATTEMPTS = 40;
const ATTEMPTS_FOR_A_CONDITION = 200;
const LEAST_PATIENCE = 64;

/** A condition number may be beyond the range of doubles. */
export function log10Of(numeral: string, { log10 }: DrawMath = Math): number {
  const [significand, exponent = 0] = numeral.split("e").map(Number);
  return log10(significand) + exponent;
}

async function fieldNames({ family, problem }: Case): Promise<string[]> {
  return Object.keys((await loadFamily(family)).problems[problem]?.fields ?? {});
}

/** A row holds the truth even of a factorization, whose certified vectors are slow at a class's higher orders. */
async function maxOrderOf(suite: Suite, { minOrder = 1, maxOrder }: Recipe): Promise<number> {
  const { partial, hardCases } = (await loadFamily(suite.family)).problems[suite.problem];
  return suite.class && partial && !hardCases?.maxOrder
    ? (maxOrder ?? Math.max(minOrder, dearMaxOrder(suite.class)))
    : suite.maxOrder;
}

export class Source {
  readonly recipe: Recipe & Versioned;
  private readonly limits: Partial<Limits>;
  private readonly suites: readonly Suite[];

  static async of(stored: Recipe, limits: Partial<Limits>): Promise<Source> {
    const recipe = { draws: FIRST_DRAWS, ...stored };
    const suites: Suite[] = [];
    for (const problem of recipe.listed ? [] : (recipe.problems ?? [undefined])) {
      // A dataset is for other programs, so it is planned as for one.
      suites.push(
        ...(await planSuites(recipe.families, { ...recipe, problem, limits, program: NO_PROGRAM })),
      );
    }
    const runs = Math.ceil(recipe.count / suites.length);
    return new Source(
      recipe,
      limits,
      await Promise.all(
        suites.map(async (suite) => ({ ...suite, runs, maxOrder: await maxOrderOf(suite, recipe) })),
      ),
    );
  }

  private constructor(recipe: Recipe & Versioned, limits: Partial<Limits>, suites: readonly Suite[]) {
    this.recipe = recipe;
    this.limits = limits;
    this.suites = suites;
  }

  /** After this many rows in a run that could not be filled, the generators have no more to give. */
  get patience(): number {
    if (this.recipe.listed) return Number.POSITIVE_INFINITY;
    return Math.max(LEAST_PATIENCE, 2 * this.suites.length * (this.recipe.strata ?? 1));
  }

  /** 64 bits that tell the question apart from any other that could stand in this row. */
  async fingerprintOf(record: Case, index: number): Promise<string> {
    const { family, params = {}, problem, method = "" } = record;
    const fields = (await fieldNames(record)).map((name) => record[name] ?? null);
    const text = canonicalJson([family, params, problem, method, fields, this.stratumOf(index)]);
    return createHash("sha256").update(text).digest("hex").slice(0, 16);
  }

  /** Row `index`, if it can be filled. `listed` is its case, where cases are listed. */
  async offer(index: number, listed?: unknown, isTaken: IsTaken = () => false): Promise<Offer | undefined> {
    for await (const candidate of this.candidates(index, listed)) {
      const row = isTaken(candidate.fingerprint) ? undefined : await this.rowOf(candidate, index);
      if (row) return { index, fingerprint: candidate.fingerprint, line: JSON.stringify(row) };
    }
    return undefined;
  }

  /** The case that row `index` takes unless the oracle discards it. This costs a small part of a row. */
  async likelyFingerprint(index: number, listed: unknown, isTaken: IsTaken): Promise<string | undefined> {
    for await (const { fingerprint } of this.candidates(index, listed))
      if (!isTaken(fingerprint)) return fingerprint;
    return undefined;
  }

  /** Whether a stored row is one of the cases that are drawn for its place. */
  async couldDraw(row: Row): Promise<boolean> {
    const stored = await this.fingerprintOf(row, row.serial - 1);
    return (await this.likelyFingerprint(row.serial - 1, undefined, (each) => each !== stored)) !== undefined;
  }

  /** The first field of a stored row that the oracle does not confirm. */
  async wrongField(row: Row): Promise<string | undefined> {
    const question = await questionOf(row);
    const known = withLimits(this.limits, () => ({
      question,
      truth: question.truth(this.recipe.digits),
      condition: this.conditionOf(question),
    }));
    // Which problems the double layer answers is no part of the truth.
    const fields = Object.entries(await describe(known, this.recipe, this.limits)).filter(
      ([name]) => name !== "only",
    );
    return fields.find(([name, value]) => JSON.stringify(value) !== JSON.stringify(row[name]))?.[0];
  }

  private async *candidates(index: number, listed: unknown): AsyncGenerator<Candidate> {
    const { suites } = this;
    if (listed !== undefined) {
      const record = await this.bareCase(listed);
      yield { record, fingerprint: await this.fingerprintOf(record, index) };
    }
    const attempts = this.isBounded ? ATTEMPTS_FOR_A_CONDITION : ATTEMPTS;
    // A row that its own suite cannot fill is offered to the others in turn.
    for (let attempt = 0; attempt < attempts * Math.min(suites.length, 2); attempt++) {
      const suite = suites[(index + Math.max(0, attempt - attempts + 1)) % suites.length];
      const family = await loadFamily(suite.family);
      const draw = drawOf(suite, family, Math.floor(index / suites.length), attempt);
      const record = caseOf(suite, family, draw);
      yield { record, suite, draw, fingerprint: await this.fingerprintOf(record, index) };
    }
  }

  /** A listed case in the recipe's precision, without what earlier commands have said about it. */
  private async bareCase(listed: unknown): Promise<Case> {
    const question = await questionOf(listed);
    const isSingle = this.recipe.precision === "single";
    const record = withoutVerdict({ ...question.record, ...(isSingle && inputsInSingle(question)) });
    return {
      ...without(record, "answer", "truth", "given", "derived"),
      ...(isSingle && { precision: "single" }),
    };
  }

  private async rowOf({ record, suite, draw }: Candidate, index: number): Promise<Row | undefined> {
    try {
      const known = await this.know(record, suite, index);
      const id = `${record.family}-${record.problem}-${index + 1}`;
      return (
        known && {
          id,
          serial: index + 1,
          ...record,
          ...(draw && { shape: draw.shape, form: draw.form, scale: draw.scale }),
          ...(await describe(known, this.recipe, this.limits)),
        }
      );
    } catch (thrown) {
      // The generators know nothing of what only the oracle answers, but a listed case is the user's to mend.
      const unfit = ["out-of-range", "singular", ...(suite ? ["outside-domain"] : [])];
      if (suite && isCausedBy(thrown, NegligibleEntry)) return undefined;
      if (thrown instanceof LastbitError && unfit.includes(thrown.code)) return undefined;
      throw thrown;
    }
  }

  /** undefined for a case whose answer is out of range, or whose condition number is not wanted. */
  private async know(record: Case, suite: Suite | undefined, index: number): Promise<Known | undefined> {
    // A bound on the condition number turns most cases away.
    const bits = this.isBounded ? undefined : firstBits(this.recipe);
    const admitted = suite && (await admit(suite, record, bits));
    if (suite && !admitted) return undefined;
    const question = admitted?.question ?? (await questionOf(record));
    const binades = binadesOf(suite ?? { extreme: true, precision: record.precision });
    return withLimits(this.limits, () => {
      const truth = admitted?.truth ?? question.truth(this.recipe.digits);
      // A row holds every entry, where a verdict may have asked only for their norm.
      const fits = question.problem.ladder?.normOfAnswer ? undefined : admitted?.fits;
      if (!(this.recipe.anyRange || (fits ?? isWithinRange(truth, binades, bits)))) return undefined;
      const condition = this.conditionOf(question);
      return this.isInBand(condition, index) ? { question, truth, condition } : undefined;
    });
  }

  private get isBounded(): boolean {
    return (this.recipe.minCondition ?? this.recipe.maxCondition) !== undefined;
  }

  private conditionOf(question: Question): string | undefined {
    // Parameters that suffice for a family's own problem may name no matrix.
    return this.recipe.withoutCondition
      ? undefined
      : unlessRefused(() => conditionText(question), ["invalid-input", "unsupported"]);
  }

  private stratumOf(index: number): number {
    return Math.floor(index / (this.suites.length || 1)) % (this.recipe.strata ?? 1);
  }

  private isInBand(condition: string | undefined, index: number): boolean {
    if (!this.isBounded) return true;
    const { minCondition = 1, maxCondition = Number.POSITIVE_INFINITY, strata = 1 } = this.recipe;
    const math = mathOf(this.recipe);
    const [least, most] = [minCondition, maxCondition].map(math.log10);
    const found = log10Of(condition ?? "NaN", math);
    if (!(found >= least && found <= most)) return false;
    return (
      strata === 1 ||
      Math.min(strata - 1, Math.floor((strata * (found - least)) / (most - least))) === this.stratumOf(index)
    );
  }
}

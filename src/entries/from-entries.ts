import type { Rows } from "../../core/answer.js";
import { type NumberRows, type Numbers, plainRows } from "../../core/typed-arrays.js";
import { choice, requireRows } from "../arguments.js";
import type { Scaled } from "../arithmetic/wide.js";
import type { IndexChoice } from "../indices.js";
import { type Rrd, usualErrorBound } from "../rank-revealing/rrd.js";
import type { SingularVectors } from "../totally-positive/singular-vectors.js";
import { adviceOn } from "./advice.js";
import { arrowheadRoute } from "./arrowhead.js";
import { gthRoute, taylorRoute } from "./chains.js";
import { acyclicRoute, dominantRoute, eliminationRoute } from "./decompositions.js";
import { ddMRoute, triangularRoute } from "./patterns.js";
import { firstFit, noRoute, type Route } from "./routes.js";

/** What a structure may answer, and the name that each has as a problem. */
const PROBLEMS = {
  singularValues: "singular-values",
  singularVectors: "singular-vectors",
  eigenvalues: "eigenvalues",
  eigenvectors: "eigenvectors",
  determinant: "determinant",
  scaledDeterminant: "scaled-determinant",
  solve: "solve",
  leastSquares: "least-squares",
  inverse: "inverse",
  pseudoinverse: "pseudoinverse",
  rank: "rank",
} as const;

export type EntriesOperation = keyof typeof PROBLEMS;

type Answers = Partial<Pick<Rrd, EntriesOperation | "errorBound">>;

/** In the order in which they are tried. */
const ROUTES: readonly Route<Answers>[] = [
  ddMRoute,
  triangularRoute,
  arrowheadRoute,
  acyclicRoute,
  dominantRoute,
  eliminationRoute,
];

const BY_GAP = "The error of a vector is normwise, and grows as the relative gap to the next value shrinks.";
const BY_RHS =
  "The error is normwise, and grows with ‖A⁺‖‖rhs‖/‖x‖, which may be as large as the condition number.";
const BY_NORM = "The error is normwise, so entries that are far below the largest may have no right digit.";

/** The operations whose values need not each be accurate, with what is to be said in place of a bound. */
const CAVEATS: Partial<Record<EntriesOperation, string>> = {
  singularVectors: BY_GAP,
  eigenvectors: BY_GAP,
  solve: BY_RHS,
  leastSquares: BY_RHS,
  inverse: BY_NORM,
  pseudoinverse: BY_NORM,
};

/** How an answer was found. */
export interface Provenance {
  /** The structure, by the name of its method on the family `dense`. */
  readonly method: string;
  /** On the relative error of each value of the result: observed, not proved. Left out where `advice` says what holds instead. */
  readonly errorBound?: number;
  /** Sentences on what else to know, such as that the matrix is within rounding of a Laplacian. */
  readonly advice: readonly string[];
}

/** A matrix by its entries. Each operation takes the first accurate route that they allow, and is described under `Rrd`. */
export class EntriesMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly #entries: Rows<number>;
  readonly #subjects = new Map<Route<Answers>, Answers>();

  constructor(entries: Rows<number>) {
    requireRows("entries", entries);
    this.rows = entries.length;
    this.columns = entries[0].length;
    this.#entries = entries.map((row) => [...row]);
  }

  /** The answer of an operation, with the route that gave it and its accuracy. */
  answer<Name extends EntriesOperation>(
    operation: Name,
    ...args: Parameters<Rrd[Name]>
  ): Provenance & { readonly result: ReturnType<Rrd[Name]> } {
    const { result, route, subject } = this.#routed(operation, args);
    const [method, advice] = [route.name, adviceOn(this.#entries)];
    const caveat = route.entrywise?.includes(operation) ? undefined : CAVEATS[operation];
    if (caveat) return { result, method, advice: [caveat, ...advice] };
    return { result, method, errorBound: subject.errorBound?.() ?? usualErrorBound(this), advice };
  }

  expand(): number[][] {
    return this.#entries.map((row) => [...row]);
  }

  singularValues(indices?: IndexChoice): number[] {
    return this.#routed("singularValues", [indices]).result;
  }

  singularVectors(indices?: IndexChoice): SingularVectors {
    return this.#routed("singularVectors", [indices]).result;
  }

  eigenvalues(indices?: IndexChoice): number[] {
    return this.#routed("eigenvalues", [indices]).result;
  }

  eigenvectors(indices?: IndexChoice): number[][] {
    return this.#routed("eigenvectors", [indices]).result;
  }

  determinant(): number {
    return this.#routed("determinant", []).result;
  }

  scaledDeterminant(): Scaled {
    return this.#routed("scaledDeterminant", []).result;
  }

  solve(rhs: Numbers): number[] {
    return this.#routed("solve", [rhs]).result;
  }

  leastSquares(rhs: Numbers): number[] {
    return this.#routed("leastSquares", [rhs]).result;
  }

  inverse(): number[][] {
    return this.#routed("inverse", []).result;
  }

  pseudoinverse(): number[][] {
    return this.#routed("pseudoinverse", []).result;
  }

  rank(): number {
    return this.#routed("rank", []).result;
  }

  /** As for `markovChain`, if the rows sum to 0 or to 1 within rounding. The diagonal is then not read. */
  stationary(): number[] {
    return this.#byOnlyRoute(gthRoute, "stationary", (chain) => chain.stationary());
  }

  /** exp(t·A), entry by entry, if no entry off the diagonal is negative. */
  expm(t?: number): number[][] {
    return this.#byOnlyRoute(taylorRoute, "exp", (a) => a.expm(t));
  }

  #byOnlyRoute<Subject, Answer>(
    route: Route<Subject>,
    problem: string,
    ask: (subject: Subject) => Answer,
  ): Answer {
    const fit = firstFit(
      [route],
      () => route.recognise(this.#entries),
      (_, subject) => ask(subject),
    );
    if ("answer" in fit) return fit.answer;
    throw noRoute(problem, fit.reasons, adviceOn(this.#entries));
  }

  /** Kept, so that a second operation finds the decomposition made. */
  #subjectOf(route: Route<Answers>): Answers {
    const subject = this.#subjects.get(route) ?? route.recognise(this.#entries);
    this.#subjects.set(route, subject);
    return subject;
  }

  #routed<Name extends EntriesOperation>(
    operation: Name,
    args: readonly unknown[],
  ): { result: ReturnType<Rrd[Name]>; route: Route<Answers>; subject: Answers } {
    const problem = choice("operation", operation, PROBLEMS);
    const fit = firstFit(
      ROUTES.filter(({ operations }) => operations?.includes(operation) ?? true),
      (route) => this.#subjectOf(route),
      (route, subject) => ({
        result: Reflect.apply(subject[operation] as Rrd[Name], subject, args),
        route,
        subject,
      }),
    );
    if ("answer" in fit) return fit.answer;
    throw noRoute(problem, fit.reasons, adviceOn(this.#entries));
  }
}

/**
 * Any matrix, by its rows, as in `eigenvalues(fromEntries(rows))`. An operation recognises a structure in the entries,
 * or else eliminates with a bound on the error. Where no route in doubles is safe it throws "unsupported", and says why.
 */
export function fromEntries(entries: NumberRows): EntriesMatrix {
  return new EntriesMatrix(plainRows(entries));
}

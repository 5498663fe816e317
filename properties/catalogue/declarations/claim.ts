import type { Result } from "../../../core/answer.js";
import type { ForwardMeasure, Measure, Precision } from "../../../core/case.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import type { Truth } from "../answers/truth.js";

/** The unit of every error that lastbit reports. */
export const EPSILON = 2 ** -52;

/** In single precision the unit is that format's own. */
export function epsilonOf(precision: Precision | undefined): number {
  return precision === "single" ? 2 ** -23 : EPSILON;
}

/** A size that is 2^binades in double precision, and the same power of ε in another. */
export function likeInDoubles(binades: number, precision: Precision | undefined): number {
  return 2 ** ((binades * Math.log2(epsilonOf(precision))) / -52);
}

/** Three significant digits, which is all that an error is good for. */
export function epsilonText(epsilons: number): string {
  if (epsilons >= Number.MAX_VALUE) return "∞";
  const rounded = Number(epsilons.toPrecision(3));
  return `${rounded >= 1e5 || (rounded > 0 && rounded < 1e-3) ? rounded.toExponential() : rounded}ε`;
}

/** What a claim may look at. `params` and `fields` are in doubles; a claim annotates those that it reads. */
export interface Evidence<Params = never, Fields = never> {
  /** The order: the larger dimension of a rectangular matrix. */
  readonly n: number;
  readonly params: Params;
  readonly fields: Fields;
  readonly truth: Truth;
  /** The oracle's answer to another problem on the same matrix. */
  ask(problem: string, fields?: object): Truth;
}

export interface Allowance {
  readonly measure: Measure;
  readonly epsilons: number;
  /** What a normwise error is measured against, where the answer is smaller: one part of a spectrum may be zero. */
  readonly norm?: Rational;
  /** For an answer of several vectors, the allowance of each. `epsilons` is then the largest. */
  readonly byVector?: readonly number[];
}

/** A sentence, or what is amiss at one place of the result. */
export type Violation = string | { readonly at: readonly (string | number)[]; readonly flaw: string };

/** What an algorithm promises: an error within an allowance, a predicate that holds, or both. */
export interface Claim {
  readonly statement: string;
  readonly basis: "proved" | "observed";
  /** The statement again, if it is at no order above `HRA`: an outside program is then simply held to that. */
  readonly sharperThanHra?: string;
  /** Where the statement does not hold as it stands, and what does. */
  readonly caveat?: string;
  readonly allowance?: (evidence: Evidence) => Allowance;
  /** Why the result breaks the predicate, if it does. */
  readonly violation?: (result: Result, evidence: Evidence) => Violation | undefined;
  /** The same for a predicate that comes with this algorithm's roundings, and so is not asked of other programs. */
  readonly invariant?: (result: Result, evidence: Evidence) => string | undefined;
}

export interface ErrorClaim extends Claim {
  readonly allowance: (evidence: Evidence) => Allowance;
}

/** Error at most (slope·n + offset)·ε. The statement is made from the same numbers, so the two cannot part. */
export function linearClaim(
  slope: number,
  offset: number,
  basis: Claim["basis"],
  measure: ForwardMeasure = "relative",
): ErrorClaim {
  const times = (factor: number, term: string): string => `${factor === 1 ? "" : factor}${term}`;
  let bound = `(${times(slope, "n")}+${offset})ε`;
  if (slope === 0) bound = offset === 0 ? "exact" : times(offset, "ε");
  else if (offset === 0) bound = times(slope, "nε");
  else if (offset % slope === 0) bound = times(slope, `(n+${offset / slope})ε`);
  return {
    statement: measure === "relative" ? bound : `${bound} ${measure}`,
    basis,
    ...(measure === "relative" && slope <= 16 && slope + offset <= 48 && { sharperThanHra: bound }),
    allowance: ({ n }) => ({ measure, epsilons: slope * n + offset }),
  };
}

/** For booleans, labels, integers, and numbers that are only copied. */
export const EXACT = linearClaim(0, 0, "proved");

/** What HRA means where nothing sharper is stated, and the least that an outside program is allowed. */
export const HRA = linearClaim(16, 32, "observed");

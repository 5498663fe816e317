import type { Ball } from "../numbers/ball.js";

/** Where the terms that a series in X leaves out can be felt. */
export interface Tail<M> {
  /** log₂ of the least entry of the sum that is to keep all its digits; at most 0. */
  readonly faintest: number;
  /** The sum, widened by terms of norm under 2^ceiling. */
  readonly widen: (sum: M, ceiling: number, precision: number) => M;
}

/**
 * What an iteration needs of its square matrices, so that one text serves entrywise balls and fixed point. Each result
 * holds every possible exact result, and any operation may give the precision up. Norms are ∞-norms.
 */
export interface Ring<M> {
  identityLike(a: M): M;
  /** A·2^places. */
  scaled(a: M, places: number): M;
  /** A + c·I. */
  shifted(a: M, c: number, precision: number): M;
  /** Σ weights[k]·terms[k]. */
  combination(weights: readonly Ball[], terms: readonly M[], precision: number): M;
  product(a: M, b: M, precision: number): M;
  /** A⁻¹, and a guess at log₂ of the modulus of a typical eigenvalue of A. */
  inverted(a: M, precision: number): { inverse: M; binade: number };
  /** An integer e with ‖A‖ < 2^e for every A that is held; −∞ for an exact zero. */
  normCeiling(a: M): number;
  /** About the same for the radii alone. */
  noiseCeiling(a: M): number;
  tailOf(x: M): Tail<M>;
  /** The same, with each entry under 2^−binades replaced by a ball about zero of that size. */
  flushed(a: M, binades: number): M;
}

/** Whether the radii are about as large as the norm, where an iteration could only inflate them. */
export function isBlurred<M>(ring: Ring<M>, a: M): boolean {
  return ring.noiseCeiling(a) > ring.normCeiling(a) - 4;
}

import { range } from "../../core/lists.js";
import { Ball, giveUpPrecision } from "../numbers/ball.js";
import type { Ring } from "./ring.js";

/** c_k from c_{k−1}. The magnitudes must not grow. */
export type Recurrence = (before: Ball, k: number) => Ball;

/** Kept beyond the bits that a term needs. */
const SPARE_BITS = 8;

/**
 * Paterson and Stockmeyer: Horner's rule in a power of X, which takes about 2√m products for m coefficients.
 * The terms from k on are summed at `precisionFrom(k)`.
 */
function polynomial<M>(
  ring: Ring<M>,
  coefficients: readonly Ball[],
  x: M,
  precisionFrom: (k: number) => number,
): M {
  const stride = Math.ceil(Math.sqrt(coefficients.length));
  const powers = [ring.identityLike(x), x];
  while (powers.length <= stride)
    powers.push(ring.product(powers[powers.length - 1], x, precisionFrom(powers.length)));
  let value: M | undefined;
  for (const block of range(0, Math.ceil(coefficients.length / stride)).reverse()) {
    const [start, end] = [block * stride, (block + 1) * stride];
    const weights = coefficients.slice(start, end);
    const terms = powers.slice(0, weights.length);
    if (value) {
      weights.push(Ball.ONE);
      terms.push(ring.product(value, powers[stride], precisionFrom(end)));
    }
    value = ring.combination(weights, terms, precisionFrom(start));
  }
  return value as M;
}

/**
 * I + Σ c_k·Xᵏ for ‖X‖ < ½. The sum runs until its tail is small beside the faintest entry, so a tiny entry
 * costs terms and no precision.
 */
export function powerSeries<M>(ring: Ring<M>, x: M, next: Recurrence, precision: number): M {
  const norm = ring.normCeiling(x);
  if (norm > -1) giveUpPrecision();
  if (norm === Number.NEGATIVE_INFINITY) return ring.identityLike(x);
  const { faintest, widen } = ring.tailOf(x);
  const coefficients = [Ball.ONE];
  // The terms at least halve, so all from k on are under 2^this.
  const tailFrom = (k: number): number => coefficients[k].ceiling + k * norm + 1;
  const precisionFrom = (k: number): number =>
    SPARE_BITS + Math.max(precision + Math.min(tailFrom(k) - faintest, 0), SPARE_BITS);
  for (let k = 1; ; k++) {
    coefficients.push(next(coefficients[k - 1], k));
    if (k > 1 && tailFrom(k) < faintest - precision)
      return widen(polynomial(ring, coefficients.slice(0, k), x, precisionFrom), tailFrom(k), precision);
  }
}

import { range } from "../../core/lists.js";
import { requireTime } from "../limits.js";
import { Ball, giveUpPrecision } from "../numbers/ball.js";
import { type BallMatrix, combination, identity, normCeiling, product } from "./arithmetic.js";

/** c_k from c_{k−1}. From k = 1 on, the magnitudes must not grow. */
export type Recurrence = (before: Ball, k: number) => Ball;

/**
 * For each entry, log₂ of the greatest product along a path of one or more steps, less `toll` for each step.
 * It is −∞ exactly where every power of X is zero. Entries must be under 1.
 */
function heaviestPaths(x: BallMatrix, toll: number): Float64Array[] {
  const weights = x.map((row) => Float64Array.from(row, (entry) => Math.min(entry.ceiling, 0) - toll));
  weights.forEach((onward, via) => {
    requireTime();
    for (const row of weights) {
      const first = row[via];
      if (first === Number.NEGATIVE_INFINITY) continue;
      for (let j = 0; j < row.length; j++) if (first + onward[j] > row[j]) row[j] = first + onward[j];
    }
  });
  return weights;
}

/** Paterson and Stockmeyer: Horner's rule in a power of X, which takes about 2√m products for m coefficients. */
function polynomial(coefficients: readonly Ball[], x: BallMatrix, precision: number): BallMatrix {
  const stride = Math.ceil(Math.sqrt(coefficients.length));
  const powers = [identity(x.length), x];
  while (powers.length <= stride) powers.push(product(powers[powers.length - 1], x, precision));
  let value: BallMatrix | undefined;
  for (const block of range(0, Math.ceil(coefficients.length / stride)).reverse()) {
    const weights = coefficients.slice(block * stride, (block + 1) * stride);
    const terms = powers.slice(0, weights.length);
    value = value
      ? combination([...weights, Ball.ONE], [...terms, product(value, powers[stride], precision)], precision)
      : combination(weights, terms, precision);
  }
  return value as BallMatrix;
}

/**
 * Σ c_k·Xᵏ for ‖X‖∞ < ½. The sum runs until its tail is small beside the faintest entry, so a tiny entry
 * costs terms and no precision.
 */
export function powerSeries(x: BallMatrix, first: Ball, next: Recurrence, precision: number): BallMatrix {
  const norm = normCeiling(x);
  if (norm > -1) giveUpPrecision();
  // A path of d < n steps comes with a coefficient over 1/d! > n⁻ᵈ.
  const paths = heaviestPaths(x, Math.log2(x.length));
  const faintest = Math.min(...paths.map((row) => Math.min(0, ...row.filter(Number.isFinite))));
  const coefficients = [first];
  for (let k = 1; ; k++) {
    const coefficient = next(coefficients[k - 1], k);
    // The terms from k on at least halve.
    const tail = coefficient.ceiling + k * norm + 1;
    if (tail < faintest - precision) {
      const widened = (entry: Ball, weight: number): Ball =>
        Number.isFinite(weight) ? entry.minus(new Ball(0n, 1, tail), precision) : entry;
      return polynomial(coefficients, x, precision).map((row, i) =>
        row.map((entry, j) => widened(entry, paths[i][j])),
      );
    }
    coefficients.push(coefficient);
  }
}

/** Matrices of balls. Each result holds every possible exact result, and an operation may give the precision up. */
import type { Rows } from "../../core/answer.js";
import { flatten, range, transposed } from "../../core/lists.js";
import { Ball, dot } from "../numbers/ball.js";
import { exponentOf } from "../numbers/integer.js";
import { powerOfTwo } from "../numbers/power-of-two.js";

export type BallMatrix = Rows<Ball>;

export function identity(order: number): BallMatrix {
  return range(0, order).map((i) => range(0, order).map((j) => (i === j ? Ball.ONE : Ball.ZERO)));
}

/** A·2^places. */
export function scaled(a: BallMatrix, places: number): BallMatrix {
  return a.map((row) => row.map((x) => x.scaled(places)));
}

/** Σ weights[k]·terms[k], with one rounding in each entry. */
export function combination(
  weights: readonly Ball[],
  terms: readonly BallMatrix[],
  precision: number,
): BallMatrix {
  const entry = (i: number, j: number): Ball =>
    dot(
      weights,
      terms.map((term) => term[i][j]),
      precision,
    );
  return terms[0].map((row, i) => row.map((_, j) => entry(i, j)));
}

export function product(a: BallMatrix, b: BallMatrix, precision: number): BallMatrix {
  const columns = transposed(b);
  return a.map((row) => columns.map((column) => dot(row, column, precision)));
}

/** An integer e with ‖A‖∞ < 2^e for every A in the balls; −∞ if they are exactly zero. */
export function normCeiling(a: BallMatrix): number {
  const top = flatten(a).reduce((most, x) => Math.max(most, x.ceiling), Number.NEGATIVE_INFINITY);
  if (!Number.isFinite(top)) return top;
  // The largest share is at least ¼, so the factor covers those that underflow as well as the roundings.
  const share = (x: Ball): number =>
    x.isZero ? 0 : x.fraction * unit(x.top - top) + x.radius * unit(x.exponent - top);
  const sums = a.map((row) => row.reduce((sum, x) => sum + share(x), 0));
  return top + exponentOf(Math.max(...sums) * (1 + 2 ** -30));
}

function unit(exponent: number): number {
  return exponent < -1000 ? 0 : powerOfTwo(Math.min(exponent, 1000));
}

/** The greatest `radiusTop` of the entries. */
export function radiusTop(a: BallMatrix): number {
  return flatten(a).reduce((most, x) => Math.max(most, x.radiusTop), Number.NEGATIVE_INFINITY);
}

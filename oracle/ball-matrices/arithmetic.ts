/** Matrices of balls. Each result holds every possible exact result, and an operation may give the precision up. */
import type { Rows } from "../../core/answer.js";
import { flatten, range, toRows, transposed } from "../../core/lists.js";
import { determinantOf, factor, solutionOf } from "../algebra/crout.js";
import { ballField } from "../algebra/fields.js";
import { Layout } from "../algebra/layout.js";
import { requireTime } from "../limits.js";
import { Ball, dot } from "../numbers/ball.js";
import { exponentOf } from "../numbers/integer.js";
import { powerOfTwo } from "../numbers/power-of-two.js";
import type { Ring, Tail } from "./ring.js";

export type BallMatrix = Rows<Ball>;

function identity(order: number): BallMatrix {
  return range(0, order).map((i) => range(0, order).map((j) => (i === j ? Ball.ONE : Ball.ZERO)));
}

/** Σ weights[k]·terms[k], with one rounding in each entry. */
function combination(weights: readonly Ball[], terms: readonly BallMatrix[], precision: number): BallMatrix {
  const entry = (i: number, j: number): Ball =>
    dot(
      weights,
      terms.map((term) => term[i][j]),
      precision,
    );
  return terms[0].map((row, i) => row.map((_, j) => entry(i, j)));
}

export function sum(a: BallMatrix, b: BallMatrix, precision: number): BallMatrix {
  return a.map((row, i) => row.map((x, j) => x.plus(b[i][j], precision)));
}

export function difference(a: BallMatrix, b: BallMatrix, precision: number): BallMatrix {
  return a.map((row, i) => row.map((x, j) => x.minus(b[i][j], precision)));
}

/** A + c·I. */
export function shifted(a: BallMatrix, c: number, precision: number): BallMatrix {
  return a.map((row, i) => row.with(i, row[i].plus(Ball.integer(c), precision)));
}

/** A⁻¹B, and det A. */
export function solved(
  a: BallMatrix,
  b: BallMatrix,
  precision: number,
): { solution: BallMatrix; determinant: Ball } {
  const [field, order] = [ballField(precision), a.length];
  const system = a.map((row, i) => [...row, ...b[i]]);
  const factors = factor(field, system, new Layout(order, order, b[0].length));
  return {
    solution: toRows(solutionOf(field, factors, order), order),
    determinant: determinantOf(field, factors, order),
  };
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
  const sums = a.map((row) => row.reduce((total, x) => total + share(x), 0));
  return top + exponentOf(Math.max(...sums) * (1 + 2 ** -30));
}

function unit(exponent: number): number {
  return exponent < -1000 ? 0 : powerOfTwo(Math.min(exponent, 1000));
}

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

function tailOf(x: BallMatrix): Tail<BallMatrix> {
  // A path of d < n steps comes with a coefficient over 1/d! > n⁻ᵈ.
  const paths = heaviestPaths(x, Math.log2(x.length));
  return {
    faintest: Math.floor(Math.min(...paths.map((row) => Math.min(0, ...row.filter(Number.isFinite))))),
    widen: (series, ceiling, precision) =>
      series.map((row, i) =>
        row.map((entry, j) =>
          Number.isFinite(paths[i][j]) ? entry.minus(new Ball(0n, 1, ceiling), precision) : entry,
        ),
      ),
  };
}

/** A radius for each entry, so that exact zeros stay and a tiny entry keeps its digits. */
export const entrywise: Ring<BallMatrix> = {
  identityLike: (a) => identity(a.length),
  scaled: (a, places) => a.map((row) => row.map((x) => x.scaled(places))),
  shifted,
  combination,
  product,
  inverted: (a, precision) => {
    const { solution, determinant } = solved(a, identity(a.length), precision);
    return { inverse: solution, binade: (determinant.top - 0.5) / a.length };
  },
  normCeiling,
  noiseCeiling: (a) =>
    flatten(a).reduce((most, x) => Math.max(most, x.radiusTop), Number.NEGATIVE_INFINITY) +
    Math.log2(a.length),
  tailOf,
  flushed: (a, binades) =>
    a.map((row) => row.map((x) => (!x.isZero && x.ceiling < -binades ? new Ball(0n, 1, -binades) : x))),
};

/** Corrections of a matrix V of eigenvectors, as combinations of its own columns. */
import { powerOfTwo } from "../numbers/power-of-two.js";
import { type Doubles, roundedProduct, zeros } from "./doubles.js";
import { CORRECTION_BITS } from "./refinement.js";
import { cutAt, fromDoubles, levelOf, type ScaledDoubles, type Sliced, topOf } from "./sliced.js";
import { product, term, total } from "./sums.js";

/** Newton's step leaves the square of a quotient, so one above 2⁻²⁴ would gain fewer bits than a cluster's block does. */
export const CLUSTER_BITS = 24;
/** A product in doubles has about this many bits more than a step keeps. */
const SPARE_BITS = 6;
/** Eigenvectors in doubles are good to about two slices. */
export const VECTOR_FLOOR = -2;

/** The level down to which a step is worth keeping, for a matrix of norm about 2^normTop. */
export function depthOfStep(residual: Sliced, normTop: number, target: number): number {
  return levelOf(Math.max(topOf(residual) - CORRECTION_BITS, target - 4) - normTop);
}

/** The step from V to (V + step)·(I + change), down to a level. */
export function followedBy(vectors: Sliced, step: Sliced, change: Sliced, depth: number): Sliced {
  if (change.slices.length === 0) return step;
  return cutAt(total([term(step), product(total([term(vectors), term(step)]), change)], depth), depth);
}

/** About V·E. Entries of E far above 2^usual would magnify the errors of V, so they come last and are applied exactly. */
export function combination(
  vectors: Sliced,
  basis: ScaledDoubles,
  e: ScaledDoubles,
  usual: number,
  depth: number,
): Sliced {
  const threshold = powerOfTwo(usual + SPARE_BITS - e.exponent);
  const [small, large] = [zeros(e.rows, e.columns), zeros(e.rows, e.columns)];
  for (let k = 0; k < e.values.length; k++)
    (Math.abs(e.values[k]) > threshold ? large : small).values[k] = e.values[k];
  const rounded = fromDoubles(roundedProduct(basis, small), basis.exponent + e.exponent, depth);
  return followedBy(vectors, rounded, fromDoubles(large, e.exponent, depth), depth);
}

/** Writes Q − I at the rows and columns of a cluster. */
export function writeTurn(turn: Doubles, members: readonly number[], q: Doubles): void {
  members.forEach((j, row) => {
    members.forEach((k, column) => {
      turn.values[j * turn.columns + k] = q.values[row * q.columns + column] - Number(j === k);
    });
  });
}

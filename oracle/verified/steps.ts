/** Corrections of a matrix V of eigenvectors, as combinations of its own columns. */
import { powerOfTwo } from "../numbers/power-of-two.js";
import { type Doubles, largestOf, roundedProduct, zeros } from "./doubles.js";
import { CORRECTION_BITS } from "./refinement.js";
import { cutAt, fromDoubles, levelOf, type ScaledDoubles, type Sliced, topOf } from "./sliced.js";
import { product, term, total } from "./sums.js";

/** Newton's step leaves the square of a quotient, so one above 2⁻²⁴ would gain fewer bits than a cluster's block does. */
export const CLUSTER_BITS = 24;
/** A product in doubles has this many bits more than a step keeps. */
const SPARE_BITS = 8;

/** The level down to which a step is worth keeping, for a matrix of norm about 2^normTop. */
export function depthOfStep(residual: Sliced, normTop: number, target: number): number {
  return levelOf(Math.max(topOf(residual) - CORRECTION_BITS, target - 4) - normTop);
}

/** V·E down to a level. Entries of E far above 2^usual would magnify the rounding of V, and are multiplied exactly. */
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
  if (largestOf(large.values) === 0) return rounded;
  return cutAt(total([term(rounded), product(vectors, fromDoubles(large, e.exponent, depth))], depth), depth);
}

/** Writes Q − I at the rows and columns of a cluster. */
export function writeTurn(turn: Doubles, members: readonly number[], q: Doubles): void {
  members.forEach((j, row) => {
    members.forEach((k, column) => {
      turn.values[j * turn.columns + k] = q.values[row * q.columns + column] - Number(j === k);
    });
  });
}

/** The step from V to (V + step)·(I + turn). */
export function turned(vectors: Sliced, step: Sliced, turn: Doubles, depth: number): Sliced {
  const change = product(total([term(vectors), term(step)]), fromDoubles(turn, 0, -2));
  return cutAt(total([term(step), change], depth), depth);
}

import { Ball, giveUpPrecision } from "../numbers/ball.js";
import {
  type BallMatrix,
  identity,
  normCeiling,
  product,
  radiusTop,
  scaled,
  shifted,
  solved,
  sum,
} from "./arithmetic.js";
import { powerSeries } from "./series.js";

/** Whether a series in this matrix is cheaper than a further step, or no step could make it smaller. */
function isSmall(excess: BallMatrix, precision: number): boolean {
  const noise = radiusTop(excess) + Math.log2(excess.length) + 4;
  return normCeiling(excess) <= Math.min(Math.max(-precision / 12, noise), -2);
}

/** (I + E)^−½, by the binomial series. */
function inverseRoot(excess: BallMatrix, precision: number): BallMatrix {
  const next = (before: Ball, k: number): Ball =>
    before.times(Ball.integer(1 - 2 * k), precision).over(Ball.integer(2 * k), precision);
  return powerSeries(excess, Ball.ONE, next, precision);
}

/**
 * The principal root, by the product form of Denman and Beavers. The iterates are X = √A·Y and M = Y², where Y starts at
 * √A and steps to (μY + (μY)⁻¹)/2, which keeps its spectrum in the right half-plane. So √A = X·M^−½. An eigenvalue in
 * (−∞, 0] stays there and keeps M from I, so a result also proves that there is none.
 */
export function squareRoot(a: BallMatrix, precision: number): BallMatrix {
  let [x, m] = [a, a];
  // A step doubles an eigenvalue's distance from the negative axis, which the precision must be able to show.
  for (let step = 0; step < precision; step++) {
    const excess = shifted(m, -1, precision);
    if (isSmall(excess, precision)) return product(x, inverseRoot(excess, precision), precision);
    const { solution, determinant } = solved(m, identity(a.length), precision);
    // μ = 2^places is near |det M|^(−1/2n). Any positive μ is sound.
    const places = Math.trunc((0.5 - determinant.top) / (2 * a.length));
    const w = scaled(solution, -2 * places);
    x = scaled(product(x, shifted(w, 1, precision), precision), places - 1);
    m = scaled(shifted(sum(scaled(m, 2 * places), w, precision), 2, precision), -2);
  }
  return giveUpPrecision();
}

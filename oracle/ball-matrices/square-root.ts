import { Ball, giveUpPrecision } from "../numbers/ball.js";
import { isBlurred, type Ring } from "./ring.js";
import { powerSeries } from "./series.js";

/** Whether a series in this matrix is cheaper than a further step, or no step could make it smaller. */
function isSmall<M>(ring: Ring<M>, excess: M, precision: number): boolean {
  const norm = ring.normCeiling(excess);
  return norm <= -2 && (norm <= -precision / 24 || isBlurred(ring, excess));
}

/** (I + E)^−½, by the binomial series. */
function inverseRoot<M>(ring: Ring<M>, excess: M, precision: number): M {
  const next = (before: Ball, k: number): Ball =>
    before.times(Ball.integer(1 - 2 * k), precision).over(Ball.integer(2 * k), precision);
  return powerSeries(ring, excess, next, precision);
}

/**
 * The principal root, by the product form of Denman and Beavers. The iterates are X = √A·Y and M = Y², where Y starts at
 * √A and steps to (μY + (μY)⁻¹)/2, which keeps its spectrum in the right half-plane. So √A = X·M^−½. An eigenvalue in
 * (−∞, 0] stays there and keeps M from I, so a result also proves that there is none.
 */
export function byDenmanAndBeavers<M>(ring: Ring<M>, a: M, precision: number): M {
  let [x, m] = [a, a];
  // A step doubles an eigenvalue's distance from the negative axis, which the precision must be able to show.
  for (let step = 0; step < precision; step++) {
    const excess = ring.shifted(m, -1, precision);
    if (isSmall(ring, excess, precision))
      return ring.product(x, inverseRoot(ring, excess, precision), precision);
    const { inverse, binade } = ring.inverted(m, precision);
    // μ = 2^places brings a typical eigenvalue near the unit circle. Any positive μ is sound.
    const places = Math.trunc(-binade / 2);
    const w = ring.scaled(inverse, -2 * places);
    x = ring.scaled(ring.product(x, ring.shifted(w, 1, precision), precision), places - 1);
    const sum = ring.combination([Ball.ONE.scaled(2 * places), Ball.ONE], [m, w], precision);
    m = ring.scaled(ring.shifted(sum, 2, precision), -2);
  }
  return giveUpPrecision();
}

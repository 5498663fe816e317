import { Ball, giveUpPrecision } from "../numbers/ball.js";
import { type BallMatrix, normCeiling, product, radiusTop, scaled } from "./arithmetic.js";
import { powerSeries } from "./series.js";

/** How many times A is halved. A norm of 2^−∛precision balances the squarings against the series' products. */
export function halvings(a: BallMatrix, precision: number): number {
  return Math.max(normCeiling(a) + Math.ceil(Math.cbrt(precision)), 0);
}

/** e^A = (e^(A/2ˢ))^(2ˢ). Each squaring loses a bit or more. */
export function exponential(a: BallMatrix, precision: number): BallMatrix {
  const squarings = halvings(a, precision);
  const nextFactorial = (before: Ball, k: number): Ball => before.over(Ball.integer(k), precision);
  let power = powerSeries(scaled(a, -squarings), Ball.ONE, nextFactorial, precision);
  for (let k = 0; k < squarings; k++) {
    // Radii as large as the norm would be squared from here on, out of the range of exponents.
    if (radiusTop(power) > normCeiling(power) - Math.log2(a.length) - 4) giveUpPrecision();
    power = product(power, power, precision);
  }
  return power;
}

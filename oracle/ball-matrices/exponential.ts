import { LastbitError } from "../../core/error.js";
import { Ball } from "../numbers/ball.js";
import { MAX_EXPONENT } from "../numbers/range.js";
import { type BallMatrix, normCeiling, product, requireSharp, scaled } from "./arithmetic.js";
import { powerSeries } from "./series.js";

/** An entry within 2^±this can still be squared. */
export const FARTHEST_BINADE = MAX_EXPONENT / 4;

/** Holds every entry that has decayed out of range, so that the others can go on. */
const VANISHED = new Ball(0n, 1, -FARTHEST_BINADE);

/** How many times A is halved. A norm of 2^−∛precision balances the squarings against the series' products. */
export function halvings(a: BallMatrix, precision: number): number {
  return Math.max(normCeiling(a) + Math.ceil(Math.cbrt(precision)), 0);
}

function squared(a: BallMatrix, precision: number): BallMatrix {
  const norm = normCeiling(a);
  if (norm > -FARTHEST_BINADE / 2) requireSharp(a);
  if (norm > FARTHEST_BINADE)
    throw new LastbitError("out-of-range", `the exponential grows past 2^${FARTHEST_BINADE}`);
  const inRange = (x: Ball): Ball => (!x.isZero && x.ceiling < -FARTHEST_BINADE ? VANISHED : x);
  return product(a, a, precision).map((row) => row.map(inRange));
}

/** e^A = (e^(A/2ˢ))^(2ˢ). Each squaring loses a bit or more. */
export function exponential(a: BallMatrix, precision: number): BallMatrix {
  const squarings = halvings(a, precision);
  const nextFactorial = (before: Ball, k: number): Ball => before.over(Ball.integer(k), precision);
  let power = powerSeries(scaled(a, -squarings), Ball.ONE, nextFactorial, precision);
  for (let k = 0; k < squarings; k++) power = squared(power, precision);
  return power;
}

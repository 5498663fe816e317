import { LastbitError } from "../../core/error.js";
import { Ball, giveUpPrecision } from "../numbers/ball.js";
import { MAX_EXPONENT } from "../numbers/range.js";
import { isBlurred, type Ring } from "./ring.js";
import { powerSeries } from "./series.js";

/** An entry within 2^±this can still be squared. */
export const FARTHEST_BINADE = MAX_EXPONENT / 4;

/** An entry that decays out of range stops no other. */
function squared<M>(ring: Ring<M>, a: M, precision: number): M {
  const norm = ring.normCeiling(a);
  if (norm > -FARTHEST_BINADE / 2 && isBlurred(ring, a)) giveUpPrecision();
  if (norm > FARTHEST_BINADE)
    throw new LastbitError("out-of-range", `the exponential grows past 2^${FARTHEST_BINADE}`);
  return ring.flushed(ring.product(a, a, precision), FARTHEST_BINADE);
}

/** e^A = (e^(A/2ˢ))^(2ˢ). Each squaring loses a bit or more. */
export function byScalingAndSquaring<M>(ring: Ring<M>, a: M, precision: number): M {
  // A term is cheaper than a squaring, until the precision is high.
  const squarings = Math.max(ring.normCeiling(a) + 1 + Math.floor(Math.sqrt(precision) / 16), 0);
  const nextFactorial = (before: Ball, k: number): Ball => before.over(Ball.integer(k), precision);
  let power = powerSeries(ring, ring.scaled(a, -squarings), nextFactorial, precision);
  for (let k = 0; k < squarings; k++) power = squared(ring, power, precision);
  return power;
}

/** A rational matrix that a computation in balls suggests. It proves nothing: the caller must test it. */
import { flatten } from "../../core/lists.js";
import type { BallMatrix } from "../ball-matrices/arithmetic.js";
import { currentLimits } from "../limits.js";
import type { Ball } from "../numbers/ball.js";
import { bitLength } from "../numbers/integer.js";
import { Rational } from "../numbers/real.js";
import { attempt } from "../numbers/rising.js";
import type { Exact } from "./rows.js";

/** A fraction convinces if its terms are this much shorter than those of one that lies in the ball by chance. */
const CONVINCING_BITS = 24;

/** The first convergent of the midpoint that lies in the ball, if it is short enough to convince. */
function shortFraction(ball: Ball): Rational | undefined {
  if (ball.radius === 0) return ball.midpoint;
  if (ball.sign === undefined) return Rational.ZERO;
  const { lower, upper } = ball.abs().enclosure();
  let [above, below] = ball.abs().midpoint.toIntegers();
  let [p, q, lastP, lastQ] = [1n, 0n, 0n, 1n];
  while (below !== 0n) {
    const whole = above / below;
    [above, below] = [below, above - whole * below];
    [p, q, lastP, lastQ] = [whole * p + lastP, whole * q + lastQ, p, q];
    if (bitLength(p * q) > ball.goodBits - CONVINCING_BITS) return undefined;
    const fraction = Rational.ratio(p, q, 0, true);
    if (fraction.compare(lower) >= 0 && fraction.compare(upper) <= 0)
      return ball.sign < 0 ? fraction.negated() : fraction;
  }
  return undefined;
}

/** An answer that is rational is seldom much longer than its `inputs`, so they choose the precision. */
export function guessRational(balls: (precision: number) => BallMatrix, inputs: Exact): Exact | undefined {
  const longest = flatten(inputs).reduce((most, x) => Math.max(most, x.termBits + Math.abs(x.exponent)), 0);
  const { bits, zeroBits } = currentLimits();
  const precision = Math.min(256 + 8 * Math.ceil(longest) + 32 * inputs.length, zeroBits, bits);
  const guess: Rational[][] = [];
  for (const row of attempt(balls, precision) ?? []) {
    const fractions = row.map(shortFraction);
    if (!fractions.every((x) => x !== undefined)) return undefined;
    guess.push(fractions);
  }
  return guess.length > 0 ? guess : undefined;
}

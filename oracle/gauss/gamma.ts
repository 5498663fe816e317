import { LastbitError } from "../../core/error.js";
import { Ball } from "../numbers/ball.js";
import { log } from "../numbers/elementary.js";
import type { Rational, Real } from "../numbers/real.js";
import { ballOf, Computed } from "../numbers/rising.js";
import { expBall } from "../numbers/series.js";

/** The argument is reduced in as many steps. */
const MAX_ARGUMENT = 250_000;
const GUARD_BITS = 48;

/** For 0 < f ≤ 1. The integral up to N is N^f·e⁻ᴺ·Σ Nᵏ/(f(f+1)⋯(f+k)), and the rest of it is under e⁻ᴺ < 2⁻ᴺ. */
function gammaOfFraction(f: Rational, precision: number): Ball {
  const [cut, x] = [Ball.integer(precision), Ball.of(f, precision)];
  let term = Ball.ONE.over(x, precision);
  let sum = term;
  // From k = 2N on each term is under half the one before, so those left out add up to less than the last one taken.
  for (let k = 1; k <= 2 * precision || term.ceiling > sum.ceiling - precision; k++) {
    term = term.times(cut, precision).over(x.plus(Ball.integer(k), precision), precision);
    sum = sum.plus(term, precision);
  }
  const factor = expBall(
    x.times(ballOf(log(precision), precision), precision).minus(cut, precision),
    precision,
  );
  return sum
    .widened(term, precision)
    .times(factor, precision)
    .widened(Ball.ONE.scaled(-precision), precision);
}

/** Γ(a) for a > 0, by Γ(a + 1) = a·Γ(a). */
export function gamma(a: Rational): Real {
  if (a.compare(MAX_ARGUMENT) > 0)
    throw new LastbitError("too-large", `the argument of Γ is past the limit of ${MAX_ARGUMENT}`);
  const [p, q] = a.toIntegers();
  const steps = Number((p - 1n) / q);
  const f = a.minus(steps);
  return new Computed((precision) => {
    const working = precision + GUARD_BITS;
    let value = f.equals(1) ? Ball.ONE : gammaOfFraction(f, working);
    for (let k = 0; k < steps; k++) value = value.times(Ball.of(f.plus(k), working), working);
    return value;
  });
}

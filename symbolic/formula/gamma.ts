import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { gamma } from "../../oracle/gauss/gamma.js";
import { over, product, times } from "../../oracle/numbers/arithmetic.js";
import { Rational, type Real } from "../../oracle/numbers/real.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import { floor } from "./integers.js";

/** The factors between Γ(x) and Γ of its fraction are multiplied out exactly. */
export const MAX_GAMMA_ARGUMENT = 2000;
/** The integers that are added in turn to a symbolic argument, to find the least one that is positive. */
export const GAMMA_SHIFTS = range(-4, 9);
/** Γ overflows above 171.7, and underflows below −185 even beside a pole. */
const DOUBLES_REACH = 200;
const MAX_REMEMBERED = 64;

/** The entries of a matrix have few fractions between them, and one value for each lets their quotients be exact. */
const ofFractions = new Map<string, Real>();

function gammaOfFraction(f: Rational): Real {
  if (f.equals(1)) return f;
  if (ofFractions.size > MAX_REMEMBERED) ofFractions.clear();
  const key = `${f.reduced()}`;
  const value = ofFractions.get(key) ?? gamma(f);
  ofFractions.set(key, value);
  return value;
}

/** Of a rational number, by Γ(x + 1) = x·Γ(x). It is exact at an integer. */
export function realGamma(argument: Real): Real {
  const x = argument.exact();
  if (!x) throw new LastbitError("unsupported", "gamma needs a rational argument");
  if (x.abs().compare(MAX_GAMMA_ARGUMENT) > 0)
    throw new LastbitError("too-large", `the argument of gamma is past the limit of ${MAX_GAMMA_ARGUMENT}`);
  const steps = -1 - toDouble(floor(x.negated()));
  const f = x.minus(steps);
  if (steps >= 0) return times(product(range(0, steps).map((k) => f.plus(k))), gammaOfFraction(f));
  if (f.equals(1)) throw new LastbitError("outside-domain", `gamma has a pole at ${x}`);
  return over(gammaOfFraction(f), product(range(0, -steps).map((k) => x.plus(k))));
}

/** Correctly rounded, and NaN at a pole. */
export function gammaInDoubles(x: number): number {
  if (x > DOUBLES_REACH) return Number.POSITIVE_INFINITY;
  if (!Number.isFinite(x) || (x <= 0 && Number.isInteger(x))) return Number.NaN;
  return x < -DOUBLES_REACH ? 0 : toDouble(realGamma(Rational.of(x)));
}

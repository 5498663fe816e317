import { LastbitError } from "../../core/error.js";
import { asMultiple, integerPower, minus, negate, type Operand, real, sign, times } from "./arithmetic.js";
import { Ball } from "./ball.js";
import { iroot } from "./integer.js";
import { Rational, type Real } from "./real.js";
import { ballOf, Computed } from "./rising.js";
import { atanBall, coshBall, expBall, logBall, piBall, sinBall, sinhBall } from "./series.js";

export const PI: Real = new Computed(piBall);

const HALF = Rational.ONE.scaled(-1);
const SIXTH = Rational.ratio(1n, 6n);

/** f(x), given f in balls and the rational values that f takes at rationals. */
function apply(
  operand: Operand,
  exactly: (x: Rational) => Rational | undefined,
  inBalls: (x: Ball, precision: number) => Ball,
): Real {
  const x = real(operand);
  const exact = (): Rational | undefined => {
    const value = x.exact();
    return value && exactly(value);
  };
  const known = x instanceof Rational ? exactly(x) : undefined;
  return known ?? new Computed((precision) => inBalls(ballOf(x, precision), precision), exact);
}

/** By Lindemann's theorem, each function that uses this is irrational at every other rational. */
const atZero = (value: Rational) => (x: Rational) => (x.isZero ? value : undefined);

export function exp(x: Operand): Real {
  return apply(x, atZero(Rational.ONE), expBall);
}

/** The natural logarithm. */
export function log(x: Operand): Real {
  if (sign(x) <= 0)
    throw new LastbitError("outside-domain", "the logarithm of a number that is not positive");
  // Far from 1 nothing cancels, and the exact difference would be as long as the exponent of x.
  const excess = x instanceof Rational && Math.abs(x.binade) > 2 ? undefined : minus(x, 1);
  return apply(
    x,
    (value) => (value.equals(Rational.ONE) ? Rational.ZERO : undefined),
    (ball, precision) =>
      logBall(ball, excess ? ballOf(excess, precision) : ball.minus(Ball.ONE, precision), precision),
  );
}

export function sin(x: Operand): Real {
  const { factor, base } = asMultiple(x);
  if (base === PI) return sinPi(factor);
  return apply(x, atZero(Rational.ZERO), (ball, precision) => sinBall(ball, 0, precision));
}

export function cos(x: Operand): Real {
  const { factor, base } = asMultiple(x);
  if (base === PI) return cosPi(factor);
  return apply(x, atZero(Rational.ONE), (ball, precision) => sinBall(ball, 1, precision));
}

/** sin(π·x). By Niven's theorem its only rational values are 0, ±½ and ±1, and those are exact. */
export function sinPi(x: Rational | bigint | number): Real {
  const [p, q] = Rational.of(x).toIntegers();
  const turn = ((p % (2n * q)) + 2n * q) % (2n * q);
  const within = turn % q;
  const angle = Rational.ratio(2n * within > q ? q - within : within, q);
  let value: Real;
  if (angle.isZero) value = Rational.ZERO;
  else if (angle.equals(SIXTH)) value = HALF;
  else if (angle.equals(HALF)) value = Rational.ONE;
  else value = new Computed((precision) => sinBall(ballOf(times(PI, angle), precision), 0, precision));
  return turn < q ? value : negate(value);
}

/** cos(π·x), exact where it is rational. */
export function cosPi(x: Rational | bigint | number): Real {
  return sinPi(HALF.plus(x));
}

export function atan(x: Operand): Real {
  return apply(x, atZero(Rational.ZERO), atanBall);
}

export function sinh(x: Operand): Real {
  return apply(x, atZero(Rational.ZERO), sinhBall);
}

/** eˣ − 1, in a form that does not cancel. */
export function expm1(x: Operand): Real {
  const half = times(HALF, x);
  return times(times(2, exp(half)), sinh(half));
}

export function cosh(x: Operand): Real {
  return apply(x, atZero(Rational.ONE), coshBall);
}

/** The root of x ≥ 0, if it is rational. */
function exactRoot(x: Rational, degree: number): Rational | undefined {
  if (x.exponent % degree !== 0) return undefined;
  const { numerator, denominator, exponent } = x.reduced();
  const [p, q] = [iroot(numerator, degree), iroot(denominator, degree)];
  const isRoot = p ** BigInt(degree) === numerator && q ** BigInt(degree) === denominator;
  return isRoot ? Rational.ratio(p, q, exponent / degree) : undefined;
}

/** The real root of a positive integer degree, not negative if the degree is even. */
export function root(x: Operand, degree: number): Real {
  if (!Number.isSafeInteger(degree) || degree < 1) {
    throw new LastbitError("invalid-input", `the degree of a root must be a positive integer, not ${degree}`);
  }
  const side = sign(x);
  if (side === 0) return Rational.ZERO;
  if (side < 0 && degree % 2 === 1) return negate(root(negate(x), degree));
  if (side < 0) throw new LastbitError("outside-domain", "a negative number has no real root of even degree");
  return apply(
    x,
    (value) => exactRoot(value, degree),
    (ball, precision) => {
      if (degree === 2) return ball.sqrt(precision);
      const logarithm = logBall(ball, ball.minus(Ball.ONE, precision), precision);
      return expBall(logarithm.over(Ball.integer(degree), precision), precision);
    },
  );
}

export function sqrt(x: Operand): Real {
  return root(x, 2);
}

/** A double such as 0.3 is a fraction too, but its terms are far too long to go by roots. */
const MAX_ROOT_DEGREE = 4096n;

/** x^y, with 0⁰ = 1. A negative x needs an integer y, or a short fraction with an odd denominator. */
export function power(x: Operand, exponent: Operand): Real {
  const y = real(exponent);
  if (y instanceof Rational) {
    const [p, q] = y.reduced().toIntegers();
    if (q <= MAX_ROOT_DEGREE && Number.isSafeInteger(Number(p))) {
      return integerPower(q === 1n ? x : root(x, Number(q)), Number(p));
    }
    if (q === 1n && sign(x) < 0) return times(p % 2n === 0n ? 1 : -1, power(negate(x), y));
  }
  const side = sign(x);
  if (side > 0) return exp(times(y, log(x)));
  if (side === 0 && sign(y) > 0) return Rational.ZERO;
  throw new LastbitError(
    "outside-domain",
    `${side < 0 ? "a negative number" : "zero"} has no real value to this power`,
  );
}

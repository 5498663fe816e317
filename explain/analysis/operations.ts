/** Every operation of a tape in high precision. These are plain long floats: the oracle, not a radius, judges them. */

import { LastbitError } from "../../core/error.js";
import { minus, over, plus, times } from "../../oracle/numbers/arithmetic.js";
import { Ball } from "../../oracle/numbers/ball.js";
import * as f from "../../oracle/numbers/elementary.js";
import { decodeDouble } from "../../oracle/numbers/integer.js";
import { parseRational } from "../../oracle/numbers/parse.js";
import type { Rational, Real } from "../../oracle/numbers/real.js";
import { realGamma } from "../../symbolic/formula/gamma.js";
import { LITERAL } from "../tape.js";

/** A sum that keeps fewer of its bits than this is rounding noise about a true zero. */
const NOISE_BITS = 32;

/** Past 2^±this, a ball's exponent is no longer safe, and nothing is lost by giving the value up. */
const MAX_BINADES = 2 ** 24;

function midpoint(x: Ball): Ball {
  return x.radius === 0 ? x : new Ball(x.mid, 0, x.exponent);
}

/** A finite double, exactly. */
export function lifted(x: number): Ball {
  if (x === 0) return Ball.ZERO;
  const { significand, exponent } = decodeDouble(x);
  return new Ball(significand, 0, exponent);
}

export function log2Of(x: Ball): number {
  return x.isZero ? Number.NEGATIVE_INFINITY : x.top + Math.log2(x.fraction);
}

/** The value in a double, to about an ulp. */
function roughly(x: Ball): number {
  const half = x.top >> 1;
  return x.isZero ? 0 : (x.sign ?? 0) * x.fraction * 2 ** half * 2 ** (x.top - half);
}

function arctangent(y: Real, x: Real, side: number, height: number): Real {
  if (side === 0) return times(f.PI, height / 2);
  const angle = f.atan(over(y, x));
  return side > 0 ? angle : plus(angle, times(f.PI, height < 0 ? -1 : 1));
}

const cosineOf = (sine: Rational): Real => f.sqrt(minus(1, sine.times(sine)));

const FUNCTIONS: Readonly<Record<string, (x: Rational, y: Rational) => Real>> = {
  PI: () => f.PI,
  E: () => f.exp(1),
  LN2: () => f.log(2),
  LN10: () => f.log(10),
  LOG2E: () => over(1, f.log(2)),
  LOG10E: () => over(1, f.log(10)),
  SQRT2: () => f.sqrt(2),
  SQRT1_2: () => f.sqrt(0.5),
  "**": f.power,
  cbrt: (x) => f.root(x, 3),
  exp: f.exp,
  expm1: f.expm1,
  log: f.log,
  log1p: (x) => f.log(x.plus(1)),
  gamma: realGamma,
  log2: (x) => over(f.log(x), f.log(2)),
  log10: (x) => over(f.log(x), f.log(10)),
  sin: f.sin,
  cos: f.cos,
  tan: (x) => over(f.sin(x), f.cos(x)),
  asin: (x) => arctangent(x, cosineOf(x), x.abs().equals(1) ? 0 : 1, x.sign),
  acos: (x) => arctangent(cosineOf(x), x, x.sign, 1),
  atan: f.atan,
  atan2: (y, x) => arctangent(y, x, x.sign, y.sign),
  sinh: f.sinh,
  cosh: f.cosh,
  tanh: (x) => over(f.sinh(x), f.cosh(x)),
  asinh: (x) => times(x.sign, f.log(plus(x.abs(), f.sqrt(x.times(x).plus(1))))),
  acosh: (x) => f.log(plus(x, f.sqrt(x.times(x).minus(1)))),
  atanh: (x) => over(f.log(x.plus(1).over(x.negated().plus(1))), 2),
};

export class LongFloats {
  readonly bits: number;

  constructor(bits: number) {
    this.bits = bits;
  }

  plus(x: Ball, y: Ball): Ball {
    if (x.isZero || y.isZero) return x.isZero ? y : x;
    const sum = midpoint(x.plus(y, this.bits));
    return sum.top < Math.max(x.top, y.top) - this.bits + NOISE_BITS ? Ball.ZERO : sum;
  }

  minus(x: Ball, y: Ball): Ball {
    return this.plus(x, y.negated());
  }

  times(x: Ball, y: Ball): Ball {
    if (x === Ball.ONE || y === Ball.ONE) return x === Ball.ONE ? y : x;
    return midpoint(x.times(y, this.bits));
  }

  /** For y ≠ 0. */
  over(x: Ball, y: Ball): Ball {
    return midpoint(x.over(y, this.bits));
  }

  /** undefined where the operation has no real value. */
  apply(operation: string, [x, y]: readonly Ball[]): Ball | undefined {
    const result = this.valueOf(operation, x, y);
    return result && (result.isZero || Math.abs(result.top) < MAX_BINADES) ? result : undefined;
  }

  private valueOf(operation: string, x: Ball, y: Ball): Ball | undefined {
    switch (operation) {
      case "+":
        return this.plus(x, y);
      case "-":
        return this.minus(x, y);
      case "*":
        return this.times(x, y);
      case "/":
        return y.isZero ? undefined : this.over(x, y);
      case "negate":
        return x.negated();
      case "abs":
        return x.abs();
      case "fround":
        return x;
      case "min":
      case "max":
        return (this.minus(x, y).sign === 1) === (operation === "max") ? x : y;
      case "sqrt":
        return x.sign === -1 ? undefined : midpoint(x.sqrt(this.bits));
      case "hypot":
        return midpoint(this.plus(this.times(x, x), this.times(y, y)).sqrt(this.bits));
      case "**": {
        const k = roughly(y);
        const isWhole = Number.isInteger(k) && Math.abs(k * x.top) < MAX_BINADES && y.midpoint.equals(k);
        return isWhole ? this.power(x, k) : this.fromOracle(operation, x, y);
      }
      default:
        return this.fromOracle(operation, x, y);
    }
  }

  private power(x: Ball, k: number): Ball | undefined {
    if (k < 0) return x.isZero ? undefined : this.power(this.over(Ball.ONE, x), -k);
    if (k === 0) return Ball.ONE;
    const root = this.power(x, Math.floor(k / 2)) as Ball;
    return this.times(this.times(root, root), k % 2 ? x : Ball.ONE);
  }

  private fromOracle(operation: string, x = Ball.ZERO, y = Ball.ZERO): Ball | undefined {
    try {
      const value = operation.startsWith(LITERAL)
        ? parseRational(operation.slice(LITERAL.length))
        : FUNCTIONS[operation]?.(x.midpoint, y.midpoint);
      return value && midpoint(Ball.of(value, this.bits));
    } catch (thrown) {
      if (thrown instanceof LastbitError) return undefined;
      throw thrown;
    }
  }
}

import { countStep } from "../limits.js";
import { bitLength, exponentOf, isqrt, shift } from "./integer.js";
import { requireExponent } from "./range.js";
import { type Enclosure, Rational, type Real } from "./real.js";

/** Bits of a midpoint that are kept below its radius. */
const NOISE_BITS = 24;
/** Covers the roundings in a radius that sums up to 2¹⁴ terms. */
const ROUND_UP = 1 + 2 ** -36;

const LEAST_POWER = -1024;
const POWERS = new Float64Array(2048).fill(1 / Number(1n << 1000n), 0, 25);
for (let k = 25; k < POWERS.length; k++) POWERS[k] = 2 * POWERS[k - 1];

/** 2^k, and 2⁻¹⁰⁰⁰ for any k below that, so that underflow rounds a radius up. */
function powerAbove(k: number): number {
  return POWERS[k < LEAST_POWER ? 0 : k - LEAST_POWER];
}

/** Thrown where a ball is too wide for an operation. `atRisingPrecision` answers it with more bits. */
export class TooWide extends Error {}
const TOO_WIDE = new TooWide("a ball is too wide at this precision");

export function giveUpPrecision(): never {
  throw TOO_WIDE;
}

/** The interval (mid ± radius)·2^exponent. Each operation's result holds every possible exact result. */
export class Ball {
  static readonly ZERO = new Ball(0n, 0, 0);
  static readonly ONE = new Ball(1n, 0, 0);

  readonly mid: bigint;
  /** 0, or from 1 to about 2⁴⁰. */
  readonly radius: number;
  readonly exponent: number;
  /** |mid|·2^exponent = fraction·2^top, to the precision of a double, with the fraction in [½, 1) or 0. */
  readonly fraction: number;
  /** The bits of the midpoint and of the radius. V8 stores these without a box, which it could not do for a top of −∞. */
  readonly length: number;
  readonly radiusLength: number;

  constructor(mid: bigint, radius: number, exponent: number) {
    requireExponent(exponent);
    countStep();
    this.mid = mid;
    this.radius = radius === 0 ? 0 : Math.max(radius, 1);
    this.exponent = exponent;
    let head = Math.abs(Number(mid));
    let dropped = 0;
    if (head > 1e300) {
      dropped = bitLength(mid) - 64;
      head = Math.abs(Number(shift(mid, -dropped)));
    }
    const length = head === 0 ? 0 : exponentOf(head);
    this.fraction = head * powerAbove(-length);
    this.length = dropped + length;
    this.radiusLength = radius === 0 ? 0 : exponentOf(this.radius);
  }

  /** A ball about x with about `precision` good bits. It is exact if x fits. */
  static of(x: Real, precision: number): Ball {
    if (!(x instanceof Rational)) return Ball.around(x.enclose(precision), precision);
    if (x.isZero) return Ball.ZERO;
    if (x.denominator === 1n) return new Ball(x.numerator, 0, x.exponent).rounded(precision);
    const places = precision + 1 - (x.binade - x.exponent);
    return new Ball(shift(x.numerator, places) / x.denominator, places < 0 ? 2 : 1, x.exponent - places);
  }

  static around({ lower, upper }: Enclosure, precision: number): Ball {
    if (lower === upper) return Ball.of(lower, precision);
    const low = Ball.of(lower, precision);
    return low.widened(Ball.of(upper, precision).minus(low, precision), precision);
  }

  static integer(value: bigint | number): Ball {
    return new Ball(BigInt(value), 0, 0);
  }

  /** −∞ for a midpoint of zero. */
  get top(): number {
    return this.length === 0 ? Number.NEGATIVE_INFINITY : this.exponent + this.length;
  }

  /** radius·2^exponent < 2^radiusTop; −∞ for an exact ball. */
  get radiusTop(): number {
    return this.radiusLength === 0 ? Number.NEGATIVE_INFINITY : this.exponent + this.radiusLength;
  }

  /** Exactly zero. A ball that merely holds zero proves nothing. */
  get isZero(): boolean {
    return this.length === 0 && this.radiusLength === 0;
  }

  /** A w with width ≤ 2^−w·|x| for every x in the ball, if positive; ∞ for an exact ball. */
  get goodBits(): number {
    return this.radius === 0 ? Number.POSITIVE_INFINITY : this.top - this.radiusTop - 3;
  }

  /** The sign of every number in the ball, or undefined if they may differ. */
  get sign(): number | undefined {
    if (this.goodBits < 0) return undefined;
    return this.mid > 0n ? 1 : this.mid < 0n ? -1 : 0;
  }

  /** Every number in the ball is under 2^ceiling in magnitude. */
  get ceiling(): number {
    return Math.max(this.top, this.radiusTop) + 1;
  }

  get midpoint(): Rational {
    return Rational.ratio(this.mid, 1n, this.exponent);
  }

  enclosure(): Enclosure {
    if (this.radius === 0) return this.midpoint.enclose();
    const radius = BigInt(Math.ceil(this.radius));
    return {
      lower: Rational.ratio(this.mid - radius, 1n, this.exponent),
      upper: Rational.ratio(this.mid + radius, 1n, this.exponent),
    };
  }

  negated(): Ball {
    return this.fraction === 0 ? this : new Ball(-this.mid, this.radius, this.exponent);
  }

  abs(): Ball {
    return this.mid < 0n ? this.negated() : this;
  }

  /** This times 2^places. */
  scaled(places: number): Ball {
    return this.isZero ? this : new Ball(this.mid, this.radius, this.exponent + places);
  }

  rounded(precision: number): Ball {
    return this.length <= precision ? this : minusDot(this, [], [], 0, precision);
  }

  /** This ± |error|. */
  widened(error: Ball, precision: number): Ball {
    if (error.isZero) return this;
    return this.minus(new Ball(0n, 1, error.ceiling), precision);
  }

  plus(other: Ball, precision: number): Ball {
    return minusDot(this, [other], [MINUS_ONE], 1, precision);
  }

  minus(other: Ball, precision: number): Ball {
    return minusDot(this, [other], [Ball.ONE], 1, precision);
  }

  /** this − x·y, rounded once. */
  minusProduct(x: Ball, y: Ball, precision: number): Ball {
    return minusDot(this, [x], [y], 1, precision);
  }

  times(other: Ball, precision: number): Ball {
    return minusDot(Ball.ZERO, [this], [other], 1, precision, true);
  }

  /** For an integer power from 0 up, whose length in bits is lost from the precision. */
  pow(power: number, precision: number): Ball {
    let result = Ball.ONE;
    for (const bit of power.toString(2)) {
      result = result.times(result, precision);
      if (bit === "1") result = result.times(this, precision);
    }
    return result;
  }

  /** Gives up the precision unless the divisor has a few good bits. */
  over(divisor: Ball, precision: number): Ball {
    if (divisor.isZero || divisor.goodBits < 1) giveUpPrecision();
    if (this.isZero) return this;
    const top = this.top - divisor.top;
    const radiusTop = Math.max(this.radiusTop, top + divisor.radiusTop) - divisor.top;
    const unit = Math.max(top - precision, radiusTop - NOISE_BITS);
    const places = this.exponent - divisor.exponent - unit;
    const above = places > 0 ? shift(this.mid, places) : this.mid;
    const below = places < 0 ? shift(divisor.mid, -places) : divisor.mid;
    const mid = above / below;
    if (this.radius === 0 && divisor.radius === 0) return new Ball(mid, mid * below === above ? 0 : 1, unit);
    // (r_a + |a|·δ) / (|b|·(1 − δ)), where δ = r_b/|b| is at most ⅛.
    const slack = divisor.radius / divisor.fraction;
    const slackExponent = divisor.exponent - divisor.top;
    let spread = 0;
    if (this.radius !== 0) spread += this.radius * powerAbove(this.exponent - divisor.top - unit);
    if (slack !== 0) spread += this.fraction * slack * powerAbove(top + slackExponent - unit);
    const least = divisor.fraction * (1 - slack * powerAbove(slackExponent));
    return new Ball(mid, (spread / least + 1) * ROUND_UP, unit);
  }

  /** Gives up the precision unless the ball is positive or exactly zero. */
  sqrt(precision: number): Ball {
    if (this.isZero) return this;
    if (this.mid < 0n || this.goodBits < 1) giveUpPrecision();
    const top = Math.floor(this.top / 2);
    const unit = Math.max(top - precision, this.radiusTop - top - NOISE_BITS);
    const places = this.exponent - 2 * unit;
    const square = shift(this.mid, places);
    const mid = isqrt(square);
    if (this.radius === 0) return new Ball(mid, places >= 0 && mid * mid === square ? 0 : 1, unit);
    // |√x − √m| = |x − m|/(√x + √m), and x ≥ ⅞·m.
    const least = 1.93 * Math.sqrt(this.fraction * (1 + this.top - 2 * top));
    return new Ball(
      mid,
      ((this.radius * powerAbove(this.exponent - top - unit)) / least + 1) * ROUND_UP,
      unit,
    );
  }
}

const MINUS_ONE = Ball.integer(-1);

/**
 * c − Σ_{k<count} x[k]·y[k] (or plus the sum, if `adds`), with one rounding to `precision` bits of the
 * largest term. Bits that are already noise are dropped, so midpoints shrink as accuracy is lost.
 */
export function minusDot(
  c: Ball,
  x: readonly Ball[],
  y: readonly Ball[],
  count: number,
  precision: number,
  adds = false,
): Ball {
  let { top, radiusTop } = c;
  let lowest = c.isZero ? Number.POSITIVE_INFINITY : c.exponent;
  for (let k = 0; k < count; k++) {
    const a = x[k];
    const b = y[k];
    if (a.isZero || b.isZero) continue;
    const exponent = a.exponent + b.exponent;
    if (exponent < lowest) lowest = exponent;
    const size = exponent + a.length + b.length;
    if (size > top && a.length !== 0 && b.length !== 0) top = size;
    const fromA = a.radiusLength === 0 ? 0 : a.radiusLength + Math.max(b.length, b.radiusLength);
    const noise = Math.max(fromA, b.radiusLength === 0 ? 0 : a.length + b.radiusLength);
    if (noise !== 0 && exponent + noise > radiusTop) radiusTop = exponent + noise;
  }
  if (lowest === Number.POSITIVE_INFINITY) return Ball.ZERO;
  const unit = Math.max(top - precision, radiusTop - NOISE_BITS, lowest);

  let mid = c.fraction === 0 ? 0n : shift(c.mid, c.exponent - unit);
  let radius = c.fraction !== 0 && c.exponent < unit ? 1 : 0;
  if (c.radius !== 0) radius += c.radius * powerAbove(c.exponent - unit);
  for (let k = 0; k < count; k++) {
    const a = x[k];
    const b = y[k];
    if (a.isZero || b.isZero) continue;
    const places = a.exponent + b.exponent - unit;
    if (b.radius !== 0) radius += a.fraction * b.radius * powerAbove(places + a.length);
    if (a.radius !== 0) radius += b.fraction * a.radius * powerAbove(places + b.length);
    if (a.radius !== 0 && b.radius !== 0) radius += a.radius * b.radius * powerAbove(places);
    if (places < 0) radius += 1;
    if (places + a.length + b.length < 0) continue; // Under one unit, which the radius has just gained.
    const term = shift(a.mid * b.mid, places);
    mid = adds ? mid + term : mid - term;
  }
  return new Ball(mid, radius * ROUND_UP, unit);
}

/** Σ x[k]·y[k]. */
export function dot(x: readonly Ball[], y: readonly Ball[], precision: number): Ball {
  return minusDot(Ball.ZERO, x, y, x.length, precision, true);
}

/** For an enclosure of `bits` good bits. The root halves the relative width, which leaves room for its own rounding. */
export function encloseSquareRoot({ lower, upper }: Enclosure, bits: number): Enclosure {
  const root = (x: Rational): Enclosure =>
    Ball.of(x, bits + 12)
      .sqrt(bits + 12)
      .enclosure();
  return lower.isZero ? { lower, upper } : { lower: root(lower).lower, upper: root(upper).upper };
}

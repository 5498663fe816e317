import { Dyadic } from "../dyadic.js";
import { Wide } from "../wide.js";
import { above, type Bracket, below, EXHAUSTED, type Guarded, UNCLEAR } from "./guarded.js";

/** What the numbers of one formula share. */
export interface Precision {
  bits: number;
  /** How much more arithmetic is allowed, in units of about one operation on short integers. */
  work: number;
}

/** Covers the few roundings in the arithmetic of a radius. */
const ROUND_UP = 1 + 2 ** -40;

function bitLength(a: bigint): number {
  const digits = (a < 0n ? -a : a).toString(16);
  return 4 * digits.length + 28 - Math.clz32(Number.parseInt(digits[0], 16));
}

function powerOfTwo(exponent: number): Wide {
  const digits = Math.floor(exponent / 256);
  return Wide.fromParts(Number(1n << BigInt(exponent - 256 * digits)), digits);
}

/**
 * numerator/denominator·2^exponent ± radius. It is an exact fraction, with no radius, for as long as that fits the
 * precision, so it decides ties. Past that it is rounded, so its cost stays bounded.
 */
export class Long implements Guarded {
  private constructor(
    private readonly numerator: bigint,
    private readonly denominator: bigint,
    private readonly exponent: number,
    private readonly radius: Wide,
    private readonly precision: Precision,
  ) {}

  static of(x: Dyadic | number, precision: Precision): Long {
    const { integer, exponent } = Dyadic.of(x);
    return new Long(integer, 1n, exponent, Wide.ZERO, precision);
  }

  get isZero(): boolean {
    return this.numerator === 0n && this.isExact;
  }

  negated(): Long {
    return new Long(-this.numerator, this.denominator, this.exponent, this.radius, this.precision);
  }

  plus(other: Long): Long {
    if (this.isZero || other.isZero) return this.isZero ? other : this;
    const exponent = Math.min(this.exponent, other.exponent);
    const a = (this.numerator * other.denominator) << BigInt(this.exponent - exponent);
    const b = (other.numerator * this.denominator) << BigInt(other.exponent - exponent);
    return this.result(a + b, this.denominator * other.denominator, exponent, this.radius.plus(other.radius));
  }

  minus(other: Long): Long {
    return this.plus(other.negated());
  }

  times(other: Long): Long {
    let radius = this.radius.times(other.radius);
    if (!this.isExact) radius = radius.plus(this.radius.times(other.midpoint().abs()));
    if (!other.isExact) radius = radius.plus(other.radius.times(this.midpoint().abs()));
    const [numerator, denominator] = [this.numerator * other.numerator, this.denominator * other.denominator];
    return this.result(numerator, denominator, this.exponent + other.exponent, radius);
  }

  over(other: Long): Long {
    const side = BigInt(other.sign());
    if (side === 0n) throw new RangeError("A formula divided by a zero that it had not ruled out.");
    // |1/x − 1/m| ≤ 2r/m² for |x − m| ≤ r ≤ |m|/2, which `sign` has checked.
    const radius = other.isExact ? Wide.ZERO : other.radius.times(2).over(other.midpoint().pow(2));
    return this.times(
      new Long(side * other.denominator, side * other.numerator, -other.exponent, radius, this.precision),
    );
  }

  max(other: Long): Long {
    const gap = this.minus(other);
    if (gap.isClear) return gap.numerator < 0n ? other : this;
    const radius = this.radius.plus(gap.radius).plus(gap.midpoint().abs());
    return this.result(this.numerator, this.denominator, this.exponent, radius);
  }

  sign(): number {
    if (!this.isClear) throw UNCLEAR;
    return Math.sign(Number(this.numerator));
  }

  bracket(what: string): Bracket {
    const midpoint = this.midpoint();
    if (this.radius.compare(midpoint.abs().times(2 ** -60)) > 0) throw UNCLEAR;
    const middle = midpoint.toNumber(what);
    const excess = this.minus(Long.of(middle, this.precision));
    return {
      lower: excess.isClear && excess.numerator >= 0n ? middle : below(middle),
      middle,
      upper: excess.isClear && excess.numerator <= 0n ? middle : above(middle),
    };
  }

  /** Rounded to nearest. The last of some 64 bits stands for all that follow it. */
  private midpoint(): Wide {
    if (this.numerator === 0n) return Wide.ZERO;
    const places = 64 + bitLength(this.denominator) - bitLength(this.numerator);
    const [dividend, divisor] = scaledFraction(this.numerator, this.denominator, places);
    const rest = dividend % divisor;
    const head = 2n * (dividend / divisor) + (rest > 0n ? 1n : rest < 0n ? -1n : 0n);
    return powerOfTwo(this.exponent - places - 1).times(Number(head));
  }

  private get isExact(): boolean {
    return this.radius.sign === 0;
  }

  private get isClear(): boolean {
    return this.isExact || this.radius.times(2).compare(this.midpoint().abs()) < 0;
  }

  /** In lowest terms if it is exact and then fits the precision; otherwise rounded to that. */
  private result(numerator: bigint, denominator: bigint, exponent: number, radius: Wide): Long {
    const { precision } = this;
    const isExact = radius.sign === 0;
    const common = isExact && denominator !== 1n ? gcd(numerator, denominator, precision) : 1n;
    const [top, bottom] = [numerator / common, denominator / common];
    const [topBits, bottomBits] = [bitLength(top), bitLength(bottom)];
    spend(precision, 10 + (topBits + bottomBits) / 32);
    if (top === 0n) return new Long(0n, 1n, 0, radius.times(ROUND_UP), precision);
    if (isExact && Math.max(topBits, bottomBits) <= precision.bits) {
      return new Long(top, bottom, exponent, radius, precision);
    }
    const places = precision.bits + bottomBits - topBits;
    const [dividend, divisor] = scaledFraction(top, bottom, places);
    const widened = radius.plus(powerOfTwo(exponent - places)).times(ROUND_UP);
    return new Long(dividend / divisor, 1n, exponent - places, widened, precision);
  }
}

/** numerator/denominator·2^places as a quotient of integers. */
function scaledFraction(numerator: bigint, denominator: bigint, places: number): [bigint, bigint] {
  return places >= 0
    ? [numerator << BigInt(places), denominator]
    : [numerator, denominator << BigInt(-places)];
}

function spend(precision: Precision, work: number): void {
  precision.work -= work;
  if (precision.work < 0) throw EXHAUSTED;
}

function gcd(numerator: bigint, denominator: bigint, precision: Precision): bigint {
  let [a, b] = [numerator < 0n ? -numerator : numerator, denominator];
  const bits = bitLength(b);
  spend(precision, (bits / 2) * (1 + bits / 2048));
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

import { LastbitError } from "../../core/error.js";
import { isNormal } from "./range.js";

/** A wide exponent counts digits of this many bits, so that most operations leave it alone. */
const DIGIT_BITS = 256;
const RADIX = 2 ** DIGIT_BITS;
const INVERSE_RADIX = 1 / RADIX;
const SIGNIFICAND_CEILING = 2 ** (DIGIT_BITS / 2);
const SIGNIFICAND_FLOOR = 1 / SIGNIFICAND_CEILING;

/** The number mantissa·2^exponent, with 1 ≤ |mantissa| < 2, or with both 0. */
export interface Scaled {
  readonly mantissa: number;
  readonly exponent: number;
}

/** True if a significand needs no normalization. */
function isCentered(significand: number): boolean {
  const size = Math.abs(significand);
  return size >= SIGNIFICAND_FLOOR && size < SIGNIFICAND_CEILING;
}

/**
 * The significand of a sum, for the greater of the two exponents. Past a gap of 2 the lesser term is under 2⁻²⁵⁶ of
 * the other, even where one of the two is a product of three significands. It calls nothing, so V8 inlines all of it.
 */
export function alignedSum(a: number, aExponent: number, b: number, bExponent: number): number {
  if (aExponent === bExponent) return a + b;
  const gap = Math.abs(aExponent - bExponent);
  const scale = gap === 1 ? INVERSE_RADIX : gap === 2 ? INVERSE_RADIX * INVERSE_RADIX : 0;
  return aExponent > bExponent ? a + b * scale : a * scale + b;
}

/** A significand restated for an exponent that is larger by `gap`, ready to be added. */
export function aligned(significand: number, gap: number): number {
  return alignedSum(0, gap, significand, 0);
}

/** Stores significand·2^(256·exponent) as a `Wide` would hold it. It makes no object, so an inner loop can afford it. */
export function storeParts(
  significands: Float64Array,
  exponents: Float64Array,
  index: number,
  significand: number,
  exponent: number,
): void {
  let s = significand;
  let e = exponent;
  if (!isCentered(s)) {
    if (s === 0) e = -Infinity;
    for (; s !== 0 && Math.abs(s) < SIGNIFICAND_FLOOR; e--) s *= RADIX;
    for (; Number.isFinite(s) && Math.abs(s) >= SIGNIFICAND_CEILING; e++) s *= INVERSE_RADIX;
  }
  significands[index] = s;
  exponents[index] = e;
}

/**
 * A double with an exponent of its own: significand·2^(256·exponent). It rounds exactly as doubles do,
 * but never overflows or underflows. Immutable.
 */
export class Wide {
  /** Its exponent is −∞, so that it is the lesser term of every sum. */
  static readonly ZERO = new Wide(0, -Infinity);
  static readonly ONE = new Wide(1, 0);

  /** Zero, or in [2⁻¹²⁸, 2¹²⁸) in magnitude. */
  declare readonly significand: number;
  declare readonly exponent: number;

  private constructor(significand: number, exponent: number) {
    this.significand = significand;
    this.exponent = exponent;
  }

  /** Exactly x, which may be subnormal. */
  static of(x: Wide | number): Wide {
    return typeof x === "number" ? Wide.fromParts(x, 0) : x;
  }

  /** Exactly significand·2^(256·exponent), for any finite significand. */
  static fromParts(significand: number, exponent: number): Wide {
    return isCentered(significand) ? new Wide(significand, exponent) : Wide.centered(significand, exponent);
  }

  private static centered(significand: number, exponent: number): Wide {
    if (significand === 0) return Wide.ZERO;
    if (!Number.isFinite(significand)) {
      throw new LastbitError("outside-domain", `A formula met ${significand}, as from a division by zero.`);
    }
    return Math.abs(significand) < 1
      ? Wide.fromParts(significand * RADIX, exponent - 1)
      : Wide.fromParts(significand * INVERSE_RADIX, exponent + 1);
  }

  get sign(): number {
    return Math.sign(this.significand);
  }

  negated(): Wide {
    return Wide.fromParts(-this.significand, this.exponent);
  }

  abs(): Wide {
    return this.significand < 0 ? this.negated() : this;
  }

  plus(term: Wide | number): Wide {
    const { significand, exponent } = Wide.of(term);
    const sum = alignedSum(this.significand, this.exponent, significand, exponent);
    return Wide.fromParts(sum, Math.max(this.exponent, exponent));
  }

  minus(term: Wide | number): Wide {
    return this.plus(typeof term === "number" ? -term : term.negated());
  }

  times(factor: Wide | number): Wide {
    const { significand, exponent } = Wide.of(factor);
    return Wide.fromParts(this.significand * significand, this.exponent + exponent);
  }

  over(divisor: Wide | number): Wide {
    const { significand, exponent } = Wide.of(divisor);
    return Wide.fromParts(this.significand / significand, this.exponent - exponent);
  }

  /** The power for an integer k, with 0⁰ = 1. The relative error is at most |k|·ε/2. */
  pow(k: number): Wide {
    if (k < 0) return Wide.ONE.over(this.pow(-k));
    if (k === 0) return Wide.ONE;
    const root = this.pow(Math.floor(k / 2));
    return k % 2 === 0 ? root.times(root) : root.times(root).times(this);
  }

  sqrt(): Wide {
    const half = Math.floor(this.exponent / 2);
    const significand = this.exponent === 2 * half ? this.significand : this.significand * RADIX;
    return Wide.fromParts(Math.sqrt(significand), half);
  }

  /** √(this² + other²). */
  hypot(other: Wide): Wide {
    const exponent = Math.max(this.exponent, other.exponent);
    const a = aligned(this.significand, exponent - this.exponent);
    const b = aligned(other.significand, exponent - other.exponent);
    return Wide.fromParts(Math.sqrt(a * a + b * b), exponent);
  }

  /** −1, 0 or 1 as this is less than, equal to or greater than the other. */
  compare(other: Wide | number): number {
    return this.minus(other).sign;
  }

  toScaled(): Scaled {
    if (this.significand === 0) return { mantissa: 0, exponent: 0 };
    const size = Math.abs(this.significand);
    const nearest = Math.round(Math.log2(size));
    const bits = size < 2 ** nearest ? nearest - 1 : nearest;
    return { mantissa: this.significand / 2 ** bits, exponent: bits + DIGIT_BITS * this.exponent };
  }

  /** The nearest double, with no check: it may be infinite, subnormal or an underflowed zero. */
  nearestDouble(): number {
    if (this.exponent === 0) return this.significand;
    let value = this.significand;
    // Five digits carry any significand out of the range of doubles.
    for (let e = Math.min(this.exponent, 5); e > 0; e--) value *= RADIX;
    for (let e = Math.max(this.exponent, -5); e < 0; e++) value *= INVERSE_RADIX;
    return value;
  }

  /** Exactly this number as zero or a normal double. Otherwise throws "out-of-range", naming `what`. */
  toNumber(what: string): number {
    const value = this.nearestDouble();
    if (isNormal(value) || this.significand === 0) return value;
    throw outOfRange(`${what} is about`, this);
  }

  /** The magnitude to two digits, such as "-3.1e+512". */
  toString(): string {
    if (this.significand === 0) return "0";
    const log = Math.log10(Math.abs(this.significand)) + this.exponent * Math.log10(RADIX);
    const [digits, carry] = (this.sign * 10 ** (log - Math.floor(log))).toExponential(1).split("e");
    const decade = Math.floor(log) + Number(carry);
    return `${digits}e${decade < 0 ? "" : "+"}${decade}`;
  }
}

/** The error for a value that no normal double holds. `lead` is the sentence up to the magnitude. */
export function outOfRange(lead: string, value: Wide): LastbitError {
  const range = "outside the range of normal doubles (2.2e-308 to 1.8e+308)";
  return new LastbitError("out-of-range", `${lead} ${value}, ${range}`);
}

/** An entry of a list or a matrix as zero or a normal double. Its name is spelled out only in an error. */
export function toEntry(value: Wide | number, name: string, i: number, j?: number): number {
  const nearest = typeof value === "number" ? value : value.nearestDouble();
  if (isNormal(nearest)) return nearest;
  if (isZero(value)) return 0;
  throw outOfRange(`${name}[${i}]${j === undefined ? "" : `[${j}]`} is about`, Wide.of(value));
}

/** A list as zeros and normal doubles, or else "out-of-range" naming the entry. */
export function toNumbers(values: readonly (Wide | number)[], name: string): number[] {
  return values.map((value, i) => toEntry(value, name, i));
}

export function isZero(value: Wide | number): boolean {
  return (typeof value === "number" ? value : value.significand) === 0;
}

export function larger(x: Wide, y: Wide): Wide {
  return x.compare(y) >= 0 ? x : y;
}

export function smaller(x: Wide, y: Wide): Wide {
  return x.compare(y) <= 0 ? x : y;
}

/** ∏ factor(k) for 0 ≤ k < count. */
export function productOf(count: number, factor: (k: number) => Wide | number): Wide {
  let product = Wide.ONE;
  for (let k = 0; k < count; k++) product = product.times(factor(k));
  return product;
}

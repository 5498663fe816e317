import { LastbitError } from "../../core/error.js";
import { countStep, requireTime } from "../limits.js";
import { abs, bitLength, decodeDouble, gcd, log2, shift, trailingZeros } from "./integer.js";
import { isLong, requireExactBits, requireExponent } from "./range.js";

/** Up to this gap between two exponents, writing it out in zeros is the quickest way to compare. */
const SHORT_GAP = 4096;

/** An interval that provably holds a value. */
export interface Enclosure {
  readonly lower: Rational;
  readonly upper: Rational;
}

/** A real number that the oracle can prove to any precision. Work is done when it is asked for. */
export abstract class Real {
  /**
   * An enclosure of width at most 2^−bits times the value's magnitude. So it never straddles zero,
   * and a true zero is [0, 0]. Throws "undecided" where that cannot be had within the limits.
   */
  abstract enclose(bits: number): Enclosure;

  /** The value itself, where there is a route to it as a rational. */
  abstract exact(): Rational | undefined;

  /** Whether the value is exactly `candidate`, which settles a tie; undefined where that cannot be decided. */
  equals(candidate: Rational): boolean | undefined {
    return this.exact()?.equals(candidate);
  }
}

/**
 * numerator/denominator · 2^exponent, with both integers odd (zero is 0/1) and the denominator positive.
 * Doubles and their sums and products have denominator 1, and never cost a gcd. Other values need not be
 * in lowest terms: see `reduced`.
 */
export class Rational extends Real {
  static readonly ZERO = new Rational(0n, 1n, 0);
  static readonly ONE = new Rational(1n, 1n, 0);

  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly exponent: number;
  /** Whether the two integers are known to be coprime, which saves `reduced` a gcd. */
  readonly #coprime: boolean;

  private constructor(numerator: bigint, denominator: bigint, exponent: number, coprime = false) {
    super();
    requireExponent(exponent);
    countStep();
    this.#coprime = coprime;
    this.numerator = numerator;
    this.denominator = denominator;
    this.exponent = exponent;
    if (isLong(numerator) || isLong(denominator)) {
      requireTime();
      requireExactBits(this.termBits);
    }
  }

  /** A number means exactly that double. */
  static of(value: Rational | bigint | number): Rational {
    if (typeof value === "object") return value;
    if (typeof value === "bigint") return Rational.ratio(value, 1n);
    if (!Number.isFinite(value)) throw new LastbitError("invalid-input", `${value} is not a finite number`);
    const { significand, exponent } = decodeDouble(value);
    return Rational.ratio(significand, 1n, exponent);
  }

  /** numerator/denominator · 2^exponent. With `coprime`, the caller vouches that they share no odd factor. */
  static ratio(numerator: bigint, denominator: bigint, exponent = 0, coprime = false): Rational {
    if (denominator === 0n) throw new LastbitError("outside-domain", "division by zero");
    if (numerator === 0n) return Rational.ZERO;
    const above = trailingZeros(numerator);
    const below = denominator === 1n ? 0 : trailingZeros(denominator);
    const signed = denominator < 0n ? -numerator : numerator;
    return new Rational(
      shift(signed, -above),
      shift(abs(denominator), -below),
      exponent + above - below,
      coprime,
    );
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  get isZero(): boolean {
    return this.numerator === 0n;
  }

  /** log₂ of the longer term. A power has that many times as much. */
  get termBits(): number {
    return this.isZero ? 0 : Math.max(log2(this.numerator), log2(this.denominator));
  }

  /** An e with 2^(e−1) < |value| < 2^(e+1); −∞ for zero. */
  get binade(): number {
    if (this.isZero) return Number.NEGATIVE_INFINITY;
    return bitLength(this.numerator) - bitLength(this.denominator) + this.exponent;
  }

  negated(): Rational {
    return this.isZero ? this : new Rational(-this.numerator, this.denominator, this.exponent, this.#coprime);
  }

  abs(): Rational {
    return this.numerator < 0n ? this.negated() : this;
  }

  /** Over the least common denominator, so that a long sum does not pile up repeated factors. */
  plus(operand: Rational | bigint | number): Rational {
    const other = Rational.of(operand);
    if (other.isZero) return this;
    if (this.isZero) return other;
    const exponent = Math.min(this.exponent, other.exponent);
    const a = shift(this.numerator, this.exponent - exponent);
    const b = shift(other.numerator, other.exponent - exponent);
    const [p, q] = [this.denominator, other.denominator];
    if (p === q) return Rational.ratio(a + b, p, exponent);
    const common = gcd(p, q);
    return Rational.ratio(a * (q / common) + b * (p / common), p * (q / common), exponent);
  }

  minus(operand: Rational | bigint | number): Rational {
    return this.plus(Rational.of(operand).negated());
  }

  times(operand: Rational | bigint | number): Rational {
    const other = Rational.of(operand);
    if (this.isZero || other.isZero) return Rational.ZERO;
    const exponent = this.exponent + other.exponent;
    return new Rational(this.numerator * other.numerator, this.denominator * other.denominator, exponent);
  }

  over(operand: Rational | bigint | number): Rational {
    const { numerator, denominator, exponent } = Rational.of(operand);
    return Rational.ratio(
      this.numerator * denominator,
      this.denominator * numerator,
      this.exponent - exponent,
    );
  }

  /** An integer power, with 0⁰ = 1. */
  pow(power: number): Rational {
    if (power < 0) return Rational.ONE.over(this.pow(-power));
    if (power === 0) return Rational.ONE;
    requireExactBits(power * this.termBits);
    const k = BigInt(power);
    return new Rational(this.numerator ** k, this.denominator ** k, this.exponent * power);
  }

  /** value · 2^places. */
  scaled(places: number): Rational {
    return places === 0 || this.isZero
      ? this
      : new Rational(this.numerator, this.denominator, this.exponent + places, this.#coprime);
  }

  /** The same value in lowest terms. */
  reduced(): Rational {
    if (this.#coprime || this.denominator === 1n) return this;
    const common = gcd(this.numerator, this.denominator);
    return new Rational(this.numerator / common, this.denominator / common, this.exponent, true);
  }

  /** The product in lowest terms. Cancelling crosswise takes two short gcds in place of a long one. */
  timesReduced(operand: Rational): Rational {
    if (this.isZero || operand.isZero) return Rational.ZERO;
    const [a, b] = [this.reduced(), operand.reduced()];
    const [g, h] = [gcd(a.numerator, b.denominator), gcd(b.numerator, a.denominator)];
    const numerator = (a.numerator / g) * (b.numerator / h);
    return new Rational(numerator, (a.denominator / h) * (b.denominator / g), a.exponent + b.exponent, true);
  }

  /** 1/value, in lowest terms if this is. */
  reciprocal(): Rational {
    return Rational.ratio(this.denominator, this.numerator, -this.exponent, this.#coprime);
  }

  /** The sign of this − operand. */
  compare(operand: Rational | bigint | number): number {
    const other = Rational.of(operand);
    if (this.sign !== other.sign) return Math.sign(this.sign - other.sign);
    if (this.isZero) return 0;
    const places = this.exponent - other.exponent;
    const binades = Math.abs(places) > SHORT_GAP ? this.binade - other.binade : 0;
    if (Math.abs(binades) >= 2) return this.sign * Math.sign(binades);
    const a = shift(this.numerator * other.denominator, Math.max(places, 0));
    const b = shift(other.numerator * this.denominator, Math.max(-places, 0));
    return a > b ? 1 : a < b ? -1 : 0;
  }

  /** [p, q] with value = p/q and q > 0; in lowest terms if this is. */
  toIntegers(): [bigint, bigint] {
    return [
      shift(this.numerator, Math.max(this.exponent, 0)),
      shift(this.denominator, Math.max(-this.exponent, 0)),
    ];
  }

  /** "p" or "p/q", in lowest terms. */
  override toString(): string {
    const [p, q] = this.reduced().toIntegers();
    return q === 1n ? `${p}` : `${p}/${q}`;
  }

  override enclose(): Enclosure {
    return { lower: this, upper: this };
  }

  override exact(): Rational {
    return this;
  }

  override equals(candidate: Rational | bigint | number): boolean {
    return this.compare(candidate) === 0;
  }
}

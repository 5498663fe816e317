import { Ball, giveUpPrecision, minusDot } from "../numbers/ball.js";
import { Rational } from "../numbers/real.js";
import { MAX_PRODUCTS, type Modulus } from "./residues.js";

/** What an elimination needs of its numbers, so that one text serves balls, residues and rationals. */
export interface Field<T> {
  readonly zero: T;
  readonly one: T;
  /** Proved zero. A ball may be neither this nor invertible. */
  isZero(x: T): boolean;
  isInvertible(x: T): boolean;
  /** −1, 0 or 1. A ball that cannot tell gives up its precision. Residues have no order, and give 0 or 1. */
  sign(x: T): number;
  negated(x: T): T;
  times(x: T, y: T): T;
  /** Division by one divisor, prepared once for many dividends. */
  divider(divisor: T): (x: T) => T;
  /** c − Σ x[k]·y[k], for lists of one length. */
  minusDot(c: T, x: readonly T[], y: readonly T[]): T;
}

export function ballField(precision: number): Field<Ball> {
  return {
    zero: Ball.ZERO,
    one: Ball.ONE,
    isZero: (x) => x.isZero,
    isInvertible: (x) => !x.isZero && x.goodBits > 4,
    sign: (x) => x.sign ?? giveUpPrecision(),
    negated: (x) => x.negated(),
    times: (x, y) => x.times(y, precision),
    divider: (divisor) => (x) => x.over(divisor, precision),
    minusDot: (c, x, y) => minusDot(c, x, y, x.length, precision),
  };
}

/** A gcd for each operation: the plain route, for answers that are as large as the work. */
export const rationalField: Field<Rational> = {
  zero: Rational.ZERO,
  one: Rational.ONE,
  isZero: (x) => x.isZero,
  isInvertible: (x) => !x.isZero,
  sign: (x) => x.sign,
  negated: (x) => x.negated(),
  times: (x, y) => x.times(y),
  divider: (divisor) => (x) => x.over(divisor).reduced(),
  minusDot: (c, x, y) => x.reduce((rest, factor, k) => rest.minus(factor.times(y[k])), c).reduced(),
};

/** Residues as small integers, which V8 keeps in any array without a box. */
export class ResidueField implements Field<number> {
  readonly zero = 0;
  readonly one = 1;
  /** Whether a nonzero number has been cancelled to zero, which no ball could have proved. */
  hasCancelled = false;
  private readonly modulus: Modulus;

  constructor(modulus: Modulus) {
    this.modulus = modulus;
  }

  /** The residue of a rational, or undefined if the prime divides its denominator. */
  of({ numerator, denominator, exponent }: Rational): number | undefined {
    const { modulus } = this;
    const below = denominator === 1n ? 1 : modulus.of(denominator);
    if (below === 0) return undefined;
    let residue = this.times(modulus.of(numerator), modulus.invert(below));
    let square = exponent < 0 ? (1 - modulus.prime) / 2 : 2;
    for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
      if (rest % 2 === 1) residue = this.times(residue, square);
      square = this.times(square, square);
    }
    return residue;
  }

  isZero(x: number): boolean {
    return x === 0;
  }

  isInvertible(x: number): boolean {
    return x !== 0;
  }

  sign(x: number): number {
    return x === 0 ? 0 : 1;
  }

  negated(x: number): number {
    return -x | 0;
  }

  times(x: number, y: number): number {
    return this.modulus.reduce(x * y) | 0;
  }

  divider(divisor: number): (x: number) => number {
    const inverse = this.modulus.invert(divisor);
    return (x) => this.times(x, inverse);
  }

  minusDot(c: number, x: readonly number[], y: readonly number[]): number {
    let rest = c;
    for (let k = 0; k < x.length; ) {
      const end = Math.min(x.length, k + MAX_PRODUCTS);
      for (; k < end; k++) rest -= x[k] * y[k];
      rest = this.modulus.reduce(rest);
    }
    if (rest === 0 && !this.hasCancelled)
      this.hasCancelled = c !== 0 || x.some((factor, k) => factor * y[k] !== 0);
    return rest | 0;
  }
}

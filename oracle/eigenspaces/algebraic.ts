import type { Complex } from "../../core/answer.js";
import { asPolynomial, conjugate, type Gaussian, negated, ratio, whole } from "../complex/gaussian.js";
import { fromParts, partsOf, type Value } from "../complex/value.js";
import { requireBits } from "../limits.js";
import { Ball } from "../numbers/ball.js";
import { abs, bitLength, shift } from "../numbers/integer.js";
import { lazyReals } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import { attempt } from "../numbers/rising.js";
import { ComplexBall, evaluate } from "../polynomials/complex-ball.js";
import { timesConjugate } from "../polynomials/gaussian-roots.js";
import { commonFactor, type Polynomial } from "../polynomials/integer-polynomial.js";
import { type Coefficients, combination, composed } from "./polynomials.js";

type Part = keyof Complex<unknown>;

const FIRST_PRECISION = 256;

/** A quotient is tried as a multiple of 2 to minus this power, such as −1, i or ½. */
const SHORT_PLACES = 16;

/** The first answer as the precision doubles. Only the limit on bits ends it, since the input is exact. */
function decided<T>(decide: (precision: number) => T | undefined): T {
  for (let precision = FIRST_PRECISION; ; precision *= 2) {
    requireBits(precision);
    const answer = attempt(decide, precision);
    if (answer !== undefined) return answer;
  }
}

/** A bound on log₂ of the sum of the coefficients' moduli. */
const heightOf = (f: Coefficients): number =>
  bitLength(f.reduce((sum, { re, im }) => sum + abs(re) + abs(im), 0n));

/** An algebraic integer μ, with the exact tests that the value of a polynomial at μ needs. */
export class AlgebraicInteger {
  /** A square-free real polynomial with the root μ. */
  readonly defining: Polynomial;
  private readonly parts: Complex<Real>;
  private readonly known = new WeakMap<Coefficients, { precision: number; ball: ComplexBall }>();

  /** The value is a root of exactly one of the `factors`, which are square-free. */
  constructor(value: Value, factors: readonly Polynomial[]) {
    this.parts = partsOf(value);
    this.defining = factors[this.vanishingAmong(factors.map((f) => f.map(whole)))];
  }

  /** Whether f(μ) = 0. */
  isRootOf(f: Coefficients): boolean {
    if (this.at(f, FIRST_PRECISION).isNonzero) return false;
    const parts = asPolynomial(f);
    if (this.isRootOfReal(parts.re) && this.isRootOfReal(parts.im)) return true;
    // So at most one of f and its conjugate vanishes.
    return this.isRootOfReal(timesConjugate(parts)) && this.vanishingAmong([f, f.map(conjugate)]) === 0;
  }

  /** f(μ)/g(μ), where g(μ) ≠ 0. */
  quotient(f: Coefficients, g: Coefficients): Value {
    if (this.isRootOf(f)) return Rational.ZERO;
    const ball = (precision: number): ComplexBall =>
      this.at(f, precision).over(this.at(g, precision), precision);
    const short = this.shortQuotient(f, g, attempt(ball, FIRST_PRECISION));
    if (short) return short;
    const partOf = (part: Part): Real => {
      const equals = (t: Rational): boolean => {
        const [p, q] = t.toIntegers();
        return this.lacksPart(part, combination(f, [whole(q)], g, [{ ...whole(0n), [part]: -p }]), g);
      };
      if (this.lacksPart(part, f, g)) return Rational.ZERO;
      const narrow = (bits: number): Ball =>
        decided((precision) => [ball(precision)[part]].find(({ goodBits }) => goodBits >= bits));
      return lazyReals(1, { enclose: (bits) => [narrow(bits).enclosure()], equals: (_, t) => equals(t) })[0];
    };
    return fromParts(partOf("re"), partOf("im"));
  }

  private at(f: Coefficients, precision: number): ComplexBall {
    const known = this.known.get(f);
    if (known && known.precision >= precision) return known.ball;
    const ballOf = ({ re, im }: Complex<Real>): ComplexBall =>
      new ComplexBall(Ball.of(re, precision), Ball.of(im, precision));
    const coefficients = f.map((c) => ballOf(partsOf(ratio(c))));
    const ball = evaluate(coefficients, ballOf(this.parts), precision);
    this.known.set(f, { precision, ball });
    return ball;
  }

  /** The place of the one polynomial that vanishes at μ, given that exactly one does. */
  private vanishingAmong(polynomials: readonly Coefficients[]): number {
    return decided((precision) => {
      const left = [...polynomials.keys()].filter((k) => !this.at(polynomials[k], precision).isNonzero);
      return left.length === 1 ? left[0] : undefined;
    });
  }

  private isRootOfReal(f: Polynomial): boolean {
    const { common, rest } = commonFactor(this.defining, f);
    return this.vanishingAmong([common.map(whole), rest.map(whole)]) === 0;
  }

  private shortQuotient(f: Coefficients, g: Coefficients, near: ComplexBall | undefined): Value | undefined {
    if (!near || near.radiusTop > -4 * SHORT_PLACES) return undefined;
    const nearest = ({ mid, exponent }: Ball): bigint => (shift(mid, exponent + SHORT_PLACES + 1) + 1n) >> 1n;
    const guess: Gaussian = { re: nearest(near.re), im: nearest(near.im) };
    const unit = whole(1n << BigInt(SHORT_PLACES));
    const centre = new ComplexBall(
      new Ball(guess.re, 0, -SHORT_PLACES),
      new Ball(guess.im, 0, -SHORT_PLACES),
    );
    if (near.minus(centre, FIRST_PRECISION).isNonzero) return undefined;
    return this.isRootOf(combination(f, [unit], g, [negated(guess)])) ? ratio(guess, unit) : undefined;
  }

  /** The conjugate of μ as a polynomial in μ, where μ is real or has a rational real part. Twice that is an integer. */
  private mirror(): Coefficients | undefined {
    if (this.parts.im === Rational.ZERO) return [whole(0n), whole(1n)];
    const [p, q] = this.parts.re.exact()?.toIntegers() ?? [];
    return p === undefined || q === undefined ? undefined : [whole((2n * p) / q), whole(-1n)];
  }

  /** Whether this part of f(μ)/g(μ) is zero, or, what is the same, of f(μ) times the conjugate of g(μ). */
  private lacksPart(part: Part, f: Coefficients, g: Coefficients): boolean {
    return decided((precision) => {
      const ball = this.at(f, precision).times(this.at(g, precision).conjugate(), precision)[part];
      if (ball.sign !== undefined) return ball.sign === 0;
      const mirror = this.mirror();
      if (!mirror) return ball.ceiling < -this.separationBits(f, g) ? true : undefined;
      const [fBar, gBar] = [f, g].map((h) => composed(h.map(conjugate), mirror));
      return this.isRootOf(combination(f, gBar, part === "re" ? g : g.map(negated), fBar));
    });
  }

  /**
   * Twice that part is a polynomial in μ and its conjugate, of degree e in each and of height h. It is an algebraic
   * integer in a field that holds i and has a degree of at most 2d², so its norm is 0 or at least 1. The conjugates of
   * μ are bounded together by Mahler's measure, and that by the height of the defining polynomial (Liouville).
   */
  private separationBits(f: Coefficients, g: Coefficients): number {
    const [d, e] = [this.defining.length - 1, Math.max(f.length, g.length) - 1];
    const h = heightOf(f) + heightOf(g) + 1;
    return d * d * h + 2 * e * d * heightOf(this.defining.map(whole)) + 1;
  }
}

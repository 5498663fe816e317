import { Ball, minusDot } from "../numbers/ball.js";
import { WideComplex } from "./wide-complex.js";

/** A rectangle in the complex plane. Each operation's result holds every possible exact result. */
export class ComplexBall {
  static readonly ZERO = new ComplexBall(Ball.ZERO);

  readonly re: Ball;
  readonly im: Ball;

  constructor(re: Ball, im = Ball.ZERO) {
    this.re = re;
    this.im = im;
  }

  static at(point: WideComplex): ComplexBall {
    return new ComplexBall(...point.toBalls());
  }

  /** Provably not zero. */
  get isNonzero(): boolean {
    return Boolean(this.re.sign || this.im.sign);
  }

  /** Every point is within 2^radiusTop of the centre. */
  get radiusTop(): number {
    const { re, im } = this;
    return re.radius === 0 && im.radius === 0
      ? Number.NEGATIVE_INFINITY
      : Math.max(re.radiusTop, im.radiusTop) + 0.5;
  }

  get centre(): ComplexBall {
    const { re, im } = this;
    return new ComplexBall(new Ball(re.mid, 0, re.exponent), new Ball(im.mid, 0, im.exponent));
  }

  approximate(): WideComplex {
    return WideComplex.of(this.re, this.im);
  }

  conjugate(): ComplexBall {
    return new ComplexBall(this.re, this.im.negated());
  }

  plus(other: ComplexBall, precision: number): ComplexBall {
    return new ComplexBall(this.re.plus(other.re, precision), this.im.plus(other.im, precision));
  }

  minus(other: ComplexBall, precision: number): ComplexBall {
    return new ComplexBall(this.re.minus(other.re, precision), this.im.minus(other.im, precision));
  }

  /** this·z + c. */
  timesPlus(z: ComplexBall, c: ComplexBall, precision: number): ComplexBall {
    const parts = [this.re, this.im];
    if (z.im.isZero && this.im.isZero)
      return new ComplexBall(minusDot(c.re, parts, [z.re], 1, precision, true), c.im);
    return new ComplexBall(
      minusDot(c.re, parts, [z.re, z.im.negated()], 2, precision, true),
      minusDot(c.im, parts, [z.im, z.re], 2, precision, true),
    );
  }

  times(other: ComplexBall, precision: number): ComplexBall {
    return this.timesPlus(other, ComplexBall.ZERO, precision);
  }

  squaredModulus(precision: number): Ball {
    const parts = [this.re, this.im];
    return minusDot(Ball.ZERO, parts, parts, 2, precision, true);
  }

  /** Gives up the precision unless the divisor is clear of zero. */
  over(divisor: ComplexBall, precision: number): ComplexBall {
    return this.times(divisor.conjugate(), precision).overReal(divisor.squaredModulus(precision), precision);
  }

  overReal(divisor: Ball, precision: number): ComplexBall {
    return new ComplexBall(this.re.over(divisor, precision), this.im.over(divisor, precision));
  }
}

/** Σ coefficients[k]·z^k, by Horner's rule. */
export function evaluate(
  coefficients: readonly ComplexBall[],
  z: ComplexBall,
  precision: number,
): ComplexBall {
  let value = coefficients.at(-1) ?? ComplexBall.ZERO;
  for (let k = coefficients.length - 2; k >= 0; k--) value = value.timesPlus(z, coefficients[k], precision);
  return value;
}

/** The derivative of this order, over its factorial. */
export function derivative(
  coefficients: readonly ComplexBall[],
  order: number,
  precision: number,
): ComplexBall[] {
  let binomial = 1n;
  return coefficients.slice(order).map((coefficient, k) => {
    if (k > 0) binomial = (binomial * BigInt(order + k)) / BigInt(k);
    return coefficient.times(new ComplexBall(Ball.integer(binomial)), precision);
  });
}

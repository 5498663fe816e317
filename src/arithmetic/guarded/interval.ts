import type { Dyadic } from "../dyadic.js";
import { twoProduct, twoSum } from "../error-free.js";
import { isNormal } from "../range.js";
import { type Bracket, below, type Guarded, UNCLEAR } from "./guarded.js";

/** a + b rounded down. An exact sum stays exact, so that short numbers settle their own ties. */
function sumBelow(a: number, b: number): number {
  const [sum, error] = twoSum(a, b);
  return error >= 0 ? sum : below(sum);
}

/** a·b rounded down. Near underflow, and where the error overflows to NaN, it is a step lower regardless. */
function productBelow(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  const [product, error] = twoProduct(a, b);
  return error >= 0 && error < Infinity && Math.abs(product) > 2 ** -960 ? product : below(product);
}

/** a/b rounded down, for b > 0. */
function quotientBelow(a: number, b: number): number {
  const quotient = a / b;
  // It is low enough already if multiplying back, rounded against it, does not pass a.
  return -productBelow(-quotient, b) <= a ? quotient : below(quotient);
}

/** Two doubles about a value, rounded outward. An overflow gives up the attempt. */
export class Interval implements Guarded {
  private static readonly ZERO = new Interval(0, 0);

  private constructor(
    private readonly lower: number,
    private readonly upper: number,
  ) {
    if (!(Number.isFinite(lower) && Number.isFinite(upper))) throw UNCLEAR;
  }

  /** An exact long number is left to the long attempts. */
  static of(x: Dyadic | number): Interval {
    if (typeof x !== "number") throw UNCLEAR;
    return x === 0 ? Interval.ZERO : new Interval(x, x);
  }

  get isZero(): boolean {
    return this.lower === 0 && this.upper === 0;
  }

  negated(): Interval {
    return this.isZero ? this : new Interval(-this.upper, -this.lower);
  }

  plus(other: Interval): Interval {
    if (other.isZero) return this;
    return new Interval(sumBelow(this.lower, other.lower), -sumBelow(-this.upper, -other.upper));
  }

  minus(other: Interval): Interval {
    return this.plus(other.negated());
  }

  times(other: Interval): Interval {
    if (this.isZero || other.isZero) return Interval.ZERO;
    if (this.upper <= 0) return this.negated().times(other).negated();
    const [{ lower: a, upper: b }, { lower: c, upper: d }] = [this, other];
    if (a >= 0) return new Interval(productBelow(c >= 0 ? a : b, c), -productBelow(d >= 0 ? b : a, -d));
    return new Interval(
      Math.min(productBelow(a, d), productBelow(b, c)),
      -Math.min(productBelow(-a, c), productBelow(-b, d)),
    );
  }

  over(other: Interval): Interval {
    if (other.sign() < 0) return this.negated().over(other.negated());
    const [{ lower: a, upper: b }, { lower: c, upper: d }] = [this, other];
    return new Interval(quotientBelow(a, a >= 0 ? d : c), -quotientBelow(-b, b >= 0 ? c : d));
  }

  max(other: Interval): Interval {
    if (this.lower >= other.upper) return this;
    return new Interval(Math.max(this.lower, other.lower), Math.max(this.upper, other.upper));
  }

  sign(): number {
    if (this.isZero) return 0;
    if (this.lower <= 0 && this.upper >= 0) throw UNCLEAR;
    return Math.sign(this.lower);
  }

  bracket(): Bracket {
    if (this.sign() === 0) return { lower: 0, middle: 0, upper: 0 };
    const { lower, upper } = this;
    if (!(isNormal(lower) && isNormal(upper))) throw UNCLEAR;
    return { lower, middle: lower + (upper - lower) / 2, upper };
  }
}

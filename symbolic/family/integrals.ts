import { LastbitError } from "../../core/error.js";
import type { Arithmetic } from "../formula/arithmetic.js";
import { type Series, Taylor } from "../formula/taylor.js";
import type { Formula } from "../formula/tree.js";
import { type Ends, type Integrand, noIntegral, type Term } from "./integrands.js";

/** Exact integrals over one interval. `node` is what an error is laid to. */
export class Integrals<T> {
  private readonly base: Arithmetic<T>;
  private readonly ends: Ends<T>;
  private readonly node: Formula;

  constructor(base: Arithmetic<T>, ends: Ends<T>, node: Formula) {
    this.base = base;
    this.ends = ends;
    this.node = node;
  }

  of(x: Integrand<T>): T {
    return x.map((term) => this.ofTerm(term)).reduce((a, b) => this.base.plus(a, b, this.node));
  }

  private ofTerm(term: Term<T>): T {
    const { base, node } = this;
    const { from, to } = this.ends;
    if (term.polynomial.every((c) => this.isZero(c))) return this.integer(0);
    if (from === undefined && to === undefined) return this.onWholeLine(term);
    if (!this.isZero(term.curvature)) throw noIntegral(node);
    if (to === undefined) return this.onHalfLine(term, from as T, 1);
    if (from === undefined) return this.onHalfLine(term, to, -1);
    if (term.left !== undefined || term.right !== undefined) return this.withPowers(term, from, to);
    return base.minus(this.antiderivative(term, to), this.antiderivative(term, from), node);
  }

  /** Σ pₖ·tᵏ⁺¹/(k + 1) at rate 0, and otherwise q(t)·exp(rate·t) with q′ + rate·q = p. Both by Horner's rule. */
  private antiderivative({ polynomial, rate }: Term<T>, t: T): T {
    const { base, node } = this;
    const isPlain = rate === undefined || this.isZero(rate);
    let value = this.integer(0);
    let coefficient = value;
    for (let k = polynomial.length - 1; k >= 0; k--) {
      const next = this.integer(k + 1);
      coefficient = isPlain
        ? base.over(polynomial[k], next, node)
        : base.over(base.minus(polynomial[k], base.times(next, coefficient, node), node), rate, node);
      value = base.plus(base.times(value, t, node), coefficient, node);
    }
    return base.times(value, isPlain ? t : this.exp(base.times(rate, t, node)), node);
  }

  /** With t = from + width·x, the moments of xʳ⁻¹(1 − x)ˢ⁻¹ are B(r + k, s). */
  private withPowers({ polynomial, rate, left, right }: Term<T>, from: T, to: T): T {
    const { base, node } = this;
    if (!this.isZero(rate)) throw noIntegral(node);
    const width = this.positive(base.minus(to, from, node));
    const [r, s] = [left, right].map((exponent) => this.raisedByOne(exponent));
    const both = base.plus(r, s, node);
    const beta =
      left === undefined || right === undefined
        ? base.over(this.integer(1), left === undefined ? s : r, node)
        : base.over(base.times(this.gamma(r), this.gamma(s), node), this.gamma(both), node);
    const mean = this.mean(this.moved(polynomial, from, width), (k) =>
      base.over(this.plus(r, k), this.plus(both, k), node),
    );
    return this.product(base.power(width, this.plus(both, -1), node), beta, mean);
  }

  /** With t = end ± x, the moments of xʳ⁻¹·exp(−λx) are Γ(r + k)/λʳ⁺ᵏ. */
  private onHalfLine({ polynomial, rate = this.integer(0), left, right }: Term<T>, end: T, side: 1 | -1): T {
    const { base, node } = this;
    const decay = this.positive(side > 0 ? base.negate(rate, node) : rate);
    const r = this.raisedByOne(left ?? right);
    const mean = this.mean(this.moved(polynomial, end, this.integer(side)), (k) =>
      base.over(this.plus(r, k), decay, node),
    );
    const mass = base.over(this.gamma(r), base.power(decay, r, node), node);
    return this.product(this.exp(base.times(rate, end, node)), mass, mean);
  }

  /** About its centre, exp(−λx²) has no odd moments, and the even ones are √(π/λ)·(2k − 1)!!/(2λ)ᵏ. */
  private onWholeLine({ polynomial, rate = this.integer(0), curvature = this.integer(0) }: Term<T>): T {
    const { base, node } = this;
    const decay = this.positive(base.negate(curvature, node));
    const twice = base.plus(decay, decay, node);
    const centre = base.over(rate, twice, node);
    const even = this.moved(polynomial, centre, this.integer(1)).filter((_, k) => k % 2 === 0);
    const mean = this.mean(even, (k) => base.over(this.integer(2 * k + 1), twice, node));
    const [rootOfPi, root] = [base.pi(node), decay].map((x) => base.elementary("sqrt", x, node));
    const peak = this.exp(this.product(decay, centre, centre));
    return this.product(peak, base.over(rootOfPi, root, node), mean);
  }

  /** Σ pₖ·mₖ/m₀, where `ratio` is mₖ₊₁/mₖ for the moments m. */
  private mean(polynomial: Series<T>, ratio: (k: number) => T): T {
    const { base, node } = this;
    return polynomial.reduceRight((sum, c, k) => base.plus(c, base.times(sum, ratio(k), node), node));
  }

  /** p(origin + slope·x). */
  private moved(polynomial: Series<T>, origin: T, slope: T): Series<T> {
    const polynomials = new Taylor(this.base, Number.POSITIVE_INFINITY);
    return polynomial
      .map((c): Series<T> => [c])
      .reduceRight((sum, c) =>
        polynomials.plus(polynomials.times(sum, [origin, slope], this.node), c, this.node),
      );
  }

  private raisedByOne(exponent = this.integer(0)): T {
    return this.positive(this.plus(exponent, 1));
  }

  private positive(x: T): T {
    if (this.base.compare(x, this.integer(0), this.node) > 0) return x;
    throw new LastbitError(
      "outside-domain",
      "an integral of the Gram matrix diverges, or its interval is empty",
    );
  }

  private isZero(x: T | undefined): boolean {
    return x === undefined || this.base.asRational(x)?.isZero === true;
  }

  private integer(value: number): T {
    return this.base.integer(value, this.node);
  }

  private plus(x: T, k: number): T {
    return this.base.plus(x, this.integer(k), this.node);
  }

  private product(...factors: T[]): T {
    return factors.reduce((a, b) => this.base.times(a, b, this.node));
  }

  private exp(x: T): T {
    return this.base.elementary("exp", x, this.node);
  }

  private gamma(x: T): T {
    return this.base.elementary("gamma", x, this.node);
  }
}

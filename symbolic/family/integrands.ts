import { LastbitError } from "../../core/error.js";
import type { Rational } from "../../oracle/numbers/real.js";
import type { Arithmetic } from "../formula/arithmetic.js";
import { type Series, Taylor } from "../formula/taylor.js";
import type { Elementary, Formula } from "../formula/tree.js";

/** polynomial(t)·exp(rate·t). A rate that is left out is 0. */
interface Term<T> {
  readonly polynomial: Series<T>;
  readonly rate?: T;
}

export type Integrand<T> = readonly Term<T>[];

const MAX_TERMS = 1000;

/** Sums of polynomials times exponentials: functions whose products all have exact integrals. */
export class Integrands<T> implements Arithmetic<Integrand<T>> {
  private readonly base: Arithmetic<T>;
  private readonly polynomials: Taylor<T>;

  constructor(base: Arithmetic<T>) {
    this.base = base;
    this.polynomials = new Taylor(base, Number.POSITIVE_INFINITY);
  }

  constant(value: T): Integrand<T> {
    return [{ polynomial: [value] }];
  }

  variable(node: Formula): Integrand<T> {
    return [{ polynomial: this.polynomials.variable(this.base.integer(0, node), node) }];
  }

  integral(x: Integrand<T>, from: T, to: T, node: Formula): T {
    const { base } = this;
    return x
      .map((term) =>
        base.minus(this.antiderivative(term, to, node), this.antiderivative(term, from, node), node),
      )
      .reduce((a, b) => base.plus(a, b, node));
  }

  integer(value: number, node: Formula): Integrand<T> {
    return this.constant(this.base.integer(value, node));
  }

  rational(value: Rational, node: Formula): Integrand<T> {
    return this.constant(this.base.rational(value, node));
  }

  pi(node: Formula): Integrand<T> {
    return this.constant(this.base.pi(node));
  }

  negate(x: Integrand<T>, node: Formula): Integrand<T> {
    return x.map(({ polynomial, rate }) => ({ polynomial: this.polynomials.negate(polynomial, node), rate }));
  }

  plus(x: Integrand<T>, y: Integrand<T>, node: Formula): Integrand<T> {
    const terms = [...x];
    for (const { polynomial, rate } of y) {
      const like = terms.findIndex(
        (term) =>
          term.rate === rate || (term.rate && rate && this.isZero(this.base.minus(term.rate, rate, node))),
      );
      if (like < 0) terms.push({ polynomial, rate });
      else
        terms[like] = { polynomial: this.polynomials.plus(terms[like].polynomial, polynomial, node), rate };
    }
    if (terms.length <= MAX_TERMS) return terms;
    throw new LastbitError("too-large", `an integrand is past the limit of ${MAX_TERMS} exponentials`);
  }

  minus(x: Integrand<T>, y: Integrand<T>, node: Formula): Integrand<T> {
    return this.plus(x, this.negate(y, node), node);
  }

  times(x: Integrand<T>, y: Integrand<T>, node: Formula): Integrand<T> {
    const product = (a: Term<T>, b: Term<T>): Term<T> => ({
      polynomial: this.polynomials.times(a.polynomial, b.polynomial, node),
      rate: a.rate && b.rate ? this.base.plus(a.rate, b.rate, node) : (a.rate ?? b.rate),
    });
    return x.reduce<Integrand<T>>(
      (sum, a) =>
        this.plus(
          sum,
          y.map((b) => product(a, b)),
          node,
        ),
      [],
    );
  }

  over(x: Integrand<T>, y: Integrand<T>, node: Formula): Integrand<T> {
    const [{ polynomial, rate }] = y;
    if (y.length > 1 || polynomial.length > 1) throw noIntegral(node);
    const reciprocal = this.base.over(this.base.integer(1, node), polynomial[0], node);
    return this.times(x, [{ polynomial: [reciprocal], rate: rate && this.base.negate(rate, node) }], node);
  }

  integerPower(x: Integrand<T>, exponent: number, node: Formula): Integrand<T> {
    if (isConstant(x)) return this.constant(this.base.integerPower(this.constantIn(x, node), exponent, node));
    if (exponent < 0) return this.over(this.integer(1, node), this.integerPower(x, -exponent, node), node);
    if (exponent === 0) return this.integer(1, node);
    const half = this.integerPower(x, Math.floor(exponent / 2), node);
    const square = this.times(half, half, node);
    return exponent % 2 === 0 ? square : this.times(square, x, node);
  }

  power(x: Integrand<T>, y: Integrand<T>, node: Formula): Integrand<T> {
    return this.constant(this.base.power(this.constantIn(x, node), this.constantIn(y, node), node));
  }

  elementary(name: Elementary, x: Integrand<T>, node: Formula): Integrand<T> {
    if (isConstant(x)) return this.constant(this.base.elementary(name, this.constantIn(x, node), node));
    if (name === "expm1") return this.minus(this.elementary("exp", x, node), this.integer(1, node), node);
    if (name === "sinh" || name === "cosh") {
      const [up, down] = [x, this.negate(x, node)].map((exponent) => this.elementary("exp", exponent, node));
      return this.over(this[name === "sinh" ? "minus" : "plus"](up, down, node), this.integer(2, node), node);
    }
    const [{ polynomial, rate }] = x;
    if (name !== "exp" || x.length > 1 || rate || polynomial.length > 2) throw noIntegral(node);
    return [{ polynomial: [this.base.elementary("exp", polynomial[0], node)], rate: polynomial[1] }];
  }

  compare(x: Integrand<T>, y: Integrand<T>, node: Formula): number {
    return this.base.compare(this.constantIn(x, node), this.constantIn(y, node), node);
  }

  asRational(x: Integrand<T>): Rational | undefined {
    return isConstant(x) ? this.base.asRational(x[0].polynomial[0]) : undefined;
  }

  cost(x: Integrand<T>): number {
    return x.reduce((total, { polynomial }) => total + x.length ** 2 + this.polynomials.cost(polynomial), 0);
  }

  private constantIn(x: Integrand<T>, node: Formula): T {
    if (isConstant(x)) return x[0].polynomial[0];
    throw noIntegral(node);
  }

  private isZero(x: T): boolean {
    return this.base.asRational(x)?.isZero === true;
  }

  /** Σ pₖ·tᵏ⁺¹/(k + 1) at rate 0, and otherwise q(t)·exp(rate·t) with q′ + rate·q = p. Both by Horner's rule. */
  private antiderivative({ polynomial, rate }: Term<T>, t: T, node: Formula): T {
    const { base } = this;
    const isPlain = rate === undefined || this.isZero(rate);
    let value = base.integer(0, node);
    let coefficient = value;
    for (let k = polynomial.length - 1; k >= 0; k--) {
      const next = base.integer(k + 1, node);
      coefficient = isPlain
        ? base.over(polynomial[k], next, node)
        : base.over(base.minus(polynomial[k], base.times(next, coefficient, node), node), rate, node);
      value = base.plus(base.times(value, t, node), coefficient, node);
    }
    return base.times(value, isPlain ? t : base.elementary("exp", base.times(rate, t, node), node), node);
  }
}

function isConstant<T>(x: Integrand<T>): boolean {
  return x.length === 1 && x[0].rate === undefined && x[0].polynomial.length === 1;
}

function noIntegral(node: Formula): LastbitError {
  return new LastbitError(
    "unsupported",
    `a Gram matrix needs polynomials in t, times exp, sinh or cosh of a·t + b, and ${node.text} is none`,
  );
}

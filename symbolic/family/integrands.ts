import { LastbitError } from "../../core/error.js";
import { Rational } from "../../oracle/numbers/real.js";
import type { Arithmetic } from "../formula/arithmetic.js";
import { type Series, Taylor } from "../formula/taylor.js";
import type { Elementary, Formula } from "../formula/tree.js";

const EXPONENTS = ["rate", "curvature", "left", "right"] as const;
type Exponents<T> = Readonly<Partial<Record<(typeof EXPONENTS)[number], T>>>;

/** polynomial(t)·exp(rate·t + curvature·t²)·(t − from)^left·(to − t)^right. An exponent that is left out is 0. */
export interface Term<T> extends Exponents<T> {
  readonly polynomial: Series<T>;
}

/** An end that is left out is infinite. */
export interface Ends<T> {
  readonly from?: T;
  readonly to?: T;
}

function exponentsBy<T>(each: (key: keyof Exponents<T>) => T | undefined): Exponents<T> {
  return Object.fromEntries(EXPONENTS.map((key) => [key, each(key)]));
}

const isPolynomial = <T>(term: Term<T>): boolean => EXPONENTS.every((key) => term[key] === undefined);

export type Integrand<T> = readonly Term<T>[];

const MAX_TERMS = 1000;

/** Sums of polynomials times exponentials and powers of the distances to the ends, which are closed under products. */
export class Integrands<T> implements Arithmetic<Integrand<T>> {
  private readonly base: Arithmetic<T>;
  private readonly polynomials: Taylor<T>;

  private readonly ends: Ends<T>;

  constructor(base: Arithmetic<T>, ends: Ends<T>) {
    this.ends = ends;
    this.base = base;
    this.polynomials = new Taylor(base, Number.POSITIVE_INFINITY);
  }

  constant(value: T): Integrand<T> {
    return [{ polynomial: [value] }];
  }

  variable(node: Formula): Integrand<T> {
    return [{ polynomial: this.polynomials.variable(this.base.integer(0, node), node) }];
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
    return x.map((term) => ({ ...term, polynomial: this.polynomials.negate(term.polynomial, node) }));
  }

  plus(x: Integrand<T>, y: Integrand<T>, node: Formula): Integrand<T> {
    const terms = [...x];
    const areEqual = (a?: T, b?: T): boolean =>
      a === b || (a !== undefined && b !== undefined && this.isZero(this.base.minus(a, b, node)));
    for (const next of y) {
      const like = terms.findIndex((term) => EXPONENTS.every((key) => areEqual(term[key], next[key])));
      if (like < 0) terms.push(next);
      else
        terms[like] = {
          ...next,
          polynomial: this.polynomials.plus(terms[like].polynomial, next.polynomial, node),
        };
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
      ...exponentsBy((key) => (a[key] && b[key] ? this.base.plus(a[key], b[key], node) : (a[key] ?? b[key]))),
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
    const [divisor] = y;
    const { polynomial } = divisor;
    if (y.length > 1 || polynomial.length > 1) throw noIntegral(node);
    const reciprocal = this.base.over(this.base.integer(1, node), polynomial[0], node);
    const exponents = exponentsBy((key) => divisor[key] && this.base.negate(divisor[key], node));
    return this.times(x, [{ polynomial: [reciprocal], ...exponents }], node);
  }

  integerPower(x: Integrand<T>, exponent: number, node: Formula): Integrand<T> {
    if (isConstant(x)) return this.constant(this.base.integerPower(this.constantIn(x, node), exponent, node));
    if (exponent < 0) return this.over(this.integer(1, node), this.integerPower(x, -exponent, node), node);
    if (exponent === 0) return this.integer(1, node);
    const half = this.integerPower(x, Math.floor(exponent / 2), node);
    const square = this.times(half, half, node);
    return exponent % 2 === 0 ? square : this.times(square, x, node);
  }

  /** Of a constant, or of c·(t − from), c·(to − t) or c·(t − from)(to − t). */
  power(x: Integrand<T>, y: Integrand<T>, node: Formula): Integrand<T> {
    const { base } = this;
    const exponent = this.constantIn(y, node);
    if (isConstant(x)) return this.constant(base.power(this.constantIn(x, node), exponent, node));
    const [{ polynomial }] = x;
    const valueAt = (t: T): T =>
      polynomial.reduceRight((sum, c) => base.plus(base.times(sum, t, node), c, node));
    const [left, right] = [this.ends.from, this.ends.to].map((end) =>
      end !== undefined && this.isZero(valueAt(end)) ? exponent : undefined,
    );
    const degree = [left, right].filter((each) => each !== undefined).length;
    if (x.length > 1 || !isPolynomial(x[0]) || polynomial.length !== degree + 1) throw noIntegral(node);
    const c = right === undefined ? polynomial[degree] : base.negate(polynomial[degree], node);
    if (base.compare(c, base.integer(0, node), node) < 0)
      throw new LastbitError("outside-domain", `the base of ${node.text} is negative within the interval`);
    return [{ polynomial: [base.power(c, exponent, node)], left, right }];
  }

  elementary(name: Elementary, x: Integrand<T>, node: Formula): Integrand<T> {
    if (isConstant(x)) return this.constant(this.base.elementary(name, this.constantIn(x, node), node));
    if (name === "sqrt") return this.power(x, this.rational(Rational.ONE.scaled(-1), node), node);
    if (name === "expm1") return this.minus(this.elementary("exp", x, node), this.integer(1, node), node);
    if (name === "sinh" || name === "cosh") {
      const [up, down] = [x, this.negate(x, node)].map((exponent) => this.elementary("exp", exponent, node));
      return this.over(this[name === "sinh" ? "minus" : "plus"](up, down, node), this.integer(2, node), node);
    }
    const [constant, rate, curvature, ...higher] = x[0].polynomial;
    if (name !== "exp" || x.length > 1 || !isPolynomial(x[0]) || higher.length > 0) throw noIntegral(node);
    return [{ polynomial: [this.base.elementary("exp", constant, node)], rate, curvature }];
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
}

function isConstant<T>(x: Integrand<T>): boolean {
  return x.length === 1 && isPolynomial(x[0]) && x[0].polynomial.length === 1;
}

export function noIntegral(node: Formula): LastbitError {
  return new LastbitError(
    "unsupported",
    `a Gram matrix needs polynomials in t, times exp, sinh or cosh of a·t + b or a Jacobi, Laguerre or Hermite weight, and ${node.text} is none`,
  );
}

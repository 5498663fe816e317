import { LastbitError } from "../../core/error.js";
import { factorial } from "../../oracle/numbers/combinatorics.js";
import { Rational } from "../../oracle/numbers/real.js";
import type { Arithmetic } from "./arithmetic.js";
import type { Elementary, Formula } from "./tree.js";

const MAX_ORDER = 300;

/** The derivative of a formula, which every evaluator takes like any other formula. */
export function derivative(formula: Formula, variable: string, order = 1): Formula {
  if (!Number.isInteger(order) || order < 0) {
    throw new LastbitError(
      "invalid-input",
      `the order of a derivative must be an integer from 0 up, not ${order}`,
    );
  }
  if (order === 0) return formula;
  if (formula.kind === "derivative" && formula.variable === variable) {
    return derivative(formula.operands[0], variable, formula.order + order);
  }
  if (order > MAX_ORDER)
    throw new LastbitError("too-large", `a derivative of order ${order} is past the limit of ${MAX_ORDER}`);
  const text = `derivative ${order} of ${formula.text} in ${variable}`;
  return { kind: "derivative", variable, order, operands: [formula], at: formula.at, text };
}

/** Coefficients of h⁰, h¹, …; those left out are 0, so a constant has one. */
export type Series<T> = readonly T[];

/**
 * Taylor series over another arithmetic, cut after h^order. They apply the rules of differentiation to
 * values: k derivatives cost k² operations, where their formulas would grow exponentially. At an infinite
 * order they are polynomials, which can be added and multiplied only.
 */
export class Taylor<T> implements Arithmetic<Series<T>> {
  private readonly base: Arithmetic<T>;
  private readonly length: number;

  constructor(base: Arithmetic<T>, order: number) {
    this.base = base;
    this.length = order + 1;
  }

  /** point + h. */
  variable(point: T, node: Formula): Series<T> {
    return [point, this.base.integer(1, node)].slice(0, this.length);
  }

  derivative(x: Series<T>, order: number, node: Formula): T {
    if (order >= x.length) return this.base.integer(0, node);
    if (order < 2) return x[order];
    return this.base.times(x[order], this.base.rational(Rational.of(factorial(order)), node), node);
  }

  integer(value: number, node: Formula): Series<T> {
    return [this.base.integer(value, node)];
  }

  rational(value: Rational, node: Formula): Series<T> {
    return [this.base.rational(value, node)];
  }

  pi(node: Formula): Series<T> {
    return [this.base.pi(node)];
  }

  negate(x: Series<T>, node: Formula): Series<T> {
    return x.map((coefficient) => this.base.negate(coefficient, node));
  }

  plus(x: Series<T>, y: Series<T>, node: Formula): Series<T> {
    if (x.length < y.length) return this.plus(y, x, node);
    return x.map((coefficient, k) => (k < y.length ? this.base.plus(coefficient, y[k], node) : coefficient));
  }

  minus(x: Series<T>, y: Series<T>, node: Formula): Series<T> {
    return this.plus(x, this.negate(y, node), node);
  }

  times(x: Series<T>, y: Series<T>, node: Formula): Series<T> {
    const length = Math.min(x.length + y.length - 1, this.length);
    if (length > 2 * MAX_ORDER)
      throw new LastbitError("too-large", `a polynomial is past the limit of degree ${2 * MAX_ORDER}`);
    return Array.from({ length }, (_, k) => this.convolved(x, y, k, node));
  }

  /** zₖ = (xₖ − Σ_{m<k} zₘ·yₖ₋ₘ) / y₀. */
  over(x: Series<T>, y: Series<T>, node: Formula): Series<T> {
    const { base } = this;
    if (y.length === 1) return x.map((coefficient) => base.over(coefficient, y[0], node));
    return this.unrolled(base.over(x[0], y[0], node), (z, k) =>
      base.over(base.minus(x[k] ?? base.integer(0, node), this.convolved(z, y, k, node), node), y[0], node),
    );
  }

  /** By squaring, which also holds where the value is 0. */
  integerPower(x: Series<T>, exponent: number, node: Formula): Series<T> {
    if (x.length === 1) return [this.base.integerPower(x[0], exponent, node)];
    let result = this.integer(1, node);
    if (exponent < 0) return this.over(result, this.integerPower(x, -exponent, node), node);
    for (const bit of exponent.toString(2)) {
      result = this.times(result, result, node);
      if (bit === "1") result = this.times(result, x, node);
    }
    return result;
  }

  /** z′ = z·(y·log x)′, which is z·y·x′/x for a constant y. */
  power(x: Series<T>, y: Series<T>, node: Formula): Series<T> {
    const [p, q] = this.asRational(y)?.reduced().toIntegers() ?? [];
    if (q === 1n && Number.isSafeInteger(Number(p))) return this.integerPower(x, Number(p), node);
    const value = this.base.power(x[0], y[0], node);
    if (x.length === 1 && y.length === 1) return [value];
    const rate =
      y.length === 1
        ? this.times(y, this.over(this.slope(x, node), x, node), node)
        : this.slope(this.times(y, this.elementary("log", x, node), node), node);
    return this.unrolled(value, (z, k) => this.integrated(z, rate, k, node));
  }

  elementary(name: Elementary, x: Series<T>, node: Formula): Series<T> {
    const value = this.base.elementary(name, x[0], node);
    if (x.length === 1) return [value];
    const slope = this.slope(x, node);
    const one = this.integer(1, node);
    const slopeOver = (divisor: Series<T>): Series<T> => {
      const rate = this.over(slope, divisor, node);
      return this.unrolled(value, (_, k) => this.integrated(one, rate, k, node));
    };
    switch (name) {
      case "exp":
        return this.unrolled(value, (z, k) => this.integrated(z, slope, k, node));
      case "log":
        return slopeOver(x);
      case "expm1":
        return this.elementary("exp", x, node).with(0, value);
      case "log1p":
        return slopeOver(this.plus(one, x, node));
      case "atan":
        return slopeOver(this.plus(one, this.times(x, x, node), node));
      case "sqrt":
        return this.power(x, this.rational(Rational.ONE.scaled(-1), node), node);
      case "tan":
        return this.over(this.elementary("sin", x, node), this.elementary("cos", x, node), node);
      case "gamma":
        throw new LastbitError("unsupported", `${node.text} cannot be differentiated`);
      case "abs":
        return this.compare(x, this.integer(0, node), node) < 0 ? this.negate(x, node) : x;
      default:
        return this.oscillating(name, x[0], slope, node);
    }
  }

  compare(x: Series<T>, y: Series<T>, node: Formula): number {
    const sign = this.base.compare(x[0], y[0], node);
    if (sign !== 0 || x.length + y.length === 2) return sign;
    throw new LastbitError(
      "outside-domain",
      `${node.text} changes branch at this point, and may have no derivative`,
    );
  }

  asRational(x: Series<T>): Rational | undefined {
    return x.length === 1 ? this.base.asRational(x[0]) : undefined;
  }

  cost(x: Series<T>): number {
    return x.reduce((total, coefficient) => total + x.length / 8 + (this.base.cost?.(coefficient) ?? 0), 0);
  }

  /** s′ = c·x′, and c′ = −s·x′ for the cosine or +s·x′ for the hyperbolic one. */
  private oscillating(
    name: "sin" | "cos" | "sinh" | "cosh",
    at: T,
    slope: Series<T>,
    node: Formula,
  ): Series<T> {
    const isCircular = name === "sin" || name === "cos";
    const back = isCircular ? this.negate(slope, node) : slope;
    const cosine = [this.base.elementary(isCircular ? "cos" : "cosh", at, node)];
    const sine = this.unrolled(this.base.elementary(isCircular ? "sin" : "sinh", at, node), (known, k) => {
      const next = this.integrated(cosine, slope, k, node);
      cosine.push(this.integrated(known, back, k, node));
      return next;
    });
    return name.startsWith("sin") ? sine : cosine;
  }

  private unrolled(first: T, next: (known: Series<T>, k: number) => T): Series<T> {
    const series = [first];
    while (series.length < this.length) series.push(next(series, series.length));
    return series;
  }

  /** The coefficient of hᵏ in x·y. */
  private convolved(x: Series<T>, y: Series<T>, k: number, node: Formula): T {
    let total: T | undefined;
    for (let m = Math.max(0, k - y.length + 1); m <= Math.min(k, x.length - 1); m++) {
      const term = this.base.times(x[m], y[k - m], node);
      total = total === undefined ? term : this.base.plus(total, term, node);
    }
    return total ?? this.base.integer(0, node);
  }

  /** The coefficient of hᵏ in ∫ x·y. */
  private integrated(x: Series<T>, y: Series<T>, k: number, node: Formula): T {
    return this.base.over(this.convolved(x, y, k - 1, node), this.base.integer(k, node), node);
  }

  private slope(x: Series<T>, node: Formula): Series<T> {
    return x
      .slice(1)
      .map((coefficient, k) => this.base.times(this.base.integer(k + 1, node), coefficient, node));
  }
}

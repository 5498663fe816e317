import { LastbitError } from "../../core/error.js";
import { power as realPower } from "../../oracle/numbers/elementary.js";
import { Rational, type Real } from "../../oracle/numbers/real.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import type { Arithmetic } from "../formula/arithmetic.js";
import { GAMMA_SHIFTS, MAX_GAMMA_ARGUMENT } from "../formula/gamma.js";
import { floor, safeInteger } from "../formula/integers.js";
import { reals } from "../formula/reals.js";
import { type Elementary, type Formula, turnsAtTie } from "../formula/tree.js";
import { isPositiveCyclotomic } from "./divisors.js";
import {
  alone,
  constant,
  type Factored,
  negated,
  over,
  RationalFunctions,
  raised,
  times,
} from "./factored.js";
import type { Factor } from "./factors.js";
import { factoredText, LATEX, latexCall, latexPower, type Notation, TEXT } from "./notation.js";
import { type Monomial, type Polynomial, powerOf, powersIn, variablesOf } from "./polynomial.js";
import { Provisos } from "./provisos.js";
import {
  ANYWHERE,
  around,
  mayBeZero,
  POSITIVE,
  point,
  productOf,
  type Range,
  raisedRange,
  scaled,
  signOf,
  signsOf,
  sumOf,
  withSign,
} from "./ranges.js";

const MAX_ROOT_DEGREE = 4095n;
const FROM_ONE: Range = { low: 1, high: ANYWHERE.high };

/** The LaTeX for a value such as exp(x), given that for its operands. */
type Typeset = (latex: (operand: Factored) => string) => string;

/**
 * Formulas as rational functions of their parameters. A value such as exp(x) or √2 becomes one more
 * variable, so an identity that is found is true, but one such as sin² + cos² = 1 is not found.
 * Results hold for parameters in general position, and `provisos` says which others there may be.
 */
export class Symbols extends RationalFunctions implements Arithmetic<Factored> {
  provisos = new Provisos();
  private readonly opaques = new Map<string, Typeset>();
  private readonly latexNames: string[] = [];
  private readonly ranges = new Map<string, Range>();
  private readonly knownRanges = new WeakMap<Polynomial, Range>();

  readonly integer = constant;
  readonly rational = constant;
  readonly negate = negated;
  readonly times = times;

  /** Whether any variable stands for such a value. */
  get hasOpaque(): boolean {
    return this.opaques.size > 0;
  }

  parameter(name: string, range: Range): Factored {
    this.ranges.set(name, range);
    return this.variable(name);
  }

  pi(): Factored {
    return this.opaque("pi", around(Math.PI), () => LATEX.name("pi"));
  }

  override over(x: Factored, y: Factored, node?: Formula): Factored {
    this.provisos.divideBy(y, node);
    return over(x, y);
  }

  integerPower(x: Factored, exponent: number, node?: Formula): Factored {
    if (exponent < 0) this.provisos.divideBy(x, node);
    return raised(x, exponent);
  }

  power(x: Factored, exponent: Factored, node: Formula): Factored {
    const known = this.ifConstant([x, exponent], ([a, b]) => reals.power(a, b, node));
    if (known instanceof Rational) return constant(known);
    if (x.coefficient.equals(1) && x.powers.size === 0) return x;
    const fraction = this.asRational(exponent)?.reduced();
    const whole = fraction && safeInteger(fraction);
    if (whole !== undefined) return this.integerPower(x, whole, node);
    const grouped = (y: Factored): string => this.text(y).replace(/^.*[-+*/^].*$/, "($&)");
    const toThe = (part: Factored, range: Range): Factored =>
      this.opaque(`(${grouped(x)}^${grouped(part)})`, range, (latex) => latexPower(latex(x), latex(part)));
    const base = this.signs(x);
    if (signOf(base) === 1 && !mayBeZero(base))
      return this.exponential(exponent, x, node, (part) => toThe(part, this.powerRange(x, part)));
    if (fraction) {
      // x^(p/q) is the p-th power of the root. That of a negative x is real only for a short odd q.
      const isOdd = fraction.exponent >= 0 && fraction.denominator <= MAX_ROOT_DEGREE;
      const hasSign = isOdd || signOf(base) === 1;
      if (!hasSign) this.provisos.domains.set(`${this.text(x)} < 0`, node);
      if (fraction.sign < 0) this.provisos.divideBy(x, node);
      return this.exponential(exponent, x, node, (part) => toThe(part, hasSign ? base : withSign(1)));
    }
    if (signOf(base) === 0 && this.sign(exponent) === 1 && !mayBeZero(this.signs(exponent))) return x;
    if (signOf(base) === 0)
      throw new LastbitError("unsupported", `the bounds of the parameters do not decide ${node.text}`);
    if (signOf(base) !== 1) {
      // The laws of exponents fail for a negative base: (−2)^(2·½) is no square. Only an integer term splits off.
      this.provisos.domains.set(`${this.text(x)} ≤ 0`, node);
      const count = safeInteger(this.constantTerm(exponent)) ?? 0;
      return times(raised(x, count), toThe(this.minus(exponent, constant(count)), ANYWHERE));
    }
    return this.exponential(exponent, x, node, (part, count) => {
      if (count < 0 || this.sign(part) !== 1) this.provisos.divideBy(x, node);
      return toThe(part, base);
    });
  }

  elementary(name: Elementary, x: Factored, node: Formula): Factored {
    if (name === "abs") return this.compare(x, constant(0), node) < 0 ? negated(x) : x;
    if (name === "sqrt") return this.power(x, constant(0.5), node);
    if (name === "expm1") return this.minus(this.elementary("exp", x, node), constant(1));
    if (name === "log1p") return this.elementary("log", this.plus(x, constant(1)), node);
    const applied = (argument: Factored, range: Range): Factored =>
      this.opaque(`${name}(${this.text(argument)})`, range, (latex) => latexCall(name, latex(argument)));
    if (name === "exp")
      return this.exponential(x, undefined, node, (part) => applied(part, this.exponentialRange(part)));
    const known = this.ifConstant([x], ([a]) => reals.elementary(name, a, node));
    if (known instanceof Rational) return constant(known);
    if (name === "gamma") return this.gamma(x, node, applied);
    if (known) return applied(x, around(toDouble(known)));
    if (name === "tan") this.provisos.domains.set(`cos(${this.text(x)}) = 0`, node);
    if (name === "log" && this.sign(x) !== 1) this.provisos.domains.set(`${this.text(x)} ≤ 0`, node);
    else if (name === "log") this.provisos.divideBy(x, node);
    if (name === "log") return applied(x, this.signs(this.minus(x, constant(1))));
    const isOdd = name === "sinh" || name === "atan";
    return applied(x, isOdd ? this.signs(x) : name === "cosh" ? FROM_ONE : ANYWHERE);
  }

  /** For all parameters within their bounds, but for those at which the two are equal. Those go into `provisos`. */
  compare(x: Factored, y: Factored, node: Formula): number {
    const difference = this.minus(x, y);
    const asksEquality = node.kind === "if" && (node.relation === "==" || node.relation === "!=");
    const weak = this.sign(difference);
    const sign = Number.isNaN(weak) && asksEquality ? 1 : weak;
    if (Number.isNaN(sign))
      throw new LastbitError(
        "unsupported",
        `the bounds of the parameters do not decide which branch ${node.text} takes`,
      );
    if (turnsAtTie(node, sign))
      for (const factor of this.vanishingIn(difference)) this.provisos.ties.set(factor, node);
    return sign;
  }

  asRational(x: Factored): Rational | undefined {
    return x.powers.size === 0 ? x.coefficient : undefined;
  }

  cost(x: Factored): number {
    return x.powers.size / 2 + (reals.cost?.(x.coefficient) ?? 0);
  }

  text(x: Factored, notation: Notation = TEXT): string {
    const written = (y: Factored, names: readonly string[]): string =>
      factoredText(this.refined(y), names, notation, (p) => this.signOf(p) < 0);
    if (notation !== LATEX) return written(x, this.names.map(notation.name));
    // The operands of a variable hold only earlier ones.
    const { latexNames } = this;
    for (const name of this.names.slice(latexNames.length))
      latexNames.push(this.opaques.get(name)?.((y) => written(y, latexNames)) ?? LATEX.name(name));
    return written(x, latexNames);
  }

  /** The weak sign within the bounds of the parameters, or NaN where it is not plain from them. */
  sign(x: Factored): number {
    return signOf(this.signs(x));
  }

  signOf(p: Polynomial): number {
    return signOf(this.rangeOf(p));
  }

  /** The factors of the numerator that the bounds do not keep from zero. */
  vanishingIn(x: Factored): Factor[] {
    const vanishing = ({ powers }: Factored): Factor[] =>
      [...powers]
        .filter(([{ polynomial }, power]) => power > 0 && mayBeZero(this.rangeOf(polynomial)))
        .map(([factor]) => factor);
    return vanishing(x).flatMap((factor) => vanishing(this.refined(alone(factor))));
  }

  /** Whether a factor is a polynomial in the parameters themselves. */
  isPlain({ polynomial }: Factor): boolean {
    return variablesOf(polynomial).every((v) => !this.opaques.has(this.names[v]));
  }

  /** A parameter, and the polynomial in the others that it equals exactly where the factor vanishes. */
  rootOf(factor: Factor): { variable: number; value: Factored } | undefined {
    if (!this.isPlain(factor)) return undefined;
    for (const variable of variablesOf(factor.polynomial)) {
      const rest = new Map(factor.polynomial);
      const slope = rest.get(powerOf(variable));
      rest.delete(powerOf(variable));
      if (slope === undefined || variablesOf(rest).includes(variable)) continue;
      const others = this.evaluated(rest, (v) => this.variable(this.names[v]));
      return { variable, value: over(others, constant(-slope)) };
    }
    return undefined;
  }

  /** Whether a value is a constant strictly between the bounds of a parameter. */
  isInner(variable: number, value: Factored): boolean {
    const { low, high } = this.ranges.get(this.names[variable]) ?? ANYWHERE;
    const x = this.asRational(value);
    return (
      x !== undefined &&
      (low === ANYWHERE.low || x.compare(low) > 0) &&
      (high === ANYWHERE.high || x.compare(high) < 0)
    );
  }

  /** Of a polynomial, and 0 for any other function. */
  private constantTerm({ coefficient, powers }: Factored): Rational {
    const isPolynomial = [...powers.values()].every((power) => power > 0);
    return coefficient.times((isPolynomial && this.expanded(powers).get("")) || 0n);
  }

  /** By Γ(y + 1) = y·Γ(y) from the least y that is positive, so that arguments an integer apart share one variable. */
  private gamma(
    x: Factored,
    node: Formula,
    applied: (argument: Factored, range: Range) => Factored,
  ): Factored {
    const whole = toDouble(floor(this.constantTerm(x)));
    if (Math.abs(whole) > MAX_GAMMA_ARGUMENT)
      throw new LastbitError("too-large", `the argument of gamma is past the limit of ${MAX_GAMMA_ARGUMENT}`);
    const at = (shift: number): Factored => this.plus(x, constant(shift - whole));
    const positive = GAMMA_SHIFTS.find(
      (shift) => this.sign(at(shift)) === 1 && !mayBeZero(this.signs(at(shift))),
    );
    const start = positive ?? 1;
    if (positive === undefined)
      this.provisos.domains.set(`${this.text(at(start))} is 0 or a negative integer`, node);
    let value = applied(at(start), positive === undefined ? ANYWHERE : POSITIVE);
    for (let k = start; k < whole; k++) value = times(value, at(k));
    for (let k = whole; k < start; k++) value = this.over(value, at(k), node);
    return value;
  }

  /** Wherever x has a value. */
  private signs({ coefficient, powers }: Factored): Range {
    return [...powers].reduce(
      (product, [{ polynomial }, power]) =>
        productOf(product, raisedRange(signsOf(this.rangeOf(polynomial)), power % 2 === 0 ? 2 : 1)),
      signsOf(point(coefficient.sign)),
    );
  }

  private rangeOf(p: Polynomial): Range {
    if (isPositiveCyclotomic(p)) return POSITIVE;
    const range =
      this.knownRanges.get(p) ??
      [...p].map(([monomial, coefficient]) => this.rangeOfTerm(monomial, coefficient)).reduce(sumOf);
    this.knownRanges.set(p, range);
    return range;
  }

  private rangeOfTerm(monomial: Monomial, coefficient: bigint): Range {
    const powers = powersIn(monomial).map(([v, power]) =>
      raisedRange(this.ranges.get(this.names[v]) ?? ANYWHERE, power),
    );
    const product = powers.length === 0 ? point(1) : powers.reduce(productOf);
    const factor = Number(coefficient);
    return Number.isSafeInteger(factor) ? scaled(product, factor) : productOf(product, around(factor));
  }

  /** exp keeps the order of a list, and takes 0 to 1. */
  private exponentialRange(x: Factored): Range {
    const { low, high, isLowOpen, isHighOpen } = this.signs(x);
    const member = this.ranges.get(this.text(x))?.member;
    return {
      ...POSITIVE,
      ...(low === 0 && { low: 1, isLowOpen }),
      ...(high === 0 && { high: 1, isHighOpen }),
      member: member && { ...member, list: `exp(${member.list})` },
    };
  }

  /** Of a positive base. */
  private powerRange(x: Factored, exponent: Factored): Range {
    const known = this.ifConstant([x, exponent], ([a, b]) => realPower(a, b));
    return known ? around(toDouble(known)) : POSITIVE;
  }

  private opaque(name: string, range: Range, typeset: Typeset): Factored {
    this.opaques.set(name, typeset);
    return this.parameter(name, range);
  }

  private ifConstant(operands: readonly Factored[], apply: (values: Rational[]) => Real): Real | undefined {
    if (operands.some(({ powers }) => powers.size > 0)) return undefined;
    return apply(operands.map(({ coefficient }) => coefficient));
  }

  /** base^(Σ c·term) as ∏ (base^term)^c with integers c, so that exp(2x + y) and exp(x)²·exp(y) are one. */
  private exponential(
    exponent: Factored,
    base: Factored | undefined,
    node: Formula,
    toThe: (part: Factored, count: number) => Factored,
  ): Factored {
    if (exponent.coefficient.isZero) return constant(1);
    const below = {
      coefficient: Rational.ONE,
      powers: new Map([...exponent.powers].filter(([, power]) => power < 0)),
    };
    let product = constant(1);
    for (const [monomial, coefficient] of this.expanded(exponent.powers)) {
      const [p, q] = exponent.coefficient.times(coefficient).reduced().toIntegers();
      const count = safeInteger(Rational.of(p));
      if (count === undefined) throw new LastbitError("too-large", "an exponent is past the limit of 2^53");
      const part = powersIn(monomial).reduce(
        (term, [v, power]) => times(term, raised(this.variable(this.names[v]), power)),
        over(below, constant(q)),
      );
      const isBase = base !== undefined && q === 1n && part.powers.size === 0;
      if (isBase && count < 0) this.provisos.divideBy(base, node);
      product = times(product, raised(isBase ? base : toThe(part, count), count));
    }
    return product;
  }
}

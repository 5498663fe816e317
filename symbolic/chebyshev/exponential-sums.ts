/**
 * Formulas multiplied out into sums of c·∏ uˡ·e^(z·u) over their variables u, with complex c and z. In that form the
 * product rules of sin, cos, sinh and cosh are all one rule, and equal terms meet under one key.
 */
import type { Complex } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { cos, exp, PI, sin } from "../../oracle/numbers/elementary.js";
import { Rational, type Real } from "../../oracle/numbers/real.js";
import type { Arithmetic } from "../formula/arithmetic.js";
import { evaluate } from "../formula/evaluate.js";
import { reals } from "../formula/reals.js";
import type { Elementary, Formula } from "../formula/tree.js";

/** u^power·e^((re + i·im)·u). */
export interface Factor extends Complex<Rational> {
  readonly power: number;
}

export interface Term extends Complex<Rational> {
  /** One for each variable. */
  readonly factors: readonly Factor[];
}

/** No two terms have the same factors, and none is zero. */
export type ExponentialSum = readonly Term[];

/** An irrational constant is replaced by a rational this close, so that terms cancel exactly. */
const CONSTANT_BITS = 200;
const MAX_PRODUCTS = 50_000;
const MAX_POWER = 200;

/** What a term costs in the evaluator's budget of steps. */
const STEPS_PER_TERM = 20;

const { ZERO, ONE } = Rational;
const UNIT: Factor = { power: 0, re: ZERO, im: ZERO };

const isUnit = ({ power, re, im }: Factor): boolean => power === 0 && re.isZero && im.isZero;
const approximated = (x: Real): Rational => x.exact() ?? x.enclose(CONSTANT_BITS).lower;

/** The sine or cosine of a multiple of π/2 may be zero but for the rounding of π. */
function circular(f: typeof sin, x: Rational): Rational {
  const value = approximated(f(x));
  return value.binade < Math.min(x.binade, 0) + 30 - CONSTANT_BITS ? ZERO : value;
}

function collected(terms: readonly Term[]): ExponentialSum {
  const byFactors = new Map<string, Term>();
  for (const term of terms) {
    const key = term.factors.map(({ power, re, im }) => `${power} ${re} ${im}`).join();
    const like = byFactors.get(key);
    byFactors.set(key, like ? { ...term, re: term.re.plus(like.re), im: term.im.plus(like.im) } : term);
  }
  return [...byFactors.values()].filter(({ re, im }) => !(re.isZero && im.isZero));
}

function notInAnySpace(node: Formula, reason: string): LastbitError {
  return new LastbitError("outside-domain", `${node.text} has no exact control points: ${reason}`);
}

class ExponentialSums implements Arithmetic<ExponentialSum> {
  private readonly units: readonly Factor[];

  constructor(variables: number) {
    this.units = new Array(variables).fill(UNIT);
  }

  variable(axis: number): ExponentialSum {
    return [{ re: ONE, im: ZERO, factors: this.units.with(axis, { ...UNIT, power: 1 }) }];
  }

  integer(value: number): ExponentialSum {
    return this.rational(Rational.of(value));
  }

  rational(value: Rational): ExponentialSum {
    return value.isZero ? [] : [{ re: value, im: ZERO, factors: this.units }];
  }

  pi(): ExponentialSum {
    return this.rational(approximated(PI));
  }

  negate(x: ExponentialSum): ExponentialSum {
    return x.map((term) => ({ ...term, re: term.re.negated(), im: term.im.negated() }));
  }

  plus(x: ExponentialSum, y: ExponentialSum): ExponentialSum {
    return collected([...x, ...y]);
  }

  minus(x: ExponentialSum, y: ExponentialSum): ExponentialSum {
    return this.plus(x, this.negate(y));
  }

  times(x: ExponentialSum, y: ExponentialSum): ExponentialSum {
    if (x.length * y.length > MAX_PRODUCTS) {
      throw new LastbitError("too-large", `a product is past the limit of ${MAX_PRODUCTS} terms`);
    }
    const product = (a: Term, b: Term): Term => ({
      re: a.re.times(b.re).minus(a.im.times(b.im)),
      im: a.re.times(b.im).plus(a.im.times(b.re)),
      factors: a.factors.map((f, axis) => {
        const g = b.factors[axis];
        return { power: f.power + g.power, re: f.re.plus(g.re), im: f.im.plus(g.im) };
      }),
    });
    return collected(x.flatMap((a) => y.map((b) => product(a, b))));
  }

  /** A real sum of one term has no imaginary parts. */
  over(x: ExponentialSum, y: ExponentialSum, node: Formula): ExponentialSum {
    if (y.length === 0) throw new LastbitError("outside-domain", "division by zero");
    const [{ re, factors }] = y;
    if (y.length > 1 || factors.some(({ power }) => power > 0)) {
      throw notInAnySpace(
        node,
        "a divisor that varies has to be given as the denominator of all coordinates",
      );
    }
    const inverted = factors.map((factor) => ({ ...factor, re: factor.re.negated() }));
    return this.times(x, [{ re: re.reciprocal(), im: ZERO, factors: inverted }]);
  }

  integerPower(x: ExponentialSum, exponent: number, node: Formula): ExponentialSum {
    const constant = this.asRational(x);
    if (constant) return this.rational(approximated(reals.integerPower(constant, exponent, node)));
    if (exponent < 0) return this.over(this.integer(1), this.integerPower(x, -exponent, node), node);
    if (exponent > MAX_POWER)
      throw new LastbitError("too-large", `a power is past the limit of ${MAX_POWER}`);
    let result = this.integer(1);
    for (let k = 0; k < exponent; k++) result = this.times(result, x);
    return result;
  }

  power(x: ExponentialSum, exponent: ExponentialSum, node: Formula): ExponentialSum {
    const [base, fixed] = [this.asRational(x), this.asRational(exponent)];
    if (!base) throw notInAnySpace(node, "only a constant may have a power that is not a whole number");
    if (fixed) return this.rational(approximated(reals.power(base, fixed, node)));
    return this.elementary("exp", this.times(exponent, this.elementary("log", x, node)), node);
  }

  elementary(name: Elementary, x: ExponentialSum, node: Formula): ExponentialSum {
    const constant = this.asRational(x);
    if (name === "sin" || name === "cos") return this.wave(name, x, node);
    if (constant) return this.rational(approximated(reals.elementary(name, constant, node)));
    if (name === "exp") return this.growth(x, node);
    if (name === "expm1") return this.minus(this.growth(x, node), this.rational(ONE));
    if (name !== "sinh" && name !== "cosh")
      throw notInAnySpace(node, `${name} may be taken of constants only`);
    const [rising, falling] = [this.growth(x, node), this.growth(this.negate(x), node)];
    const twice = name === "cosh" ? this.plus(rising, falling) : this.minus(rising, falling);
    return this.times(twice, this.rational(ONE.scaled(-1)));
  }

  compare(x: ExponentialSum, y: ExponentialSum, node: Formula): number {
    const gap = this.asRational(this.minus(x, y));
    if (gap) return gap.sign;
    throw notInAnySpace(node, "only constants may be compared");
  }

  asRational(x: ExponentialSum): Rational | undefined {
    return x.every(({ factors }) => factors.every(isUnit)) ? (x[0]?.re ?? ZERO) : undefined;
  }

  cost(x: ExponentialSum): number {
    return STEPS_PER_TERM * x.length;
  }

  /** x as offset + Σ slopes[k]·u_k. */
  private linear(x: ExponentialSum, node: Formula): { offset: Rational; slopes: Rational[] } {
    let offset = ZERO;
    const slopes = this.units.map(() => ZERO);
    for (const { re, factors } of x) {
      const degree = factors.reduce((sum, { power }) => sum + power, 0);
      if (degree > 1 || factors.some((factor) => !isUnit({ ...factor, power: 0 }))) {
        throw notInAnySpace(node, "its argument must be linear");
      }
      if (degree === 0) offset = re;
      else slopes[factors.findIndex(({ power }) => power === 1)] = re;
    }
    return { offset, slopes };
  }

  private growth(x: ExponentialSum, node: Formula): ExponentialSum {
    const { offset, slopes } = this.linear(x, node);
    return [{ re: approximated(exp(offset)), im: ZERO, factors: slopes.map((re) => ({ ...UNIT, re })) }];
  }

  /** Half of e^(ix), times −i for the sine, plus its conjugate. */
  private wave(name: "sin" | "cos", x: ExponentialSum, node: Formula): ExponentialSum {
    const { offset, slopes } = this.linear(x, node);
    const [c, s] = [cos, sin].map((f) => circular(f, offset).scaled(-1));
    const [re, im] = name === "cos" ? [c, s] : [s, c.negated()];
    const half = (side: number): Term => ({
      re,
      im: im.times(side),
      factors: slopes.map((slope) => ({ ...UNIT, im: slope.times(side) })),
    });
    return collected([half(1), half(-1)]);
  }
}

/** Throws, with the position, at the first part of the formula that is no such sum. */
export function multipliedOut(formula: Formula, variables: readonly string[]): ExponentialSum {
  const sums = new ExponentialSums(variables.length);
  const scalars = Object.fromEntries(variables.map((name, axis) => [name, sums.variable(axis)]));
  return evaluate(formula, sums, { scalars });
}

import { LastbitError } from "../../core/error.js";
import { Ball, dot } from "./ball.js";
import { bitLength } from "./integer.js";
import { Rational, Real } from "./real.js";
import { ballOf, Computed } from "./rising.js";

/** A number means exactly that double. */
export type Operand = Real | bigint | number;
type Exact = Rational | bigint | number;

/** The most bits in a power, counting its exponent, which a sum with the power would write out. */
const MAX_POWER_BITS = 2 ** 24;

export function real(x: Operand): Real {
  return x instanceof Real ? x : Rational.of(x);
}

/** A function of some values, in rationals and in balls. It is a `Rational` at once if they all are. */
function combine(
  operands: readonly Operand[],
  exactly: (values: Rational[]) => Rational,
  inBalls: (balls: Ball[], precision: number) => Ball,
): Real {
  const values = operands.map(real);
  if (values.every((value) => value instanceof Rational)) return exactly(values);
  return new Computed(
    (precision) =>
      inBalls(
        values.map((value) => ballOf(value, precision)),
        precision,
      ),
    () => {
      const rationals = exactValues(values);
      return rationals && exactly(rationals);
    },
  );
}

/** The values as rationals, or undefined if one of them has no exact route. */
export function exactValues(values: readonly Real[]): Rational[] | undefined {
  const rationals: Rational[] = [];
  for (const value of values) {
    const rational = value.exact();
    if (!rational) return undefined;
    rationals.push(rational);
  }
  return rationals;
}

/** factor·base, kept apart so that π/2 + π/2 − π is exactly 0, and sin(π/6) exactly ½. */
class Multiple extends Computed {
  readonly factor: Rational;
  readonly base: Real;

  constructor(factor: Rational, base: Real) {
    super(
      (precision) => ballOf(base, precision).times(Ball.of(factor, precision), precision),
      () => base.exact()?.times(factor),
    );
    this.factor = factor;
    this.base = base;
  }
}

/** x as a rational factor times a base, which is 1 if x is a `Rational`. */
export function asMultiple(operand: Operand): { factor: Rational; base: Real } {
  const x = real(operand);
  if (x instanceof Rational) return { factor: x, base: Rational.ONE };
  return x instanceof Multiple ? x : { factor: Rational.ONE, base: x };
}

function multiple(factor: Rational, base: Real): Real {
  if (factor.isZero || base === Rational.ONE) return factor;
  return factor.equals(Rational.ONE) ? base : new Multiple(factor, base);
}

/** −1, 0 or 1. Throws "undecided" for an irrational expression that cannot be told from zero. */
export function sign(x: Operand): number {
  return real(x).enclose(8).lower.sign;
}

export function sum(terms: readonly Exact[]): Rational;
export function sum(terms: readonly Operand[]): Real;
export function sum(terms: readonly Operand[]): Real {
  const factors = new Map<Real, Rational>();
  for (const { factor, base } of terms.map(asMultiple))
    factors.set(base, factors.get(base)?.plus(factor) ?? factor);
  const unlike = [...factors].filter(([, factor]) => !factor.isZero);
  if (unlike.length === 1) return multiple(unlike[0][1], unlike[0][0]);
  return dotProduct(
    unlike.map(([, factor]) => factor),
    unlike.map(([base]) => base),
  );
}

/** Σ x[k]·y[k]. */
export function dotProduct(x: readonly Real[], y: readonly Real[]): Real {
  const isZero = (value: Real): boolean => value instanceof Rational && value.isZero;
  const terms = x.map((_, k) => k).filter((k) => !isZero(x[k]) && !isZero(y[k]));
  const count = terms.length;
  return combine(
    [...terms.map((k) => x[k]), ...terms.map((k) => y[k])],
    (values) => terms.reduce((total, _, k) => total.plus(values[k].times(values[count + k])), Rational.ZERO),
    (balls, precision) => dot(balls.slice(0, count), balls.slice(count), precision),
  );
}

export function product(factors: readonly Exact[]): Rational;
export function product(factors: readonly Operand[]): Real;
export function product(factors: readonly Operand[]): Real {
  const parts = factors.map(asMultiple);
  const factor = parts.reduce((total, part) => total.times(part.factor), Rational.ONE);
  const bases = parts.map((part) => part.base).filter((base) => base !== Rational.ONE);
  if (bases.length <= 1) return multiple(factor, bases[0] ?? Rational.ONE);
  const inBalls = (balls: Ball[], precision: number): Ball => balls.reduce((a, b) => a.times(b, precision));
  return multiple(
    factor,
    combine(bases, (values) => product(values), inBalls),
  );
}

export function plus(x: Operand, y: Operand): Real {
  return sum([x, y]);
}

export function minus(x: Operand, y: Operand): Real {
  return sum([x, negate(y)]);
}

export function negate(x: Operand): Real {
  const { factor, base } = asMultiple(x);
  return multiple(factor.negated(), base);
}

export function times(x: Operand, y: Operand): Real {
  return product([x, y]);
}

/** x/y. An irrational y is proved nonzero at once, so that 0/y never hides a division by zero. */
export function over(x: Operand, y: Operand): Real {
  if (sign(y) === 0) throw new LastbitError("outside-domain", "division by zero");
  const [above, below] = [asMultiple(x), asMultiple(y)];
  const factor = above.factor.over(below.factor);
  if (above.base === below.base) return factor;
  if (below.base === Rational.ONE) return multiple(factor, above.base);
  const quotient = combine(
    [above.base, below.base],
    ([a, b]) => a.over(b),
    ([a, b], precision) => a.over(b, precision),
  );
  return multiple(factor, quotient);
}

export function abs(x: Operand): Real {
  return combine(
    [x],
    ([value]) => value.abs(),
    ([ball]) => ball.abs(),
  );
}

/** The largest of one or more values. Ties need not be decided. */
export function max(values: readonly Operand[]): Real {
  return combine(
    values,
    (rationals) => rationals.reduce((a, b) => (a.compare(b) >= 0 ? a : b)),
    (balls, precision) =>
      balls.reduce((a, b) => {
        const gap = a.minus(b, precision);
        if (gap.sign === undefined) return a.widened(gap, precision);
        return gap.sign < 0 ? b : a;
      }),
  );
}

export function min(values: readonly Operand[]): Real {
  return negate(max(values.map(negate)));
}

/** An integer power, with 0⁰ = 1. */
export function integerPower(operand: Operand, power: number): Real {
  const x = real(operand);
  if (power === 0) return Rational.ONE;
  if (power < 0) return over(1, integerPower(x, -power));
  const requireSize = (bits: number): void => {
    if (bits * power <= MAX_POWER_BITS) return;
    throw new LastbitError(
      "too-large",
      `a power ${power} is past the limit of ${MAX_POWER_BITS} bits in one number`,
    );
  };
  return combine(
    [x],
    ([base]) => {
      if (base.isZero) return base;
      requireSize(bitLength(base.numerator * base.denominator) - 1 + Math.abs(base.exponent));
      return base.pow(power);
    },
    ([base], precision) => {
      requireSize(base.fraction === 0 ? 1 : Math.abs(base.top) + 1);
      return base.pow(power, precision);
    },
  );
}

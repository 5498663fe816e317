import { bitLength } from "../../oracle/numbers/integer.js";
import { Rational } from "../../oracle/numbers/real.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import {
  ANYWHERE,
  hull,
  mayBeZero,
  opposite,
  point,
  type Range,
  scaled,
  signOf,
  sumOf,
  withSign,
} from "../algebra/ranges.js";
import type { Arithmetic } from "../formula/arithmetic.js";
import { ASSUMED_EPSILONS, MAX_ASSUMED_EXPONENT } from "../formula/assumed-errors.js";
import { floor } from "../formula/integers.js";
import { type Elementary, type Formula, turnsAtTie } from "../formula/tree.js";
import { stepsForBits } from "../formula/work.js";

/** A value in doubles, for all parameters at once: it is the true one times this many factors (1 + δ), |δ| ≤ ε/2. */
export interface Counted {
  readonly roundings: number;
  readonly range: Range;
  readonly constant?: Constant;
}

/** A rational value that no real parameter enters. */
interface Constant {
  readonly truth: Rational;
  /** What doubles give for it, or NaN where that depends on the engine's `**`. */
  readonly double: number;
  readonly node: Formula;
}

const POWER_ROUNDINGS = 2 * ASSUMED_EPSILONS["^"];
/** Past this, the terms in ε² that a count leaves out are no longer small beside one rounding. */
const MAX_ROUNDINGS = 2 ** 26;
const MAX_CONSTANT_BITS = 2 ** 14;
const LEAST_NORMAL = 2.2250738585072014e-308;

const sign = (x: Counted): number => signOf(x.range);
const isExact = (x: Counted): boolean => x.roundings === 0;
const isPowerOfTwo = (x: Counted): boolean =>
  isExact(x) &&
  x.constant?.truth.abs().reduced().numerator === 1n &&
  x.constant.truth.reduced().denominator === 1n;

const OPERATIONS = {
  plus: (a: number, b: number) => a + b,
  times: (a: number, b: number) => a * b,
  over: (a: number, b: number) => a / b,
};

function constantOf(
  operation: keyof typeof OPERATIONS,
  x: Counted,
  y: Counted,
  node: Formula,
): Constant | undefined {
  if (!x.constant || !y.constant) return undefined;
  const truth = x.constant.truth[operation](y.constant.truth);
  return { truth, double: OPERATIONS[operation](x.constant.double, y.constant.double), node };
}

function bitsIn({ numerator, denominator, exponent }: Rational): number {
  return bitLength(numerator) + bitLength(denominator) + Math.abs(exponent);
}

/** Counts roundings, and notes each operation that may magnify those before it without bound. */
export class Counting implements Arithmetic<Counted> {
  readonly hazards = new Map<Formula, string>();
  /** A constant that overflows or underflows, and so does for all parameters. */
  outOfRange?: Formula;
  /** Whether the bounds of the parameters let an exponent pass `MAX_ASSUMED_EXPONENT`. */
  hasFreeExponent = false;

  integer(value: number, node: Formula): Counted {
    return {
      roundings: 0,
      range: point(value),
      constant: { truth: Rational.of(value), double: value, node },
    };
  }

  rational(truth: Rational, node: Formula): Counted {
    return this.folded({ truth, double: toDouble(truth), node }, [], {
      roundings: 1,
      range: withSign(truth.sign),
    });
  }

  pi(): Counted {
    return { roundings: 1, range: withSign(1) };
  }

  negate({ roundings, range, constant }: Counted): Counted {
    return {
      roundings,
      range: opposite(range),
      constant: constant && { ...constant, truth: constant.truth.negated(), double: -constant.double },
    };
  }

  plus(x: Counted, y: Counted, node: Formula): Counted {
    if (sign(x) === 0 || sign(y) === 0) return sign(x) === 0 ? y : x;
    const constant = constantOf("plus", x, y, node);
    let result = { roundings: Math.max(x.roundings, y.roundings) + 1, range: ANYWHERE };
    if (isExact(x) && isExact(y)) result = { roundings: 1, range: withSign(signOf(sumOf(x.range, y.range))) };
    else if (sign(x) === sign(y)) result.range = withSign(sign(x));
    // One constant is over twice the other, so neither is over twice their difference.
    else if (x.constant && y.constant && Math.abs(x.constant.truth.binade - y.constant.truth.binade) >= 3)
      result = {
        roundings: 2 * x.roundings + 2 * y.roundings + 1,
        range: withSign(constant?.truth.sign ?? Number.NaN),
      };
    else if (sign(x) === -sign(y))
      this.note(node, "subtracts numbers of like sign, of which one is already rounded");
    // A sign that was lost at an earlier hazard is no new one.
    else if (this.hazards.size === 0)
      this.note(
        node,
        "has a rounded term, and the bounds of the parameters do not show that nothing cancels",
      );
    return this.folded(constant, [x, y], result);
  }

  minus(x: Counted, y: Counted, node: Formula): Counted {
    return this.plus(x, this.negate(y), node);
  }

  times(x: Counted, y: Counted, node: Formula): Counted {
    if (sign(x) === 0 || sign(y) === 0) return this.integer(0, node);
    if (isPowerOfTwo(x) && !isPowerOfTwo(y)) return this.times(y, x, node);
    const result = isPowerOfTwo(y)
      ? { roundings: x.roundings, range: scaled(x.range, y.range.low) }
      : this.magnified(x.roundings + y.roundings + 1, sign(x) * sign(y), node);
    return this.folded(constantOf("times", x, y, node), [x, y], result);
  }

  over(x: Counted, y: Counted, node: Formula): Counted {
    if (sign(x) === 0) return x;
    if (y.constant && isPowerOfTwo(y))
      return this.times(x, this.rational(y.constant.truth.reciprocal(), node), node);
    const result = this.magnified(x.roundings + y.roundings + 1, sign(x) * sign(y), node);
    return this.folded(constantOf("over", x, y, node), [x, y], result);
  }

  integerPower(x: Counted, exponent: number, node: Formula): Counted {
    if (exponent === 0 || exponent === 1) return exponent === 0 ? this.integer(1, node) : x;
    const roundings = Math.abs(exponent) * x.roundings + POWER_ROUNDINGS;
    const result = this.magnified(roundings, exponent % 2 === 0 ? 1 : sign(x), node);
    this.heedExponent(point(exponent), node);
    if (!x.constant) return result;
    const { truth } = x.constant;
    if (bitsIn(truth) * Math.abs(exponent) <= MAX_CONSTANT_BITS)
      return this.folded({ truth: truth.pow(exponent), double: Number.NaN, node }, [result], result);
    if (!truth.isZero && Math.abs(exponent * Math.log2(Math.abs(toDouble(truth)))) > 1022)
      this.outOfRange ??= node;
    return result;
  }

  power(x: Counted, y: Counted, node: Formula): Counted {
    this.heedExponent(y.range, node);
    const most = isExact(x) ? 0 : Math.max(-y.range.low, y.range.high);
    const weak = sign(x) === 1 ? 1 : Number.NaN;
    if (isExact(y) && Number.isFinite(most))
      return this.magnified(Math.ceil(most * x.roundings) + POWER_ROUNDINGS, weak, node);
    this.note(node, "magnifies the error of a rounded operand by a factor that has no bound");
    return { roundings: POWER_ROUNDINGS, range: withSign(weak) };
  }

  elementary(name: Elementary, x: Counted, node: Formula): Counted {
    if (name === "abs") return { roundings: x.roundings, range: withSign(1) };
    const own = 2 * ASSUMED_EPSILONS[name];
    if (name === "sqrt") return { roundings: Math.ceil(x.roundings / 2) + own, range: withSign(1) };
    if (name !== "atan" && !isExact(x))
      this.note(node, "magnifies the error of a rounded argument by a factor that has no bound");
    const signs = {
      exp: 1,
      cosh: 1,
      gamma: sign(x) === 1 ? 1 : Number.NaN,
      atan: sign(x),
      sinh: sign(x),
      expm1: sign(x),
      log1p: sign(x),
      log: signOf(sumOf(x.range, point(-1))),
      sin: Number.NaN,
      cos: Number.NaN,
      tan: Number.NaN,
    };
    return { roundings: x.roundings + own, range: withSign(signs[name]) };
  }

  /** Doubles compare exact operands rightly, so where a tie takes the other branch, the worse of the two counts. */
  compare(x: Counted, y: Counted, node: Formula): number {
    const difference = isExact(x) && isExact(y) ? sumOf(x.range, opposite(y.range)) : ANYWHERE;
    const weak = signOf(difference);
    if (!Number.isNaN(weak)) return mayBeZero(difference) && turnsAtTie(node, weak) ? Number.NaN : weak;
    this.note(node, "takes a branch that the bounds of the parameters do not decide");
    return 0;
  }

  either(x: Counted, y: Counted): Counted {
    const roundings = Math.max(x.roundings, y.roundings);
    const range = hull([x.range, y.range]);
    return { roundings, range: roundings === 0 ? range : withSign(signOf(range)) };
  }

  /** An index or a floor is a step function, so it is right only if the rounded value is on the true one's step. */
  asRational(x: Counted): Rational | undefined {
    if (!x.constant || isExact(x)) return x.constant?.truth;
    const { truth, double, node } = x.constant;
    const step = floor(truth);
    const error = Math.abs(toDouble(truth)) * (x.roundings + 2) * Number.EPSILON;
    const doubles = Number.isNaN(double) ? [toDouble(truth) - error, toDouble(truth) + error] : [double];
    const isOnStep = (value: number): boolean =>
      Number.isFinite(value) && step.equals(Math.floor(value)) && step.equals(value) === step.equals(truth);
    if (!doubles.every(isOnStep))
      this.note(node, "is rounded, and may so give another integer than the true value does");
    return truth;
  }

  cost({ constant }: Counted): number {
    return constant ? stepsForBits(bitsIn(constant.truth)) : 0;
  }

  private note(node: Formula, reason: string): void {
    if (!this.hazards.has(node)) this.hazards.set(node, reason);
  }

  private heedExponent({ low, high }: Range, node: Formula): void {
    if (Math.max(low, -high) > MAX_ASSUMED_EXPONENT)
      this.note(node, "has an exponent past 2^31, where the engine's power may be inaccurate");
    if (Math.max(-low, high) > MAX_ASSUMED_EXPONENT) this.hasFreeExponent = true;
  }

  private magnified(roundings: number, weakSign: number, node: Formula): Counted {
    if (roundings > MAX_ROUNDINGS)
      this.note(node, "magnifies the error of a rounded operand too far to bound it");
    return { roundings: roundings > MAX_ROUNDINGS ? 1 : roundings, range: withSign(weakSign) };
  }

  /** A correctly rounded operation on exact operands is exact if its result is a double. */
  private folded(constant: Constant | undefined, operands: readonly Counted[], otherwise: Counted): Counted {
    if (!constant) return otherwise;
    const { truth, double, node } = constant;
    if (operands.every(isExact) && Number.isFinite(double) && truth.equals(double))
      return { roundings: 0, range: point(double), constant };
    const size = Math.abs(Number.isNaN(double) ? toDouble(truth) : double);
    if (!truth.isZero && this.hazards.size === 0 && !(size >= LEAST_NORMAL && Number.isFinite(size)))
      this.outOfRange ??= node;
    // Only an underflow or an overflow rounds a product with a power of two.
    return { ...otherwise, roundings: Math.max(otherwise.roundings, 1), constant };
  }
}

import Big from "big.js";
import { Decimal } from "decimal.js";
import { Fraction } from "fraction.js";
import { LastbitError } from "../../core/error.js";
import { type Limits, withLimits } from "../limits.js";
import * as arithmetic from "../numbers/arithmetic.js";
import * as elementary from "../numbers/elementary.js";
import { parseRational } from "../numbers/parse.js";
import { Rational, Real } from "../numbers/real.js";
import { bitsForDigits, DEFAULT_DIGITS, toDecimal, toDouble } from "../numbers/rounding.js";

/** A number means exactly that double, and a string such as "0.1" or "-2/3" exactly that rational. */
export type Numeric = number | string | bigint | Fraction | Decimal | Big | Certified;

const MAX_DIGITS = 1_000_000;

export function requireDigits(digits: number): number {
  if (Number.isInteger(digits) && digits >= 1 && digits <= MAX_DIGITS) return digits;
  throw new LastbitError(
    "invalid-input",
    `digits must be an integer from 1 to ${MAX_DIGITS}, not ${String(digits)}`,
  );
}

function toFraction(value: Rational): Fraction {
  const [n, d] = value.reduced().toIntegers();
  // The constructor would run Euclid's algorithm again, which takes seconds on a long answer.
  return Object.assign(new Fraction(0), { s: n < 0n ? -1n : 1n, n: n < 0n ? -n : n, d });
}

// Set inside the class, which alone may read its fields and call its constructor.
let realOf: (value: Certified) => Real;
let create: (value: Real, limits: Partial<Limits>) => Certified;

/** A real number of which every digit is proved. The work is done when a method asks for it. */
export class Certified {
  readonly #value: Real;
  readonly #limits: Partial<Limits>;

  static {
    realOf = (value) => value.#value;
    create = (value, limits) => new Certified(value, limits);
  }

  static get PI(): Certified {
    return new Certified(elementary.PI, {});
  }

  private constructor(value: Real, limits: Partial<Limits>) {
    this.#value = value;
    this.#limits = limits;
  }

  static of(value: Numeric): Certified {
    return value instanceof Certified ? value : new Certified(readNumber(value, "the value"), {});
  }

  #work<T>(compute: (value: Real) => T): T {
    return withLimits(this.#limits, () => compute(this.#value));
  }

  #map(compute: (value: Real) => Real): Certified {
    return new Certified(this.#work(compute), this.#limits);
  }

  #combine(operand: Numeric, compute: (x: Real, y: Real) => Real): Certified {
    const limits = operand instanceof Certified ? { ...operand.#limits, ...this.#limits } : this.#limits;
    const other = readNumber(operand, "the operand");
    return new Certified(
      withLimits(limits, () => compute(this.#value, other)),
      limits,
    );
  }

  /** Correctly rounded to this many significant digits, ties to even: "-1.2500e-7", or "0" for a true zero. */
  toString(digits: number = DEFAULT_DIGITS): string {
    return this.#work((value) => toDecimal(value, requireDigits(digits)));
  }

  /** Correctly rounded to this many significant digits, ties to even. */
  toDecimal(digits: number = DEFAULT_DIGITS): Decimal {
    return new Decimal(this.toString(digits));
  }

  /** Correctly rounded to this many significant digits, ties to even. */
  toBig(digits: number = DEFAULT_DIGITS): Big {
    return new Big(this.toString(digits));
  }

  /** The nearest double, ties to even. Throws "out-of-range" in place of an infinity or a false zero. */
  toNumber(): number {
    const rounded = this.#work(toDouble);
    if (Number.isFinite(rounded) && (rounded !== 0 || this.sign() === 0)) return rounded;
    throw new LastbitError("out-of-range", `${this.toString(3)} is outside the range of doubles`);
  }

  /** The exact value, or undefined where the oracle has no route to it as a rational. */
  toFraction(): Fraction | undefined {
    const value = this.#work((real) => real.exact());
    return value && toFraction(value);
  }

  /** An interval that holds the value, with a relative width under 10^−digits. */
  enclosure(digits: number = DEFAULT_DIGITS): { lower: Fraction; upper: Fraction } {
    const { lower, upper } = this.#work((value) => value.enclose(bitsForDigits(requireDigits(digits))));
    return { lower: toFraction(lower), upper: toFraction(upper) };
  }

  /** −1, 0 or 1. */
  sign(): number {
    return this.#work(arithmetic.sign);
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    try {
      return this.toString();
    } catch (error) {
      if (error instanceof LastbitError) return `<${error.message}>`;
      throw error;
    }
  }

  plus(operand: Numeric): Certified {
    return this.#combine(operand, arithmetic.plus);
  }

  minus(operand: Numeric): Certified {
    return this.#combine(operand, arithmetic.minus);
  }

  times(operand: Numeric): Certified {
    return this.#combine(operand, arithmetic.times);
  }

  dividedBy(operand: Numeric): Certified {
    return this.#combine(operand, arithmetic.over);
  }

  /** Any real power. For a root, pass a string such as "1/3". */
  pow(exponent: Numeric): Certified {
    return this.#combine(exponent, elementary.power);
  }

  abs(): Certified {
    return this.#map(arithmetic.abs);
  }

  sqrt(): Certified {
    return this.#map(elementary.sqrt);
  }

  exp(): Certified {
    return this.#map(elementary.exp);
  }

  log(): Certified {
    return this.#map(elementary.log);
  }

  sin(): Certified {
    return this.#map(elementary.sin);
  }

  cos(): Certified {
    return this.#map(elementary.cos);
  }

  atan(): Certified {
    return this.#map(elementary.atan);
  }

  sinh(): Certified {
    return this.#map(elementary.sinh);
  }

  cosh(): Certified {
    return this.#map(elementary.cosh);
  }
}

/** By its fields, since a user's copy of fraction.js need not be ours. */
function isFraction(value: unknown): value is Fraction {
  const { s, n, d } = Object(value);
  return typeof s === "bigint" && typeof n === "bigint" && typeof d === "bigint";
}

/** By its fields too: `Big()` makes further constructors, and a user's copy of big.js need not be ours. */
function isBig(value: unknown): value is Big {
  const { c, e, toExponential } = Object(value);
  return Array.isArray(c) && typeof e === "number" && typeof toExponential === "function";
}

/** `place` names the value in an error. */
export function readNumber(value: unknown, place: string): Real {
  try {
    if (typeof value === "number" || typeof value === "bigint") return Rational.of(value);
    if (typeof value === "string" || Decimal.isDecimal(value)) return parseRational(value.toString());
    if (value instanceof Certified) return realOf(value);
    if (isBig(value)) return parseRational(value.toExponential());
    if (isFraction(value)) return Rational.ratio(value.s * value.n, value.d);
  } catch (error) {
    throw error instanceof LastbitError ? new LastbitError(error.code, `${place}: ${error.message}`) : error;
  }
  const kind = value === null ? "null" : Array.isArray(value) ? "a list" : typeof value;
  throw new LastbitError(
    "invalid-input",
    `${place} must be a number, string, bigint, Fraction, Decimal, Big or Certified, not ${kind}`,
  );
}

/** An answer of the same shape, with a `Certified` for each number that is proved. */
export type Proved<Answer> = Answer extends Real
  ? Certified
  : Answer extends object
    ? { [Key in keyof Answer]: Proved<Answer[Key]> }
    : Answer;

/** Each value keeps the limits, for the work that it has yet to do. */
export function certify<Answer>(answer: Answer, limits: Partial<Limits>): Proved<Answer> {
  const wrap = (part: unknown): unknown => {
    if (part instanceof Real) return create(part, limits);
    if (Array.isArray(part)) return part.map(wrap);
    if (typeof part !== "object" || part === null) return part;
    return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, wrap(value)]));
  };
  return wrap(answer) as Proved<Answer>;
}

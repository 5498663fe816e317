import { Rational } from "../../oracle/numbers/real.js";
import type { Operator } from "./tree.js";

/** An integer below 2⁵³, on which every arithmetic agrees. */
export class Whole {
  readonly value: number;

  constructor(value: number) {
    this.value = value + 0;
  }
}

/** A result that is a safe integer is exact. */
export const ON_INTEGERS: Record<Operator, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (a % b === 0 ? a / b : Number.NaN),
  "^": (a, b) => {
    if (Math.abs(a) === 1) return b % 2 === 0 ? 1 : a;
    return b >= 0 && Math.abs(a) ** b < 2 ** 53 ? Number(BigInt(a) ** BigInt(b)) : Number.NaN;
  },
};

export function safeInteger(value: Rational): number | undefined {
  if (value.binade > 53) return undefined;
  const { numerator, denominator, exponent } = value.reduced();
  const integer = Number(numerator) * 2 ** exponent;
  return denominator === 1n && exponent >= 0 && Number.isSafeInteger(integer) ? integer : undefined;
}

export function floor(value: Rational): Rational {
  const [p, q] = value.toIntegers();
  return Rational.of(p / q - (p % q < 0n ? 1n : 0n));
}

import type { Rows } from "../../core/answer.js";
import { countStep } from "../limits.js";
import { bitLength, shift } from "../numbers/integer.js";
import type { Real } from "../numbers/real.js";

/** A t with |x| < 2^t, at most 3 above the least one; −∞ for zero. */
export function ceilingOf(x: Real): number {
  const { lower, upper } = x.enclose(8);
  return (lower.sign < 0 ? lower : upper).binade + 1;
}

export function greatestCeiling(values: readonly Real[]): number {
  return values.reduce((top, x) => Math.max(top, ceilingOf(x)), Number.NEGATIVE_INFINITY);
}

/** A t with every entry under 2^t. */
export function topOf(rows: Rows<Real>): number {
  const top = Math.max(...rows.map(greatestCeiling));
  return Number.isFinite(top) ? top : 0;
}

/** x in units of 2^exponent, within 1¼ of them if x is rational or under 2^precision units. */
export function toUnits(x: Real, exponent: number, precision: number): bigint {
  const { lower } = x.enclose(precision + 2);
  countStep();
  const units = shift(lower.numerator, lower.exponent - exponent);
  return lower.denominator === 1n ? units : units / lower.denominator;
}

/** a ≈ fraction·2^exponent, with a fraction under 2⁶⁴ that is 0 only if a is. */
export function split(a: bigint): { fraction: number; exponent: number } {
  const exponent = Math.max(bitLength(a) - 64, 0);
  return { fraction: Number(shift(a, -exponent)), exponent };
}

/** The double nearest to a·2^places, or nearly; 0 on underflow. */
export function scaledDouble(a: bigint, places: number): number {
  const { fraction, exponent } = split(a);
  return fraction * 2 ** (exponent + places);
}

export function dot(x: readonly bigint[], y: readonly bigint[]): bigint {
  countStep();
  let sum = 0n;
  for (let k = 0; k < x.length; k++) sum += x[k] * y[k];
  return sum;
}

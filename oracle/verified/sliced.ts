/** Matrices in fixed point, to any length. Digits are integers and levels are kept apart, so nothing can underflow. */
import type { Size } from "../../core/size.js";
import { giveUpPrecision } from "../numbers/ball.js";
import { exponentOf, shift } from "../numbers/integer.js";
import { powerOfTwo } from "../numbers/power-of-two.js";
import { Rational } from "../numbers/real.js";
import { type Doubles, largestOf, transposedList, zeros } from "./doubles.js";

export const DIGIT_BITS = 22;
export const BASE = 1 << DIGIT_BITS;

/** digits·2^(22·level), row after row. */
export interface Slice {
  readonly level: number;
  readonly digits: Int32Array;
  /** The largest magnitude of a digit, from 1 to 2²¹. */
  readonly largest: number;
}

/** The matrices of which each entry is within `radius` of the sum of the slices. */
export interface Sliced extends Size {
  /** In descending order of their levels. */
  readonly slices: readonly Slice[];
  readonly radius: Rational;
}

/** About five matrices of this many bytes are alive at once, which keeps a proof under 2 GB. */
const MAX_BYTES = 320e6;

export function hasRoom(slices: number, { rows, columns }: Size): boolean {
  return 4 * slices * rows * columns <= MAX_BYTES;
}

export function requireRoom(slices: number, size: Size): void {
  if (!hasRoom(slices, size)) giveUpPrecision();
}

/** The highest level whose unit is at most 2^exponent. */
export function levelOf(exponent: number): number {
  return Math.floor(exponent / DIGIT_BITS);
}

export function units(count: number, level: number): Rational {
  return Rational.of(count).scaled(DIGIT_BITS * level);
}

/** All slices below a level add up to less than its unit. */
function slicesBound([first, second]: readonly Slice[]): Rational {
  if (!first) return Rational.ZERO;
  const lead = units(first.largest, first.level);
  return second ? lead.plus(units(second.largest + 1, second.level)) : lead;
}

/** No entry is larger in magnitude. */
export function entryBound({ slices, radius }: Sliced): Rational {
  return slicesBound(slices).plus(radius);
}

/** An e such that every entry of the midpoint is under 2^e, and some are near it; −∞ for zero. */
export function topOf({ slices }: Sliced): number {
  return slicesBound(slices).binade + 1;
}

/** The slices from `floor` up, as an exact matrix of their own. */
export function cutAt(a: Sliced, floor: number): Sliced {
  return { ...a, slices: a.slices.filter(({ level }) => level >= floor), radius: Rational.ZERO };
}

export function negated(a: Sliced): Sliced {
  return {
    ...a,
    slices: a.slices.map((slice) => ({ ...slice, digits: slice.digits.map((digit) => -digit) })),
  };
}

export function transposed(a: Sliced): Sliced {
  const slices = a.slices.map((slice) => ({ ...slice, digits: transposedList(slice.digits, a) }));
  return { rows: a.columns, columns: a.rows, slices, radius: a.radius };
}

/** Column k of the result is column chosen[k]. */
export function withColumns(a: Sliced, chosen: readonly number[]): Sliced {
  const permuted = (digits: Int32Array): Int32Array => {
    const result = new Int32Array(digits.length);
    for (let row = 0; row < digits.length; row += a.columns)
      for (let k = 0; k < a.columns; k++) result[row + k] = digits[row + chosen[k]];
    return result;
  };
  return { ...a, slices: a.slices.map((slice) => ({ ...slice, digits: permuted(slice.digits) })) };
}

export function minusIdentity(n: number): Sliced {
  const digits = new Int32Array(n * n);
  for (let k = 0; k < n; k++) digits[k * (n + 1)] = -1;
  return { rows: n, columns: n, slices: [{ level: 0, digits, largest: 1 }], radius: Rational.ZERO };
}

/** The midpoint's entry at a place, counted row after row. */
export function entryAt({ slices }: Sliced, place: number): Rational {
  let sum = 0n;
  let last = slices[0]?.level ?? 0;
  for (const { level, digits } of slices) {
    sum = shift(sum, DIGIT_BITS * (last - level)) + BigInt(digits[place]);
    last = level;
  }
  return Rational.ratio(sum, 1n, DIGIT_BITS * last);
}

/** values·2^exponent. */
export interface ScaledDoubles extends Doubles {
  readonly exponent: number;
}

/** The midpoint, from its first four levels. Each value is off by less than 2⁻⁵⁰·(1 + the first slice's largest digit). */
export function toDoubles({ rows, columns, slices }: Sliced): ScaledDoubles {
  const top = slices[0]?.level ?? 0;
  const { values } = zeros(rows, columns);
  for (const { level, digits } of slices.filter((slice) => slice.level > top - 4).reverse()) {
    const unit = powerOfTwo(DIGIT_BITS * (level - top));
    for (let k = 0; k < values.length; k++) values[k] += digits[k] * unit;
  }
  return { rows, columns, values, exponent: DIGIT_BITS * top };
}

/** Adding and subtracting it rounds to an integer. */
const ROUNDER = 1.5 * powerOfTwo(52);

/**
 * Slices off the levels from top − 1 down to `floor`, exactly. `rest` is in units of the level `top`, and at most ½.
 * What it keeps at the end is in units of the level `floor`, and at most ½.
 */
export function peel(rest: Float64Array, top: number, floor: number): Slice[] {
  const slices: Slice[] = [];
  for (let level = top - 1, isLeft = true; level >= floor && isLeft; level--) {
    requireRoom(slices.length + 1, { rows: rest.length, columns: 1 });
    const digits = new Int32Array(rest.length);
    let [largest, left] = [0, 0];
    for (let k = 0; k < rest.length; k++) {
      const scaled = rest[k] * BASE;
      const digit = scaled + ROUNDER - ROUNDER;
      digits[k] = digit;
      rest[k] = scaled - digit;
      if (Math.abs(digit) > largest) largest = Math.abs(digit);
      left += Math.abs(rest[k]);
    }
    isLeft = left > 0;
    if (largest > 0) slices.push({ level, digits, largest });
  }
  return slices;
}

/** An exact matrix near a·2^exponent, with no level below `floor`. */
export function fromDoubles({ rows, columns, values }: Doubles, exponent: number, floor: number): Sliced {
  const largest = largestOf(values);
  const size = exponentOf(largest);
  if (!(largest === 0 || Math.abs(size) < 900)) giveUpPrecision();
  const top = levelOf(size + exponent) + 1;
  const factor = largest === 0 ? 0 : powerOfTwo(exponent - DIGIT_BITS * top);
  const rest = new Float64Array(values.length);
  for (let k = 0; k < rest.length; k++) rest[k] = values[k] * factor;
  return { rows, columns, slices: peel(rest, top, floor), radius: Rational.ZERO };
}

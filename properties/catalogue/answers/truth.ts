import type { Tree } from "../../../core/answer.js";
import { type ErrorCode, LastbitError } from "../../../core/error.js";
import { flatten } from "../../../core/lists.js";
import { mapValues } from "../../../core/record.js";
import { Parts } from "../../../oracle/complex/value.js";
import { MAX_VALUES } from "../../../oracle/limits.js";
import { parseRational } from "../../../oracle/numbers/parse.js";
import { type Enclosure, Rational, Real } from "../../../oracle/numbers/real.js";
import { bitsForDigits, toDecimal, toDouble } from "../../../oracle/numbers/rounding.js";
import { pathText, quoted } from "../declarations/names.js";

/** The oracle's answer. A plain number in it is a count or an index, and is compared exactly. */
export type Truth = Tree<Real | number>;

/** The oracle's answer to another problem on the same matrix. */
export type Ask = (problem: string, fields?: object) => Truth;

/** Verdicts rest on this many digits, so an error is itself known to a millionth of ε. */
export const JUDGING_DIGITS = 20;
export const JUDGING_BITS = bitsForDigits(JUDGING_DIGITS);

export function realsIn(truth: Truth): Real[] {
  if (truth instanceof Real) return [truth];
  return typeof truth === "object" ? flatten(Object.values(truth).map(realsIn)) : [];
}

/** A lower bound on |x| that is right to the judging precision. */
export function magnitude(x: Real): Rational {
  return lowerMagnitude(x.enclose(JUDGING_BITS));
}

function lowerMagnitude({ lower, upper }: Enclosure): Rational {
  return lower.sign < 0 ? upper.abs() : lower;
}

export function largest(values: readonly Rational[]): Rational {
  return values.reduce((most, value) => (value.compare(most) > 0 ? value : most), Rational.ZERO);
}

export function largestMagnitude(truth: Truth): Rational {
  return largest(realsIn(truth).map(magnitude));
}

/** Whether every nonzero value lies within 2^±binades. */
export function isWithinRange(truth: Truth, binades: number, bits = JUDGING_BITS): boolean {
  return realsIn(truth).every((x) => {
    const size = lowerMagnitude(x.enclose(bits));
    return size.isZero || Math.abs(size.binade) < binades;
  });
}

/** The same tree with each value replaced, as by its nearest double. */
export function mapReals(truth: Truth, convert: (x: Real) => number | string): Tree<number> {
  if (truth instanceof Real) return convert(truth);
  if (typeof truth !== "object") return truth;
  if (truth instanceof Parts) {
    const [re, im] = [convert(truth.re), convert(truth.im)];
    return im === "0" ? re : { re, im };
  }
  const descend = (child: Truth): Tree<number> => mapReals(child, convert);
  return Array.isArray(truth) ? truth.map(descend) : mapValues(truth as Record<string, Truth>, descend);
}

/** Node's default heap holds no more text than this. */
const MAX_WRITTEN_DIGITS = 4e9;

/** As the `expect` field holds it. With `exact`, each value that has a rational route is written as p/q. */
export function writeTruth(truth: Truth, digits: number, exact = false): Tree<number> {
  if (!exact && digits * MAX_VALUES > MAX_WRITTEN_DIGITS) {
    const count = realsIn(truth).filter((x) => x !== Rational.ZERO).length;
    if (count * digits > MAX_WRITTEN_DIGITS) {
      const message = `${count} values of ${digits} digits are past the limit of ${MAX_WRITTEN_DIGITS} digits in one answer`;
      throw new LastbitError("too-large", message);
    }
  }
  return mapReals(truth, (x) => (exact ? x.exact()?.toString() : undefined) ?? toDecimal(x, digits));
}

/** Correctly rounded. A subnormal is refused like an overflow, since it would have lost digits without a word. */
export function truthInDoubles(truth: Truth): Tree<number> {
  return mapReals(truth, (x) => {
    const nearest = toDouble(x);
    const size = Math.abs(nearest);
    if ((size >= 2 ** -1022 && size < Infinity) || (size === 0 && magnitude(x).isZero)) return nearest;
    throw new LastbitError(
      "out-of-range",
      `the answer has the value ${toDecimal(x, 2)}, which is past the range of doubles; ask for its digits`,
    );
  });
}

/** Labels start with a letter, so this tells them from numerals. */
export function isNumeral(value: unknown): value is string {
  return typeof value === "string" && /^[+-]?\.?\d/.test(value);
}

const MAX_DEPTH = 16;

/** Reads a case's `expect`. A decimal in it is taken as exact. */
export function readTruth(written: unknown, path: readonly (string | number)[] = ["expect"]): Truth {
  const refusal = (reason: string, code: ErrorCode = "invalid-input"): LastbitError =>
    new LastbitError(code, `${pathText(path)} ${reason}`);
  if (isNumeral(written)) {
    try {
      return parseRational(written);
    } catch (thrown) {
      throw thrown instanceof LastbitError ? refusal(`is refused: ${thrown.message}`, thrown.code) : thrown;
    }
  }
  if (typeof written === "string" || typeof written === "boolean") return written;
  if (Number.isFinite(written)) return Rational.of(written as number);
  if (typeof written !== "object" || written === null)
    throw refusal(`must be a value, but is ${quoted(written)}`);
  if (path.length > MAX_DEPTH) throw refusal("is nested deeper than any answer");
  const read = (child: unknown, key: string | number): Truth => readTruth(child, [...path, key]);
  return Array.isArray(written) ? written.map(read) : mapValues(written as Record<string, unknown>, read);
}

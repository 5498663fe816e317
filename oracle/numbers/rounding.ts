import { LastbitError } from "../../core/error.js";
import { countStep } from "../limits.js";
import { Ball } from "./ball.js";
import { abs, bitLength, log2, shift, trailingZeros } from "./integer.js";
import { powerOfTwo } from "./power-of-two.js";
import { MAX_EXACT_BITS } from "./range.js";
import { Rational, type Real } from "./real.js";

/** Bits beyond those of the target. With 16, one value in thousands needs a second pass. */
const GUARD_BITS = 16;

export const DEFAULT_DIGITS = 30;

/** The bits that `toDecimal` asks for first. */
export function bitsForDigits(digits: number): number {
  return Math.ceil(digits * Math.log2(10)) + GUARD_BITS;
}

/** p/q·2^places for p ≥ 0 and q > 0, to the nearest integer, ties to even. */
function nearestInteger(p: bigint, q: bigint, places: number): bigint {
  const doubled = shift(p, places + 1);
  const halves = q === 1n ? doubled : doubled / q;
  const floor = halves >> 1n;
  if ((halves & 1n) === 0n) return floor;
  const isTie = trailingZeros(p) + places + 1 >= 0 && halves * q === doubled;
  return isTie && (floor & 1n) === 0n ? floor : floor + 1n;
}

const REMEMBERED_POWERS = 2000;
const powersOfFive = new Map<number, bigint>();

function powerOfFive(exponent: number): bigint {
  const power = powersOfFive.get(exponent) ?? Rational.of(5n).pow(exponent).numerator;
  if (exponent < REMEMBERED_POWERS) powersOfFive.set(exponent, power);
  return power;
}

/**
 * x·10^places for x > 0, to the nearest integer, ties to even. A long power of five is only enclosed. That leaves a
 * tie open, but a tie has the power among the factors of its own terms, so it costs no more than they did.
 */
function nearestAfterScaling(x: Rational, places: number, digits: number): bigint {
  const count = Math.abs(places);
  const round = (end: Rational): bigint => nearestInteger(end.numerator, 1n, end.exponent + places);
  if (count >= REMEMBERED_POWERS) {
    for (let precision = bitsForDigits(digits) + 128; 8 * precision < count; precision *= 4) {
      const [ball, fives] = [Ball.of(x, precision), Ball.integer(5).pow(count, precision)];
      const { lower, upper } = (
        places < 0 ? ball.over(fives, precision) : ball.times(fives, precision)
      ).enclosure();
      if (round(lower) === round(upper)) return round(lower);
    }
  }
  const [p, q, fives, twos] = [x.numerator, x.denominator, powerOfFive(count), x.exponent + places];
  return places >= 0 ? nearestInteger(p * fives, q, twos) : nearestInteger(p, q * fives, twos);
}

/** A nonzero |x| as significand·10^(exponent − digits + 1), with exactly `digits` digits. */
function roundToDigits(x: Rational, digits: number): { significand: string; exponent: number } {
  const bits = log2(x.numerator) - log2(x.denominator) + x.exponent;
  // The estimate is never too high, and a carry out of the last digit also moves on to the next exponent.
  for (let exponent = Math.floor(bits * Math.log10(2) - 1e-3); ; exponent++) {
    const significand = `${nearestAfterScaling(x.abs(), digits - 1 - exponent, digits)}`;
    if (significand.length <= digits) return { significand, exponent };
  }
}

/** x to `bits` significant bits, ties to even, with no unit in the last place under 2^leastExponent. */
function roundToBits(x: Rational, bits: number, leastExponent: number): Rational {
  if (x.isZero || x.binade < leastExponent - 2) return Rational.ZERO;
  if (x.denominator === 1n && x.exponent >= leastExponent && bitLength(x.numerator) <= bits) return x;
  const reachesBinade = x.abs().compare(Rational.ONE.scaled(x.binade)) >= 0;
  const unit = Math.max(x.binade + (reachesBinade ? 1 : 0) - bits, leastExponent);
  const units = nearestInteger(abs(x.numerator), x.denominator, x.exponent - unit);
  return Rational.ratio(x.sign < 0 ? -units : units, 1n, unit);
}

/** By this pass the enclosure has gained about 2000 bits. */
const LAST_PASS = 5;

/**
 * Narrows the enclosure until both ends round alike. Narrowing never ends on a true tie, so the
 * boundary between the two candidates is then tested exactly.
 */
function settle<T extends string | Rational>(
  x: Real,
  bits: number,
  round: (end: Rational) => T,
  value: (rounded: T) => Rational,
): T {
  for (let pass = 0; ; pass++) {
    countStep();
    const { lower, upper } = x.enclose(bits + 64 * (2 ** pass - 1));
    const below = round(lower);
    if (lower === upper) return below;
    const above = round(upper);
    if (below === above || (below instanceof Rational && below.equals(value(above)))) return below;
    // With a long exponent the boundary is itself a long number, and may be refused, so narrowing goes first.
    if (pass < (Math.abs(lower.binade) < MAX_EXACT_BITS / 64 ? 1 : LAST_PASS)) continue;
    const boundary = value(below).plus(value(above)).scaled(-1);
    const isTie = x.equals(boundary);
    if (isTie) return round(boundary);
    if (isTie === undefined && pass >= LAST_PASS) {
      throw new LastbitError(
        "undecided",
        "a value lies so close to a rounding tie that its side cannot be decided",
      );
    }
  }
}

/** Correctly rounded to `digits` significant digits, ties to even: "-1.2500e-7", or "0" for a true zero. */
export function toDecimal(x: Real, digits: number): string {
  const print = (end: Rational): string => {
    if (end.isZero) return "0";
    const { significand: text, exponent } = roundToDigits(end, digits);
    // A template would keep its pieces apart, in three times the memory, and an answer may have millions of values.
    return [end.sign < 0 ? "-" : "", text[0], digits > 1 ? "." : "", text.slice(1), "e", exponent].join("");
  };
  const read = (text: string): Rational => {
    const [significand, exponent] = text.replace(".", "").split("e");
    return Rational.of(10n)
      .pow(Number(exponent) - digits + 1)
      .times(BigInt(significand));
  };
  return settle(x, bitsForDigits(digits), print, read);
}

/** The sign of x − y, for two results of `toDecimal` to the same digits. */
export function compareDecimals(x: string, y: string): number {
  const [[a, aExponent = "0"], [b, bExponent = "0"]] = [x, y].map((text) => text.replace(".", "").split("e"));
  const [p, q] = [BigInt(a), BigInt(b)];
  if (p * q > 0n && aExponent !== bExponent)
    return Math.sign(Number(aExponent) - Number(bExponent)) * (p < 0n ? -1 : 1);
  return p > q ? 1 : p < q ? -1 : 0;
}

/** The nearest double, ties to even. Past the range it is ±Infinity or 0, so callers that care must look. */
export function toDouble(x: Real): number {
  const round = (end: Rational): Rational => roundToBits(end, 53, -1074);
  const { numerator, exponent } = settle(x, 53 + GUARD_BITS, round, (rounded) => rounded);
  // The rounded value is a double, or else too large, so the product is exact.
  return Number(numerator) * powerOfTwo(exponent);
}

/** The nearest binary32 number, ties to even. Rounding to a double first could misplace a tie. */
export function toSingle(x: Real): number {
  const round = (end: Rational): Rational => roundToBits(end, 24, -149);
  return Math.fround(toDouble(settle(x, 24 + GUARD_BITS, round, (rounded) => rounded)));
}

import type { ErrorCode, LastbitError } from "../../core/error.js";
import { quoted } from "../../properties/catalogue/declarations/names.js";
import { complexEntry, type Entry, flawOf, integerEntry, type Reading, refusal } from "./array.js";

/** Fortran writes the exponent after E or D, or with neither when it has three digits. Mathematica writes *^. */
const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:(?:[eEdD]|\*\^)([+-]?\d+)|(?<=\.\d+)([+-]\d{3}))?$/;
const INTEGER = /^[+-]?\d+$/;
const FRACTION = /^([^/]+)(\/\/?)([^/]+)$/;
const NOT_FINITE = /^([+-]?)(?:np\.)?(?:(inf(?:inity)?)|nan)$/i;
const IMAGINARY = /^\(?(.+?)\*?(?:[ijI]|im)\)?$/;
const LAST_SIGN = /(?<![eEdD^]|^)(?=[+-][^+-]*(?:[eEdD^][+-]\d+)?$)/;

const MAX_LENGTH = 10_000;

/** The digits that tell any two doubles apart. */
const ENOUGH_DIGITS = 17;

/** Whether the program that owns a format would keep 2^63 − 1 and 1/3 as they are, or make doubles of them. */
export interface Exactness {
  readonly integers: boolean;
  readonly fractions: boolean;
}

export const ALL_EXACT: Exactness = { integers: true, fractions: true };
export const ALL_DOUBLES: Exactness = { integers: false, fractions: false };

/** A sign between spaces joins two parts, as in "1 + 2i". Older NumPy writes "1+-2j". */
export function withPartsJoined(text: string): string {
  return text.replace(/(?<=\d\.?)(?: +([+-]) +|\+(-))(?=[\d.][\d./eE+-]{0,400}(?:im|[ijI])\b)/g, "$1$2");
}

export function partsOfComplex(text: string): string[] | undefined {
  const parts = IMAGINARY.exec(text)?.[1].split(LAST_SIGN);
  return parts?.length === 1 ? ["0", ...parts] : parts;
}

const isReal = (text: string): boolean =>
  NOT_FINITE.test(text) ||
  (FRACTION.exec(text)?.filter((_, i) => i % 2) ?? [text]).every((part) => DECIMAL.test(part));

/** Typographic minus signs and full-width digits, as text from a paper or a word processor has them. */
function plainText(text: string): string {
  return text.replace(/[−–]/g, "-").replace(/[！-～]/g, (wide) => wide.normalize("NFKC"));
}

export function isNumeral(written: string): boolean {
  const text = plainText(written);
  if (text.length > MAX_LENGTH) return false;
  const parts = isReal(text) ? [] : partsOfComplex(text);
  return parts !== undefined && parts.length <= 2 && parts.every(isReal);
}

/** Reads the numbers of one array, and keeps count of their digits. */
export class Numerals {
  private readonly reading: Reading;
  private readonly exactness: Exactness;
  private mostDigits = 0;
  private hasDecimals = false;

  constructor(reading: Reading, exactness: Exactness) {
    this.reading = reading;
    this.exactness = reading.decimals === "exact" ? ALL_EXACT : exactness;
  }

  /** `place` is the line, or the line and the column. */
  read(written: string, place: number | string): Entry {
    const refuse = (reason: string, code?: ErrorCode): LastbitError =>
      refusal(`${quoted(written)} ${reason}`, place, code);
    if (!isNumeral(written)) throw refuse("is not a number");
    const text = plainText(written);
    const [re, im = 0] = (isReal(text) ? [text] : (partsOfComplex(text) ?? [])).map((part) =>
      this.real(part, refuse),
    );
    const entry = complexEntry(re, im);
    const flaw = this.reading.isAnswer ? undefined : flawOf(entry);
    if (flaw) throw refuse(flaw);
    return entry;
  }

  /** To be called when all are read. */
  noteShortDigits(): void {
    if (!this.hasDecimals || this.mostDigits >= ENOUGH_DIGITS || this.reading.decimals === "exact") return;
    this.reading.note(
      `no number has more than ${this.mostDigits} digits and a double needs ${ENOUGH_DIGITS}, so these may not be the values that were saved`,
    );
  }

  private real(text: string, refuse: Refuse): number | string {
    const [word, sign, infinity] = NOT_FINITE.exec(text) ?? [];
    if (word) return infinity ? Number(`${sign}Infinity`) : Number.NaN;
    const [, above, bar, below] = FRACTION.exec(text) ?? [];
    if (bar) {
      const [p, q] = [this.real(above, refuse), this.real(below, refuse)];
      if (Number(q) === 0) throw refuse("divides by zero");
      if ((this.exactness.fractions || bar === "//") && INTEGER.test(above) && /^\d+$/.test(below))
        return `${BigInt(above)}/${below}`;
      if (this.reading.decimals === "exact") throw refuse("is not a fraction of two integers");
      return inRange(Number(p) / Number(q), Number(p) === 0, refuse);
    }
    const [, digits, exponent, bareExponent] = DECIMAL.exec(text) ?? [];
    const isInteger = INTEGER.test(text);
    if (isInteger && this.exactness.integers) return integerEntry(BigInt(text));
    const decimal = (exponent ?? bareExponent) ? `${digits}e${exponent ?? bareExponent}` : digits;
    // To Mathematica 1*^-3 is a thousandth, and only a point makes a machine number.
    if (this.reading.decimals === "exact" || /^[^.]*\*\^/.test(text)) return decimal;
    this.hasDecimals ||= !isInteger;
    this.mostDigits = Math.max(this.mostDigits, digits.replace(/\D/g, "").replace(/^0+(?=.)/, "").length);
    return inRange(Number(decimal), !/[1-9]/.test(digits), refuse);
  }
}

type Refuse = (reason: string, code?: ErrorCode) => LastbitError;

function inRange(value: number, isZero: boolean, refuse: Refuse): number {
  if (Number.isFinite(value) && (value !== 0 || isZero)) return value;
  throw refuse("is out of the range of doubles; --decimals exact reads it as it stands", "out-of-range");
}

/** The numbers of a variable in Octave's text format, for each way that Octave stores an array. */
import type { Line } from "../input/text.js";
import {
  type Entry,
  entryCount,
  fromColumns,
  type NumericArray,
  type Reading,
  refusal,
  type Variable,
} from "./array.js";
import { ALL_DOUBLES, ALL_EXACT, Numerals } from "./numerals.js";

export interface OctaveValue {
  /** The line of its name. */
  readonly number: number;
  readonly type: string;
  readonly keys: ReadonlyMap<string, string>;
  readonly data: readonly Line[];
}

const NUMERIC_TYPE =
  /^(?:sparse |float |u?int\d+ |complex |diagonal |permutation |null_|bool ?)*(?:matrix|scalar)?$/;
const RANGE_TYPE = /^(?:double_)?range$/;

/** How near to its limit a range must come for Octave to include that. */
const RANGE_TOLERANCE = 3 * Number.EPSILON;

function wordsOf(lines: readonly Line[]): Line[] {
  return lines.flatMap(({ text, number }) => text.split(/\s+/).map((word) => ({ text: word, number })));
}

export function shapeOf({ keys, data }: OctaveValue): number[] {
  if (keys.has("ndims"))
    return wordsOf(data.slice(0, 1))
      .slice(0, Number(keys.get("ndims")))
      .map(({ text }) => Number(text));
  if (keys.has("size")) return [Number(keys.get("size")), Number(keys.get("size"))];
  return keys.has("rows") ? [Number(keys.get("rows")), Number(keys.get("columns"))] : [];
}

function requireWords(words: readonly Line[], count: number, { number }: OctaveValue): void {
  if (words.length !== count)
    throw refusal(`${count} numbers are promised, but ${words.length} follow`, number);
}

function stepCount(base: number, limit: number, step: number): number {
  if ((limit - base) * Math.sign(step) < 0) return -1;
  if ((base + step - limit) * Math.sign(step) > 0) return 0;
  const length = (limit - base + step) / step;
  const nearest = Math.round(length);
  const last = base + (nearest - 1) * step;
  const isReached =
    Math.abs(last - limit) < RANGE_TOLERANCE * Math.max(Math.abs(last), Math.abs(limit)) ||
    nearest - length <= RANGE_TOLERANCE * nearest;
  return nearest - (isReached ? 1 : 2);
}

/** base + k·step in doubles, and never past the limit. With a step of zero, the limit is the length. */
function rangeOf(value: OctaveValue, reading: Reading): NumericArray {
  const words = wordsOf(value.data);
  requireWords(words, 3, value);
  const numerals = new Numerals({ ...reading, decimals: "nearest", isAnswer: false }, ALL_DOUBLES);
  const [base, limit, step] = words.map(({ text, number }) => Number(numerals.read(text, number)));
  const shape = [1, step === 0 ? limit : stepCount(base, limit, step) + 1];
  const clip = step > 0 ? Math.min : Math.max;
  const end = Number.isInteger(base) && Number.isInteger(step) ? Math.round(limit) : limit;
  const entries = Array.from({ length: entryCount(shape) }, (_, k) =>
    k === 0 || step === 0 ? base : clip(base + k * step, end),
  );
  numerals.noteShortDigits();
  return { shape, entries };
}

function arrayOf(value: OctaveValue, reading: Reading): NumericArray {
  const { type, keys } = value;
  const shape = shapeOf(value);
  const words = wordsOf(value.data).slice(keys.has("ndims") ? shape.length : 0);
  const isSingle = type.includes("float");
  const numerals = new Numerals(reading, /int\d/.test(type) ? ALL_EXACT : ALL_DOUBLES);
  const stored = (x: number | string): number | string =>
    isSingle && typeof x === "number" ? Math.fround(x) : x;
  const entryOf = ({ text, number }: Line): Entry => {
    const numeral = text
      .replace(/^\((.+),\+?(.+)\)$/, "$1+$2i")
      .replace("+-", "-")
      .replace(/NA(?!N)/g, "NaN");
    const entry = numerals.read(numeral, number);
    return typeof entry === "object" ? { re: stored(entry.re), im: stored(entry.im) } : stored(entry);
  };

  let entries = new Array<Entry>(entryCount(shape)).fill(0);
  const [rows, columns] = shape;
  const taken = new Set<number>();
  /** `key` must differ from that of every other entry. */
  const put = (i: number, j: number, entry: Entry, { number }: Line, key = i * columns + j): void => {
    if (!(Number.isInteger(i) && Number.isInteger(j) && i >= 1 && i <= rows && j >= 1 && j <= columns))
      throw refusal("this place is not in the matrix", number);
    if (taken.has(key)) throw refusal("this place is given twice", number);
    taken.add(key);
    entries[(i - 1) * columns + j - 1] = entry;
  };
  if (type.includes("sparse")) {
    requireWords(words, 3 * Number(keys.get("nnz")), value);
    for (let k = 0; k < words.length; k += 3)
      put(Number(words[k].text), Number(words[k + 1].text), entryOf(words[k + 2]), words[k]);
  } else if (type.includes("permutation")) {
    requireWords(words, rows, value);
    for (const [k, word] of words.entries()) {
      const other = Number(word.text);
      const [i, j] = keys.get("orient") === "c" ? [other, k + 1] : [k + 1, other];
      put(i, j, 1, word, other);
    }
  } else if (type.includes("diagonal")) {
    requireWords(words, Math.min(rows, columns), value);
    for (const [i, word] of words.entries()) entries[i * columns + i] = entryOf(word);
  } else {
    requireWords(words, entries.length, value);
    entries = words.map(entryOf);
  }
  if (!isSingle) numerals.noteShortDigits();
  return { ...(keys.has("ndims") ? fromColumns(shape, entries) : { shape, entries }), isSingle };
}

/** Nothing, if the type is not one of numbers. */
export function octaveArray(value: OctaveValue, reading: Reading): Omit<Variable, "name"> | undefined {
  // Of a range it is enough to know that it is one row.
  if (RANGE_TYPE.test(value.type)) return { shape: [1], read: () => rangeOf(value, reading) };
  return NUMERIC_TYPE.test(value.type)
    ? { shape: shapeOf(value), read: () => arrayOf(value, reading) }
    : undefined;
}

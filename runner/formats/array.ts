import type { Complex } from "../../core/answer.js";
import { type ErrorCode, LastbitError } from "../../core/error.js";

/** As in a case: a number is that double, and a string that rational. */
export type Entry = number | string | Complex<number | string>;

export interface NumericArray {
  readonly shape: readonly number[];
  /** Row by row. */
  readonly entries: readonly Entry[];
  /** Whether the file says that these are singles. */
  readonly isSingle?: boolean;
}

/** One of a file's arrays. It is read only if it is chosen, so that its neighbours may be of any kind. */
export interface Variable {
  readonly name: string;
  readonly read: () => NumericArray | Promise<NumericArray>;
  /** Where it is known before the numbers are read. */
  readonly shape?: readonly number[];
  /** What a struct or a cell array holds, each under its whole name, such as `s.A`. Text and functions hold nothing. */
  readonly members?: () => readonly Variable[];
}

/** How deep structs and cell arrays may nest. */
export const MAX_NESTING = 100;

/** A variable that is not numbers itself. */
export function container(
  name: string,
  kind: string,
  members: () => readonly Variable[] = () => [],
): Variable {
  const read = (): never => {
    const names = arraysAmong(members()).map((member) => member.name);
    throw refusal(`${name} is ${kind}, and holds ${names.slice(0, 50).join(", ") || "no array of numbers"}`);
  };
  return { name, read, members };
}

/** The variables that may be numbers, at any depth. */
export function arraysAmong(variables: readonly Variable[]): Variable[] {
  return variables.flatMap((variable) => (variable.members ? arraysAmong(variable.members()) : [variable]));
}

/** How to read a file, where the file does not say. */
export interface ReadOptions {
  readonly decimals?: "nearest" | "exact";
  readonly decimalMark?: "point" | "comma";
  /** How many lines stand above a table's numbers. */
  readonly headerLines?: number;
  /** How many columns stand to the left of them. */
  readonly labelColumns?: number;
  /** Whether a row or column that is titled as totals belongs to the matrix. */
  readonly totals?: "keep" | "drop";
  /** Someone's answer may be NaN or infinite. A matrix may not. */
  readonly isAnswer?: boolean;
}

export interface Reading extends ReadOptions {
  readonly path: string;
  /** Hears of what the user should know, though the file is read. */
  readonly note: (text: string) => void;
}

const MAX_ENTRIES = 4_000_000;

/** The most that a file holds or unpacks to. */
export const MAX_BYTES = 2 ** 28;

/** A refusal that starts with its line, or its line and column. */
export class LineRefusal extends LastbitError {}

export function refusal(
  reason: string,
  line?: number | string,
  code: ErrorCode = "invalid-input",
): LastbitError {
  return line === undefined
    ? new LastbitError(code, reason)
    : new LineRefusal(code, `line ${line}: ${reason}`);
}

export function tooManyBytes(what: string): LastbitError {
  return new LastbitError("too-large", `${what} more than the limit of 256 MB`);
}

/** How many entries a shape has. Every reader asks this before it allocates. */
export function entryCount(shape: readonly number[]): number {
  if (!shape.every((length) => Number.isInteger(length) && length >= 0))
    throw refusal(`${shape.join("×")} is not a size`);
  const count = shape.reduce((product, length) => product * length, 1);
  if (count === 0) throw refusal("the array is empty");
  if (count <= MAX_ENTRIES) return count;
  throw new LastbitError("too-large", `a size of ${shape.join("×")} is past the limit of 4,000,000 entries`);
}

/** The places, in a list that runs row by row, of the entries taken column by column. */
export function placesByColumns(shape: readonly number[]): number[] {
  let places = [0];
  let stride = 1;
  for (const length of shape.toReversed()) {
    const step = stride;
    places = places.flatMap((place) => Array.from({ length }, (_, i) => place + i * step));
    stride *= length;
  }
  return places;
}

export function fromColumns(shape: readonly number[], byColumns: readonly Entry[]): NumericArray {
  const entries = new Array<Entry>(byColumns.length);
  for (const [k, place] of placesByColumns(shape).entries()) entries[place] = byColumns[k];
  return { shape, entries };
}

/** A double where one holds the integer exactly. */
export function integerEntry(value: bigint): number | string {
  const double = Number(value);
  return Number.isFinite(double) && BigInt(double) === value ? double : `${value}`;
}

export function complexEntry(re: number | string, im: number | string): Entry {
  return im === 0 ? re : { re, im };
}

/** Why an entry cannot stand in a matrix or a right-hand side, if it cannot. */
export function flawOf(entry: Entry): string | undefined {
  if (typeof entry === "object") return flawOf(entry.re) ?? flawOf(entry.im);
  return typeof entry === "number" && !Number.isFinite(entry) ? "is not a finite number" : undefined;
}

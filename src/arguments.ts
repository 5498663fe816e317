import type { Rows } from "../core/answer.js";
import { LastbitError } from "../core/error.js";
import { isRecord } from "../core/record.js";
import type { Size } from "../core/size.js";
import { warnIgnored } from "../core/warning.js";

/** The most rows or columns of a matrix that is stored in full. */
export const MAX_ORDER = 4000;

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function invalid(name: string, expected: string, value: unknown): LastbitError {
  return new LastbitError("invalid-input", `${name} must be ${expected}, but is ${describe(value)}`);
}

export function outsideDomain(name: string, expected: string, value: number): LastbitError {
  return new LastbitError("outside-domain", `${name} must be ${expected}, but is ${value}`);
}

/** The entry of `table` that a label names. */
export function choice<Entry>(name: string, label: string, table: Readonly<Record<string, Entry>>): Entry {
  requireChoice(name, label, Object.keys(table));
  return table[label];
}

export function requireFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) throw invalid(name, "a finite number", value);
}

export function requireInteger(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw invalid(name, `an integer from ${least} to ${most}`, value);
  }
}

export function requireOrder(name: string, order: number, limit = MAX_ORDER): void {
  if (!Number.isInteger(order) || order < 1) throw invalid(name, "a positive integer", order);
  if (order > limit) throw new LastbitError("too-large", `${name} is ${order}, past the limit of ${limit}`);
}

export function requireChoice(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw invalid(name, choices.map(describe).join(" or "), value);
}

/** An object with no keys but these, since a misspelt one would be passed over in silence. */
export function requireOptions<Options>(
  name: string,
  options: Options,
  keys: readonly (keyof Options & string)[],
): void {
  if (!isRecord(options)) throw invalid(name, `an object { ${keys.join(", ")} }`, options);
  for (const key of Object.keys(options)) requireChoice(`a key of ${name}`, key, keys);
}

function requireArray(name: string, value: unknown): void {
  if (!Array.isArray(value)) throw invalid(name, "an array", value);
}

/** A list of exactly `length` finite numbers. */
export function requireVector(name: string, values: readonly number[], length: number): void {
  requireArray(name, values);
  if (values.length !== length) throw invalid(`the length of ${name}`, String(length), values.length);
  const fault = values.findIndex((value) => !Number.isFinite(value));
  if (fault >= 0) requireFinite(`${name}[${fault}]`, values[fault]);
}

/** A list of finite numbers whose length sets the order of a matrix. */
export function requireList(name: string, values: readonly number[], limit = MAX_ORDER): void {
  requireArray(name, values);
  requireOrder(`the length of ${name}`, values.length, limit);
  requireVector(name, values, values.length);
}

/** Rows of finite numbers, all of one length. */
export function requireRows(name: string, rows: Rows<number>): void {
  requireArray(name, rows);
  requireOrder(`the length of ${name}`, rows.length);
  requireList(`${name}[0]`, rows[0]);
  for (let i = 1; i < rows.length; i++) requireVector(`${name}[${i}]`, rows[i], rows[0].length);
}

/** Strictly increasing indices below `bound`. The list may be empty. */
export function requireIndices(name: string, indices: readonly number[], bound: number): void {
  requireArray(name, indices);
  for (let i = 0; i < indices.length; i++) {
    requireInteger(`${name}[${i}]`, indices[i], 0, bound - 1);
    if (i > 0 && indices[i] <= indices[i - 1]) {
      throw invalid(`${name}[${i}]`, `greater than ${name}[${i - 1}] = ${indices[i - 1]}`, indices[i]);
    }
  }
}

/** The rows and columns of a minor of a matrix of this shape. */
export function requireMinor(shape: Size, rows: readonly number[], columns: readonly number[]): void {
  requireIndices("rows", rows, shape.rows);
  requireIndices("columns", columns, shape.columns);
  requireVector("columns", columns, rows.length);
}

/** Every value passes `test`, which `expected` puts in words. */
export function requireEach(
  name: string,
  values: readonly number[],
  expected: string,
  test: (value: number) => boolean,
): void {
  const fault = values.findIndex((value) => !test(value));
  if (fault >= 0) throw outsideDomain(`${name}[${fault}]`, expected, values[fault]);
}

export function requirePositive(name: string, values: readonly number[]): void {
  requireEach(name, values, "positive", (value) => value > 0);
}

export function requireNonnegative(name: string, values: readonly number[]): void {
  requireEach(name, values, "nonnegative", (value) => value >= 0);
}

export function requireDecreasing(name: string, values: readonly number[]): void {
  const i = values.findIndex((value, k) => k > 0 && value >= values[k - 1]);
  if (i >= 0) {
    const fault = `${name}[${i}] = ${values[i]} follows ${values[i - 1]}`;
    throw new LastbitError("outside-domain", `${name} must be strictly decreasing, but ${fault}`);
  }
}

export function requireIncreasing(name: string, values: readonly number[]): void {
  const i = values.findIndex((value, k) => k > 0 && value <= values[k - 1]);
  if (i >= 0) {
    const fault = `${name}[${i}] = ${values[i]} follows ${values[i - 1]}`;
    throw new LastbitError("outside-domain", `${name} must be strictly increasing, but ${fault}`);
  }
}

/** What follows the last argument of a function that has no options. An index is what `list.map` puts there. */
export function warnOfExtra(operation: string, extra: unknown): void {
  if (extra !== undefined && !Number.isInteger(extra)) warnIgnored(`an extra argument of ${operation}`);
}

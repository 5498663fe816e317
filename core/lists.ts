import type { Rows } from "./answer.js";

/** from, from + 1, …, to − 1. */
export function range(from: number, to: number): number[] {
  const indices: number[] = [];
  for (let k = from; k < to; k++) indices.push(k);
  return indices;
}

export function transposed<T>(rows: Rows<T>): T[][] {
  return (rows[0] ?? []).map((_, j) => rows.map((row) => row[j]));
}

/** The inverse of `flatten`. */
export function toRows<T>(values: readonly T[], rows: number): T[][] {
  const columns = values.length / rows;
  return range(0, rows).map((i) => values.slice(i * columns, (i + 1) * columns));
}

/** Row after row. `Array.prototype.flat` is ten times slower. */
export function flatten<T>(rows: Rows<T>): T[] {
  const values: T[] = [];
  for (const row of rows) for (const value of row) values.push(value);
  return values;
}

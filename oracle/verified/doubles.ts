/** Matrices of doubles. Nothing here is proved. */
import type { Size } from "../../core/size.js";
import { reportProgress } from "../progress.js";
import { borrow, kernel, scratchLength } from "./workspace.js";

export interface Doubles extends Size {
  /** Row after row. */
  readonly values: Float64Array;
}

export function zeros(rows: number, columns: number): Doubles {
  return { rows, columns, values: new Float64Array(rows * columns) };
}

/** NaN if any value is. */
export function largestOf(values: Float64Array): number {
  let [largest, sum] = [0, 0];
  for (let k = 0; k < values.length; k++) {
    const size = Math.abs(values[k]);
    if (size > largest) largest = size;
    sum += size;
  }
  return Number.isNaN(sum) ? sum : largest;
}

/** The largest sum of magnitudes in a row, and NaN if any value is. */
export function rowNorm({ rows, columns, values }: Doubles): number {
  const sums = new Float64Array(rows);
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < columns; j++) sum += Math.abs(values[i * columns + j]);
    sums[i] = sum;
  }
  return largestOf(sums);
}

/** Rows of this many entries at a time, so that both lists are walked within the cache. */
const STRIP = 16;

export function transposedList<List extends Float64Array | Int32Array>(
  list: List,
  { rows, columns }: Size,
): List {
  const result = list.slice() as List;
  for (let start = 0; start < rows; start += STRIP) {
    const end = Math.min(start + STRIP, rows);
    for (let j = 0; j < columns; j++)
      for (let i = start; i < end; i++) result[j * rows + i] = list[i * columns + j];
  }
  return result;
}

export function transposedDoubles(a: Doubles): Doubles {
  return { rows: a.columns, columns: a.rows, values: transposedList(a.values, a) };
}

export function roundedProduct(a: Doubles, b: Doubles): Doubles {
  const [rows, columns] = [a.rows, b.columns];
  const [c, left, right, scratch] = borrow(
    rows * columns,
    a.values.length,
    b.values.length,
    scratchLength(rows, columns),
  );
  c.fill(0);
  left.set(a.values);
  right.set(b.values);
  kernel().addProduct(
    c.byteOffset,
    left.byteOffset,
    right.byteOffset,
    rows,
    columns,
    a.columns,
    scratch.byteOffset,
  );
  return { rows, columns, values: c.slice() };
}

/** Wide enough for the product's full speed, and narrow enough that the block itself costs little. */
const BLOCK = 48;

export function approximateInverse({ rows: n, values }: Doubles): Doubles {
  const lists = borrow(n * n, n, n * BLOCK, n * BLOCK, scratchLength(n, n));
  const [a, swaps] = lists;
  const [inverse, swapped, block, pivotRows, scratch] = lists.map((list) => list.byteOffset);
  a.set(values);
  for (let start = 0; start < n; start += BLOCK) {
    reportProgress("inverting in doubles", start, n);
    kernel().eliminateBlock(
      inverse,
      n,
      start,
      Math.min(BLOCK, n - start),
      swapped,
      block,
      pivotRows,
      scratch,
    );
  }
  for (let row = 0; row < n * n; row += n) {
    for (let j = n - 1; j >= 0; j--) {
      const other = row + (swaps[j] | 0);
      const kept = a[other];
      a[other] = a[row + j];
      a[row + j] = kept;
    }
  }
  return { rows: n, columns: n, values: a.slice() };
}

export function asRow(values: Float64Array): Doubles {
  return { rows: 1, columns: values.length, values };
}

export function diagonalOf({ rows: n, values }: Doubles): Float64Array {
  return new Float64Array(n).map((_, k) => values[k * (n + 1)]);
}

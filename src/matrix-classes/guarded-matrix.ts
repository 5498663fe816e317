import type { Rows } from "../../core/answer.js";
import { requireSquare } from "../../core/size.js";
import { requireOrder, requireRows } from "../arguments.js";
import { type Guarded, type Lift, sum } from "../arithmetic/guarded/guarded.js";

/** An interval is an object for each entry, and an elimination in them takes half a minute at this order. */
const MAX_GUARDED_ORDER = 1000;

export type GuardedRows = Rows<Guarded>;

export function requireSquareEntries(operation: string, entries: Rows<number>): void {
  requireRows("entries", entries);
  requireSquare(operation, { rows: entries.length, columns: entries[0].length });
  requireOrder("the order", entries.length, MAX_GUARDED_ORDER);
}

export function lifted(a: Rows<number>, lift: Lift): GuardedRows {
  return a.map((row) => row.map((entry) => lift(entry)));
}

/** M(A), which has |a_ii| on its diagonal and −|a_ij| off it. */
export function comparisonMatrix(a: Rows<number>, lift: Lift): GuardedRows {
  return a.map((row, i) => row.map((entry, j) => lift(i === j ? Math.abs(entry) : -Math.abs(entry))));
}

/** r_i = max(0, max_{j≠i} a_ij). */
export function largestOffDiagonal(row: readonly number[], i: number): number {
  return row.reduce((most, entry, j) => (j === i ? most : Math.max(most, entry)), 0);
}

/** B⁺, the Z-matrix with the entries a_ij − r_i. */
export function zPart(a: Rows<number>, lift: Lift): GuardedRows {
  return a.map((row, i) => {
    const r = lift(largestOffDiagonal(row, i));
    return row.map((entry) => lift(entry).minus(r));
  });
}

export function rowSums(a: GuardedRows): Guarded[] {
  return a.map((row) => sum(row));
}

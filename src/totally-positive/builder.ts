import { type NumberRows, plainRows } from "../../core/typed-arrays.js";
import { outsideDomain, requireNonnegative, requireRows } from "../arguments.js";
import { toEntry, type Wide } from "../arithmetic/wide.js";
import { Bd } from "./bd.js";
import { canonical } from "./canonical.js";
import { withWorkspaces } from "./workspace/fallback.js";
import type { Workspace } from "./workspace/workspace.js";

/** Sets B[i][j], or throws "out-of-range" at once if the value is neither zero nor a normal double. */
export type SetEntry = (i: number, j: number, value: Wide | number) => void;

/**
 * How a family makes its Bd: `fill` sets the entries that are not zero. Setting the pivots first refuses
 * most matrices that are out of range before the other entries are computed.
 */
export function buildBd(rows: number, columns: number, fill: (set: SetEntry) => void): Bd {
  const entries = new Float64Array(rows * columns);
  fill((i, j, value) => {
    const entry = toEntry(value, "bd", i, j);
    if (entry < 0) throw outsideDomain(`bd[${i}][${j}]`, "nonnegative", entry);
    entries[i * columns + j] = entry;
  });
  return canonical(new Bd(rows, columns, entries));
}

/** The Bd of order n that `fill` sets and `update` then changes. Only the final entries have to be in range. */
export function deriveBd(n: number, fill: (set: SetEntry) => void, update: (work: Workspace) => void): Bd {
  return withWorkspaces((allocate) => {
    const work = allocate(n, n);
    fill((i, j, value) => work.set(i, j, value));
    update(work);
    return canonical(work);
  });
}

/**
 * The totally nonnegative matrix with this bidiagonal decomposition: any m×n array of nonnegative numbers.
 * One that breaks the zero rule means the product of its factors, and is brought to canonical form.
 */
export function bd(rows: NumberRows): Bd {
  const b = plainRows(rows);
  requireRows("bd", b);
  const columns = b[0].length;
  const entries = new Float64Array(b.length * columns);
  b.forEach((row, i) => {
    requireNonnegative(`bd[${i}]`, row);
    for (let j = 0; j < columns; j++) entries[i * columns + j] = Math.abs(row[j]); // −0 becomes 0
  });
  return canonical(new Bd(b.length, columns, entries));
}

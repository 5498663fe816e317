import { LastbitError } from "../../core/error.js";
import type { Size } from "../../core/size.js";
import { invalid, requireInteger } from "../arguments.js";
import { tabulateRows } from "../tabulate.js";

/** Anything that reads as a bidiagonal decomposition, canonical or not. */
export interface Entries<Entry> extends Size {
  at(i: number, j: number): Entry;
}

/**
 * A totally nonnegative m×n matrix A, held as its bidiagonal decomposition B: the pivots of Neville
 * elimination on the diagonal, the multipliers of A below it, and those of Aᵀ above it. Immutable.
 *
 *     A   = C_0 C_1 … C_{p−1} · D · R_{p−1} … R_1 R_0        p = min(m, n),  D = diag(B[i][i])
 *     C_c = E_{m−1}(B[m−1][c]) … E_{c+1}(B[c+1][c])          E_k(x) = I with x at (k, k−1)
 *     R_r = E_{r+1}(B[r][r+1])ᵀ … E_{n−1}(B[r][n−1])ᵀ
 *
 * B is always canonical, and so unique: from the diagonal down or to the right, only zeros follow a zero.
 */
export class Bd implements Entries<number> {
  readonly rows: number;
  readonly columns: number;
  readonly #entries: Float64Array;

  /** Takes ownership of checked entries, row by row. Use `bd` or a family to make one. */
  constructor(rows: number, columns: number, entries: Float64Array) {
    this.rows = rows;
    this.columns = columns;
    this.#entries = entries;
  }

  /** B[i][j]: a pivot or a multiplier, not an entry of A. */
  at(i: number, j: number): number {
    if (!(i >>> 0 === i && i < this.rows && j >>> 0 === j && j < this.columns)) {
      requireInteger("i", i, 0, this.rows - 1);
      requireInteger("j", j, 0, this.columns - 1);
    }
    return this.#entries[i * this.columns + j];
  }

  /** A copy of B. For A itself, use `expand`. */
  decompositionRows(): number[][] {
    return tabulateRows(this.rows, this.columns, (i, j) => this.at(i, j));
  }

  /** The same as `decompositionRows`. */
  toRows(): number[][] {
    return this.decompositionRows();
  }
}

export function pivotCount({ rows, columns }: Size): number {
  return Math.min(rows, columns);
}

/** The index of the first zero pivot, or Infinity. */
export function firstZeroPivot(a: Bd): number {
  for (let i = 0; i < pivotCount(a); i++) if (a.at(i, i) === 0) return i;
  return Infinity;
}

/** A totally nonnegative matrix: a Bd, or a structure that gives one. */
export type BdInput = Bd | { toBd(): Bd };

export function asBd(name: string, a: BdInput): Bd {
  const converted = !(a instanceof Bd) && typeof a?.toBd === "function" ? a.toBd() : a;
  if (converted instanceof Bd) return converted;
  throw invalid(name, "a Bd, as made by bd(rows), or a structure with toBd()", a);
}

/** The first `count` pivots are positive. */
export function requireNonsingular(operation: string, a: Bd, count = pivotCount(a)): void {
  const i = firstZeroPivot(a);
  if (i < count) {
    throw new LastbitError("singular", `${operation} needs a nonsingular matrix, but pivot ${i} is zero`);
  }
}

/** BD(Aᵀ) = Bᵀ, as a view. */
export function transposedView<Entry>(b: Entries<Entry>): Entries<Entry> {
  return { rows: b.columns, columns: b.rows, at: (i, j) => b.at(j, i) };
}

/** The block of B from (first, first), as a view. With first = 0 it is the BD of that block of A. */
export function blockView<Entry>(
  b: Entries<Entry>,
  rows: number,
  columns: number,
  first = 0,
): Entries<Entry> {
  return { rows, columns, at: (i, j) => b.at(first + i, first + j) };
}

import type { Rows } from "../core/answer.js";
import { requireOrder, requireTime } from "./limits.js";
import { isLong, MAX_ENTRY_BITS, MAX_EXACT_BITS, requireExactBits } from "./numbers/range.js";
import { Rational, type Real } from "./numbers/real.js";

/** How many diagonals below and above the main one may hold nonzeros. */
export interface Band {
  readonly below: number;
  readonly above: number;
}

/**
 * A matrix given by its definition. No entry is computed until a route needs it, so a limit on the
 * order is met before any work, and a band matrix is never filled in.
 */
export class Matrix<Entry extends Real = Real> {
  readonly rows: number;
  readonly columns: number;
  readonly band: Band;
  private readonly entry: (i: number, j: number) => Entry;
  private filled: Rows<Entry | Rational> | undefined;

  constructor(rows: number, columns: number, entry: (i: number, j: number) => Entry, band?: Band) {
    this.rows = rows;
    this.columns = columns;
    this.entry = entry;
    this.band = band ?? { below: rows - 1, above: columns - 1 };
  }

  static fromRows<Entry extends Real>(rows: Rows<Entry>): Matrix<Entry> {
    return new Matrix(rows.length, rows[0].length, (i, j) => rows[i][j]);
  }

  /** `entry` is asked only for j ≤ i. */
  static lowerTriangular<Entry extends Real>(
    n: number,
    entry: (i: number, j: number) => Entry,
  ): Matrix<Entry> {
    return new Matrix(n, n, entry, { below: n - 1, above: 0 });
  }

  /** For a definition that yields all entries at once, as a recurrence does. */
  static built<Entry extends Real>(rows: number, columns: number, build: () => Rows<Entry>): Matrix<Entry> {
    let entries: Rows<Entry> | undefined;
    return new Matrix(rows, columns, (i, j) => {
      requireOrder(Math.max(rows, columns));
      entries ??= build();
      return entries[i][j];
    });
  }

  at(i: number, j: number): Entry | Rational {
    if (i - j > this.band.below || j - i > this.band.above) return Rational.ZERO;
    if (this.filled) return this.filled[i][j];
    requireTime();
    return this.entry(i, j);
  }

  /** All entries, computed once. */
  toRows(): Rows<Entry | Rational> {
    requireOrder(Math.max(this.rows, this.columns));
    this.filled ??= Array.from({ length: this.rows }, (_, i) =>
      Array.from({ length: this.columns }, (_, j) => this.storable(this.at(i, j))),
    );
    return this.filled;
  }

  /** Powers of a long parameter are refused at the first entry that is too long, before they fill the memory. */
  private storable(entry: Entry | Rational): Entry | Rational {
    if (entry instanceof Rational && (isLong(entry.numerator) || isLong(entry.denominator)))
      requireExactBits(
        entry.termBits,
        Math.max(MAX_ENTRY_BITS, MAX_EXACT_BITS / Math.max(this.rows, this.columns)),
      );
    return entry;
  }

  transposed(): Matrix<Entry | Rational> {
    const band = { below: this.band.above, above: this.band.below };
    return new Matrix(this.columns, this.rows, (i, j) => this.at(j, i), band);
  }

  submatrix(rows: readonly number[], columns: readonly number[]): Matrix<Entry | Rational> {
    return new Matrix(rows.length, columns.length, (i, j) => this.at(rows[i], columns[j]));
  }
}

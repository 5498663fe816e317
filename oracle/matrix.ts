import type { Rows } from "../core/answer.js";
import { range } from "../core/lists.js";
import { requireOrder, requireTime } from "./limits.js";
import { isLong, requireTotalBits } from "./numbers/range.js";
import { Rational, type Real } from "./numbers/real.js";

/** How many diagonals below and above the main one may hold nonzeros. */
export interface Band {
  readonly below: number;
  readonly above: number;
}

/** The doubles behind rows whose rationals are made only when they are read. */
const doublesBehind = new WeakMap<Rows<Real>, Rows<number>>();

/** Marks rows as being exactly these doubles, which the verified routes then read in their place. */
export function backedByDoubles(rows: Rational[][], doubles: Rows<number>): Rational[][] {
  doublesBehind.set(rows, doubles);
  return rows;
}

/**
 * A matrix given by its definition. No entry is computed until a route needs it, so a limit on the
 * order is met before any work, and a band matrix is never filled in.
 */
export class Matrix<Entry extends Real = Real> {
  readonly rows: number;
  readonly columns: number;
  readonly band: Band;
  /** The entries, if all were given as doubles. Millions of rationals would take seconds to make. */
  readonly doubles?: Rows<number>;
  private readonly entry: (i: number, j: number) => Entry;
  private filled: Rows<Entry | Rational> | undefined;

  constructor(
    rows: number,
    columns: number,
    entry: (i: number, j: number) => Entry,
    band?: Band,
    doubles?: Rows<number>,
  ) {
    this.rows = rows;
    this.columns = columns;
    this.entry = entry;
    this.doubles = doubles;
    this.band = band ?? { below: rows - 1, above: columns - 1 };
  }

  static fromRows<Entry extends Real>(rows: Rows<Entry>): Matrix<Entry> {
    return new Matrix(rows.length, rows[0].length, (i, j) => rows[i][j], undefined, doublesBehind.get(rows));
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
    // One entry of a user's definition may take any time, unless it is a stored double.
    if (!this.doubles) requireTime();
    return this.entry(i, j);
  }

  /** All entries, computed once. */
  toRows(): Rows<Entry | Rational> {
    requireOrder(Math.max(this.rows, this.columns));
    this.filled ??= this.entriesWithinBudget();
    return this.filled;
  }

  /** Powers of a long parameter are refused before they fill the memory. */
  private entriesWithinBudget(): Rows<Entry | Rational> {
    let stored = 0;
    const columns = range(0, this.columns);
    return range(0, this.rows).map((i) =>
      columns.map((j) => {
        const entry = this.at(i, j);
        const bits = longBits(entry);
        if (bits > 0 && stored === 0) this.foretellTotal();
        stored += bits;
        requireTotalBits(bits, stored);
        return entry;
      }),
    );
  }

  /** Such entries grow away from the corner, so the shorter of two on the way to the middle is at most about the mean. */
  private foretellTotal(): void {
    const { rows, columns } = this;
    for (let i = 2; i < (3 * rows) / 4; i *= 2) {
      const j = Math.floor((i * columns) / (2 * rows));
      const bits = Math.min(longBits(this.at(i, j)), longBits(this.at(i - 1, j)));
      requireTotalBits(bits, bits * rows * columns);
    }
  }

  transposed(): Matrix<Entry | Rational> {
    const band = { below: this.band.above, above: this.band.below };
    return new Matrix(this.columns, this.rows, (i, j) => this.at(j, i), band);
  }

  submatrix(rows: readonly number[], columns: readonly number[]): Matrix<Entry | Rational> {
    return new Matrix(rows.length, columns.length, (i, j) => this.at(rows[i], columns[j]));
  }
}

/** The length of a long rational, and 0 for any other number. */
function longBits(x: Real): number {
  return x instanceof Rational && (isLong(x.numerator) || isLong(x.denominator)) ? x.termBits : 0;
}

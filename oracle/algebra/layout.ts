import type { Rows } from "../../core/answer.js";
import { requireOrder } from "../limits.js";
import type { Matrix } from "../matrix.js";
import type { Real } from "../numbers/real.js";

/**
 * How a system [A | B] is stored: each row holds its part of A's band and then its part of B.
 * A full matrix is the case of the widest band, so one elimination serves both.
 */
export class Layout {
  readonly rows: number;
  readonly columns: number;
  /** The number of columns of B. */
  readonly sides: number;
  readonly below: number;
  readonly above: number;

  constructor(rows: number, columns: number, sides = 0, band = { below: rows, above: columns }) {
    this.rows = rows;
    this.columns = columns;
    this.sides = sides;
    this.below = band.below;
    this.above = band.above;
  }

  /** Keeps the band of a matrix if that saves most of the work. */
  static of(a: Matrix, sides = 0): Layout {
    const [order, width] = [Math.max(a.rows, a.columns), a.band.below + a.band.above + 1];
    const isNarrow = 4 * width <= order;
    requireOrder(order, isNarrow ? "bandOrder" : "order");
    if (isNarrow) requireOrder(width);
    return new Layout(a.rows, a.columns, sides, isNarrow ? a.band : undefined);
  }

  get isFull(): boolean {
    return this.below >= this.rows;
  }

  /** The first column of A that row i stores. */
  start(i: number): number {
    return Math.min(Math.max(i - this.below, 0), this.columns);
  }

  /** How many entries of A row i stores. */
  width(i: number): number {
    return Math.min(i + this.above + 1, this.columns) - this.start(i);
  }

  /** The column of [A | B] at a position in row i. */
  columnAt(i: number, position: number): number {
    const width = this.width(i);
    return position < width ? this.start(i) + position : this.columns + position - width;
  }

  store(a: Matrix, b?: Rows<Real>): Rows<Real> {
    const rows = this.isFull
      ? a.toRows()
      : Array.from({ length: this.rows }, (_, i) =>
          Array.from({ length: this.width(i) }, (_, position) => a.at(i, this.start(i) + position)),
        );
    return b ? rows.map((row, i) => [...row, ...b[i]]) : rows;
  }
}

import type { Rows } from "../../core/answer.js";
import { requireSquare } from "../../core/size.js";
import { invalid, outsideDomain, requirePositive, requireRows, requireVector } from "../arguments.js";
import { toEntry, Wide } from "../arithmetic/wide.js";
import { tabulateRows } from "../tabulate.js";
import { ones } from "./elimination.js";

/**
 * The entries off the diagonal of A = Z + r·eᵀ. With r_i the largest of them in row i, or 0 if none is positive,
 * Z is a Z-matrix. Its entries −p_ij are differences of inputs, and so are accurate.
 */
export class OffDiagonal {
  readonly n: number;
  readonly r: readonly number[];
  readonly #entries: Rows<number>;

  constructor(entries: Rows<number>) {
    requireRows("offDiagonal", entries);
    requireSquare("offDiagonal", { rows: entries.length, columns: entries[0].length });
    const i = entries.findIndex((row, k) => row[k] !== 0);
    if (i >= 0) throw invalid(`offDiagonal[${i}][${i}]`, "0, as the diagonal is not an input", entries[i][i]);
    this.n = entries.length;
    this.#entries = entries.map((row) => [...row]);
    this.r = entries.map((row) => Math.max(...row));
  }

  static nonpositive(entries: Rows<number>): OffDiagonal {
    const offDiagonal = new OffDiagonal(entries);
    const i = offDiagonal.r.findIndex((ri) => ri > 0);
    if (i < 0) return offDiagonal;
    const j = entries[i].findIndex((entry) => entry > 0);
    throw outsideDomain(`offDiagonal[${i}][${j}]`, "at most 0", entries[i][j]);
  }

  /** For i ≠ j. */
  readonly p = (i: number, j: number): Wide => Wide.of(this.r[i]).minus(this.#entries[i][j]);

  get isSymmetric(): boolean {
    return this.#entries.every((row, i) => row.every((entry, j) => entry === this.#entries[j][i]));
  }

  /** The entries of A, from the diagonal of Z. */
  expand(diagonal: (i: number) => Wide): number[][] {
    return tabulateRows(this.n, this.n, (i, j) =>
      toEntry(i === j ? diagonal(i).plus(this.r[i]) : this.#entries[i][j], "matrix", i, j),
    );
  }
}

export function positiveVector(name: string, values: readonly number[], n: number): Wide[] {
  requireVector(name, values, n);
  requirePositive(name, values);
  return values.map(Wide.of);
}

export function weightVector(weights: readonly number[] | undefined, n: number): Wide[] {
  return weights === undefined ? ones(n) : positiveVector("weights", weights, n);
}

export function isConstant(values: readonly Wide[]): boolean {
  return values.every((value) => value.compare(values[0]) === 0);
}

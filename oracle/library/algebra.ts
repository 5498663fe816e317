import type { NevilleStep, Verdict } from "../algebra/index.js";
import * as algebra from "../algebra/index.js";
import type { Certified, Numeric } from "./certified.js";
import { type AnyMatrix, ask, type List, type Options, readVector, requireList } from "./input.js";

/** The entries, as rows. */
export function expand(matrix: AnyMatrix, options: Options = {}): Certified[][] {
  return ask(matrix, options, (a) => a.toRows().map((row) => [...row]));
}

export function determinant(matrix: AnyMatrix, options: Options = {}): Certified {
  return ask(matrix, options, algebra.determinant);
}

/** The determinant of these rows and columns, in the order given. */
export function minor(
  matrix: AnyMatrix,
  rows: List<number>,
  columns: List<number>,
  options: Options = {},
): Certified {
  return ask(matrix, options, (a) =>
    algebra.minor(a, requireList(rows, "rows"), requireList(columns, "columns")),
  );
}

/** All minors of an order, with the sets of rows and of columns in lexicographic order. */
export function minors(matrix: AnyMatrix, order: number, options: Options = {}): Certified[][] {
  return ask(matrix, options, (a) => algebra.minors(a, order));
}

export function rank(matrix: AnyMatrix, options: Options = {}): number {
  return ask(matrix, options, algebra.rank);
}

/** The basis vectors that the reduced echelon form gives. */
export function nullSpace(matrix: AnyMatrix, options: Options = {}): Certified[][] {
  return ask(matrix, options, algebra.nullSpace);
}

export function inverse(matrix: AnyMatrix, options: Options = {}): Certified[][] {
  return ask(matrix, options, algebra.inverse);
}

export function solve(matrix: AnyMatrix, rhs: List<Numeric>, options: Options = {}): Certified[] {
  return ask(matrix, options, (a) => algebra.solve(a, readVector(rhs, "rhs")));
}

/** The Moore–Penrose inverse, for any shape and rank. */
export function pseudoinverse(matrix: AnyMatrix, options: Options = {}): Certified[][] {
  return ask(matrix, options, algebra.pseudoinverse);
}

/** The x of least norm among those that minimize ‖A·x − rhs‖₂. */
export function leastSquares(matrix: AnyMatrix, rhs: List<Numeric>, options: Options = {}): Certified[] {
  return ask(matrix, options, (a) => algebra.leastSquares(a, readVector(rhs, "rhs")));
}

/** The thin QR of independent columns, with a positive diagonal in R. */
export function qr(matrix: AnyMatrix, options: Options = {}): { q: Certified[][]; r: Certified[][] } {
  return ask(matrix, options, algebra.qr);
}

/** Neville's pivots on the diagonal, the multipliers of A below it and those of Aᵀ above it. */
export function bd(matrix: AnyMatrix, options: Options = {}): Certified[][] {
  return ask(matrix, options, algebra.bd);
}

/** Neville elimination of the rows, column by column. */
export function nevilleSteps(matrix: AnyMatrix, options: Options = {}): NevilleStep<Certified>[] {
  return ask(matrix, options, algebra.nevilleSteps);
}

/** Whether every minor is positive. A "no" comes with a minor that is not. */
export function strictTotalPositivity(matrix: AnyMatrix, options: Options = {}): Verdict<Certified> {
  return ask(matrix, options, algebra.totalPositivity);
}

/** The same as `strictTotalPositivity`. */
export function totalPositivity(matrix: AnyMatrix, options: Options = {}): Verdict<Certified> {
  return strictTotalPositivity(matrix, options);
}

/** Whether no minor is negative. A "no" comes with one that is. */
export function totalNonnegativity(matrix: AnyMatrix, options: Options = {}): Verdict<Certified> {
  return ask(matrix, options, algebra.totalNonnegativity);
}

/** Whether the matrix is totally nonnegative and has a totally positive power. */
export function oscillation(matrix: AnyMatrix, options: Options = {}): Verdict<Certified> {
  return ask(matrix, options, algebra.oscillation);
}

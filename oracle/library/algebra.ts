import type { NevilleStep, Verdict } from "../algebra/index.js";
import * as algebra from "../algebra/index.js";
import * as complex from "../complex/index.js";
import type { Certified, Numeric } from "./certified.js";
import {
  type AnyMatrix,
  ask,
  askComplex,
  type ComplexCertified,
  type ComplexInput,
  type ComplexNumeric,
  type List,
  type Options,
  readValues,
  requireList,
} from "./input.js";

/** The entries, as rows. */
export function expand(matrix: AnyMatrix, options?: Options): Certified[][];
export function expand(matrix: ComplexInput, options?: Options): ComplexCertified[][];
export function expand(matrix: ComplexInput, options: Options = {}): ComplexCertified[][] {
  return askComplex(matrix, options, (a) => a.toRows().map((row) => [...row]));
}

export function determinant(matrix: AnyMatrix, options?: Options): Certified;
export function determinant(matrix: ComplexInput, options?: Options): ComplexCertified;
export function determinant(matrix: ComplexInput, options: Options = {}): ComplexCertified {
  return askComplex(matrix, options, complex.determinant);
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

export function rank(matrix: ComplexInput, options: Options = {}): number {
  return askComplex(matrix, options, complex.rank);
}

/** The basis vectors that the reduced echelon form gives. */
export function nullSpace(matrix: AnyMatrix, options?: Options): Certified[][];
export function nullSpace(matrix: ComplexInput, options?: Options): ComplexCertified[][];
export function nullSpace(matrix: ComplexInput, options: Options = {}): ComplexCertified[][] {
  return askComplex(matrix, options, complex.nullSpace);
}

export function inverse(matrix: AnyMatrix, options?: Options): Certified[][];
export function inverse(matrix: ComplexInput, options?: Options): ComplexCertified[][];
export function inverse(matrix: ComplexInput, options: Options = {}): ComplexCertified[][] {
  return askComplex(matrix, options, complex.inverse);
}

export function solve(matrix: AnyMatrix, rhs: List<Numeric>, options?: Options): Certified[];
export function solve(matrix: ComplexInput, rhs: List<ComplexNumeric>, options?: Options): ComplexCertified[];
export function solve(
  matrix: ComplexInput,
  rhs: List<ComplexNumeric>,
  options: Options = {},
): ComplexCertified[] {
  return askComplex(matrix, options, (a) => complex.solve(a, readValues(rhs, "rhs")));
}

/** The Moore–Penrose inverse, for any shape and rank. */
export function pseudoinverse(matrix: AnyMatrix, options?: Options): Certified[][];
export function pseudoinverse(matrix: ComplexInput, options?: Options): ComplexCertified[][];
export function pseudoinverse(matrix: ComplexInput, options: Options = {}): ComplexCertified[][] {
  return askComplex(matrix, options, complex.pseudoinverse);
}

/** The x of least norm among those that minimize ‖A·x − rhs‖₂. */
export function leastSquares(matrix: AnyMatrix, rhs: List<Numeric>, options?: Options): Certified[];
export function leastSquares(
  matrix: ComplexInput,
  rhs: List<ComplexNumeric>,
  options?: Options,
): ComplexCertified[];
export function leastSquares(
  matrix: ComplexInput,
  rhs: List<ComplexNumeric>,
  options: Options = {},
): ComplexCertified[] {
  return askComplex(matrix, options, (a) => complex.leastSquares(a, readValues(rhs, "rhs")));
}

/** The thin QR of independent columns, with a positive diagonal in R. */
export function qr(matrix: AnyMatrix, options?: Options): { q: Certified[][]; r: Certified[][] };
export function qr(
  matrix: ComplexInput,
  options?: Options,
): { q: ComplexCertified[][]; r: ComplexCertified[][] };
export function qr(
  matrix: ComplexInput,
  options: Options = {},
): { q: ComplexCertified[][]; r: ComplexCertified[][] } {
  return askComplex(matrix, options, complex.qr);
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

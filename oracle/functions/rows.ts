/** Matrices as rows of reals, for the exact side of a matrix function. A result is rational if its operands are. */
import type { Rows } from "../../core/answer.js";
import { range, transposed } from "../../core/lists.js";
import { exactRows } from "../algebra/denominators.js";
import { solveMany } from "../algebra/solve.js";
import { Matrix } from "../matrix.js";
import * as arithmetic from "../numbers/arithmetic.js";
import { Rational, type Real } from "../numbers/real.js";
import { isZero } from "../spectra/structure.js";

export type Exact = Rows<Rational>;

const reduced = <T extends Real>(x: Real): T => (x instanceof Rational ? x.reduced() : x) as Real as T;

export function scalarMatrix(order: number, value = Rational.ONE): Exact {
  return range(0, order).map((i) => range(0, order).map((j) => (i === j ? value : Rational.ZERO)));
}

export function isZeroMatrix(a: Rows<Real>): boolean {
  return a.every((row) => row.every(isZero));
}

/** A + weight·B. */
export function plus<T extends Real>(a: Rows<T>, b: Rows<T>, weight = Rational.ONE): Rows<T> {
  return a.map((row, i) => row.map((x, j) => reduced(arithmetic.plus(x, arithmetic.times(b[i][j], weight)))));
}

export function minus<T extends Real>(a: Rows<T>, b: Rows<T>): Rows<T> {
  return plus(a, b, Rational.ONE.negated());
}

export function apply<T extends Real>(a: Rows<T>, x: readonly T[]): T[] {
  return a.map((row) => reduced(arithmetic.dotProduct(row, x)));
}

export function times<T extends Real>(a: Rows<T>, b: Rows<T>): Rows<T> {
  const columns = transposed(b);
  return a.map((row) => apply(columns, row));
}

export function rationalIfPossible(rows: Rows<Real>): Rows<Real> {
  return exactRows(rows) ?? rows;
}

/** A⁻¹B. */
export function leftDivide<T extends Real>(a: Rows<T>, b: Rows<T>): Rows<T> {
  return rationalIfPossible(solveMany(Matrix.fromRows(a), Matrix.fromRows(b))) as Rows<T>;
}

/** Σ coefficients[k]·Aᵏ. */
export function polynomialAt(coefficients: readonly bigint[], a: Exact): Exact {
  const constants = coefficients.map((c) => scalarMatrix(a.length, Rational.of(c)));
  return constants.reduceRight((value, constant) => plus(times(value, a), constant));
}

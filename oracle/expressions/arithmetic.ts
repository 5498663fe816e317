/**
 * The values of a matrix expression. Rational operands give rational entries. Any others give entries that take each
 * other's balls as they come, so an inner zero need not be decided. No ball proves a zero, so three facts are kept in the
 * entries themselves: a real one has no parts, a zero of the pattern is rational, and a Hermitian matrix is its own mirror.
 */
import type { Rows } from "../../core/answer.js";
import { flatten, range, transposed } from "../../core/lists.js";
import * as gaussian from "../complex/gaussian.js";
import { matrixOf } from "../complex/matrix.js";
import { isHermitian } from "../complex/spectra.js";
import { conjugate, dotOfValues, fromParts, isReal, partsOf, type Value } from "../complex/value.js";
import { plus } from "../numbers/arithmetic.js";
import { Rational, type Real } from "../numbers/real.js";

export interface Term {
  readonly rows: Rows<Value>;
  /** It is proved that A = Aᴴ. */
  readonly isHermitian: boolean;
  /** It is a real multiple of their product, from which Xᴴ·B·X is recognized. */
  readonly factors?: readonly Term[];
  readonly adjointOf?: Term;
}

export const mapEntries = (
  rows: Rows<Value>,
  change: (x: Value, i: number, j: number) => Value,
): Rows<Value> => rows.map((row, i) => row.map((x, j) => change(x, i, j)));

export function mapParts(rows: Rows<Value>, change: (part: Real) => Real): Rows<Value> {
  return mapEntries(rows, (x) => (isReal(x) ? change(x) : fromParts(change(x.re), change(x.im))));
}

export function isRational(rows: Rows<Value>): boolean {
  return flatten(rows)
    .map(partsOf)
    .every(({ re, im }) => re instanceof Rational && im instanceof Rational);
}

/** `isProvedHermitian` is for irrational entries, which cannot be compared. */
export function termOf(rows: Rows<Value>, isProvedHermitian = false): Term {
  if (rows.length !== rows[0].length) return { rows, isHermitian: false };
  if (isRational(rows)) return { rows, isHermitian: isHermitian(matrixOf(rows)) };
  if (!isProvedHermitian) return { rows, isHermitian: rows.length === 1 && isReal(rows[0][0]) };
  const mirrored = mapEntries(rows, (x, i, j) => (i > j ? x : i < j ? conjugate(rows[j][i]) : partsOf(x).re));
  return { rows: mirrored, isHermitian: true };
}

export const scalar = (x: Value): Term => termOf([[x]]);

export const column = (values: readonly Value[]): Term => termOf(values.map((x) => [x]));

export function diagonalMatrix(values: readonly Value[]): Term {
  const rows = values.map((x, i) => values.map((_, j) => (i === j ? x : Rational.ZERO)));
  return termOf(rows, values.every(isReal));
}

export const identity = (order: number): Term => diagonalMatrix(range(0, order).map(() => Rational.ONE));

export const diagonalOf = ({ rows }: Term): Value[] => rows.map((row, i) => row[i]);

export function adjoint(a: Term): Term {
  if (a.isHermitian) return a;
  if (a.adjointOf) return a.adjointOf;
  const factors = a.factors?.map(adjoint).reverse();
  return { rows: mapEntries(transposed(a.rows), conjugate), isHermitian: false, factors, adjointOf: a };
}

const areAdjoint = (a: Term, b: Term): boolean =>
  (a === b && a.isHermitian) || a.adjointOf === b || b.adjointOf === a;

const factorsOf = (a: Term): readonly Term[] => a.factors ?? [a];

export function sum(a: Term, b: Term): Term {
  const rows = mapEntries(a.rows, (entry, i, j) => {
    const [x, y] = [entry, b.rows[i][j]].map(partsOf);
    return fromParts(plus(x.re, y.re), plus(x.im, y.im));
  });
  return termOf(rows, (a.isHermitian && b.isHermitian) || areAdjoint(a, b));
}

/** c·A, for a c of one entry. */
export function scaled(c: Term, a: Term): Term {
  const rows = mapEntries(a.rows, (x) => dotOfValues(c.rows[0], [x]));
  return c.isHermitian ? { ...termOf(rows, a.isHermitian), factors: factorsOf(a) } : termOf(rows);
}

/** On one denominator, so that the n³ steps take no gcd. */
function rationalProduct(a: Rows<Value>, b: Rows<Value>): Rows<Value> {
  const [left, right] = [a, b].map((rows) => gaussian.scaledMatrices([matrixOf(rows)], "an exact product"));
  const scale = left.scale.times(right.scale);
  return gaussian
    .product(left.integers[0], right.integers[0])
    .map((row) => row.map((x) => gaussian.ratio(x, gaussian.ONE, scale)));
}

export function product(a: Term, b: Term): Term {
  const columns = transposed(b.rows);
  const rows =
    isRational(a.rows) && isRational(b.rows)
      ? rationalProduct(a.rows, b.rows)
      : a.rows.map((row) => columns.map((other) => dotOfValues(row, other)));
  const factors = [...factorsOf(a), ...factorsOf(b)];
  const isCongruence = factors.every((factor, k) => areAdjoint(factor, factors[factors.length - 1 - k]));
  return { ...termOf(rows, isCongruence), factors };
}

/** For a power from 0 up. */
export function power(a: Term, exponent: number): Term {
  if (exponent <= 1) return exponent === 1 ? a : identity(a.rows.length);
  const half = power(a, exponent >> 1);
  const square = product(half, half);
  return exponent % 2 === 0 ? square : product(square, a);
}

export function kronecker(a: Term, b: Term): Term {
  const rows = a.rows.flatMap((outer) =>
    b.rows.map((inner) => outer.flatMap((x) => inner.map((y) => dotOfValues([x], [y])))),
  );
  return termOf(rows, a.isHermitian && b.isHermitian);
}

export function trace(a: Term): Term {
  const entries = diagonalOf(a);
  return scalar(
    dotOfValues(
      entries,
      entries.map(() => Rational.ONE),
    ),
  );
}

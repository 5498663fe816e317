/** Cholesky's factor, LU and the logarithm of the determinant, for real or complex entries. */
import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { requireSquare } from "../../core/size.js";
import { choleskyFactor, isDefinite } from "../algebra/factorizations.js";
import { determinant } from "../algebra/index.js";
import { Matrix } from "../matrix.js";
import { abs, over, sign } from "../numbers/arithmetic.js";
import { log } from "../numbers/elementary.js";
import * as integer from "../numbers/integer.js";
import { Rational, type Real } from "../numbers/real.js";
import { atDoubledOrder, embedded, throughEmbedding } from "./embedding.js";
import { cleared, type Gaussian, isZero, ONE, overReal, ratio, scaledMatrices } from "./gaussian.js";
import type { GeneralMatrix } from "./matrix.js";
import { isHermitian } from "./spectra.js";
import type { Value } from "./value.js";

/** The least k for which the leading block of order k + 1 fails a test, which all larger ones then fail too. */
function firstFailing(a: GeneralMatrix, holds: (block: GeneralMatrix) => boolean): number {
  let [least, most] = [0, a.rows - 1];
  while (least < most) {
    const middle = (least + most) >> 1;
    const lines = range(0, middle + 1);
    if (holds(a.submatrix(lines, lines))) least = middle + 1;
    else most = middle;
  }
  return least;
}

const isPositive = (a: GeneralMatrix): boolean => isDefinite(a instanceof Matrix ? a : embedded(a));

function flawOf(a: GeneralMatrix): string | undefined {
  if (isHermitian(a))
    return isPositive(a) ? undefined : `: pivot ${firstFailing(a, isPositive)} is not positive`;
  const k = firstFailing(a, isHermitian);
  return a instanceof Matrix
    ? ` symmetric: row ${k} is not column ${k}`
    : ` Hermitian: row ${k} is not the conjugate of column ${k}`;
}

export const notDefinite = (flaw: string): LastbitError =>
  new LastbitError("outside-domain", `the matrix must be positive definite, but is not${flaw}`);

export function requireDefinite(a: GeneralMatrix): void {
  requireSquare("a Cholesky factorization", a);
  const flaw = a instanceof Matrix ? flawOf(a) : atDoubledOrder(a, "full", () => flawOf(a));
  if (flaw) throw notDefinite(flaw);
}

/** The lower triangular L with a positive diagonal and A = L·Lᴴ. Such a diagonal makes φ(L) triangular too. */
export function cholesky(a: GeneralMatrix): Value[][] {
  requireDefinite(a);
  return throughEmbedding([a], choleskyFactor);
}

/** Row i of L·U is row permutation[i] of A. L is m×k with a unit diagonal, and U is k×n, for k = min(m, n). */
export interface Lu<Entry = Value<Rational>> {
  readonly permutation: number[];
  readonly L: Entry[][];
  readonly U: Entry[][];
}

/** The first of greatest |re| + |im|, as in LAPACK, among entries that are all still to be divided by `previous`. */
function pivotAmong(column: readonly Gaussian[], previous: Gaussian): number {
  const sizes = column
    .map((x) => overReal(x, previous)[0])
    .map(({ re, im }) => integer.abs(re) + integer.abs(im));
  return sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0);
}

/** Bareiss's elimination on one scale, so that the integers of a column compare as the entries do. */
function eliminate(a: GeneralMatrix, mayExchange: boolean): Lu | undefined {
  const { integers, scale } = scaledMatrices([a], "an LU factorization");
  const rows = integers[0].map((values, index) => ({ values, index, multipliers: [] as Value<Rational>[] }));
  const upper: Value<Rational>[][] = [];
  let previous = ONE;
  for (const k of range(0, Math.min(a.rows, a.columns))) {
    const largest =
      k +
      pivotAmong(
        rows.slice(k).map(({ values }) => values[k]),
        previous,
      );
    if (mayExchange) [rows[k], rows[largest]] = [rows[largest], rows[k]];
    const top = rows[k].values;
    const isSkipped = isZero(top[k]);
    if (isSkipped && !isZero(rows[largest].values[k])) return undefined;
    upper.push(top.map((x) => ratio(x, previous, scale)));
    for (const [i, row] of rows.entries()) {
      const isBelow = i > k && !isSkipped;
      row.multipliers.push(isBelow ? ratio(row.values[k], top[k]) : Rational.of(Number(i === k)));
      if (isBelow) row.values = cleared(row.values, top, k, previous);
    }
    if (!isSkipped) previous = top[k];
  }
  return {
    permutation: rows.map(({ index }) => index),
    L: rows.map(({ multipliers }) => multipliers),
    U: upper,
  };
}

/** With partial pivoting. A column of zeros is skipped. */
export function lu(a: GeneralMatrix): Lu {
  return eliminate(a, true) as Lu;
}

/** With no exchanges; undefined where a zero pivot calls for one. */
export function luInOrder(a: GeneralMatrix): Lu | undefined {
  return eliminate(a, false);
}

function realLogDeterminant(a: Matrix): Real {
  const value = determinant(a);
  if (sign(value) !== 0) return log(abs(value));
  throw new LastbitError("singular", "the matrix is singular, so its determinant has no logarithm");
}

/** log|det A|. The determinant of φ(A) is |det A|². */
export function logDeterminant(a: GeneralMatrix): Real {
  requireSquare("a determinant", a);
  if (a instanceof Matrix) return realLogDeterminant(a);
  return atDoubledOrder(a, "band", () => over(realLogDeterminant(embedded(a)), 2));
}

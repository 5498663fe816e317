import { LastbitError } from "../../core/error.js";
import { range, toRows, transposed } from "../../core/lists.js";
import { requireSquare } from "../../core/size.js";
import { requireTime } from "../limits.js";
import type { Matrix } from "../matrix.js";
import { over, sign } from "../numbers/arithmetic.js";
import { sqrt } from "../numbers/elementary.js";
import { abs } from "../numbers/integer.js";
import { Rational, type Real } from "../numbers/real.js";
import { eigenvalues } from "../spectra/eigenvalues.js";
import { isSymmetric } from "../spectra/structure.js";
import { exactRows, scaledRow } from "./denominators.js";
import { eliminated } from "./qr.js";

export function requireDefinite(a: Matrix): void {
  requireSquare("a Cholesky factorization", a);
  const isPositive = (): boolean => sign(eigenvalues(a, { indices: [0] })[0] as Real) > 0;
  const fault = isSymmetric(a) ? (isPositive() ? undefined : "") : " symmetric";
  if (fault !== undefined)
    throw new LastbitError("outside-domain", `the matrix must be positive definite, but is not${fault}`);
}

/** The lower triangular L with a positive diagonal and A = L·Lᵀ. */
export function cholesky(a: Matrix): Real[][] {
  requireDefinite(a);
  const upper = eliminated(a.toRows()).map((row, i) => {
    const root = sqrt(row[i]);
    return row.map((entry, j) => (j < i ? Rational.ZERO : j === i ? root : over(entry, root)));
  });
  return transposed(upper);
}

/** Row i of L·U is row order[i] of A. L is m×k with a unit diagonal, and U is k×n, for k = min(m, n). */
export interface Lu {
  readonly order: number[];
  readonly l: Rational[][];
  readonly u: Rational[][];
}

/** Bareiss's elimination on one scale, so that the integers of a column compare as the entries do. */
function eliminate(a: Matrix, mayExchange: boolean): Lu | undefined {
  const entries = exactRows(a.toRows());
  if (!entries)
    throw new LastbitError("unsupported", "the oracle's LU needs rational entries, to compare pivots");
  const { integers, scale } = scaledRow(entries.flat());
  const rows = toRows(integers, a.rows).map((values, index) => ({
    values,
    index,
    multipliers: [] as Rational[],
  }));
  const u: Rational[][] = [];
  let previous = 1n;
  for (const k of range(0, Math.min(a.rows, a.columns))) {
    const largest = range(k, a.rows).reduce((p, i) =>
      abs(rows[i].values[k]) > abs(rows[p].values[k]) ? i : p,
    );
    if (mayExchange) [rows[k], rows[largest]] = [rows[largest], rows[k]];
    const top = rows[k].values;
    if (top[k] === 0n && rows[largest].values[k] !== 0n) return undefined;
    u.push(top.map((x) => Rational.ratio(x, previous).times(scale)));
    for (const [i, row] of rows.entries()) {
      requireTime();
      const lead = row.values[k];
      const isBelow = i > k && top[k] !== 0n;
      row.multipliers.push(isBelow ? Rational.ratio(lead, top[k]) : Rational.of(Number(i === k)));
      if (isBelow) row.values = row.values.map((x, j) => (x * top[k] - lead * top[j]) / previous);
    }
    previous = top[k] || previous;
  }
  return { order: rows.map(({ index }) => index), l: rows.map(({ multipliers }) => multipliers), u };
}

/** With partial pivoting: of equal candidates the first is taken. */
export function lu(a: Matrix): Lu {
  return eliminate(a, true) as Lu;
}

/** With no exchanges; undefined where a zero pivot calls for one. */
export function luInOrder(a: Matrix): Lu | undefined {
  return eliminate(a, false);
}

/** What the classes of matrices are defined by, in rationals. */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { requireSquare } from "../../core/size.js";
import { exactRows } from "../algebra/denominators.js";
import { requireTime } from "../limits.js";
import type { Matrix } from "../matrix.js";
import { sum } from "../numbers/arithmetic.js";
import { Rational } from "../numbers/real.js";

export type Exact = Rows<Rational>;
export type Vector = readonly Rational[];

export function exactSquare(a: Matrix, what: string): Exact {
  requireSquare(what, a);
  const rows = exactRows(a.toRows());
  if (!rows) throw new LastbitError("unsupported", `${what} needs rational entries`);
  return rows;
}

export function isPositive(x: Rational): boolean {
  return x.sign > 0;
}

export function greatest(values: Vector): Rational {
  return values.reduce((most, value) => (value.compare(most) > 0 ? value : most));
}

export function least(values: Vector): Rational {
  return values.reduce((lowest, value) => (value.compare(lowest) < 0 ? value : lowest));
}

/** max(0, the largest of a row off the diagonal). */
export function largestOffDiagonal(row: Vector, i: number): Rational {
  return greatest(row.with(i, Rational.ZERO));
}

export function comparisonMatrix(a: Exact): Exact {
  return a.map((row, i) => row.map((entry, j) => (i === j ? entry.abs() : entry.abs().negated())));
}

/** |a_ii| − Σ_{j≠i} |a_ij|. */
export function dominanceMargins(a: Exact): Rational[] {
  return comparisonMatrix(a).map((row) => sum(row));
}

/** Σ_{j<i} |a_ij|·x_j/|a_jj|, where i is the length of x. */
export function lowerSum(a: Exact, x: Vector): Rational {
  requireTime();
  return sum(x.map((xj, j) => a[x.length][j].abs().times(xj).over(a[j][j].abs()))).reduced();
}

/** Δ_i = |a_ii| − h_i, with h_i = Σ_{j<i} |a_ij|·h_j/|a_jj| + Σ_{j>i} |a_ij|; undefined unless all are positive. */
export function nekrasovMargins(a: Exact): Rational[] | undefined {
  const h: Rational[] = [];
  for (const [i, row] of a.entries()) {
    h.push(lowerSum(a, h).plus(sum(row.slice(i + 1).map((entry) => entry.abs()))));
    if (row[i].abs().compare(h[i]) <= 0) return undefined;
  }
  return h.map((hi, i) => a[i][i].abs().minus(hi));
}

/** 0 < Σπ ≤ 1. */
export function hasAdmissibleSum(pi: Vector): boolean {
  return isPositive(sum(pi)) && sum(pi).compare(1) <= 0;
}

/** The definition of a B_π^R-matrix. */
export function fitsPi(a: Exact, pi: Vector): boolean {
  const fitsRow = (row: Vector, i: number): boolean => {
    const total = sum(row);
    return isPositive(total) && row.every((entry, j) => j === i || pi[j].times(total).compare(entry) > 0);
  };
  return hasAdmissibleSum(pi) && a.every(fitsRow);
}

/** π_j must exceed f_j = max(0, max_{i≠j} a_ij/R_i). This π shares out what is left of 1 evenly, if anything is. */
export function fittingPi(a: Exact): Rational[] | undefined {
  const totals = a.map((row) => sum(row));
  if (!totals.every(isPositive)) return undefined;
  const f = a.map((_, j) =>
    largestOffDiagonal(
      a.map((row, i) => row[j].over(totals[i])),
      j,
    ),
  );
  const share = Rational.ONE.minus(sum(f)).over(a.length);
  return isPositive(share) ? f.map((fj) => fj.plus(share)) : undefined;
}

/** B_π^R-matrices: the row sums R_i are positive, and π_j·R_i > a_ij off the diagonal. */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { type NumberRows, plainRows } from "../../core/typed-arrays.js";
import { requirePositive } from "../arguments.js";
import { evaluateNearest } from "../arithmetic/guarded/attempts.js";
import { type Guarded, greatest, isPositive, type Lift, least, sum } from "../arithmetic/guarded/guarded.js";
import { type GuardedRows, lifted, requireSquareEntries, rowSums } from "./guarded-matrix.js";

/** Whether 0 < Σπ ≤ 1. */
export function hasAdmissibleSum(pi: readonly Guarded[], lift: Lift): boolean {
  const total = sum(pi);
  return isPositive(total) && total.minus(lift(1)).sign() <= 0;
}

export function fitsPi(a: Rows<number>, given: readonly number[], lift: Lift): boolean {
  const pi = given.map((x) => lift(x));
  const fitsRow = (total: Guarded, i: number): boolean =>
    isPositive(total) &&
    a[i].every((entry, j) => j === i || isPositive(pi[j].times(total).minus(lift(entry))));
  return hasAdmissibleSum(pi, lift) && rowSums(lifted(a, lift)).every(fitsRow);
}

/** π_j = f_j + (1 − Σf)/n, with f_j = max(0, max_{i≠j} a_ij/R_i). If any π ≥ 0 fits, this one does. */
export function fittingPi(a: Rows<number>, lift: Lift): Guarded[] | undefined {
  const totals = rowSums(lifted(a, lift));
  if (!totals.every(isPositive)) return undefined;
  const f = a.map((_, j) =>
    greatest(a.map((row, i) => (i === j || row[j] <= 0 ? lift(0) : lift(row[j]).over(totals[i])))),
  );
  const slack = lift(1).minus(sum(f));
  return isPositive(slack) ? f.map((fj) => fj.plus(slack.over(lift(a.length)))) : undefined;
}

function requirePi(a: Rows<number>, given: readonly number[] | undefined, lift: Lift): Guarded[] {
  if (given) requirePositive("pi", given);
  const pi = given ? fitsPi(a, given, lift) && given.map((x) => lift(x)) : fittingPi(a, lift);
  if (pi) return pi;
  throw new LastbitError(
    "outside-domain",
    `the matrix is not a B_π^R-matrix for ${given ? "this pi" : "any π ≥ 0"}`,
  );
}

/** A = Z + γ·πᵀ, where Z is a Z-matrix with positive row sums. ‖A⁻¹‖ ≤ factor·‖Z⁻¹‖. */
export interface PiSplit {
  readonly z: GuardedRows;
  readonly sums: Guarded[];
  readonly factor: Guarded;
}

export function splitByPi(a: Rows<number>, given: readonly number[] | undefined, lift: Lift): PiSplit {
  if (a.length < 2)
    throw new LastbitError("outside-domain", "the bounds for B_π^R-matrices need an order of at least 2");
  const pi = requirePi(a, given, lift);
  const entries = lifted(a, lift);
  const gamma = a.map((row, i) =>
    greatest(row.map((x, j) => (j === i || x <= 0 ? lift(0) : lift(x).over(pi[j])))),
  );
  const piSum = sum(pi);
  return {
    z: entries.map((row, i) => row.map((entry, j) => entry.minus(gamma[i].times(pi[j])))),
    sums: rowSums(entries).map((total, i) => total.minus(gamma[i].times(piSum))),
    factor: lift(1).over(least(pi)).minus(lift(1)),
  };
}

/**
 * A positive π for which the matrix is a B_π^R-matrix, in O(n²). The true vector sums to exactly 1, so the rounded
 * one may sum to more. Throws "outside-domain" if no π ≥ 0 fits.
 */
export function bPiVector(entries: NumberRows): number[] {
  const matrix = plainRows(entries);
  requireSquareEntries("bPiVector", matrix);
  return evaluateNearest("an entry of π", matrix.length, (lift) => requirePi(matrix, undefined, lift));
}

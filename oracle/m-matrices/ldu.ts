import { LastbitError } from "../../core/error.js";
import { flatten, range, toRows } from "../../core/lists.js";
import { clearDenominators } from "../algebra/denominators.js";
import { requireTime } from "../limits.js";
import type { Matrix } from "../matrix.js";
import { exactSquare } from "../matrix-classes/quantities.js";
import { abs } from "../numbers/integer.js";
import { Rational } from "../numbers/real.js";

export type Pivoting = "none" | "diagonal" | "column-dominant";

/** A[permutation[i]][permutation[j]] = (L·diag(D)·U)[i][j]. */
export type Ldu = { permutation: number[]; L: Rational[][]; D: Rational[]; U: Rational[][] };

/** Within this share of the best, rounding errors may rightly have made another pivot look better. */
const NEAR_TIE = Rational.ONE.scaled(-40);

/** The place of the next pivot, among the positive diagonal entries from k on; the first on a tie. */
function choose(z: bigint[][], k: number, pivoting: Pivoting, preferred: number): number {
  const rest = range(k, z.length);
  const candidates = rest.filter((j) => z[j][j] > 0n);
  if (pivoting === "none" || candidates.length === 0) return k;
  const columnSum = (j: number): bigint => rest.reduce((sum, i) => (i === j ? sum : sum + abs(z[i][j])), 0n);
  const costs = candidates.map((j) => Rational.ratio(pivoting === "diagonal" ? 1n : columnSum(j), z[j][j]));
  const best = costs.reduce((least, cost, at) => (cost.compare(costs[least]) < 0 ? at : least), 0);
  const preferredCost: Rational | undefined = costs[candidates.indexOf(preferred)];
  const isNearTie = preferredCost && preferredCost.compare(costs[best].times(NEAR_TIE.plus(1))) <= 0;
  return isNearTie ? preferred : candidates[best];
}

/**
 * The exact factors, with pivots from the diagonal. Where pivots nearly tie, the permutation follows `preferred`.
 * The elimination is fraction-free: after a step, z is the Schur complement times that step's pivot.
 */
export function ldu(a: Matrix, pivoting: Pivoting, preferred: readonly unknown[] = []): Ldu {
  const entries = exactSquare(a, "an LDU factorization");
  const { integers, denominator } = clearDenominators(flatten(entries));
  const z = toRows(integers, a.rows);
  const permutation = range(0, a.rows);
  const D: Rational[] = [];
  let previous = 1n;
  for (let k = 0; k < z.length; k++) {
    const place = choose(z, k, pivoting, permutation.indexOf(preferred[k] as number));
    for (const list of [permutation, z, ...z] as unknown[][]) [list[k], list[place]] = [list[place], list[k]];
    const pivot = z[k][k];
    D.push(Rational.ratio(pivot, previous * denominator));
    if (pivot === 0n) continue;
    for (let i = k + 1; i < z.length; i++) {
      requireTime();
      for (let j = k + 1; j < z.length; j++) z[i][j] = (z[i][j] * pivot - z[i][k] * z[k][j]) / previous;
    }
    previous = pivot;
  }
  const overPivot = (entry: bigint, k: number): Rational => {
    if (entry === 0n) return Rational.ZERO;
    if (z[k][k] !== 0n) return Rational.ratio(entry, z[k][k]);
    throw new LastbitError(
      "singular",
      `pivot ${k} is zero beside an entry that is not, so the factors do not exist`,
    );
  };
  const unit = (i: number, j: number): Rational => (i === j ? Rational.ONE : Rational.ZERO);
  return {
    permutation,
    L: z.map((row, i) => row.map((entry, j) => (j < i ? overPivot(entry, j) : unit(i, j)))),
    D,
    U: z.map((row, i) => row.map((entry, j) => (j > i ? overPivot(entry, i) : unit(i, j)))),
  };
}

/** The signed SVD of Dopico, Molera and Moro. The matrix must be symmetric, but its factors need not be. */
import { Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import type { Factors } from "./factors.js";
import { sweepUntilSettled, turn } from "./jacobi.js";
import { dot } from "./scaled-vector.js";
import { factoredSingularValues, type SingularTriple, singularTriples } from "./singular-values.js";

export interface Eigenpair {
  readonly value: Wide;
  /** Left out for the value 0, whose vectors are those of the null space. */
  readonly vector?: Float64Array;
}

/** Runs of singular values with small relative gaps. Only within one can λ and −λ mix their singular vectors. */
function clusters(triples: readonly SingularTriple[], n: number): SingularTriple[][] {
  const runs: SingularTriple[][] = [];
  for (const [k, triple] of triples.entries()) {
    if (k === 0 || triple.value.compare(triples[k - 1].value.times(n / (n + 1))) <= 0) runs.push([]);
    runs[runs.length - 1].push(triple);
  }
  return runs;
}

/** Two-sided Jacobi on a symmetric matrix, in place, with the same rotations of `vectors`. */
function diagonalize(m: Float64Array[], vectors: readonly Float64Array[], negligible: number): void {
  sweepUntilSettled(m.length, (p, q) => {
    const [a, b, c] = [m[p][p], m[q][q], m[p][q]];
    if (Math.abs(c) <= negligible) return false;
    const tangent = (2 * c) / (a - b + (a < b ? -1 : 1) * Math.hypot(a - b, 2 * c));
    turn(m[p], m[q], tangent);
    turn(vectors[p], vectors[q], tangent);
    [m[p][p], m[q][q], m[p][q], m[q][p]] = [a + tangent * c, b - tangent * c, 0, 0];
    for (let i = 0; i < m.length; i++) {
      m[i][p] = m[p][i];
      m[i][q] = m[q][i];
    }
    return true;
  });
}

/** A within the span of the cluster's vectors gives the signs. The sizes stay those of the singular values. */
function signed(cluster: readonly SingularTriple[]): Eigenpair[] {
  const sizes = cluster.map(({ value }) => value.over(cluster[0].value).nearestDouble());
  const oneWay = cluster.map(({ right }) => cluster.map(({ left }, j) => dot(right, left) * sizes[j]));
  const m = oneWay.map((row, i) => Float64Array.from(row, (entry, j) => (entry + oneWay[j][i]) / 2));
  const vectors = cluster.map(({ right }) => right);
  diagonalize(m, vectors, (Number.EPSILON * sizes[sizes.length - 1]) / 2);
  return vectors
    .map((vector, i) => ({ vector, estimate: m[i][i] }))
    .sort((x, y) => Math.abs(y.estimate) - Math.abs(x.estimate))
    .map(({ vector, estimate }, k) => ({ vector, value: cluster[k].value.times(estimate < 0 ? -1 : 1) }));
}

/** The pairs whose values are not zero, and zeros to make n of them, ascending. */
export function ascending(nonzero: readonly Eigenpair[], n: number): Eigenpair[] {
  return tabulate(n, (k) => nonzero[k] ?? { value: Wide.ZERO }).sort((x, y) => x.value.compare(y.value));
}

export function factoredEigenpairs(factors: Factors): Eigenpair[] {
  const n = factors.left.length;
  return ascending(clusters(singularTriples(factors), n).flatMap(signed), n);
}

/** Far too little to move an eigenvalue across 0, for factors that reveal the rank. */
const ROUNDING = 2 ** -42;

/** Whether an elimination gave X·D·Xᵀ with D > 0, but for rounding. */
function isSemidefinite({ left, diagonal, right }: Factors): boolean {
  const agree = (i: number, k: number): boolean =>
    Math.abs(left.at(i, k).minus(right.at(i, k)).nearestDouble()) <= ROUNDING;
  return (
    left.pivots !== undefined &&
    diagonal.every((d, k) => d.sign > 0 && tabulate(left.length, (i) => agree(i, k)).every(Boolean))
  );
}

/** Ascending. Those of a semidefinite matrix need no vectors. */
export function factoredEigenvalues(factors: Factors): Wide[] {
  if (isSemidefinite(factors)) return factoredSingularValues(factors).reverse();
  return factoredEigenpairs(factors).map(({ value }) => value);
}

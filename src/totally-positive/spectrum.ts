/** Eigenvalues and singular values by Koev's reductions to a bidiagonal matrix, with no subtraction. */
import { requireSquare } from "../../core/size.js";
import { limit } from "../arithmetic/infinitesimal.js";
import type { Wide } from "../arithmetic/wide.js";
import { wideSingularValues } from "../bidiagonal/singular-values.js";
import { chosenIndices, chosenValues } from "../indices.js";
import { tabulate } from "../tabulate.js";
import { type Bd, type Entries, pivotCount, transposedView } from "./bd.js";
import { screenEigenvalues, screenSingularValues } from "./range-bounds.js";
import { rotateRowAway } from "./rotations.js";
import { withWorkspaces } from "./workspace/fallback.js";
import { type Bulge, load, type Workspace } from "./workspace/workspace.js";

/** A similarity: column c below the subdiagonal is the leftmost factor of A, and moves to its right end. */
function cycleColumnAway(work: Workspace, c: number): Bulge[] {
  const factors = work.factorsOf(c, c + 2);
  work.chase(factors, c);
  return factors;
}

/** Is told what each step of a reduction took from a column of B, and then from the row. */
type Observer = (column: Bulge[], row: Bulge[]) => void;

export function tridiagonalize(work: Workspace, observe?: Observer): void {
  const mirror = work.transposed();
  for (let c = 0; c < work.rows - 2; c++) {
    const [column, row] = [cycleColumnAway(work, c), cycleColumnAway(mirror, c)];
    observe?.(column, row);
  }
}

/** By rotations, for a workspace with no more columns than rows. */
export function bidiagonalize(work: Workspace, observe?: Observer): void {
  const mirror = work.transposed();
  for (let c = 0; c < work.columns; c++) {
    const column = rotateRowAway(mirror, c, c + 1);
    const row = c + 2 < work.columns ? rotateRowAway(work, c, c + 2) : [];
    observe?.(column, row);
  }
}

/** The eigenvalues of the matrix in a workspace, ascending. */
export function reducedEigenvalues(work: Workspace): Wide[] {
  const n = work.rows;
  tridiagonalize(work);
  // A is now tridiagonal, and similar to GᵀG for this bidiagonal G. Its own entries would not do.
  const coupling = (i: number): Wide => work.at(i + 1, i).times(work.at(i, i + 1));
  const diagonal = tabulate(n, (i) => limit(work.at(i, i)).sqrt());
  const superdiagonal = tabulate(n - 1, (i) => limit(work.at(i, i).times(coupling(i))).sqrt());
  return wideSingularValues(diagonal, superdiagonal)
    .map((root) => root.times(root))
    .reverse();
}

/** The singular values of the matrix in a workspace with no more columns than rows, descending. */
export function reducedSingularValues(work: Workspace): Wide[] {
  const n = work.columns;
  bidiagonalize(work);
  const diagonal = tabulate(n, (i) => limit(work.at(i, i)));
  const superdiagonal = tabulate(n - 1, (i) => limit(work.at(i, i).times(work.at(i, i + 1))));
  return wideSingularValues(diagonal, superdiagonal);
}

/** Below this order a run in doubles takes about a second, so bounds are worth their time only before a wide one. */
const ALWAYS_SCREENED_ORDER = 1000;

function screenedValues(b: Entries<number>, reduce: (work: Workspace) => Wide[], screen: () => void): Wide[] {
  const isLong = pivotCount(b) >= ALWAYS_SCREENED_ORDER;
  if (isLong) screen();
  return withWorkspaces((allocate) => reduce(load(b, allocate)), isLong ? undefined : screen);
}

export function bdEigenvalues(a: Bd, indices?: readonly number[]): number[] {
  requireSquare("eigenvalues", a);
  const chosen = chosenIndices(indices, a.rows);
  const values = screenedValues(a, reducedEigenvalues, () => indices || screenEigenvalues(a));
  return chosenValues(values, "eigenvalues", chosen);
}

export function bdSingularValues(a: Bd, indices?: readonly number[]): number[] {
  const chosen = chosenIndices(indices, pivotCount(a));
  const tall = a.rows >= a.columns ? a : transposedView(a);
  const values = screenedValues(tall, reducedSingularValues, () => indices || screenSingularValues(a));
  return chosenValues(values, "singular values", chosen);
}

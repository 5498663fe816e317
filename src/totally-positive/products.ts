/** New decompositions from old in O(n³), each entry to high relative accuracy. */

import { requireSquare } from "../../core/size.js";
import { invalid } from "../arguments.js";
import { INFINITESIMAL } from "../arithmetic/infinitesimal.js";
import { Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import {
  asBd,
  type Bd,
  type BdInput,
  blockView,
  type Entries,
  pivotCount,
  requireNonsingular,
  transposedView,
} from "./bd.js";
import { canonical } from "./canonical.js";
import { limitBd } from "./limit.js";
import { screenOuterPivots } from "./range-bounds.js";
import { withWorkspaces } from "./workspace/fallback.js";
import {
  type Allocate,
  descendingFactors,
  load,
  prependColumn,
  scaleRows,
  type Workspace,
} from "./workspace/workspace.js";

function positivePivot(a: Entries<number>, i: number): Wide {
  return a.at(i, i) === 0 ? INFINITESIMAL : Wide.of(a.at(i, i));
}

/** A with columns of zeros appended, if it has fewer than this many. */
function padded(a: Bd, columns: number): Entries<number> {
  return {
    rows: a.rows,
    columns: Math.max(columns, a.columns),
    at: (i, j) => (j < a.columns ? a.at(i, j) : 0),
  };
}

/** A ← A·B: A takes on the factors of B one by one, from the left. B need not keep the zero rule. */
export function appendFactors(work: Workspace, b: Entries<number>): void {
  const p = pivotCount(b);
  for (let c = 0; c < p; c++) work.chase(descendingFactors(b.rows - 1, c + 1, (i) => b.at(i, c)));
  const mirror = work.transposed();
  scaleRows(mirror, (j) => (j < p ? positivePivot(b, j) : Wide.ONE));
  for (let r = p - 1; r >= 0; r--) prependColumn(mirror, transposedView(b), r);
}

/** A·B, for an m×k and a k×n matrix. */
export function product(a: BdInput, b: BdInput): Bd {
  a = asBd("a", a);
  b = asBd("b", b);
  if (b.rows !== a.columns) throw invalid("the number of rows of b", String(a.columns), b.rows);
  return withWorkspaces((allocate) => {
    const work = load(padded(a, b.columns), allocate);
    appendFactors(work, b);
    return limitBd(blockView(work, a.rows, b.columns));
  });
}

/**
 * The product F(Bᵀ)ᵀ·diag(pivot)·F(B), where `appendLower` multiplies a workspace on the right by a unit
 * lower triangular F(B). Inversion and reversal both turn L·D·U into such an upper-diagonal-lower product.
 */
function upperTimesLower(
  b: Entries<number>,
  pivot: (i: number) => Wide,
  appendLower: (work: Workspace, b: Entries<number>) => void,
  allocate: Allocate,
): Workspace {
  const work = allocate(b.rows, b.rows);
  const mirror = work.transposed();
  for (let i = 0; i < b.rows; i++) work.set(i, i, 1);
  appendLower(mirror, transposedView(b));
  scaleRows(mirror, pivot);
  appendLower(work, b);
  return work;
}

function isUnitTriangular(a: Bd): boolean {
  const holds = (test: (i: number) => boolean): boolean => tabulate(a.rows, test).every(Boolean);
  const isLower = (b: Entries<number>): boolean => holds((i) => i === 0 || b.at(i - 1, i) === 0);
  return holds((i) => a.at(i, i) === 1) && (isLower(a) || isLower(transposedView(a)));
}

/** J·A⁻¹·J with J = diag(1, −1, 1, …): the inverse without its signs, which is totally nonnegative. */
export function jInverse(a: BdInput): Bd {
  a = asBd("a", a);
  requireSquare("jInverse", a);
  requireNonsingular("jInverse", a);
  const n = a.rows;
  if (isUnitTriangular(a)) {
    // The same factors in reverse: each line of multipliers is turned round, exactly and in O(n²).
    const at = (i: number, j: number): number =>
      i > j ? a.at(i, i - 1 - j) : i < j ? a.at(j - 1 - i, j) : 1;
    return canonical({ rows: n, columns: n, at });
  }
  screenOuterPivots("inverse", a);
  return withWorkspaces((allocate) => limitBd(loadJInverse(a, allocate)));
}

/** A workspace that holds J·A⁻¹·J, for a nonsingular A. */
export function loadJInverse(a: Bd, allocate: Allocate): Workspace {
  const n = a.rows;
  // L = L_{n−1} … L_1, where the bidiagonal L_d holds subdiagonal d of B. So |L⁻¹| = |L_1⁻¹| … |L_{n−1}⁻¹|.
  const appendLower = (work: Workspace, b: Entries<number>): void => {
    for (let d = 1; d < n; d++) work.chase(descendingFactors(n - 1, d, (k) => b.at(k, k - d)));
  };
  return upperTimesLower(a, (i) => Wide.ONE.over(a.at(i, i)), appendLower, allocate);
}

/** A workspace that holds the converse of a square A. */
export function loadConverse(a: Bd, allocate: Allocate): Workspace {
  const n = a.rows;
  // Reversal turns E_j(x)ᵀ into E_{n−j}(x), and so each R_r into a descending product.
  const appendLower = (work: Workspace, b: Entries<number>): void => {
    for (let r = n - 2; r >= 0; r--) work.chase(descendingFactors(n - 1 - r, 1, (k) => b.at(r, n - k)));
  };
  return upperTimesLower(a, (i) => positivePivot(a, n - 1 - i), appendLower, allocate);
}

/** A with the order of its rows and of its columns reversed. */
export function converse(a: BdInput): Bd {
  a = asBd("a", a);
  requireSquare("converse", a);
  screenOuterPivots("converse", a);
  return withWorkspaces((allocate) => limitBd(loadConverse(a, allocate)));
}

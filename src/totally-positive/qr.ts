import { LastbitError } from "../../core/error.js";
import { requireVector, warnOfExtra } from "../arguments.js";
import { isNormal } from "../arithmetic/range.js";
import { toEntry, type Wide } from "../arithmetic/wide.js";
import { tabulate, tabulateRows } from "../tabulate.js";
import { asBd, type Bd, type BdInput, blockView, requireNonsingular } from "./bd.js";
import { WideBlock } from "./block/wide.js";
import { canonical } from "./canonical.js";
import { applyInverse } from "./factors.js";
import { rotateRowAway, rotateRows, type Sweep, sweepOf } from "./rotations.js";
import { withWorkspaces } from "./workspace/fallback.js";
import { load, type Workspace } from "./workspace/workspace.js";

/** A = Q·R for an m×n matrix A. */
export interface Qr {
  /** m×n, with orthonormal columns. Accurate normwise: an entry under 2⁻¹⁰²² is returned as 0. */
  readonly q: number[][];
  /** n×n, upper triangular with a positive diagonal, to high relative accuracy. */
  readonly r: Bd;
}

function requireFullColumnRank(operation: string, a: Bd): void {
  if (a.rows < a.columns) {
    const shape = `${a.rows}×${a.columns}`;
    throw new LastbitError(
      "invalid-input",
      `${operation} needs at least as many rows as columns, not ${shape}`,
    );
  }
  requireNonsingular(operation, a);
}

/** The first n columns of the product of the rotations, accumulated from the last one back. */
function accumulate(sweeps: readonly Sweep[], m: number): number[][] {
  const n = sweeps.length;
  const q = tabulate(m, () => new Float64Array(n));
  for (let c = n - 1; c >= 0; c--) {
    q[c][c] = 1;
    rotateRows(q, sweeps[c], c + 1, c);
  }
  return tabulateRows(m, n, (i, j) => (isNormal(q[i][j]) ? q[i][j] : 0));
}

/** Returns Q, and leaves R in the leading block of the workspace. */
export function factorInPlace(work: Workspace): number[][] {
  const mirror = work.transposed();
  const sweeps = tabulate(work.columns, (c) => sweepOf(rotateRowAway(mirror, c, c + 1), work.rows));
  return accumulate(sweeps, work.rows);
}

/** The thin QR factorization of an m×n matrix with m ≥ n and positive pivots, in O(mn²). */
export function qr(a: BdInput): Qr {
  // biome-ignore lint/complexity/noArguments: an option is noticed, and stays out of the signature
  warnOfExtra("qr", arguments[1]);
  a = asBd("a", a);
  requireFullColumnRank("qr", a);
  const n = a.columns;
  return withWorkspaces((allocate) => {
    const work = load(a, allocate);
    const q = factorInPlace(work);
    return { r: canonical(blockView(work, n, n)), q };
  });
}

/** Solves R·x = Qᵀ·rhs. The O(mn) steps on the vector are wide, so neither it nor R need be in range. */
export function bdLeastSquares(a: Bd, rhs: readonly number[]): number[] {
  requireVector("rhs", rhs, a.rows);
  requireFullColumnRank("leastSquares", a);
  const n = a.columns;
  return withWorkspaces((allocate) => {
    const work = load(a, allocate);
    const mirror = work.transposed();
    const x = new WideBlock(a.rows, 1);
    for (let i = 0; i < a.rows; i++) x.set(i, 0, rhs[i]);
    for (let c = 0; c < n; c++) {
      for (const { k, x: sine, y: secant } of rotateRowAway(mirror, c, c + 1)) {
        const [u, v] = [x.at(k - 1, 0), x.at(k, 0)];
        x.set(k - 1, 0, u.over(secant).plus(v.times(sine)));
        x.set(k, 0, v.over(secant).minus(u.times(sine)));
      }
    }
    applyInverse<Wide | number>(blockView(work, n, n), x);
    return tabulate(n, (i) => toEntry(x.at(i, 0), "solution", i));
  });
}

import { range, transposed } from "../../core/lists.js";
import { requireOrder } from "../arguments.js";
import { limit } from "../arithmetic/infinitesimal.js";
import { isNormal } from "../arithmetic/range.js";
import { larger, toEntry, Wide } from "../arithmetic/wide.js";
import { tabulate, tabulateRows } from "../tabulate.js";
import { type Bd, blockView, type Entries, pivotCount, transposedView } from "./bd.js";
import { WideBlock } from "./block/wide.js";
import { applyAbsoluteInverse } from "./factors.js";
import { bdInverse } from "./linear-systems.js";
import { factorInPlace } from "./qr.js";
import { select } from "./selection.js";
import { WideWorkspace } from "./workspace/wide.js";
import { load } from "./workspace/workspace.js";

/** Every step runs on wide numbers or plain lists, which takes seconds at this order. */
const MAX_PSEUDOINVERSE_ORDER = 400;

function nonzeroPivots(a: Bd): number[] {
  return range(0, pivotCount(a)).filter((i) => a.at(i, i) !== 0);
}

/** A = L·D·U with unit triangles, so it has the rank of D. */
export function bdRank(a: Bd): number {
  return nonzeroPivots(a).length;
}

/** The thin QR factorization of these columns of L. They are independent, so an infinitesimal changes it no more. */
function lowerQr(b: Entries<number>, columns: readonly number[]): { q: number[][]; r: Entries<Wide> } {
  const at = (i: number, j: number): number => (i > j ? b.at(i, j) : Number(i === j));
  const lower = { rows: b.rows, columns: pivotCount(b), at };
  const work = load(select(lower, range(0, b.rows), columns), WideWorkspace.allocate);
  return { q: factorInPlace(work), r: blockView(work, work.columns, work.columns) };
}

/** X·Yᵀ. */
function timesTransposed(x: number[][], y: number[][]): number[][] {
  return tabulateRows(x.length, y.length, (i, j) => x[i].reduce((sum, entry, k) => sum + entry * y[j][k], 0));
}

/**
 * Without its zero pivots, A = (Q·R)·D·(P·S)ᵀ with orthonormal columns in Q and P, so A⁺ = P·M·Qᵀ for M = S⁻ᵀ·D⁻¹·R⁻¹.
 * The factors of M have the signs of a chessboard and do not cancel, and ‖M‖₂ = ‖A⁺‖₂. So the error is normwise of
 * order nε, whatever the condition number.
 */
export function bdPseudoinverse(a: Bd): number[][] {
  const kept = nonzeroPivots(a);
  const [rank, order] = [kept.length, Math.max(a.rows, a.columns)];
  if (rank === order) return bdInverse(a);
  if (rank === 0) return tabulateRows(a.columns, a.rows, () => 0);
  requireOrder("the order of a singular or rectangular matrix", order, MAX_PSEUDOINVERSE_ORDER);
  const [left, right] = [lowerQr(a, kept), lowerQr(transposedView(a), kept)];
  const block = new WideBlock(rank, rank);
  for (let i = 0; i < rank; i++) block.set(i, i, 1);
  applyAbsoluteInverse<Wide | number>(left.r, block);
  for (const [i, k] of kept.entries()) block.divideRow(i, a.at(k, k));
  applyAbsoluteInverse<Wide | number>(transposedView(right.r), block);
  const sizes = tabulate(rank, (i) => tabulate(rank, (j) => limit(Wide.of(block.at(i, j)))));
  const unit = sizes.flat().reduce(larger);
  const middle = tabulateRows(rank, rank, (i, j) => (-1) ** (i + j) * sizes[i][j].over(unit).nearestDouble());
  return timesTransposed(timesTransposed(right.q, transposed(middle)), left.q).map((row, i) =>
    row.map((x, j) => {
      const isLostInRounding = Math.abs(x) < Number.EPSILON && !isNormal(unit.times(x).nearestDouble());
      return isLostInRounding ? 0 : toEntry(unit.times(x), "pseudoinverse", i, j);
    }),
  );
}

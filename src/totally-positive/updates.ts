/** New decompositions from old in O(n²), each entry to high relative accuracy. */

import { plain, type WithTypedArrays } from "../../core/typed-arrays.js";
import {
  outsideDomain,
  requireFinite,
  requireInteger,
  requireOptions,
  requirePositive,
  requireVector,
} from "../arguments.js";
import { Wide } from "../arithmetic/wide.js";
import {
  asBd,
  type Bd,
  type BdInput,
  blockView,
  pivotCount,
  requireNonsingular,
  transposedView,
} from "./bd.js";
import { canonical } from "./canonical.js";
import { limitBd } from "./limit.js";
import { withWorkspaces } from "./workspace/fallback.js";
import { load, scaleRows, type Workspace } from "./workspace/workspace.js";

function updated(a: Bd, update: (work: Workspace) => void): Bd {
  return withWorkspaces((allocate) => {
    const work = load(a, allocate);
    update(work);
    return limitBd(work);
  });
}

/** Aᵀ, exactly. */
export function transpose(a: BdInput): Bd {
  a = asBd("a", a);
  return canonical(transposedView(a));
}

/** Positive factors for the rows and the columns of a matrix. Either list may be left out. */
export interface Scaling {
  readonly rows?: readonly number[];
  readonly columns?: readonly number[];
}

/** diag(rows)·A·diag(columns). */
export function scale(a: BdInput, scaling: WithTypedArrays<Scaling>): Bd {
  a = asBd("a", a);
  requireOptions("scaling", scaling, ["rows", "columns"]);
  for (const side of ["rows", "columns"] as const) {
    const factors = plain(scaling[side]);
    if (factors === undefined) continue;
    requireVector(side, factors, a[side]);
    requirePositive(side, factors);
  }
  const { rows, columns } = scaling;
  return updated(a, (work) => {
    if (rows) scaleRows(work, (i) => Wide.of(rows[i]));
    if (columns) scaleRows(work.transposed(), (j) => Wide.of(columns[j]));
  });
}

function requireElementary(order: number, k: number, x: number): void {
  requireInteger("k", k, 1, order - 1);
  requireFinite("x", x);
  if (x < 0) throw outsideDomain("x", "nonnegative", x);
}

/** A with column k−1 replaced by y·(column k−1) + x·(column k), and column k divided by y; x ≥ 0, y > 0. */
export function chase(a: BdInput, k: number, x: number, y = 1): Bd {
  a = asBd("a", a);
  requireElementary(a.columns, k, x);
  requireFinite("y", y);
  if (y <= 0) throw outsideDomain("y", "positive", y);
  return updated(a, (work) => work.chase([{ k, x, y }]));
}

/** A with x·(row k−1) added to row k, for x ≥ 0. */
export function prepend(a: BdInput, k: number, x: number): Bd {
  a = asBd("a", a);
  requireElementary(a.rows, k, x);
  return updated(a, (work) => work.prepend(k, Wide.of(x)));
}

/**
 * The Schur complement of the leading block of order `size`, in O(size·n²). With A = LDU it is the product
 * of the trailing blocks of L, D and U, to which the leading columns and rows of B still contribute.
 */
export function schurComplement(a: BdInput, size = 1): Bd {
  a = asBd("a", a);
  requireInteger("size", size, 0, pivotCount(a) - 1);
  requireNonsingular("schurComplement", a, size);
  return withWorkspaces((allocate) => {
    const work = load(blockView(a, a.rows - size, a.columns - size, size), allocate);
    const mirror = work.transposed();
    for (let c = size - 1; c >= 0; c--) {
      for (let i = 1; i < work.rows; i++) work.prepend(i, Wide.of(a.at(size + i, c)));
      for (let j = 1; j < work.columns; j++) mirror.prepend(j, Wide.of(a.at(c, size + j)));
    }
    return limitBd(work);
  });
}

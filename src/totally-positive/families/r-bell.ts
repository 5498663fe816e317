/**
 * The r-Stirling triangle has S[i+1][j] = S[i][j−1] + w·S[i][j], with w = r + i (first kind) or r + j (second
 * kind), for any real r ≥ 0. Its row i holds the coefficients of the r-Bell polynomial B_i.
 */

import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { outsideDomain, requireChoice, requireFinite, requireOrder } from "../../arguments.js";
import { productOf, Wide } from "../../arithmetic/wide.js";
import { WideDoubleDouble } from "../../arithmetic/wide-double-double.js";
import { tabulate } from "../../tabulate.js";
import type { Bd } from "../bd.js";
import { buildBd, type SetEntry } from "../builder.js";
import { mergeFactor } from "../precise.js";
import { qdStep } from "../qd.js";
import { collocation, collocationByProduct, requireHalfLineNodes } from "./collocation.js";
import { hilbert } from "./hilbert.js";
import { unitLowerTriangle } from "./triangle.js";

export type StirlingKind = "first" | "second";

function requireBasis(r: number, kind: StirlingKind): void {
  requireFinite("r", r);
  requireChoice("kind", kind, ["first", "second"]);
  if (r < 0) throw outsideDomain("r", "nonnegative", r);
}

/**
 * B[i][j] = x_i + r + (j − i − 1) above the diagonal, for the first kind. The integer is formed first, or it
 * would swallow a tiny r. With x_0 = r = 0 that would put nonzeros after a zero; the true row 0 is then all zero.
 */
function firstKind(x: (i: number) => number, r: number): (i: number, j: number) => Wide {
  if (x(0) > 0 || r > 0)
    return (i, j) =>
      Wide.of(x(i))
        .plus(r)
        .plus(j - i - 1);
  return (i, j) => Wide.of(i === 0 ? 0 : x(i) + (j - i));
}

function fillUpper(n: number, set: SetEntry, entry: (i: number, j: number) => Wide | number): void {
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) set(i, j, entry(i, j));
  }
}

/** The lower triangle of r-Stirling numbers, in O(n²). Each entry of its decomposition has at most one rounding. */
export function rStirling(n: number, r: number, kind: StirlingKind): Bd {
  requireOrder("n", n);
  requireBasis(r, kind);
  const transposed = kind === "first" ? firstKind(() => 0, r) : (i: number): number => r + i;
  return unitLowerTriangle(n, (i, j) => transposed(j, i));
}

/** The matrix B_j(x_i) for nodes 0 ≤ x_0 < x_1 < …, in O(n²) for the first kind and O(n³) for the second. */
export function rBellCollocation(nodes: Numbers, r: number, kind: StirlingKind): Bd {
  nodes = plain(nodes);
  requireHalfLineNodes(nodes);
  requireBasis(r, kind);
  const monic = (): number => 1;
  if (kind === "second") return collocationByProduct(nodes, monic, (_, j) => r + j);
  const entry = firstKind((i) => nodes[i], r);
  return collocation(nodes, monic, (set) => fillUpper(nodes.length, set, entry));
}

/**
 * The Taylor coefficients of the second kind at x > 0 obey a tridiagonal recurrence,
 * c[i+1][k] = c[i][k−1] + (x + r + k)·c[i][k] + x(k + 1)·c[i][k+1], so their multipliers form a qd table.
 */
function fillQdTable(n: number, set: SetEntry, x: number, r: number): void {
  let excess = Wide.of(r); // q_k − x
  const q = [excess.plus(x)];
  const e = [Wide.ZERO];
  for (let k = 1; k < n - 1; k++) {
    e.push(
      Wide.of(x)
        .over(q[k - 1])
        .times(k),
    );
    excess = excess
      .over(q[k - 1])
      .times(k)
      .plus(r);
    q.push(excess.plus(x));
  }
  for (let diagonal = 1; diagonal < n; diagonal++) {
    if (diagonal > 1) qdStep(q, e, n - diagonal);
    for (let k = 0; k < n - diagonal; k++) set(k, k + diagonal, q[k]);
  }
}

/** The upper triangle whose entry (i, j) is derivative i of B_j at x ≥ 0, in O(n²). The pivot i! overflows past n = 171. */
export function rBellWronskian(n: number, x: number, r: number, kind: StirlingKind): Bd {
  requireOrder("n", n);
  requireFinite("x", x);
  requireBasis(r, kind);
  if (x < 0) throw outsideDomain("x", "nonnegative", x);
  return buildBd(n, n, (set) => {
    for (let i = 0; i < n; i++)
      set(
        i,
        i,
        productOf(i, (k) => k + 1),
      );
    if (kind === "first")
      fillUpper(
        n,
        set,
        firstKind(() => x, r),
      );
    else if (x === 0) fillUpper(n, set, (i) => r + i);
    else fillQdTable(n, set, x, r);
  });
}

/**
 * The Gram matrix ∫₀¹ B_i·B_j = S·H·Sᵀ, in O(n³). With the Hilbert matrix H = L·D·Lᵀ it has the pivots D, and the
 * multipliers of S·L on both sides. Those are merged in double-double, which the limit of n = 256 from D makes
 * affordable: in doubles they would cost the inverse of order 21 an error of 16ε.
 */
export function rBellGram(n: number, r: number, kind: StirlingKind): Bd {
  const h = hilbert(n);
  const s = rStirling(n, r, kind);
  const multipliers = tabulate(n, (i) => tabulate(i, (j) => WideDoubleDouble.of(s.at(i, j))));
  for (let c = 0; c < n - 1; c++) {
    for (let i = n - 1; i > c; i--) mergeFactor(multipliers, i, WideDoubleDouble.of(h.at(i, c)));
  }
  return buildBd(n, n, (set) => {
    for (let i = 0; i < n; i++) {
      set(i, i, h.at(i, i));
      for (let j = 0; j < i; j++) {
        set(i, j, multipliers[i][j].rounded());
        set(j, i, multipliers[i][j].rounded());
      }
    }
  });
}

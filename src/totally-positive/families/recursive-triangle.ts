/**
 * A lower triangular recurrence matrix H defines the recursive triangle A: row 0 of A is row 0 of H, and
 * A[i+1][j] = Σ_k A[i][k]·H[k+1][j]. If H is totally nonnegative, so is A.
 */

import { requireSquare } from "../../../core/size.js";
import type { WithTypedArrays } from "../../../core/typed-arrays.js";
import { outsideDomain, requireNonnegative } from "../../arguments.js";
import { Wide } from "../../arithmetic/wide.js";
import { tabulate } from "../../tabulate.js";
import { asBd, type Bd, type BdInput, requireNonsingular } from "../bd.js";
import { buildBd } from "../builder.js";
import { recursiveEntries } from "../recursive/entries.js";
import { checkedRecurrence, eliminateRecurrence, type Recurrence } from "../recursive/recurrence.js";
import { type Factor, sweep } from "../recursive/sweep.js";

function triangle(diagonal: readonly number[], factors: readonly Factor<Wide>[]): Bd {
  const n = diagonal.length;
  return buildBd(n, n, (set) => {
    let pivot = Wide.ONE;
    for (let i = 0; i < n; i++) {
      pivot = pivot.times(diagonal[i]);
      set(i, i, pivot);
    }
    sweep(n, factors, Wide.of, set);
  });
}

/** The recursive triangle of a totally nonnegative H(r, s, t) with r > 0, in O(n²). */
export function recursiveTriangle(h: WithTypedArrays<Recurrence>): Bd {
  const { full, beta, g } = eliminateRecurrence(h);
  const { r } = checkedRecurrence(h);
  const fullColumn = (i: number): Wide | number =>
    i === full + 1 ? beta[full] : i === full + 2 ? g[full].times(r[i - 1]) : r[i - 1];
  // The columns of BD(H) before the full one, that one, and the two subdiagonals of the rest.
  return triangle(r, [
    { scaled: (i) => (i <= full ? beta[i - 1] : 0) },
    { scaled: (i) => (i > full ? fullColumn(i) : 0), isInverse: true },
    { scaled: (i) => (i > full + 2 ? g[i - 2].times(r[i - 1]) : 0) },
    { scaled: (i) => (i > full + 1 ? beta[i - 1] : 0) },
  ]);
}

/** Its entries, as rows, for any r, s, t ≥ 0. O(n²). */
export function recursiveTriangleEntries(h: WithTypedArrays<Recurrence>): number[][] {
  const { r, s, t } = checkedRecurrence(h);
  for (const [name, list] of Object.entries({ r, s, t })) requireNonnegative(name, list);
  return recursiveEntries(r.length, (j) => [r[j], s[j] ?? 0, t[j] ?? 0]);
}

/** The recursive triangle of any nonsingular lower triangular H that is given by its decomposition, in O(n³). */
export function factoredRecursiveTriangle(h: BdInput): Bd {
  h = asBd("h", h);
  requireSquare("a recursive triangle", h);
  requireNonsingular("a recursive triangle", h);
  const n = h.rows;
  for (let j = 1; j < n; j++) {
    const entry = h.at(j - 1, j);
    if (entry !== 0) throw outsideDomain(`bd[${j - 1}][${j}]`, "0 in a lower triangular recurrence", entry);
  }
  const diagonal = tabulate(n, (i) => h.at(i, i));
  const subdiagonal = (d: number): Factor<Wide> => ({
    scaled: (i) => (i < d ? 0 : Wide.of(h.at(i, i - d)).times(diagonal[i - 1])),
  });
  return triangle(
    diagonal,
    tabulate(n - 1, (k) => subdiagonal(n - 1 - k)),
  );
}

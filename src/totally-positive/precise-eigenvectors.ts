/** A route of `eigenvectors.ts` once more in double-double, for vectors that cancel in every reduction. */

import { transposed } from "../../core/lists.js";
import type { Wide } from "../arithmetic/wide.js";
import { WideDoubleDouble } from "../arithmetic/wide-double-double.js";
import { twistedEigenvector } from "../bidiagonal/twisted.js";
import { tabulate } from "../tabulate.js";
import { chaseBulge } from "./precise.js";
import { type Component, interleaved } from "./vectors.js";
import type { Workspace } from "./workspace/workspace.js";

type Value = WideDoubleDouble;

const [ZERO, ONE] = [0, 1].map(WideDoubleDouble.of);

/** The two-sided Rayleigh quotient, which squares the error of σ. */
function refined(below: readonly Value[], above: readonly Value[], sigma: Value): Value {
  const [right, left] = [twistedEigenvector(below, above, sigma), twistedEigenvector(above, below, sigma)];
  const form = below.reduce(
    (sum, entry, k) =>
      sum.plus(left[k].times(above[k]).times(right[k + 1])).plus(left[k + 1].times(entry).times(right[k])),
    ZERO,
  );
  return form.over(left.reduce((sum, entry, k) => sum.plus(entry.times(right[k])), ZERO));
}

/** The vectors of these simple eigenvalues, which are given to working precision. */
export function preciseEigenvectors(
  work: Workspace,
  eigenvalues: readonly Wide[],
  isRowFirst: boolean,
): Component[][] {
  const n = work.rows;
  const oriented = <T>(rows: T[][]): T[][] => (isRowFirst ? transposed(rows) : rows);
  let b = oriented(tabulate(n, (i) => tabulate(n, (j) => WideDoubleDouble.of(work.at(i, j)))));
  const steps: { target: number; source: number; factor: Value }[] = [];
  for (let c = 0; c < n - 2; c++) {
    for (const isRow of [isRowFirst, !isRowFirst]) {
      for (let k = n - 1; k > c + 1; k--) {
        const x = b[k][c];
        if (x.sign === 0) continue;
        b[k][c] = ZERO;
        chaseBulge(b, c, k, x, ONE);
        steps.push(
          isRow ? { target: k - 1, source: k, factor: x.times(-1) } : { target: k, source: k - 1, factor: x },
        );
      }
      b = transposed(b);
    }
  }
  steps.reverse();
  b = oriented(b);
  const pivots = b.map((row, i) => row[i]);
  const below = interleaved(pivots, (i) => b[i + 1][i]);
  const above = interleaved(
    pivots.map(() => ONE),
    (i) => pivots[i].times(b[i][i + 1]),
  );
  return eigenvalues.map((eigenvalue) => {
    const root = refined(below, above, refined(below, above, WideDoubleDouble.of(eigenvalue.sqrt())));
    const x = twistedEigenvector(below, above, root).filter((_, k) => k % 2 === 0);
    const sizes = x.map((entry) => entry.rounded().abs());
    for (const { target, source, factor } of steps) {
      x[target] = x[target].plus(x[source].times(factor));
      sizes[target] = sizes[target].plus(sizes[source].times(factor.rounded().abs()));
    }
    return x.map((entry, i) => {
      const value = entry.rounded();
      return { value, size: value.abs().plus(sizes[i].times(4 * Number.EPSILON)) };
    });
  });
}

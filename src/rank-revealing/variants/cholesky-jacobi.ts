/** After Demmel and Veselić: A = WᵀW in doubles, and one-sided Jacobi on the rows of W. */
import { LastbitError } from "../../../core/error.js";
import { range } from "../../../core/lists.js";
import { Wide } from "../../arithmetic/wide.js";
import type { Eigenpair } from "../eigenvalues.js";
import type { Factors } from "../factors.js";
import { orthogonalized } from "../jacobi.js";
import { scaledVector } from "../scaled-vector.js";
import { eliminated } from "../sources/pivoting.js";

/** Of a symmetric g, which it overwrites. Each pivot is the largest diagonal entry, and must be positive. */
export function choleskyFactors(g: Wide[][]): Factors {
  const n = g.length;
  let remaining = range(0, n);
  return eliminated({
    rows: n,
    columns: n,
    at: (i, j) => g[i][j],
    nextPivot: () => {
      if (remaining.length === 0) return undefined;
      const p = remaining.reduce((best, i) => (g[i][i].compare(g[best][best]) > 0 ? i : best));
      if (g[p][p].sign > 0) return [p, p];
      throw new LastbitError(
        "outside-domain",
        `the matrix is not positive definite in doubles: a pivot is ${g[p][p]}`,
      );
    },
    eliminate: (p) => {
      remaining = remaining.filter((i) => i !== p);
      for (const i of remaining) {
        g[i] = g[i].map((entry, j) =>
          j === p ? Wide.ZERO : entry.minus(g[p][i].times(g[p][j]).over(g[p][p])),
        );
      }
      g[p] = g[p].map(() => Wide.ZERO);
    },
  });
}

/** Ascending, for those factors. */
export function choleskyJacobi({ diagonal, right }: Factors): Eigenpair[] {
  const w = diagonal.map((d, k) => scaledVector(right.length, (j) => right.at(j, k).times(d.sqrt())));
  return orthogonalized(w)
    .map(({ value, direction }) => ({ value: value.times(value), vector: direction }))
    .reverse();
}

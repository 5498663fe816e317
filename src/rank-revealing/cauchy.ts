import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireList } from "../arguments.js";
import { Wide } from "../arithmetic/wide.js";
import { chosenValues, type IndexChoice, valueIndicesOf } from "../indices.js";
import { tabulate } from "../tabulate.js";
import { cauchyWeight, sum } from "../totally-positive/families/cauchy.js";
import { refuseIfBelow } from "../totally-positive/range-bounds.js";
import { factoredSingularValues, MAX_JACOBI_ORDER } from "./singular-values.js";

/** Below this order the values themselves take a fraction of a second. */
const LEAST_SCREENED_ORDER = 64;

function cauchyEntry(x: readonly number[], y: readonly number[], i: number, j: number): Wide {
  if (x[i] !== -y[j]) return Wide.ONE.over(sum(x[i], y[j]));
  throw new LastbitError("outside-domain", `x[${i}] + y[${j}] is zero, so that entry does not exist`);
}

function largestEntry(g: readonly Wide[][]): [row: number, column: number] {
  let [row, column, largest] = [0, 0, Wide.ZERO];
  for (let i = 0; i < g.length; i++) {
    for (let j = 0; j < g[i].length; j++) {
      if (g[i][j].sign !== 0 && g[i][j].abs().compare(largest) > 0)
        [row, column, largest] = [i, j, g[i][j].abs()];
    }
  }
  return [row, column];
}

/** In O(n²), for a nonsingular matrix: the least singular value is at most 1/|A⁻¹[j][i]| = |x_i + y_j|/|u_i·v_j|. */
function screenLeastValue(x: readonly number[], y: readonly number[]): void {
  const n = x.length;
  if (y.length !== n || new Set(x).size < n || new Set(y).size < n) return;
  const heaviest = (own: readonly number[], other: readonly number[]): { node: number; weight: Wide } =>
    own
      .map((node, j) => ({ node, weight: cauchyWeight(own, other, j).abs() }))
      .reduce((a, b) => (b.weight.compare(a.weight) > 0 ? b : a));
  const [u, v] = [heaviest(x, y), heaviest(y, x)];
  refuseIfBelow("the least singular value", sum(u.node, v.node).abs().over(u.weight.times(v.weight)));
}

/**
 * The singular values of 1/(x_i + y_j), descending, for nodes in any order and of any sign. O(n³) for each sweep;
 * high relative accuracy in each, and an exact zero for each repeated node.
 *
 * Elimination with complete pivoting reveals the rank. A pivot at (k, l) multiplies entry (i, j) by
 * (x_i − x_k)(y_j − y_l)/((x_i + y_l)(x_k + y_j)), which subtracts inputs only and clears row k and column l.
 */
export function cauchySingularValues(x: Numbers, y: Numbers, indices?: IndexChoice): number[] {
  x = plain(x);
  y = plain(y);
  requireList("x", x, MAX_JACOBI_ORDER);
  requireList("y", y, MAX_JACOBI_ORDER);
  const g = tabulate(x.length, (i) => tabulate(y.length, (j) => cauchyEntry(x, y, i, j)));
  const chosen = valueIndicesOf(indices);
  if (!chosen && x.length >= LEAST_SCREENED_ORDER) screenLeastValue(x, y);
  const [columns, pivots, rows]: [Wide[][], Wide[], Wide[][]] = [[], [], []];
  for (let [k, l] = largestEntry(g); g[k][l].sign !== 0; [k, l] = largestEntry(g)) {
    const pivot = g[k][l];
    pivots.push(pivot);
    columns.push(g.map((row) => row[l].over(pivot)));
    rows.push(g[k].map((entry) => entry.over(pivot)));
    const columnFactors = y.map((yj) => sum(yj, -y[l]).over(sum(x[k], yj)));
    for (let i = 0; i < x.length; i++) {
      const rowFactor = sum(x[i], -x[k]).over(sum(x[i], y[l]));
      g[i] = g[i].map((entry, j) => entry.times(rowFactor).times(columnFactors[j]));
    }
  }
  const values = factoredSingularValues({
    rows: x.length,
    columns: y.length,
    left: (i, k) => columns[k][i],
    diagonal: pivots,
    right: (k, j) => rows[k][j],
  });
  return chosenValues(values, "singular values", chosen);
}

import { LastbitError } from "../../../core/error.js";
import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { requireList, requireOptions, requireVector } from "../../arguments.js";
import { Dyadic } from "../../arithmetic/dyadic.js";
import { Wide } from "../../arithmetic/wide.js";
import { chosenValues, type IndexChoice, valueIndicesOf } from "../../indices.js";
import { cauchyWeight, sum } from "../../totally-positive/families/cauchy.js";
import { refuseIfBelow } from "../../totally-positive/range-bounds.js";
import { type Factors, MAX_JACOBI_ORDER } from "../factors.js";
import { Rrd } from "../rrd.js";
import { factoredSingularValues } from "../singular-values.js";
import { asymmetryOf } from "./entries.js";
import { completelyPivoted } from "./pivoting.js";

/** The factors of the rows and of the columns. Each is 1 by default. */
export interface CauchyScales {
  readonly left?: Numbers;
  readonly right?: Numbers;
}

type CauchyLike = Readonly<Record<"x" | "y" | "left" | "right", readonly number[]>>;

/** Below this order the values themselves take a fraction of a second. */
const LEAST_SCREENED_ORDER = 64;

function checked(x: Numbers, y: Numbers, scales: CauchyScales): CauchyLike {
  x = plain(x);
  y = plain(y);
  requireList("x", x, MAX_JACOBI_ORDER);
  requireList("y", y, MAX_JACOBI_ORDER);
  requireOptions("scales", scales, ["left", "right"]);
  const [left, right] = [plain(scales.left) ?? x.map(() => 1), plain(scales.right) ?? y.map(() => 1)];
  requireVector("left", left, x.length);
  requireVector("right", right, y.length);
  for (const [i, node] of x.entries()) {
    const j = y.indexOf(-node);
    if (j >= 0)
      throw new LastbitError("outside-domain", `x[${i}] + y[${j}] is zero, so that entry does not exist`);
  }
  return { x: [...x], y: [...y], left: [...left], right: [...right] };
}

/**
 * After Demmel. A pivot at (k, l) multiplies entry (i, j) by (x_i − x_k)(y_j − y_l)/((x_i + y_l)(x_k + y_j)), which
 * subtracts inputs only and clears row k and column l.
 */
function cauchyFactors({ x, y, left, right }: CauchyLike): Factors {
  const g = x.map((xi, i) => y.map((yj, j) => Wide.of(left[i]).times(right[j]).over(sum(xi, yj))));
  return completelyPivoted(g, (k, l) => {
    const columnFactors = y.map((yj) => sum(yj, -y[l]).over(sum(x[k], yj)));
    for (let i = 0; i < x.length; i++) {
      const rowFactor = sum(x[i], -x[k]).over(sum(x[i], y[l]));
      g[i] = g[i].map((entry, j) => entry.times(rowFactor).times(columnFactors[j]));
    }
  });
}

/** Decided exactly, so that y may be x with a shift. */
function cauchyAsymmetry({ x, y, left, right }: CauchyLike): string | undefined {
  const crossed = (i: number, j: number): Dyadic => Dyadic.of(x[j]).plus(y[i]).times(left[i]).times(right[j]);
  return asymmetryOf(x.length, (i, j) => crossed(i, j).minus(crossed(j, i)).sign !== 0);
}

/** The matrix left_i·right_j/(x_i + y_j), rectangular too, for nodes in any order and of any sign. They may repeat. */
export function cauchyLike(x: Numbers, y: Numbers, scales: CauchyScales = {}): Rrd {
  const matrix = checked(x, y, scales);
  return new Rrd({
    rows: matrix.x.length,
    columns: matrix.y.length,
    factors: () => cauchyFactors(matrix),
    asymmetry: () => cauchyAsymmetry(matrix),
  });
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

/** The same as `singularValues(cauchyLike(x, y), indices)`, but quick to refuse a value that is out of range. */
export function cauchySingularValues(x: Numbers, y: Numbers, indices?: IndexChoice): number[] {
  const matrix = checked(x, y, {});
  const chosen = valueIndicesOf(indices);
  if (!chosen && x.length >= LEAST_SCREENED_ORDER) screenLeastValue(matrix.x, matrix.y);
  return chosenValues(factoredSingularValues(cauchyFactors(matrix)), "singular values", chosen);
}

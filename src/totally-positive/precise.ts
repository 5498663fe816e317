/** The bulge chase of `Workspace` in double-double, one bulge at a time, for where its last digits matter more than speed. */

import { transposed } from "../../core/lists.js";
import { requireSquare } from "../../core/size.js";
import { requireOrder } from "../arguments.js";
import { WideDoubleDouble } from "../arithmetic/wide-double-double.js";
import { wideSingularValues } from "../bidiagonal/singular-values.js";
import { choiceAmong, chosenValues, type IndexChoice, valueIndicesOf } from "../indices.js";
import { tabulate } from "../tabulate.js";
import { asBd, type BdInput, requireNonsingular } from "./bd.js";
import { bdSingularValues } from "./spectrum.js";

type Value = WideDoubleDouble;

/** The reduction takes about a minute at this order. */
export const MAX_PRECISE_ORDER = 400;

const LEAST_SLOW_ORDER = 64;

/** L ← L·E_k(factor), for the unit lower factor L of a square decomposition. */
export function mergeFactor(b: Value[][], k: number, factor: Value): void {
  let w = factor;
  for (let i = k; w.sign > 0; i++) {
    const v = b[i][k - 1];
    b[i][k - 1] = v.plus(w);
    if (i + 1 === b.length) return;
    const ratio = b[i + 1][k].over(b[i][k - 1]);
    b[i + 1][k] = v.times(ratio);
    w = w.times(ratio);
  }
}

/** A ← A·M for the bulge M with x and y = `scale` in columns k − 1 and k. The rows of B above `row` must be zero there. */
export function chaseBulge(b: Value[][], row: number, k: number, x: Value, scale: Value): void {
  let y = scale;
  const hasNext = k + 1 < b.length;
  for (let r = row; r < k; r++) {
    const z = y.plus(x.times(b[r][k]));
    if (hasNext) b[r][k + 1] = b[r][k + 1].times(y);
    b[r][k] = b[r][k].over(y.times(z));
    b[r][k - 1] = b[r][k - 1].times(z); // in the last row this is the pivot
    y = z;
  }
  if (hasNext) b[k][k + 1] = b[k][k + 1].times(y);
  mergeFactor(b, k, x.times(b[k][k]).over(b[k - 1][k - 1]));
  b[k][k] = b[k][k].over(y);
}

/** Zeroes the rightmost factor B[row][k] by a rotation of columns k − 1 and k, and chases the bulge that it leaves. */
function rotate(b: Value[][], row: number, k: number): void {
  const tangent = b[row][k];
  if (tangent.sign === 0) return;
  b[row][k] = WideDoubleDouble.of(0);
  const secant = tangent.times(tangent).plus(1).sqrt();
  chaseBulge(b, row, k, tangent.over(secant), secant);
}

/**
 * The singular values of a nonsingular square matrix, descending, with the reduction to bidiagonal form in
 * double-double. Only the few ε of the last stage remain. It takes 30 to 100 times as long as `singularValues`.
 */
export function preciseSingularValues(a: BdInput, indices?: IndexChoice): number[];
export function preciseSingularValues(a: BdInput): number[];
export function preciseSingularValues(a: BdInput, ...rest: unknown[]): number[] {
  const indices = valueIndicesOf(choiceAmong("preciseSingularValues", rest));
  a = asBd("a", a);
  requireSquare("preciseSingularValues", a);
  requireNonsingular("preciseSingularValues", a);
  requireOrder("the order", a.rows, MAX_PRECISE_ORDER);
  const n = a.rows;
  // A value that is out of range shows in doubles too, in a small part of the time.
  if (n >= LEAST_SLOW_ORDER) bdSingularValues(a, indices);
  let b = a.decompositionRows().map((row) => row.map(WideDoubleDouble.of));
  for (let c = 0; c < n; c++) {
    const mirror = transposed(b);
    for (let k = n - 1; k > c; k--) rotate(mirror, c, k);
    b = transposed(mirror);
    for (let k = n - 1; k > c + 1; k--) rotate(b, c, k);
  }
  const diagonal = tabulate(n, (i) => b[i][i].rounded());
  const superdiagonal = tabulate(n - 1, (i) => b[i][i].times(b[i][i + 1]).rounded());
  return chosenValues(wideSingularValues(diagonal, superdiagonal), "singular values", indices);
}

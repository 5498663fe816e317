import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { outsideDomain, requireIncreasing, requireList, requireVector } from "../../arguments.js";
import { productOf, toEntry, Wide } from "../../arithmetic/wide.js";
import { tabulate } from "../../tabulate.js";
import type { Bd } from "../bd.js";
import { buildBd } from "../builder.js";
import { gap, gapRatios } from "./node-gaps.js";

type Nodes = readonly number[];

function requireCauchyNodes(x: Nodes, y: Nodes): void {
  requireList("x", x);
  requireVector("y", y, x.length);
  requireIncreasing("x", x);
  requireIncreasing("y", y);
  if (x[0] + y[0] <= 0) throw outsideDomain("x[0] + y[0]", "positive", x[0] + y[0]);
}

export function sum(a: number, b: number): Wide {
  return Wide.of(a).plus(b);
}

/** B[i][i] = 1/(x_i + y_i) · ∏_{k<i} (x_i − x_k)(y_i − y_k) / ((x_i + y_k)(x_k + y_i)) */
export function cauchyPivot(x: Nodes, y: Nodes, i: number): Wide {
  const gaps = productOf(i, (k) => gap(x, i, k).times(gap(y, i, k)));
  const sums = productOf(i, (k) => sum(x[i], y[k]).times(sum(x[k], y[i])));
  return gaps.over(sums).over(sum(x[i], y[i]));
}

/** B[i][j] = ρ(i, j) · (x_{i−j−1} + y_j)/(x_i + y_j) · ∏_{k<j} (x_{i−1} + y_k)/(x_i + y_k), for j < i. */
export function cauchyMultipliers(x: Nodes, y: Nodes, i: number): Wide[] {
  let running = Wide.ONE;
  return gapRatios(x, i, y.length).map((ratio, j) => {
    const shared = running.over(sum(x[i], y[j]));
    running = shared.times(sum(x[i - 1], y[j]));
    return ratio.times(shared).times(sum(x[i - j - 1], y[j]));
  });
}

/**
 * The matrix 1/(x_i + y_j) for increasing x and y with x_0 + y_0 > 0, in O(n²). Only inputs are added and
 * subtracted, and an entry of the decomposition takes under 8n roundings: its relative error is at most 4nε.
 */
export function cauchy(x: Numbers, y: Numbers): Bd {
  x = plain(x);
  y = plain(y);
  requireCauchyNodes(x, y);
  const n = x.length;
  return buildBd(n, n, (set) => {
    for (let i = 0; i < n; i++) set(i, i, cauchyPivot(x, y, i));
    for (let i = 1; i < n; i++) {
      for (const [j, multiplier] of cauchyMultipliers(x, y, i).entries()) set(i, j, multiplier);
      for (const [j, multiplier] of cauchyMultipliers(y, x, i).entries()) set(j, i, multiplier);
    }
  });
}

/** u_j = ∏_k (x_j + y_k) / ∏_{k≠j} (x_j − x_k) */
export function cauchyWeight(x: Nodes, y: Nodes, j: number): Wide {
  const sums = productOf(x.length, (k) => sum(x[j], y[k]));
  return sums.over(productOf(x.length, (k) => (k === j ? 1 : gap(x, j, k))));
}

/**
 * The inverse of `cauchy(x, y)` in O(n²), with a relative error of at most 4nε in each entry:
 * A⁻¹[i][j] = v_i·u_j/(x_j + y_i), where v is u with x and y exchanged.
 */
export function cauchyInverse(x: Numbers, y: Numbers): number[][] {
  x = plain(x);
  y = plain(y);
  requireCauchyNodes(x, y);
  const n = x.length;
  const u = tabulate(n, (j) => cauchyWeight(x, y, j));
  return tabulate(n, (i) => {
    const v = cauchyWeight(y, x, i);
    return u.map((uj, j) => toEntry(v.times(uj).over(sum(x[j], y[i])), "inverse", i, j));
  });
}

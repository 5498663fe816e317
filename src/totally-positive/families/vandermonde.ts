import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { requireIncreasing, requireInteger, requireList, requireNonnegative } from "../../arguments.js";
import { productOf, type Wide } from "../../arithmetic/wide.js";
import type { Bd } from "../bd.js";
import { buildBd, type SetEntry } from "../builder.js";
import { gap, gapRatios } from "./node-gaps.js";

/** ∏_{k<i} (x_i − x_k). */
export function gapProduct(nodes: readonly number[], i: number): Wide {
  return productOf(i, (k) => gap(nodes, i, k));
}

/** The pivots and the lower multipliers, for distinct nodes in any order. Alone, they are the Newton matrix. */
export function fillNewton(nodes: readonly number[], set: SetEntry, columns = nodes.length): void {
  for (let i = 0; i < Math.min(nodes.length, columns); i++) set(i, i, gapProduct(nodes, i));
  for (let i = 0; i < nodes.length; i++)
    for (const [j, ratio] of gapRatios(nodes, i, columns).entries()) set(i, j, ratio);
}

export function fillVandermonde(nodes: readonly number[], set: SetEntry, columns = nodes.length): void {
  fillNewton(nodes, set, columns);
  for (let i = 0; i < nodes.length; i++) for (let j = i + 1; j < columns; j++) set(i, j, nodes[i]);
}

/** The size of a polynomial basis of this degree: by default one function for each node, and never more. */
export function columnsFor(nodes: readonly number[], degree = nodes.length - 1): number {
  requireInteger("degree", degree, 0, nodes.length - 1);
  return degree + 1;
}

/**
 * The matrix x_i^j for nodes 0 ≤ x_0 < x_1 < …, in O(n²). It is square, or has the powers up to a lower `degree`. Only
 * inputs are subtracted, and an entry of the decomposition takes under 4n roundings: its relative error is at most 2nε.
 *
 *     B[i][j] = ρ(i, j)  (i > j)        B[i][i] = ∏_{k<i} (x_i − x_k)        B[i][j] = x_i  (i < j)
 */
export function vandermonde(nodes: Numbers, degree?: number): Bd {
  nodes = plain(nodes);
  requireList("nodes", nodes);
  requireNonnegative("nodes", nodes);
  requireIncreasing("nodes", nodes);
  const columns = columnsFor(nodes, degree);
  return buildBd(nodes.length, columns, (set) => fillVandermonde(nodes, set, columns));
}

/**
 * Collocation matrices of bases that sum to 1. With weights w > 0 a basis u_j becomes the rational basis
 * w_j·u_j / Σ w_k·u_k. Throughout, m = n − 1 is the degree, h = ⌊m/2⌋ and p = m − h.
 */

import { type Numbers, plain } from "../../../core/typed-arrays.js";
import {
  requireIncreasing,
  requireList,
  requireNonnegative,
  requirePositive,
  requireVector,
} from "../../arguments.js";
import { binomials } from "../../arithmetic/binomial.js";
import { Wide } from "../../arithmetic/wide.js";
import type { Bd } from "../bd.js";
import { WideBlock } from "../block/wide.js";
import { deriveBd, type SetEntry } from "../builder.js";
import { applyMatrix } from "../factors.js";
import { appendFactors } from "../products.js";
import { scaleRows, type Workspace } from "../workspace/workspace.js";
import { bernsteinVandermonde, fillBernstein, requireUnitNodes } from "./bernstein-vandermonde.js";
import { fillVandermonde } from "./vandermonde.js";

/** A change of basis takes seconds at this order, and grows as n³. */
const MAX_CHANGE_ORDER = 300;

/** Weights cost O(n²), but only at the end is it known whether the result is in range. */
const MAX_WEIGHTED_ORDER = 1000;

/** Scales the columns by w, and then the rows by 1/(A·w), a sum of terms of one sign. */
function weigh(work: Workspace, weights: readonly number[]): void {
  const sums = new WideBlock(work.rows, 1);
  for (const [j, weight] of weights.entries()) sums.set(j, 0, weight);
  applyMatrix<Wide | number>(work, sums);
  scaleRows(work.transposed(), (j) => Wide.of(weights[j]));
  scaleRows(work, (i) => Wide.ONE.over(sums.at(i, 0)));
}

function collocation(
  nodes: readonly number[],
  weights: readonly number[] | undefined,
  fill: (nodes: readonly number[], set: SetEntry) => void,
  changeBasis?: (work: Workspace) => void,
): Bd {
  if (weights !== undefined) {
    requireList("nodes", nodes, MAX_WEIGHTED_ORDER);
    requireVector("weights", weights, nodes.length);
    requirePositive("weights", weights);
  }
  return deriveBd(
    nodes.length,
    (set) => fill(nodes, set),
    (work) => {
      changeBasis?.(work);
      if (weights) weigh(work, weights);
    },
  );
}

/** A ← A·X, where the BD of X is that of the identity except where `entry` gives a number. */
function append(work: Workspace, entry: (i: number, j: number) => number | undefined): void {
  appendFactors(work, { rows: work.rows, columns: work.rows, at: (i, j) => entry(i, j) ?? Number(i === j) });
}

function halves({ rows }: Workspace): { m: number; h: number; p: number } {
  return { m: rows - 1, h: Math.floor((rows - 1) / 2), p: Math.floor(rows / 2) };
}

function toSaidBall(work: Workspace): void {
  const { m, h, p } = halves(work);
  append(work, (i, j) => {
    const k = Math.min(i, m - i);
    if (i === j) return k < p ? binomials(h + k)[k] / binomials(m)[k] : 1;
    if (i > j) return i < p ? (p - i) / (m - i + 1) : 0;
    return i > h ? (m - j + 1) / (h + m - j + 1) : 0;
  });
}

/** Each round adds neighbouring columns, by t^r(1−t)^k = t^(r+1)(1−t)^k + t^r(1−t)^(k+1). */
function toDp(work: Workspace): void {
  const { m, h, p } = halves(work);
  scaleRows(work.transposed(), (j) => (j < h || j > p ? Wide.ONE.over(binomials(m)[j]) : Wide.ONE));
  for (let r = h - 1; r >= 0; r--) {
    // An odd degree has two middle functions, which first share out their sum.
    const middle = [
      [(h + 2 * r + 3) / (2 * (h + r + 2)), (h + 1) / (h + 2 * r + 3)],
      [(h + 1) / (h + 2 * r + 3), (2 * (r + 1)) / (h + 2 * r + 3)],
    ];
    if (p > h)
      append(work, (i, j) => (Math.min(i, j) >= h && Math.max(i, j) <= p ? middle[i - h][j - h] : undefined));
    if (r === 0) break;
    append(work, (i, j) => {
      if (i === r && j > r && j <= h) return j === h ? binomials(p + r)[r] : 1;
      if (j === p && i > p && i <= m - r) return i === p + 1 ? binomials(p + r)[r] : 1;
      return undefined;
    });
  }
}

/** The Bernstein basis at nodes 0 ≤ t_0 < … < t_m ≤ 1, in O(n²). Without weights, `bernsteinVandermonde`. */
export function bernstein(nodes: Numbers, weights?: Numbers): Bd {
  nodes = plain(nodes);
  weights = plain(weights);
  requireUnitNodes(nodes);
  return weights === undefined ? bernsteinVandermonde(nodes) : collocation(nodes, weights, fillBernstein);
}

/** The Said-Ball basis at nodes 0 ≤ t_0 < … < t_m ≤ 1, in O(n³): the Bernstein matrix times a change of basis. */
export function saidBall(nodes: Numbers, weights?: Numbers): Bd {
  nodes = plain(nodes);
  requireList("nodes", nodes, MAX_CHANGE_ORDER);
  requireUnitNodes(nodes);
  return collocation(nodes, plain(weights), fillBernstein, toSaidBall);
}

/** The DP basis at nodes 0 ≤ t_0 < … < t_m ≤ 1, in O(n³): the Bernstein matrix times about n sparse factors. */
export function dp(nodes: Numbers, weights?: Numbers): Bd {
  nodes = plain(nodes);
  requireList("nodes", nodes, MAX_CHANGE_ORDER);
  requireUnitNodes(nodes);
  return collocation(nodes, plain(weights), fillBernstein, toDp);
}

/** The basis w_j·t^j / Σ w_k·t^k at nodes 0 ≤ t_0 < t_1 < …, in O(n²). The weights are all 1 if left out. */
export function rationalMonomial(nodes: Numbers, weights?: Numbers): Bd {
  nodes = plain(nodes);
  weights = plain(weights);
  requireList("nodes", nodes);
  requireNonnegative("nodes", nodes);
  requireIncreasing("nodes", nodes);
  return collocation(nodes, weights === undefined ? nodes.map(() => 1) : weights, fillVandermonde);
}

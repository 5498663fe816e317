import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { requireEach, requireIncreasing, requireList } from "../../arguments.js";
import { WideDoubleDouble } from "../../arithmetic/wide-double-double.js";
import type { Bd } from "../bd.js";
import { buildBd, type SetEntry } from "../builder.js";
import { preciseGapProducts } from "./node-gaps.js";
import { columnsFor } from "./vandermonde.js";

/**
 * The matrix C(N, j)·x_i^j·(1 − x_i)^(N−j) for nodes 0 ≤ x_0 < x_1 < … ≤ 1, in O(n²). It is square, or has a lower
 * `degree` N. An entry of the decomposition is formed in double-double: its relative error is at most ε. With c_i = 1 − x_i:
 *
 *     B[i][j] = ρ(i, j) · (c_i/c_{i−1})^(N−j) · c_{i−1−j}/c_{i−1}        (i > j)
 *     B[i][i] = C(N, i) · c_i^(N−i) · ∏_{k<i} (x_i − x_k)/c_k
 *     B[i][j] = x_i/c_i · (N − j + 1)/j                                  (i < j)
 *
 * The last c, which may be 0, divides nothing.
 */
export function bernsteinVandermonde(nodes: Numbers, degree?: number): Bd {
  nodes = plain(nodes);
  requireUnitNodes(nodes);
  const columns = columnsFor(nodes, degree);
  return buildBd(nodes.length, columns, (set) => fillBernstein(nodes, set, columns - 1));
}

export function requireUnitNodes(nodes: readonly number[]): void {
  requireList("nodes", nodes);
  requireEach("nodes", nodes, "in [0, 1]", (node) => node >= 0 && node <= 1);
  requireIncreasing("nodes", nodes);
}

export function fillBernstein(nodes: readonly number[], set: SetEntry, degree = nodes.length - 1): void {
  const one = WideDoubleDouble.of(1);
  const c = nodes.map((node) => one.minus(node));
  let weight = one; // C(N, i) / ∏_{k<i} c_k
  let before: WideDoubleDouble[] = [];
  let i = -1;
  for (const products of preciseGapProducts(nodes, degree)) {
    i++;
    const powers = [one];
    for (let k = 0; k < degree; k++) powers.push(powers[k].times(c[i]));
    const terms = products.map((product, j) => product.times(powers[degree - j]));
    if (i <= degree) set(i, i, weight.times(terms[i]).rounded());
    for (let j = 0; j < Math.min(i, degree + 1); j++) {
      const ratio = terms[j].over(before[j]);
      set(i, j, ratio.times(c[i - 1 - j].over(c[i - 1])).rounded());
    }
    before = terms;
    if (i >= degree) continue;
    const odds = WideDoubleDouble.of(nodes[i]).over(c[i]);
    for (let j = i + 1; j <= degree; j++) {
      const multiplier = odds.times(degree - j + 1).over(j);
      set(i, j, multiplier.rounded());
    }
    weight = weight.times(degree - i).over(c[i].times(i + 1));
  }
}

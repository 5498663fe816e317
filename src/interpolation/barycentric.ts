import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireVector } from "../arguments.js";
import { productOf, toNumbers, Wide } from "../arithmetic/wide.js";
import { gap } from "../totally-positive/families/node-gaps.js";
import { requireDistinctNodes } from "./nodes.js";

function weightsOf(nodes: readonly number[]): Wide[] {
  requireDistinctNodes(nodes);
  return nodes.map((_, j) => Wide.ONE.over(productOf(nodes.length, (k) => (k === j ? 1 : gap(nodes, j, k)))));
}

/** ω_j = 1/∏_{k≠j} (t_j − t_k), for distinct nodes in any order. O(n²); relative error at most nε. */
export function barycentricWeights(nodes: Numbers): number[] {
  return toNumbers(weightsOf(plain(nodes)), "weights");
}

/**
 * The polynomial through (nodes[j], values[j]) at each point: p(x) = ∏ (x − t_k)·Σ f_j·ω_j/(x − t_j). O(n²), then
 * O(n) a point. The error is at most 3nε·Σ|f_j·ℓ_j(x)|, with ℓ_j the Lagrange polynomials. That is high relative
 * accuracy for monotone nodes, alternating values and a point outside the range of the nodes.
 */
export function interpolate(nodes: Numbers, values: Numbers, points: Numbers): number[] {
  nodes = plain(nodes);
  values = plain(values);
  points = plain(points);
  const weights = weightsOf(nodes);
  requireVector("values", values, nodes.length);
  requireVector("points", points, points?.length);
  const valueAt = (x: number): Wide | number => {
    if (nodes.includes(x)) return values[nodes.indexOf(x)];
    const distances = nodes.map((node) => Wide.of(x).minus(node));
    const terms = weights.map((weight, j) => weight.times(values[j]).over(distances[j]));
    return productOf(nodes.length, (k) => distances[k]).times(terms.reduce((sum, term) => sum.plus(term)));
  };
  return toNumbers(points.map(valueAt), "interpolant");
}

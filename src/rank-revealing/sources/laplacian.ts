import type { Rows } from "../../../core/answer.js";
import { LastbitError } from "../../../core/error.js";
import { type NumberRows, plainRows } from "../../../core/typed-arrays.js";
import { invalid, requireInteger, requireList, requireOrder } from "../../arguments.js";
import { tabulateRows } from "../../tabulate.js";
import { MAX_JACOBI_ORDER } from "../factors.js";
import type { Rrd } from "../rrd.js";
import { diagonallyDominant, hollowCopy } from "./dominant.js";
import { asymmetryOf } from "./entries.js";

/** Each edge joins two vertices below n, and no two edges join the same ones. */
export function requireEdges(name: string, n: number, edges: Rows<unknown>): void {
  const seen = new Map<string, number>();
  for (const [k, edge] of edges.entries()) {
    const [i, j] = edge as number[];
    for (const end of [0, 1]) requireInteger(`the vertex ${name}[${k}][${end}]`, end ? j : i, 0, n - 1);
    if (i === j) throw new LastbitError("invalid-input", `${name}[${k}] joins vertex ${i} to itself`);
    const pair = `${Math.min(i, j)} and ${Math.max(i, j)}`;
    if (seen.has(pair)) {
      const message = `${name}[${seen.get(pair)}] and ${name}[${k}] both join ${pair}, but each pair is listed once`;
      throw new LastbitError("invalid-input", message);
    }
    seen.set(pair, k);
  }
}

/** The Laplacian of the graph with this symmetric matrix of weights, which has zeros on its diagonal. See `laplacian`. */
export function laplacianFromWeights(weights: NumberRows): Rrd {
  const w = hollowCopy("weights", weights);
  const asymmetry = asymmetryOf(w.length, (i, j) => w[i][j] !== w[j][i]);
  if (asymmetry) throw new LastbitError("invalid-input", `weights must be symmetric, but ${asymmetry}`);
  return diagonallyDominant(
    w.map((row) => row.map((weight) => -weight)),
    w.map(() => 0),
  );
}

/**
 * The Laplacian of a graph on the vertices 0 … n − 1. An edge [i, j, w] gives a_ij = a_ji = −w, and adds |w| to a_ii and
 * a_jj. A weight may have either sign, and is 1 if left out. The zero eigenvalues are exact.
 */
export function laplacian(n: number, edges: NumberRows): Rrd {
  requireOrder("n", n, MAX_JACOBI_ORDER);
  const list = plainRows(edges);
  if (!Array.isArray(list)) throw invalid("edges", "an array", list);
  for (const [k, edge] of list.entries()) {
    requireList(`edges[${k}]`, edge);
    requireInteger(`the length of edges[${k}]`, edge.length, 2, 3);
  }
  requireEdges("edges", n, list);
  const weights = tabulateRows(n, n, () => 0);
  for (const [i, j, weight = 1] of list) [weights[i][j], weights[j][i]] = [weight, weight];
  return laplacianFromWeights(weights);
}

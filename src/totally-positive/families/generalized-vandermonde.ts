import { type Numbers, plain } from "../../../core/typed-arrays.js";
import {
  MAX_ORDER,
  requireIncreasing,
  requireIndices,
  requireList,
  requirePositive,
  requireVector,
} from "../../arguments.js";
import type { Bd } from "../bd.js";
import { limitBd } from "../limit.js";
import { select } from "../selection.js";
import { WideWorkspace } from "../workspace/wide.js";
import { fillVandermonde } from "./vandermonde.js";

/**
 * The matrix x_i^(e_j) for nodes 0 < x_0 < x_1 < … and integers 0 ≤ e_0 < e_1 < …. These are columns of a Vandermonde
 * matrix with m = e_{n−1} + 1 of them, so the cost is O(mn²), and the relative error of an entry is of order mε.
 */
export function generalizedVandermonde(nodes: Numbers, exponents: Numbers): Bd {
  nodes = plain(nodes);
  exponents = plain(exponents);
  requireList("nodes", nodes);
  requirePositive("nodes", nodes);
  requireIncreasing("nodes", nodes);
  requireVector("exponents", exponents, nodes.length);
  requireIndices("exponents", exponents, MAX_ORDER);
  const all = WideWorkspace.allocate(nodes.length, exponents[exponents.length - 1] + 1);
  fillVandermonde(nodes, (i, j, value) => all.set(i, j, value), all.columns);
  return limitBd(select(all, [...nodes.keys()], exponents));
}

/** The Bessel polynomial y_m has the coefficients (m + k)!/(2^k·(m − k)!·k!). The reverse one, θ_m, has them reversed. */

import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { requireOrder } from "../../arguments.js";
import { productOf } from "../../arithmetic/wide.js";
import type { Bd } from "../bd.js";
import { buildBd } from "../builder.js";
import { collocationByProduct, requireHalfLineNodes } from "./collocation.js";
import { unitLowerTriangle } from "./triangle.js";

const leadingRatio = (j: number): number => 2 * j - 1;
const multiplier = (i: number, j: number): number => (2 * i * (2 * i - 1)) / ((2 * i - j) * (2 * i - j - 1));
const reverseMultiplier = (i: number, j: number): number => (j % 2 === 0 ? 2 * (i - j) - 1 : 0);

/** The lower triangle whose row i holds the coefficients of y_i, in O(n²). A pivot overflows past n = 151. */
export function besselCoefficients(n: number): Bd {
  requireOrder("n", n);
  return buildBd(n, n, (set) => {
    for (let i = 0; i < n; i++) {
      set(
        i,
        i,
        productOf(i, (k) => leadingRatio(k + 1)),
      );
      for (let j = 0; j < i; j++) set(i, j, multiplier(i, j));
    }
  });
}

/** The lower triangle whose row i holds the coefficients of θ_i. Its decomposition is exact. */
export function reverseBesselCoefficients(n: number): Bd {
  requireOrder("n", n);
  return unitLowerTriangle(n, reverseMultiplier);
}

/** The matrix y_j(t_i) for nodes 0 ≤ t_0 < t_1 < …, in O(n³). */
export function bessel(nodes: Numbers): Bd {
  nodes = plain(nodes);
  requireHalfLineNodes(nodes);
  return collocationByProduct(nodes, leadingRatio, multiplier);
}

/** The matrix θ_j(t_i) for nodes 0 ≤ t_0 < t_1 < …, in O(n³). */
export function reverseBessel(nodes: Numbers): Bd {
  nodes = plain(nodes);
  requireHalfLineNodes(nodes);
  return collocationByProduct(nodes, () => 1, reverseMultiplier);
}

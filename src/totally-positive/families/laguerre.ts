import { type Numbers, plain } from "../../../core/typed-arrays.js";
import {
  outsideDomain,
  requireDecreasing,
  requireFinite,
  requireList,
  requireOrder,
} from "../../arguments.js";
import { WideDoubleDouble } from "../../arithmetic/wide-double-double.js";
import { isTotallyPositiveAt } from "../../polynomials/orthogonal.js";
import { firstQdRow, largestZero, type Recurrence } from "../../polynomials/recurrence.js";
import type { Bd } from "../bd.js";
import { collocationByQd, shiftedQdRow } from "./collocation.js";

/** Of the monic polynomials k!·L_k(−x). */
function mirroredRecurrence(alpha: number): Recurrence {
  requireFinite("alpha", alpha);
  if (alpha < -1) throw outsideDomain("alpha", "at least −1", alpha);
  return { a: (k, lift) => lift(-alpha).minus(2 * k + 1), b: (k, lift) => lift(alpha).plus(k).times(k) };
}

/** The greatest first node at which n Laguerre polynomials are totally positive: the least zero of L_{n−1}, rounded down. */
export function laguerreThreshold(n: number, alpha = 0): number {
  const recurrence = mirroredRecurrence(alpha);
  requireOrder("n", n);
  // At α = −1 every polynomial but the first vanishes at 0.
  return alpha === -1 && n > 1 ? 0 : 0 - largestZero(recurrence, n);
}

export function isLaguerreTotallyPositive(nodes: readonly number[], alpha: number): boolean {
  const x = nodes.map((t) => -t);
  // A first node of 0 is as good as a negative one, but at α = −1 it would end the recurrence with a zero pivot.
  return isTotallyPositiveAt(x, mirroredRecurrence(alpha === -1 && x[0] === 0 ? 0 : alpha));
}

/**
 * The matrix L_j^(α)(t_i) of generalized Laguerre polynomials, in O(n²), for α ≥ −1 and nodes t_0 > t_1 > …
 * up to `laguerreThreshold(n, α)`. Negative nodes always are, and so is 0 when α > −1.
 */
export function laguerre(nodes: Numbers, alpha = 0): Bd {
  nodes = plain(nodes);
  requireList("nodes", nodes);
  const recurrence = mirroredRecurrence(alpha);
  requireDecreasing("nodes", nodes);
  const n = nodes.length;
  const x = nodes.map((t) => -t);
  const first =
    x[0] > 0
      ? shiftedQdRow(
          n,
          x[0],
          (k) => WideDoubleDouble.of(alpha).plus(k + 1),
          (k) => k,
        )
      : firstQdRow(recurrence, n, x[0]);
  if (first === undefined) {
    const limit = `below every zero of L_${n - 1}, the last polynomial, which start at ${laguerreThreshold(n, alpha)}`;
    throw outsideDomain("nodes[0]", limit, nodes[0]);
  }
  return collocationByQd(x, (j) => WideDoubleDouble.of(1).over(j), first);
}

/** Collocation matrices p_j(t_i) of orthogonal polynomials, in O(n²) and accurate wherever they are totally positive. */

import { type Numbers, plain } from "../../core/typed-arrays.js";
import {
  outsideDomain,
  requireFinite,
  requireIncreasing,
  requireList,
  requirePositive,
  requireVector,
} from "../arguments.js";
import type { Lift, Precise } from "../arithmetic/field.js";
import { WideDoubleDouble } from "../arithmetic/wide-double-double.js";
import { tabulate } from "../tabulate.js";
import type { Bd } from "../totally-positive/bd.js";
import { collocationByQd, type LeadingRatio } from "../totally-positive/families/collocation.js";
import { firstQdRow, isPastZeros, largestZero, MAX_RECURRENCE_ORDER, type Recurrence } from "./recurrence.js";

function orthogonalCollocation(nodes: readonly number[], recurrence: Recurrence, ratio: LeadingRatio): Bd {
  requireList("nodes", nodes, MAX_RECURRENCE_ORDER);
  requireIncreasing("nodes", nodes);
  const n = nodes.length;
  const first = firstQdRow(recurrence, n, nodes[0]);
  if (first === undefined) {
    const limit = `at least ${largestZero(recurrence, n)}, the largest zero of the last polynomial`;
    throw outsideDomain("nodes[0]", limit, nodes[0]);
  }
  const ratios = tabulate(n - 1, (k) => ratio(k + 1));
  return collocationByQd(nodes, (j) => ratios[j - 1], first);
}

/** Whether every minor of p_j(t_i) is ≥ 0, for any nodes. Columns 0 and 1 order them, and row 0 asks for t_0 ≥ τ. */
export function isTotallyPositiveAt(nodes: readonly number[], recurrence: Recurrence): boolean {
  requireList("nodes", nodes, MAX_RECURRENCE_ORDER);
  return (
    nodes.every((t, i) => i === 0 || t >= nodes[i - 1]) && isPastZeros(recurrence, nodes.length, nodes[0])
  );
}

export const HERMITE: Recurrence = { a: (_, lift) => lift(0), b: (k, lift) => lift(k / 2) };

/** The physicists' Hermite polynomials at increasing nodes, from `hermiteThreshold(n)` on. */
export function hermite(nodes: Numbers): Bd {
  return orthogonalCollocation(plain(nodes), HERMITE, () => 2);
}

/** The least first node at which n Hermite polynomials are totally positive: the largest zero of H_{n−1}, rounded up. */
export function hermiteThreshold(n: number): number {
  return largestZero(HERMITE, n);
}

export function requireJacobiExponents(alpha: number, beta: number): void {
  for (const [name, value] of Object.entries({ alpha, beta })) {
    requireFinite(name, value);
    if (value <= -1) throw outsideDomain(name, "greater than −1", value);
  }
}

/** m ↦ α + β + m. */
function shiftedSum<Value extends Precise<Value>>(
  alpha: number,
  beta: number,
  lift: Lift<Value>,
): (m: number) => Value {
  const sum = lift(alpha).plus(beta);
  return (m) => sum.plus(m);
}

/** The first a and b are in cancelled form, as the general ones are 0/0 where α + β is 0 or −1. */
export function jacobiRecurrence(alpha: number, beta: number): Recurrence {
  requireJacobiExponents(alpha, beta);
  return {
    a(k, lift) {
      const s = shiftedSum(alpha, beta, lift);
      const common = lift(beta)
        .minus(alpha)
        .over(s(2 * k + 2));
      return k === 0 ? common : common.times(s(0)).over(s(2 * k));
    },
    b(k, lift) {
      const s = shiftedSum(alpha, beta, lift);
      const above = lift(alpha)
        .plus(k)
        .times(lift(beta).plus(k))
        .times(4 * k);
      const common = above.over(
        s(2 * k)
          .times(s(2 * k))
          .times(s(2 * k + 1)),
      );
      return k === 1 ? common : common.times(s(k)).over(s(2 * k - 1));
    },
  };
}

/**
 * The Jacobi polynomials P_j^(α,β), for α, β > −1, at increasing nodes from `jacobiThreshold(n, α, β)` on. Those of
 * Legendre have α = β = 0. Those of Chebyshev and Gegenbauer differ from α = β by a `scale` of the columns.
 */
export function jacobi(nodes: Numbers, alpha = 0, beta = 0): Bd {
  const recurrence = jacobiRecurrence(alpha, beta);
  const s = shiftedSum(alpha, beta, WideDoubleDouble.of);
  return orthogonalCollocation(plain(nodes), recurrence, (j) => {
    const common = s(2 * j).over(2 * j);
    return (j === 1 ? common : common.times(s(2 * j - 1)).over(s(j))).rounded();
  });
}

/** The largest zero of P_{n−1}^(α,β), rounded up. */
export function jacobiThreshold(n: number, alpha = 0, beta = 0): number {
  return largestZero(jacobiRecurrence(alpha, beta), n);
}

export function threeTermRecurrence(n: number, a: readonly number[], b: readonly number[]): Recurrence {
  requireVector("a", a, n - 1);
  requireVector("b", b, Math.max(n - 2, 0));
  requirePositive("b", b);
  return { a: (k, lift) => lift(a[k]), b: (k, lift) => lift(b[k - 1]) };
}

/**
 * The monic polynomials p_{k+1} = (t − a_k)·p_k − b_k·p_{k−1} at increasing nodes from `threeTermThreshold(a, b)`
 * on. The lists are a_0 … a_{n−2} and b_1 … b_{n−2}, and each b is positive.
 */
export function threeTermCollocation(nodes: Numbers, a: Numbers, b: Numbers): Bd {
  nodes = plain(nodes);
  requireList("nodes", nodes);
  return orthogonalCollocation(nodes, threeTermRecurrence(nodes.length, plain(a), plain(b)), () => 1);
}

/** The largest zero of the last polynomial of `threeTermCollocation`, rounded up. */
export function threeTermThreshold(a: Numbers, b: Numbers): number {
  a = plain(a);
  requireList("a", a);
  return largestZero(threeTermRecurrence(a.length + 1, a, plain(b)), a.length + 1);
}

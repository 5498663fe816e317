/** The data of a rank-revealing decomposition, which every source makes and every algorithm reads. */
import { LastbitError } from "../../core/error.js";
import type { Size } from "../../core/size.js";
import type { Wide } from "../arithmetic/wide.js";

/** Each sweep of Jacobi's method takes O(n³) time. */
export const MAX_JACOBI_ORDER = 1000;

/** The columns of X, or the rows of Y: independent vectors, far from parallel. */
export interface Factor {
  readonly length: number;
  /** Entry i of vector k. */
  readonly at: (i: number, k: number) => Wide;
  /** The same in doubles, where they are at hand and the largest entry of each is 1. */
  readonly vectors?: readonly Float64Array[];
  /** From an elimination: vector k is ±1 at pivots[k], and every later vector is 0 there. */
  readonly pivots?: readonly number[];
}

/** The matrix X·diag(diagonal)·Y, with no zero in the diagonal. */
export interface Factors {
  readonly left: Factor;
  readonly diagonal: readonly Wide[];
  readonly right: Factor;
  /** On the relative error of a singular value, where the source works one out. */
  readonly errorBound?: number;
}

export function transposedFactors(factors: Factors): Factors {
  return { ...factors, left: factors.right, right: factors.left };
}

/** Drops each term whose diagonal entry is 0. */
export function withoutZeros({ left, diagonal, right }: Factors): Factors {
  const kept = diagonal.flatMap((d, k) => (d.sign === 0 ? [] : [k]));
  const part = ({ length, at }: Factor): Factor => ({ length, at: (i, k) => at(i, kept[k]) });
  return { left: part(left), diagonal: kept.map((k) => diagonal[k]), right: part(right) };
}

export function requireJacobiSize({ rows, columns }: Size): void {
  if (Math.min(rows, columns) <= MAX_JACOBI_ORDER) return;
  const message = `the matrix is ${rows}×${columns}, past the limit of ${MAX_JACOBI_ORDER} on its shorter side`;
  throw new LastbitError("too-large", message);
}

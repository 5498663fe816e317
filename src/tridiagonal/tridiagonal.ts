import { plainFields, type WithTypedArrays } from "../../core/typed-arrays.js";
import { warnOfUnread } from "../../core/warning.js";
import { requireFinite, requireList, requireVector } from "../arguments.js";

/** Everything that is done with such a matrix takes O(n) time. */
const MAX_TRIDIAGONAL_ORDER = 1_000_000;

/** J − shift·I for a tridiagonal J. The shift is kept apart, because subtracting it would round the diagonal. */
export interface Tridiagonal {
  /** J[k+1][k]. */
  readonly subdiagonal: readonly number[];
  readonly diagonal: readonly number[];
  /** J[k][k+1]. */
  readonly superdiagonal: readonly number[];
  /** Default 0. */
  readonly shift?: number;
}

/** J − shift·I = L·U. L has ones on its diagonal and `l` below it; U has `u` on its diagonal and J's entries above it. */
export type TridiagonalFactors = { readonly l: number[]; readonly u: number[] };

/** The matrix with its lists checked and its shift filled in. */
export function checkedTridiagonal(matrix: WithTypedArrays<Tridiagonal>): Required<Tridiagonal> {
  const { subdiagonal, diagonal, superdiagonal, shift = 0 } = plainFields<Tridiagonal>(matrix) ?? {};
  requireList("diagonal", diagonal, MAX_TRIDIAGONAL_ORDER);
  requireVector("subdiagonal", subdiagonal, diagonal.length - 1);
  requireVector("superdiagonal", superdiagonal, diagonal.length - 1);
  requireFinite("shift", shift);
  warnOfUnread(matrix, ["subdiagonal", "diagonal", "superdiagonal", "shift"], "a tridiagonal matrix");
  return { subdiagonal, diagonal, superdiagonal, shift };
}

/** A symmetric tridiagonal matrix. It is a Jacobi matrix if every entry beside the diagonal is positive. */
export type SymmetricTridiagonal = { readonly diagonal: number[]; readonly offDiagonal: number[] };

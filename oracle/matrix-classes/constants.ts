/** The quantities that the bounds are bounds of. */
import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { inverse, norm } from "../algebra/index.js";
import { Matrix } from "../matrix.js";
import { max } from "../numbers/arithmetic.js";
import { subsets } from "../numbers/combinatorics.js";
import { Rational, type Real } from "../numbers/real.js";
import { isP } from "./classes.js";
import { exactSquare } from "./quantities.js";

/** It takes 2ⁿ inverses. */
const MAX_LCP_ORDER = 14;

export function inverseNorm(a: Matrix, kind: 1 | "infinity" = "infinity"): Real {
  return norm(Matrix.fromRows(inverse(a)), kind);
}

/**
 * The largest ‖(I − D + DA)⁻¹‖∞ over the diagonal D between 0 and I, for a P-matrix. As one entry of D varies, the
 * inverse moves along a segment, on which a norm is convex. So the largest is at a D of zeros and ones.
 */
export function lcpConstant(matrix: Matrix): Real {
  const n = matrix.rows;
  if (n > MAX_LCP_ORDER) {
    throw new LastbitError(
      "too-large",
      `order ${n} is past the oracle's limit of ${MAX_LCP_ORDER} for the LCP constant`,
    );
  }
  const a = exactSquare(matrix, "the LCP constant");
  if (!isP(a))
    throw new LastbitError("outside-domain", "the LCP constant needs a P-matrix, and this is none");
  const vertex = (kept: number[]): Matrix =>
    new Matrix(n, n, (i, j) => (kept.includes(i) ? a[i][j] : i === j ? Rational.ONE : Rational.ZERO));
  return max(range(0, n + 1).flatMap((size) => subsets(n, size).map((kept) => inverseNorm(vertex(kept)))));
}

import { transposed } from "../../core/lists.js";
import type { Matrix } from "../matrix.js";
import { over, sign } from "../numbers/arithmetic.js";
import { sqrt } from "../numbers/elementary.js";
import { Rational, type Real } from "../numbers/real.js";
import { eigenvalues } from "../spectra/eigenvalues.js";
import { eliminated } from "./qr.js";

/** For a symmetric matrix. */
export function isDefinite(a: Matrix): boolean {
  return sign(eigenvalues(a, { indices: [0] })[0] as Real) > 0;
}

/** The lower triangular L with a positive diagonal and A = L·Lᵀ, for a matrix that is known to be definite. */
export function choleskyFactor(a: Matrix): Real[][] {
  const upper = eliminated(a.toRows()).map((row, i) => {
    const root = sqrt(row[i]);
    return row.map((entry, j) => (j < i ? Rational.ZERO : j === i ? root : over(entry, root)));
  });
  return transposed(upper);
}

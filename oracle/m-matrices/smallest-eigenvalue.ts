import { LastbitError } from "../../core/error.js";
import { requireSquare } from "../../core/size.js";
import type { Matrix } from "../matrix.js";
import { min, sign } from "../numbers/arithmetic.js";
import type { Real } from "../numbers/real.js";
import { eigenvalues, partsOf } from "../spectra/eigenvalues.js";

/** The eigenvalue of least real part of a Z-matrix. By the theorem of Perron and Frobenius it is real. */
export function smallestEigenvalue(a: Matrix, digits?: number): Real {
  requireSquare("a spectrum", a);
  for (const [i, row] of a.toRows().entries()) {
    const j = row.findIndex((entry, k) => k !== i && sign(entry) > 0);
    if (j >= 0)
      throw new LastbitError("outside-domain", `this needs a Z-matrix, but entry [${i}][${j}] is positive`);
  }
  return min(eigenvalues(a, { digits }).map((value) => partsOf(value).re));
}

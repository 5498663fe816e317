/** The longer of the textbook algorithms that problems name as `conventional`. */
import type * as ml from "ml-matrix";
import type { Result } from "../../../core/answer.js";
import { type Indexed, pickIndices } from "./fields.js";

export function eigenvalues(a: ml.Matrix, fields: Indexed, library: typeof ml): Result {
  const { realEigenvalues, imaginaryEigenvalues } = new library.EigenvalueDecomposition(a);
  const values = realEigenvalues
    .map((re, i) => ({ re, im: imaginaryEigenvalues[i] }))
    .sort((x, y) => x.re - y.re || x.im - y.im);
  return pickIndices(values, fields).map((value) => (value.im === 0 ? value.re : value));
}

export function singularValues(a: ml.Matrix, fields: Indexed, library: typeof ml): Result {
  const options = {
    autoTranspose: true,
    computeLeftSingularVectors: false,
    computeRightSingularVectors: false,
  };
  return pickIndices(
    new library.SingularValueDecomposition(a, options).diagonal.slice(0, Math.min(a.rows, a.columns)),
    fields,
  );
}

/** LU with partial pivoting. A zero pivot is a wrong answer like any other, not a refusal. */
export function solved(a: ml.Matrix, right: ml.Matrix, library: typeof ml): ml.Matrix {
  const lu = new library.LuDecomposition(a);
  return lu.isSingular() ? library.Matrix.zeros(right.rows, right.columns) : lu.solve(right);
}

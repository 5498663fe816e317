// Small dense routines, sound and faulty. Each takes a case.
import * as ml from "ml-matrix";

export const matrixOf = ({ params }) => new ml.Matrix(params.entries);

export const solve = (record) =>
  new ml.LuDecomposition(matrixOf(record)).solve(ml.Matrix.columnVector(record.rhs)).getColumn(0);

export const svd = (record) => new ml.SingularValueDecomposition(matrixOf(record), { autoTranspose: true });

export const singularValues = (record) => svd(record).diagonal;

/** Singular values up to `cutOf` the largest are dropped. */
export function pseudoinverse(record, cutOf = (largest) => largest * 2 ** -48) {
  const { U, s, V } = svd(record);
  const reciprocals = Array.from(s, (value) => (value > cutOf(s[0]) ? 1 / value : 0));
  return V.mmul(ml.Matrix.diag(reciprocals)).mmul(U.transpose());
}

export function leastSquares(record) {
  const { U, s, V } = svd(record);
  const along = U.transpose().mmul(ml.Matrix.columnVector(record.rhs)).getColumn(0);
  const weights = along.map((part, i) => (s[i] > s[0] * 2 ** -48 ? part / s[i] : 0));
  return V.mmul(ml.Matrix.columnVector(weights)).getColumn(0);
}

export function normalEquations(record) {
  const turned = matrixOf(record).transpose();
  const entries = turned.mmul(turned.transpose()).to2DArray();
  return leastSquares({
    params: { entries },
    rhs: turned.mmul(ml.Matrix.columnVector(record.rhs)).getColumn(0),
  });
}

export const cholesky = (record) => new ml.CholeskyDecomposition(matrixOf(record));

export const eigendecomposition = (record) => new ml.EigenvalueDecomposition(matrixOf(record));

/** The BD of a Vandermonde matrix. `slip` multiplies the multipliers above the diagonal. */
export function vandermondeBd({ params: { nodes: x } }, slip = 1) {
  const product = (count, term) =>
    Array.from({ length: count }, (_, k) => term(k)).reduce((a, b) => a * b, 1);
  return x.map((_, i) =>
    x.map((_, j) => {
      if (j > i) return x[i] * slip;
      if (j === i) return product(i, (k) => x[i] - x[k]);
      return product(j, (k) => (x[i] - x[i - k - 1]) / (x[i - 1] - x[i - k - 2]));
    }),
  );
}

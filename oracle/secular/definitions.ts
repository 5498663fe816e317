import { Matrix } from "../matrix.js";
import { Rational } from "../numbers/real.js";

type List = readonly Rational[];

export function arrowheadMatrix(diagonal: List, border: List, corner: Rational): Matrix<Rational> {
  const last = diagonal.length;
  return new Matrix(last + 1, last + 1, (i, j) => {
    if (i === j) return diagonal[i] ?? corner;
    return Math.max(i, j) === last ? border[Math.min(i, j)] : Rational.ZERO;
  });
}

export function rankOneUpdateMatrix(diagonal: List, vector: List, rho = Rational.ONE): Matrix<Rational> {
  const n = diagonal.length;
  return new Matrix(n, n, (i, j) =>
    rho
      .times(vector[i])
      .times(vector[j])
      .plus(i === j ? diagonal[i] : 0),
  );
}

import { Matrix } from "../../matrix.js";
import { factorial } from "../../numbers/combinatorics.js";
import { Rational } from "../../numbers/real.js";
import { collocationMatrix } from "./collocation.js";

/** The coefficient of x^k in y_m: (m + k)! / (2^k·(m − k)!·k!), for 0 ≤ k ≤ m. */
function coefficient(m: number, k: number): Rational {
  return Rational.of(factorial(m + k) / (factorial(m - k) * factorial(k))).scaled(-k);
}

export function besselCoefficientMatrix(n: number): Matrix<Rational> {
  return Matrix.lowerTriangular(n, coefficient);
}

export function reverseBesselCoefficientMatrix(n: number): Matrix<Rational> {
  return Matrix.lowerTriangular(n, (m, k) => coefficient(m, m - k));
}

/** θ_j(t_i) for any nodes. */
export function reverseBesselMatrix(nodes: readonly Rational[]): Matrix {
  return collocationMatrix(nodes, reverseBesselCoefficientMatrix(nodes.length));
}

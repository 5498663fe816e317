import { Matrix } from "../../matrix.js";
import { product } from "../../numbers/arithmetic.js";
import { factorial } from "../../numbers/combinatorics.js";
import type { Rational } from "../../numbers/real.js";

/** The coefficient of t^k in L_m^(α): (−1)^k·(α + k + 1)⋯(α + m)/(k!·(m − k)!), for any α. */
export function laguerreCoefficientMatrix(n: number, alpha: Rational): Matrix<Rational> {
  return Matrix.lowerTriangular(n, (m, k) => {
    const rising = product(Array.from({ length: m - k }, (_, s) => alpha.plus(k + 1 + s)));
    return rising.times((-1) ** k).over(factorial(k) * factorial(m - k));
  });
}

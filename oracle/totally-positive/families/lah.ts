import { Matrix } from "../../matrix.js";
import { binomial, factorial } from "../../numbers/combinatorics.js";
import { Rational } from "../../numbers/real.js";

/** C(j − 1, i − 1)·j!/i!, and 1 at (0, 0). */
export function lahMatrix(n: number): Matrix<Rational> {
  return Matrix.lowerTriangular(n, (j, i) =>
    Rational.of(i === j ? 1n : (binomial(j - 1, i - 1) * factorial(j)) / factorial(i)),
  ).transposed();
}

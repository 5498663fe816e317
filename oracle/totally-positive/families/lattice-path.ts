import { LastbitError } from "../../../core/error.js";
import { requireOrder, requireTime } from "../../limits.js";
import { Matrix } from "../../matrix.js";
import { binomial } from "../../numbers/combinatorics.js";
import { requireTotalBits } from "../../numbers/range.js";
import { Rational } from "../../numbers/real.js";

/** α^j in row 0, β^i in column 0, and A[i][j] = α·A[i][j−1] + β·A[i−1][j] + γ·A[i−1][j−1]. */
export function latticePathMatrix(
  n: number,
  alpha: Rational,
  beta: Rational,
  gamma: Rational,
): Matrix<Rational> {
  return Matrix.built(n, n, () => {
    const longest = (n - 1) * Math.max(alpha.termBits + beta.termBits, gamma.termBits);
    requireTotalBits(longest, (longest * n * n) / 2);
    const rows = [Array.from({ length: n }, (_, j) => alpha.pow(j))];
    for (let i = 1; i < n; i++) {
      requireTime();
      const [above, row] = [rows[i - 1], [beta.pow(i)]];
      for (let j = 1; j < n; j++) {
        row.push(
          alpha
            .times(row[j - 1])
            .plus(beta.times(above[j]))
            .plus(gamma.times(above[j - 1])),
        );
      }
      rows.push(row);
    }
    return rows;
  });
}

/** x^j·y^i·C(i + j, j). */
export function generalizedSymmetricPascalMatrix(n: number, x: Rational, y: Rational): Matrix<Rational> {
  requireOrder(n);
  return new Matrix(n, n, (i, j) =>
    x
      .pow(j)
      .times(y.pow(i))
      .times(binomial(i + j, j)),
  );
}

/** x^(i−j)·y^(i+j)·C(i, j) for j ≤ i. */
export function extendedPascalMatrix(n: number, x: Rational, y: Rational): Matrix<Rational> {
  requireOrder(n);
  return new Matrix(n, n, (i, j) =>
    j > i
      ? Rational.ZERO
      : x
          .pow(i - j)
          .times(y.pow(i + j))
          .times(binomial(i, j)),
  );
}

/** x^(i−j)·y^(i+j)·C(i + j, j). */
export function extendedSymmetricPascalMatrix(n: number, x: Rational, y: Rational): Matrix<Rational> {
  if (x.isZero) throw new LastbitError("outside-domain", "x must be nonzero, but is 0");
  requireOrder(n);
  return new Matrix(n, n, (i, j) =>
    x
      .pow(i - j)
      .times(y.pow(i + j))
      .times(binomial(i + j, j)),
  );
}

import { requireTime } from "../../limits.js";
import { Matrix } from "../../matrix.js";
import { requireTotalBits } from "../../numbers/range.js";
import { Rational } from "../../numbers/real.js";
import { weightedTriangle } from "./triangle.js";

/** Each entry is a polynomial in q, and the longest has about this degree. */
function requireDegree(n: number, degree: number, q: Rational): void {
  const longest = degree * q.termBits;
  requireTotalBits(longest, (longest * n * n) / 4);
}

/** A triangle of polynomials in q, whose degrees reach n²/4 or more. */
function qTriangle(n: number, q: Rational, weight: (i: number, j: number) => Rational): Matrix<Rational> {
  return weightedTriangle(n, (i, j) => {
    requireDegree(n, (n - 1) ** 2 / 4, q);
    return weight(i, j);
  });
}

/** [m] = 1 + q + … + q^(m−1). */
function qInteger(m: number, q: Rational): Rational {
  let total = Rational.ZERO;
  for (let k = 0; k < m; k++) total = total.times(q).plus(Rational.ONE);
  return total;
}

/** The Gaussian binomials, by G(i, j) = G(i − 1, j − 1) + q^j·G(i − 1, j), which holds for every q. */
export function qPascalLowerMatrix(n: number, q: Rational): Matrix<Rational> {
  return qTriangle(n, q, (_, j) => q.pow(j));
}

/** G(i + j, j), by the same rule. */
export function qPascalMatrix(n: number, q: Rational): Matrix<Rational> {
  return Matrix.built(n, n, () => {
    requireDegree(n, (n - 1) ** 2, q);
    const rows = Array.from({ length: n }, () => Array<Rational>(n).fill(Rational.ONE));
    for (let i = 1; i < n; i++) {
      requireTime();
      for (let j = 1; j < n; j++) rows[i][j] = rows[i][j - 1].plus(q.pow(j).times(rows[i - 1][j]));
    }
    return rows;
  });
}

export function qStirlingFirstMatrix(n: number, q: Rational): Matrix<Rational> {
  return qTriangle(n, q, (i) => qInteger(i, q));
}

export function qStirlingSecondMatrix(n: number, q: Rational): Matrix<Rational> {
  return qTriangle(n, q, (_, j) => qInteger(j + 1, q));
}

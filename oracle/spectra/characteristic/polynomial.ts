import { range } from "../../../core/lists.js";
import { requireSquare } from "../../../core/size.js";
import { clearDenominators } from "../../algebra/denominators.js";
import { requireOrder } from "../../limits.js";
import type { Matrix } from "../../matrix.js";
import { requireTotalBits } from "../../numbers/range.js";
import { Rational, type Real } from "../../numbers/real.js";
import { realsFromBalls } from "../../numbers/rising.js";
import { withScale } from "../../numbers/scale.js";
import { type Polynomial, product } from "../../polynomials/integer-polynomial.js";
import { irreducibleBlocks, isRational, normalized } from "../structure.js";
import { ballPolynomial } from "./balls.js";
import { fixedPointPolynomial } from "./fixed-point.js";
import { IntegerPencil } from "./integer-pencil.js";

/** det(xI − A), constant term first. The coefficients are exact if the entries are rational. */
export function characteristicPolynomial(matrix: Matrix): Real[] {
  requireSquare("a characteristic polynomial", matrix);
  requireOrder(matrix.rows);
  const { a, scale } = normalized(matrix);
  const rows = a.toRows();
  if (isRational(a)) {
    const f = integerPolynomial(a);
    return f.map((c, d) => withScale(Rational.ratio(c, f[a.rows]), scale, a.rows - d));
  }
  return realsFromBalls(a.rows + 1, {
    balls: (precision) => ballPolynomial(rows, precision) ?? fixedPointPolynomial(rows, precision),
  });
}

/** A positive multiple of det(xI − A), for a tightened matrix. */
export function integerPolynomial(a: Matrix<Rational>): Polynomial {
  if (a.band.below <= 1 && a.band.above <= 1) return tridiagonalPolynomial(a);
  const blocks = irreducibleBlocks(a) as Matrix<Rational>[];
  return blocks.length === 1
    ? new IntegerPencil(a.toRows()).determinant()
    : blocks.map(integerPolynomial).reduce(product);
}

/** det(xS − Z) for integer rows Z_i/s_i, by p_{i+1} = (s_i·x − z_ii)·p_i − z_{i,i−1}·z_{i−1,i}·p_{i−1}. */
function tridiagonalPolynomial(a: Matrix<Rational>): Polynomial {
  let [before, current]: Polynomial[] = [[], [1n]];
  let lastAbove = 0n;
  const rows = range(0, a.rows).map((i) =>
    [i - 1, i, i + 1].map((j) => (j >= 0 && j < a.rows ? a.at(i, j) : Rational.ZERO)),
  );
  const longest = rows.reduce((bits, row) => bits + Math.max(...row.map((x) => x.termBits)), 0);
  requireTotalBits(longest, longest * a.rows);
  for (const row of rows) {
    const { integers, denominator } = clearDenominators(row);
    const coupling = integers[0] * lastAbove;
    const next = product(current, [-integers[1], denominator]).map(
      (c, k) => c - coupling * (before[k] ?? 0n),
    );
    [before, current, lastAbove] = [current, next, integers[2]];
  }
  return current;
}

import { range } from "../../core/lists.js";
import { requireLength } from "../../core/size.js";
import { Matrix } from "../matrix.js";
import { Rational, type Real } from "../numbers/real.js";
import { withScale } from "../numbers/scale.js";
import { verifiedSolution } from "../verified/systems.js";
import { unscaled } from "./denominators.js";
import { product } from "./product.js";
import { independentLines } from "./rank.js";
import { column, identity, solveMany } from "./solve.js";

/**
 * A⁺B. If the columns of C span those of A, and the rows of R its rows, then A⁺ = Rᵀ·(CᵀARᵀ)⁻¹·Cᵀ.
 * On a side where the rank is full, the identity spans as well.
 */
function applyUnscaled(a: Matrix, b: Matrix): Real[][] {
  const { rows, columns } = independentLines(a);
  if (rows.length === 0) return range(0, a.columns).map(() => range(0, b.columns).map(() => Rational.ZERO));
  let [core, sides] = [a, b];
  if (rows.length < a.rows) {
    const left = a.submatrix(range(0, a.rows), columns).transposed();
    [core, sides] = [product(left, a), product(left, b)];
  }
  if (columns.length === a.columns) return solveMany(core, sides);
  const right = a.submatrix(rows, range(0, a.columns)).transposed();
  const weights = Matrix.fromRows(solveMany(product(core, right), sides));
  return product(right, weights)
    .toRows()
    .map((row) => [...row]);
}

function applyAtAnyRank(matrix: Matrix, b: Matrix): Real[][] {
  const { a, scale } = unscaled(matrix);
  const factor = scale === Rational.ONE ? scale : scale.reciprocal();
  return applyUnscaled(a, b).map((row) => row.map((x) => withScale(x, factor)));
}

function applyPseudoinverse(a: Matrix, b: Matrix): Real[][] {
  return verifiedSolution(a, b, () => applyAtAnyRank(a, b));
}

/** The Moore–Penrose inverse, for any shape and rank. */
export function pseudoinverse(a: Matrix): Real[][] {
  return applyPseudoinverse(a, identity(a.rows));
}

/** The x of least norm among those that minimize ‖A·x − rhs‖₂. */
export function leastSquares(a: Matrix, rhs: readonly Real[]): Real[] {
  requireLength("rhs", rhs, a.rows);
  return applyPseudoinverse(a, column(rhs)).map(([x]) => x);
}

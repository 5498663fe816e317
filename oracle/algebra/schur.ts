import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { Matrix } from "../matrix.js";
import { minus } from "../numbers/arithmetic.js";
import { exactRows } from "./denominators.js";
import { product } from "./product.js";
import { rank } from "./rank.js";
import { solveMany } from "./solve.js";

/** A₂₂ − A₂₁·A₁₁⁻¹·A₁₂, where A₁₁ is the leading block with `size` rows. It is exact if the entries are. */
export function schurComplement(a: Matrix, size: number): Matrix {
  const most = Math.min(a.rows, a.columns) - 1;
  if (!Number.isInteger(size) || size < 0 || size > most) {
    throw new LastbitError(
      "invalid-input",
      `the leading block must have from 0 to ${most} rows, not ${size}`,
    );
  }
  if (size === 0) return a;
  return Matrix.built(a.rows - size, a.columns - size, () => {
    const entries = a.toRows();
    const [leading, rows, columns] = [range(0, size), range(size, a.rows), range(size, a.columns)];
    const block = a.submatrix(leading, leading);
    if (rank(block) < size)
      throw new LastbitError("singular", `the leading block of order ${size} is singular`);
    const solution = solveMany(block, a.submatrix(leading, columns));
    const update = product(a.submatrix(rows, leading), Matrix.fromRows(exactRows(solution) ?? solution));
    return rows.map((row, i) => columns.map((column, j) => minus(entries[row][column], update.at(i, j))));
  });
}

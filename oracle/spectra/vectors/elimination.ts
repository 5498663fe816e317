import { range } from "../../../core/lists.js";
import { ballRows } from "../../algebra/routes.js";
import { requireTime } from "../../limits.js";
import type { Matrix } from "../../matrix.js";
import { Ball } from "../../numbers/ball.js";
import { ComplexBall } from "../../polynomials/complex-ball.js";

const MINUS_ONE = new ComplexBall(Ball.integer(-1));

/**
 * An eigenvector for the eigenvalue in x, by elimination in A − xI with complete pivoting, at n³/3 products. If n − 1
 * pivots are clear of zero, their rows fix the vector up to a factor. Undefined if they are not.
 */
export function vectorByElimination(a: Matrix, x: ComplexBall, precision: number): ComplexBall[] | undefined {
  const rows = ballRows(a.toRows(), precision).map((row, i) =>
    row.map((entry, j) => (i === j ? new ComplexBall(entry).minus(x, precision) : new ComplexBall(entry))),
  );
  let columns = range(0, a.rows);
  /** Each says that component `column` is Σ weights[k]·(component others[k]). */
  const steps: { column: number; others: number[]; weights: ComplexBall[] }[] = [];
  while (columns.length > 1) {
    requireTime();
    const pivot = largestEntry(rows, columns);
    if (!pivot) return undefined;
    const { column } = pivot;
    const [top] = rows.splice(pivot.row, 1);
    const factor = MINUS_ONE.over(top[column], precision);
    const others = columns.filter((j) => j !== column);
    const weights = others.map((j) => top[j].times(factor, precision));
    for (const row of rows)
      for (let k = 0; k < others.length; k++)
        row[others[k]] = weights[k].timesPlus(row[column], row[others[k]], precision);
    steps.push({ column, others, weights });
    columns = others;
  }
  const vector = new Array<ComplexBall>(a.rows).fill(MINUS_ONE);
  for (const { column, others, weights } of steps.reverse())
    vector[column] = others.reduce(
      (sum, j, k) => weights[k].timesPlus(vector[j], sum, precision),
      ComplexBall.ZERO,
    );
  return vector;
}

/** Enough good bits to divide by a complex number. */
const PIVOT_BITS = 12;

function largestEntry(
  rows: readonly ComplexBall[][],
  columns: readonly number[],
): { row: number; column: number } | undefined {
  let best: { row: number; column: number } | undefined;
  let largest = Number.NEGATIVE_INFINITY;
  for (let row = 0; row < rows.length; row++) {
    for (const column of columns) {
      const entry = rows[row][column];
      const top = Math.max(entry.re.top, entry.im.top);
      if (top <= largest || top - entry.radiusTop < PIVOT_BITS) continue;
      largest = top;
      best = { row, column };
    }
  }
  return best;
}

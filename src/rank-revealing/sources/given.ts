import type { Rows } from "../../../core/answer.js";
import { transposed } from "../../../core/lists.js";
import { type NumberRows, type Numbers, plain, plainRows } from "../../../core/typed-arrays.js";
import { invalid, requireList, requireRows, requireVector } from "../../arguments.js";
import { Wide } from "../../arithmetic/wide.js";
import { chosenValues, type IndexChoice } from "../../indices.js";
import { type Factor, MAX_JACOBI_ORDER, withoutZeros } from "../factors.js";
import { Rrd, type Source } from "../rrd.js";
import { factoredSingularValues } from "../singular-values.js";

function factorOf(vectors: Rows<number>): Factor {
  const copies = vectors.map((vector) => Float64Array.from(vector));
  return { length: copies[0].length, at: (i, k) => Wide.of(copies[k][i]) };
}

export function givenSource(left: NumberRows, diagonal: Numbers, right?: NumberRows): Source {
  const leftRows = plainRows(left);
  diagonal = plain(diagonal);
  requireList("diagonal", diagonal, MAX_JACOBI_ORDER);
  requireRows("left", leftRows);
  const leftColumns = transposed(leftRows);
  const rightRows = right === undefined ? leftColumns : plainRows(right);
  requireRows("right", rightRows);
  const [rows, rank, columns] = [leftRows.length, diagonal.length, rightRows[0].length];
  requireVector("left[0]", leftRows[0], rank);
  if (rightRows.length !== rank) throw invalid("the length of right", String(rank), rightRows.length);
  const most = Math.min(rows, columns);
  if (rank > most) throw invalid("the length of diagonal", `at most ${most}`, rank);
  const factors = withoutZeros({
    left: factorOf(leftColumns),
    diagonal: diagonal.map(Wide.of),
    right: factorOf(rightRows),
  });
  const isMirrored = rightRows.every((row, k) => row.every((entry, j) => entry === leftColumns[k][j]));
  const asymmetry = isMirrored ? undefined : "right is not the transpose of left";
  return { rows, columns, factors: () => factors, asymmetry: () => asymmetry };
}

/**
 * The matrix left·diag(diagonal)·right, for an m×r left and an r×n right of rank r. Without `right` it is symmetric,
 * with the transpose of `left` in its place. Errors grow with the condition numbers of the two, whatever the diagonal
 * is. An operation throws "outside-domain" if it finds one of them ill conditioned.
 */
export function rrd(left: NumberRows, diagonal: Numbers, right?: NumberRows): Rrd {
  return new Rrd(givenSource(left, diagonal, right));
}

/** The same as `singularValues(rrd(left, diagonal, right), indices)`. */
export function rankRevealingSingularValues(
  left: NumberRows,
  diagonal: Numbers,
  right: NumberRows,
  indices?: IndexChoice,
): number[] {
  const values = factoredSingularValues(givenSource(left, diagonal, right).factors());
  return chosenValues(values, "singular values", indices);
}

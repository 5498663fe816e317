/** After Demmel, Gu, Eisenstat, Slapničar, Veselić and Drmač: a pivoted QR factorization, a product, then Jacobi. */
import { type NumberRows, type Numbers, plain, plainRows } from "../../core/typed-arrays.js";
import { invalid, requireList, requireRows, requireVector } from "../arguments.js";
import { Wide } from "../arithmetic/wide.js";
import { chosenValues, type IndexChoice } from "../indices.js";
import { tabulate } from "../tabulate.js";
import { jacobiSingularValues } from "./jacobi.js";
import { dot, type ScaledVector, scaledVector, soundNorm } from "./scaled-vector.js";

/** Each sweep of Jacobi's method takes O(n³) time. */
export const MAX_JACOBI_ORDER = 1000;

/** The matrix Σ_k left(·, k)·diagonal[k]·right(k, ·). */
export interface Factors {
  readonly rows: number;
  readonly columns: number;
  readonly left: (i: number, k: number) => Wide;
  readonly diagonal: readonly Wide[];
  readonly right: (k: number, j: number) => Wide;
}

/** One term of that sum. The column carries the whole scale. */
interface Term {
  readonly column: ScaledVector;
  readonly row: Float64Array;
}

function nonzeroTerms({ rows, columns, left, diagonal, right }: Factors): Term[] {
  return diagonal.flatMap((d, k) => {
    if (d.sign === 0) return [];
    const column = scaledVector(rows, (i) => left(i, k).times(d.sign));
    const row = scaledVector(columns, (j) => right(k, j));
    const scale = d.abs().times(column.scale).times(row.scale);
    return { column: { scale, entries: column.entries }, row: row.entries };
  });
}

/** Householder's QR with column pivoting, in place. Column k then holds column k of R in its first k + 1 entries. */
function triangularize(terms: Term[]): void {
  for (let k = 0; k < terms.length; k++) {
    const lengths = terms.slice(k).map(({ column }) => column.scale.times(soundNorm(column, k)));
    const longest =
      k + lengths.reduce((best, length, j) => (length.compare(lengths[best]) > 0 ? j : best), 0);
    [terms[k], terms[longest]] = [terms[longest], terms[k]];

    const { column } = terms[k];
    const signedNorm = (column.entries[k] < 0 ? -1 : 1) * soundNorm(column, k);
    const w = column.entries.map((entry) => entry / signedNorm);
    w[k] += 1;
    for (let j = k + 1; j < terms.length; j++) {
      const x = terms[j].column.entries;
      const share = dot(w, x, k) / w[k];
      for (let i = k; i < x.length; i++) x[i] -= share * w[i];
    }
    column.entries[k] = -signedNorm;
  }
}

/** Row k of R times the right factor. Pivoting has put the largest entry of that row of R on the diagonal. */
function productRow(terms: readonly Term[], k: number): ScaledVector {
  const { scale } = terms[k].column;
  const entries = new Float64Array(terms[k].row.length);
  for (const { column, row } of terms.slice(k)) {
    const factor = column.scale.over(scale).nearestDouble() * column.entries[k];
    for (let j = 0; j < row.length; j++) entries[j] += factor * row[j];
  }
  return { scale, entries };
}

/** All min(rows, columns) singular values, descending. Each zero in the diagonal gives an exact zero. */
export function factoredSingularValues(factors: Factors): Wide[] {
  const terms = nonzeroTerms(factors);
  triangularize(terms);
  const values = jacobiSingularValues(terms.map((_, k) => productRow(terms, k)));
  return tabulate(Math.min(factors.rows, factors.columns), (k) => values[k] ?? Wide.ZERO);
}

/**
 * The singular values of left·diag(diagonal)·right, descending, for an m×r left and an r×n right of rank r.
 * O(r²·max(m, n)) for each sweep. The relative error of each is a small multiple of ε times the condition numbers
 * of left and right, whatever the diagonal is. Throws "outside-domain" if it finds a factor ill conditioned.
 */
export function rankRevealingSingularValues(
  left: NumberRows,
  diagonal: Numbers,
  right: NumberRows,
  indices?: IndexChoice,
): number[] {
  const leftRows = plainRows(left);
  diagonal = plain(diagonal);
  const rightRows = plainRows(right);
  requireList("diagonal", diagonal, MAX_JACOBI_ORDER);
  requireRows("left", leftRows);
  requireRows("right", rightRows);
  const [rows, rank, columns] = [leftRows.length, diagonal.length, rightRows[0].length];
  requireVector("left[0]", leftRows[0], rank);
  if (rightRows.length !== rank) throw invalid("the length of right", String(rank), rightRows.length);
  const most = Math.min(rows, columns);
  if (rank > most) throw invalid("the length of diagonal", `at most ${most}`, rank);
  const values = factoredSingularValues({
    rows,
    columns,
    left: (i, k) => Wide.of(leftRows[i][k]),
    diagonal: diagonal.map(Wide.of),
    right: (k, j) => Wide.of(rightRows[k][j]),
  });
  return chosenValues(values, "singular values", indices);
}

/** As in LAPACK's dgejsv: rows sorted by size, QR with column pivoting, and one-sided Jacobi on the rows of R. */
import type { Rows } from "../../../core/answer.js";
import { range, transposed } from "../../../core/lists.js";
import { larger, Wide } from "../../arithmetic/wide.js";
import { Row } from "../../m-matrices/row.js";
import { sumOf } from "../../m-matrices/rows.js";
import { orthogonalized } from "../jacobi.js";
import { scaledVector } from "../scaled-vector.js";
import { paddedValues } from "../singular-values.js";

function sortedRows(entries: Rows<Wide>): Row[] {
  return entries
    .map((row) => ({ row, size: row.map((entry) => entry.abs()).reduce(larger) }))
    .sort((x, y) => y.size.compare(x.size))
    .map(({ row }) => new Row(row.length, (j) => row[j]));
}

/** Reflects the rows so that column q, of this length, is left in the first of them alone. */
function clearColumn(rows: readonly Row[], q: number, length: Wide): void {
  const signedLength = length.times(rows[0].at(q).sign || 1);
  const w = rows.map((row, i) =>
    row
      .at(q)
      .over(signedLength)
      .plus(Number(i === 0)),
  );
  const combination = new Row(rows[0].length, () => Wide.ZERO);
  for (const [i, row] of rows.entries()) combination.addMultiple(w[i], row);
  for (const [i, row] of rows.entries()) {
    row.addMultiple(w[i].over(w[0]).negated(), combination);
    row.set(q, i === 0 ? signedLength.negated() : Wide.ZERO);
  }
}

/** The singular values, descending. Unlike `PivotedQr` it takes rows of any sizes, so every entry has its own exponent. */
export function qrJacobi(entries: Rows<Wide>): Wide[] {
  const rows = sortedRows(entries.length < entries[0].length ? transposed(entries) : entries);
  const n = rows[0].length;
  let rank = 0;
  for (; rank < n; rank++) {
    const rest = rows.slice(rank);
    const squares = range(0, n).map((j) => sumOf(rest.length, (i) => rest[i].at(j).times(rest[i].at(j))));
    const most = squares.reduce(larger);
    if (most.sign === 0) break;
    clearColumn(rest, squares.indexOf(most), most.sqrt());
  }
  return paddedValues(orthogonalized(rows.slice(0, rank).map((row) => scaledVector(n, (j) => row.at(j)))), n);
}

import { LastbitError } from "../../core/error.js";
import { type NumberRows, plainRows } from "../../core/typed-arrays.js";
import { outsideDomain, requireRows } from "../arguments.js";
import { Dyadic } from "../arithmetic/dyadic.js";
import { DdMMatrix } from "./dd-m-matrix.js";

/**
 * A diagonally dominant M-matrix from its entries, in O(n²). Each row is summed exactly and rounded once, so
 * the operations keep their accuracy however nearly it cancels. Throws "outside-domain" for any other matrix.
 */
export function ddMMatrixFromEntries(entries: NumberRows): DdMMatrix {
  const matrix = plainRows(entries);
  requireRows("entries", matrix);
  if (matrix.length !== matrix[0].length) {
    throw new LastbitError(
      "outside-domain",
      `entries must be square, but is ${matrix.length}×${matrix[0].length}`,
    );
  }
  const offDiagonal = matrix.map((row, i) => row.with(i, 0));
  const rowSums = offDiagonal.map((row, i) => {
    const j = row.findIndex((entry) => entry > 0);
    if (j >= 0) throw outsideDomain(`entries[${i}][${j}]`, "at most 0", row[j]);
    // No larger than the diagonal entry, and exact if it is subnormal.
    const sum = matrix[i]
      .reduce((total, entry) => total.plus(entry), Dyadic.ZERO)
      .toWide()
      .nearestDouble();
    if (sum < 0) throw outsideDomain(`the exact sum of row ${i}`, "at least 0", sum);
    return sum;
  });
  return new DdMMatrix(offDiagonal, rowSums);
}

/** The routes from entries that go by their signs and zeros. */
import type { Rows } from "../../core/answer.js";
import { productOf } from "../arithmetic/wide.js";
import { chosenValues } from "../indices.js";
import type { DdMMatrix } from "../m-matrices/dd-m-matrix.js";
import { ddMMatrixFromEntries } from "../m-matrices/from-entries.js";
import type { Rrd } from "../rank-revealing/rrd.js";
import { misfit, type Route } from "./routes.js";

export const ddMRoute: Route<DdMMatrix> = {
  name: "dd-m-matrix",
  description: "a diagonally dominant M-matrix",
  operations: ["singularValues", "eigenvalues", "determinant", "scaledDeterminant", "solve", "inverse"],
  entrywise: ["inverse"],
  recognise: ddMMatrixFromEntries,
};

/** The first entry for which `isWrong` holds, in words. */
export function offender(
  entries: Rows<number>,
  isWrong: (i: number, j: number) => boolean,
): string | undefined {
  if (entries.length !== entries[0].length) throw misfit("it is not square");
  for (const [i, row] of entries.entries()) {
    const j = row.findIndex((_, column) => isWrong(i, column));
    if (j >= 0) return `[${i}][${j}] is ${row[j]}`;
  }
  return undefined;
}

/** Whether the entries that are not 0 are within `width` of the diagonal below it, and not above it. */
export function isLower(entries: Rows<number>, width: number): boolean {
  const [upper, lower] = [1, -1].map((side) =>
    offender(entries, (i, j) => entries[i][j] !== 0 && (side * (j - i) < 0 || side * (j - i) > width)),
  );
  if (upper && lower) throw misfit([...new Set([upper, lower])].join(" and "));
  return upper !== undefined;
}

export const triangularRoute: Route<Pick<Rrd, "eigenvalues" | "determinant">> = {
  name: "triangular",
  description: "triangular",
  operations: ["eigenvalues", "determinant"],
  recognise: (entries) => {
    isLower(entries, entries.length);
    const diagonal = entries.map((row, i) => row[i]);
    return {
      eigenvalues: (indices) =>
        chosenValues(
          diagonal.toSorted((x, y) => x - y),
          "eigenvalues",
          indices,
        ),
      determinant: () => productOf(diagonal.length, (i) => diagonal[i]).toNumber("the determinant"),
    };
  },
};

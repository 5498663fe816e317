/** Entries that look like the rounded ones of another family. Its parameters fix small values that the entries have lost. */
import type { Rows } from "../../core/answer.js";
import { Wide } from "../arithmetic/wide.js";
import { isNearlyGenerator } from "./chains.js";
import { marginOf } from "./decompositions.js";

/** Symmetric, with each diagonal entry the sum of the sizes of the rest of its row, but only to rounding. */
function isNearlyLaplacian(entries: Rows<number>): boolean {
  const n = entries.length;
  const isClose = (row: readonly number[], i: number): boolean =>
    row.every((entry, j) => entry === entries[j][i]) &&
    marginOf(row, i)
      .abs()
      .compare(Wide.of(row[i]).times(n * Number.EPSILON)) <= 0;
  return (
    n === entries[0].length && entries.every(isClose) && entries.some((row, i) => marginOf(row, i).sign !== 0)
  );
}

const LAPLACIAN =
  'The matrix is within rounding of a graph Laplacian, and its least values depend on that rounding: give the weights to the family "laplacian" for those of the graph.';
const GENERATOR =
  'The matrix is within rounding of the generator of a Markov chain, and its least values and its exponential depend on that rounding: give the rates to the family "markov-chain" for those of the chain.';

/** Whole sentences. */
export function adviceOn(entries: Rows<number>): string[] {
  if (isNearlyLaplacian(entries)) return [LAPLACIAN];
  return isNearlyGenerator(entries) ? [GENERATOR] : [];
}

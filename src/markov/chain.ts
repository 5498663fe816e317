import type { Rows } from "../../core/answer.js";
import { requireSquare } from "../../core/size.js";
import { type NumberRows, plainRows } from "../../core/typed-arrays.js";
import { choice, invalid, outsideDomain, requireNonnegative, requireRows } from "../arguments.js";
import { exactSum } from "../arithmetic/dyadic.js";
import { chainExponential } from "./exponential.js";
import { stationaryOf } from "./stationary.js";

/** The rows of a generator sum to 0, and those of a transition matrix to 1. */
export type MarkovKind = "generator" | "transition";

export interface MarkovChain {
  stationary(): number[];
  expm(t?: number): number[][];
}

/**
 * The Markov chain with these rates or probabilities from row to column, and 0 on the diagonal. The true diagonal is what
 * gives the rows their sum, and is never formed: rounding it would lose the small rates.
 */
export function markovChain(offDiagonal: NumberRows, kind: MarkovKind = "generator"): MarkovChain {
  const given = plainRows(offDiagonal);
  requireRows("offDiagonal", given);
  requireSquare("offDiagonal", { rows: given.length, columns: given[0].length });
  const rowSum = choice("kind", kind, { generator: 0, transition: 1 });
  const rates: Rows<number> = given.map((row) => [...row]);
  for (const [i, row] of rates.entries()) {
    if (row[i] !== 0) throw invalid(`offDiagonal[${i}][${i}]`, "0, as the diagonal is not an input", row[i]);
    requireNonnegative(`offDiagonal[${i}]`, row);
    if (kind === "generator") continue;
    const exit = exactSum(row);
    if (exit.minus(1 + row.length * Number.EPSILON).sign > 0)
      throw outsideDomain(
        `the sum of offDiagonal[${i}]`,
        "at most 1 in a transition matrix",
        exit.toWide().nearestDouble(),
      );
  }
  return {
    stationary: () => stationaryOf(rates),
    expm: (t = 1) => chainExponential(rates, rowSum, t),
  };
}

/** The routes from entries that are nonnegative off the diagonal, as those of a Markov chain are. */
import type { Rows } from "../../core/answer.js";
import { transposed } from "../../core/lists.js";
import { exactSum } from "../arithmetic/dyadic.js";
import { Wide } from "../arithmetic/wide.js";
import { sumOf } from "../m-matrices/rows.js";
import type { MarkovChain } from "../markov/chain.js";
import { entriesExponential } from "../markov/exponential.js";
import { stationaryOf } from "../markov/stationary.js";
import { offender } from "./patterns.js";
import { misfit, type Route } from "./routes.js";

function negativeRate(entries: Rows<number>): string | undefined {
  return offender(entries, (i, j) => i !== j && entries[i][j] < 0);
}

/** Whether each row sums to `total`, to within nε times the sum of its magnitudes. */
function rowsSumTo(total: number, entries: Rows<number>): boolean {
  return entries.every((row) => {
    const slack = sumOf(row.length, (j) => Wide.of(Math.abs(row[j]))).times(row.length * Number.EPSILON);
    return exactSum(row).minus(total).toWide().abs().compare(slack) <= 0;
  });
}

function isChain(entries: Rows<number>): boolean {
  return rowsSumTo(0, entries) || rowsSumTo(1, entries);
}

/** A generator of a Markov chain, but only to rounding. */
export function isNearlyGenerator(entries: Rows<number>): boolean {
  return (
    entries.length === entries[0].length &&
    !negativeRate(entries) &&
    rowsSumTo(0, entries) &&
    entries.some((row) => exactSum(row).sign !== 0)
  );
}

export const gthRoute: Route<Pick<MarkovChain, "stationary">> = {
  name: "gth",
  description: "a generator or a transition matrix",
  recognise: (entries) => {
    const fault = negativeRate(entries);
    if (fault) throw misfit(fault);
    if (isChain(entries)) return { stationary: () => stationaryOf(entries) };
    const hint = isChain(transposed(entries)) ? ", but its columns do, so transpose it" : "";
    throw misfit(`its rows do not all sum to 0 or all to 1${hint}`);
  },
};

export const taylorRoute: Route<Pick<MarkovChain, "expm">> = {
  name: "taylor",
  description: "nonnegative off its diagonal",
  recognise: (entries) => {
    const fault = negativeRate(entries);
    if (fault) throw misfit(fault);
    return { expm: (t = 1) => entriesExponential(entries, t) };
  },
};

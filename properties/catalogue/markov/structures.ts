/** The `dense` matrices that are nonnegative off the diagonal. */
import fc from "fast-check";
import type { Rows } from "../../../core/answer.js";
import { transposed } from "../../../core/lists.js";
import { sum } from "../../../oracle/numbers/arithmetic.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { gthRoute, taylorRoute } from "../../../src/entries/chains.js";
import { listOfLength, scaled, signed, sometimesZero } from "../../generators/numbers.js";
import { chainShapes, mapShapes, type Shapes } from "../../generators/shapes.js";
import { defineStructure, type Entries, type Structure } from "../matrix/structures.js";
import { asProbabilities, rateShapes, timesFor } from "./shapes.js";
import { exponentialClaim, STATIONARY, type Timed } from "./tables.js";

function rowSums(entries: Rows<number>): number[] {
  return entries.map((row) => toDouble(sum(row)));
}

/** With the rounded diagonal that gives row i the sum total(i). */
function withDiagonal(rates: Rows<number>, total: (i: number) => number): number[][] {
  return rowSums(rates).map((exit, i) => rates[i].with(i, total(i) - exit));
}

const chains: Shapes<number[][]> = {
  ...mapShapes(rateShapes, (rates) => withDiagonal(rates, () => 0)),
  transition: (scope) =>
    rateShapes["nearly-uncoupled"](scope).map((rates) => withDiagonal(asProbabilities(rates), () => 1)),
};

const { random, stiff, decay } = rateShapes;

/** Rows that gain or lose. Half are transposed, as compartment models are written. */
const unbalanced = chainShapes(
  { growth: random, compartments: stiff, "decay-chain": decay },
  (rates, { n }) =>
    fc
      .tuple(listOfLength(n, sometimesZero(signed(scaled(-30, 1)))), fc.boolean())
      .map(([totals, isByColumns]) => {
        const entries = withDiagonal(rates, (i) => totals[i]);
        return isByColumns ? transposed(entries) : entries;
      }),
);

/** The entries or their transpose, whichever has the lesser largest row sum, which is ρ. */
function balanced({ entries }: Entries): { rates: Rows<number>; rho: number } {
  const [byRows, byColumns] = [entries, transposed(entries)].map((rates) => ({
    rates,
    rho: Math.max(...rowSums(rates)),
  }));
  return byColumns.rho < byRows.rho ? byColumns : byRows;
}

export const chainStructures: readonly Structure[] = [
  defineStructure({
    ...gthRoute,
    algorithms: { stationary: { compute: (chain) => chain.stationary(), claim: STATIONARY } },
    shapes: chains,
  }),
  defineStructure({
    ...taylorRoute,
    algorithms: {
      exp: {
        compute: (a, { t }: Timed) => a.expm(t),
        inputs: (_, params: Entries) => {
          const { rates } = balanced(params);
          return timesFor(rates, rowSums(rates));
        },
        claim: exponentialClaim(balanced),
      },
    },
    shapes: { ...chains, ...unbalanced },
  }),
];

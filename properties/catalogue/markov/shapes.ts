/** Hard Markov chains, as their rates. Each has one stationary vector. */
import fc from "fast-check";
import type { Rows } from "../../../core/answer.js";
import { range } from "../../../core/lists.js";
import { reachable } from "../../../oracle/graph.js";
import { gridOf, listOfLength, positiveShapes, scaled, sometimesZero } from "../../generators/numbers.js";
import { mapShapes, type Shapes } from "../../generators/shapes.js";
import { asRows } from "../../generators/vectors.js";

type Rates = number[][];

function mapRates(rates: Rates, change: (rate: number, i: number, j: number) => number): Rates {
  return rates.map((row, i) => row.map((rate, j) => (i === j ? 0 : change(rate, i, j))));
}

/** Rates of this size, changed by a pattern. */
function patterned(
  n: number,
  rate: fc.Arbitrary<number>,
  change: Parameters<typeof mapRates>[1],
): fc.Arbitrary<Rates> {
  return gridOf(n, n, rate).map((rates) => mapRates(rates, change));
}

/** The same chain with its states in any order. */
function shuffled(chain: fc.Arbitrary<Rates>, n: number): fc.Arbitrary<Rates> {
  return fc.tuple(chain, listOfLength(n, fc.nat(4 * n))).map(([rates, keys]) => {
    const order = range(0, n).sort((i, j) => keys[i] - keys[j]);
    return order.map((i) => order.map((j) => rates[i][j]));
  });
}

const ordinary = scaled(-3, 1);

/** Up to three blocks, with the rates between them multiplied by a `coupling`. */
function inBlocks(n: number, coupling: fc.Arbitrary<number>): fc.Arbitrary<Rates> {
  return fc
    .tuple(gridOf(n, n, ordinary), listOfLength(n, fc.nat(2)), coupling)
    .map(([rates, block, weak]) =>
      mapRates(rates, (rate, i, j) => (block[i] === block[j] ? rate : rate * weak)),
    );
}

export const rateShapes: Shapes<Rates> = {
  ...mapShapes(asRows(positiveShapes(() => 2)), (rates) => mapRates(rates, (rate) => rate)),
  "nearly-uncoupled": ({ n, binades }) =>
    inBlocks(n, scaled(-Math.min(100, binades / 3), -Math.min(45, binades / 4))),
  "two-speeds": ({ n, binades }) => inBlocks(n, scaled(-binades / 2, -binades / 4)),
  "birth-death": ({ n, binades }) =>
    scaled(-Math.min(20, binades / (3 * n)), 0).chain((drift) =>
      patterned(n, ordinary, (rate, i, j) => (j === i + 1 ? rate * drift : j === i - 1 ? rate : 0)),
    ),
  // A cycle through all the states, and some of the other links, with rates over 21 decades.
  stiff: ({ n, binades }) => {
    const rate = scaled(-Math.min(35, binades / 8), Math.min(35, binades / 8));
    return fc
      .tuple(gridOf(n, n, sometimesZero(rate, 2)), listOfLength(n, rate))
      .map(([rates, cycle]) => mapRates(rates, (link, i, j) => (j === (i + 1) % n ? cycle[i] : link)));
  },
  transient: ({ n }) =>
    shuffled(
      fc
        .nat(n - 1)
        .chain((first) => patterned(n, scaled(-20, 2), (rate, i, j) => (i >= first && j < first ? 0 : rate))),
      n,
    ),
  decay: ({ n, binades }) =>
    shuffled(
      patterned(n, scaled(-Math.min(20, binades / (2 * n)), 2), (rate, i, j) => (j === i + 1 ? rate : 0)),
      n,
    ),
};

/** Scaled by a power of two, so that no row sums to more than 1. */
export function asProbabilities(rates: Rates): Rates {
  const fastest = Math.max(...rates.map((row) => row.reduce((sum, rate) => sum + rate)));
  let scale = 1;
  while (fastest * scale >= 1) scale /= 2;
  return mapRates(rates, (rate) => rate * scale);
}

/**
 * Times from far below that of the fastest rate to 2⁷⁰ times it, and about that of the slowest. But no state is left for good, and no row gains or loses, by
 * more than a factor e¹²⁸, as the answer would leave the range.
 */
export function timesFor(rates: Rows<number>, rowSums: readonly number[]): fc.Arbitrary<{ t: number }> {
  const n = rates.length;
  const ahead = rates.map((_, i) => reachable(n, i, (from, to) => rates[from][to] > 0));
  const exits = rates.map((row, i) => row.reduce((sum, rate, j) => (j === i ? sum : sum + rate), 0));
  const isTransient = (_: number, i: number): boolean => ahead[i].some((j) => !ahead[j].includes(i));
  const longest = 64 / Math.max(...rowSums.map(Math.abs), ...exits.filter(isTransient));
  const fastest = Math.max(...exits) || 1;
  const slowest = Math.min(
    fastest,
    ...rates.map((row, i) => Math.min(...row.filter((rate, j) => j !== i && rate > 0))),
  );
  const after = (events: fc.Arbitrary<number>, rate: number): fc.Arbitrary<{ t: number }> =>
    events.map((count) => ({ t: Math.min(count / rate, longest, Number.MAX_VALUE) }));
  return fc.oneof(
    after(scaled(-10, 4), fastest),
    after(scaled(4, 70), fastest),
    after(scaled(-3, 1), slowest),
  );
}

/** After Demmel and Gragg. Join row i to column j wherever a_ij ≠ 0: with no cycle, every minor is a single product. */
import type { Rows } from "../../../core/answer.js";
import { range } from "../../../core/lists.js";
import { Wide } from "../../arithmetic/wide.js";
import type { Factors } from "../factors.js";
import { completelyPivoted, type Place } from "./pivoting.js";

/** The first entry that closes a cycle. */
export function cycleIn(entries: Rows<number>): Place | undefined {
  const parents = range(0, entries.length + entries[0].length);
  const root = (vertex: number): number => {
    if (parents[vertex] !== vertex) parents[vertex] = root(parents[vertex]);
    return parents[vertex];
  };
  for (const [i, row] of entries.entries()) {
    for (const [j, entry] of row.entries()) {
      if (entry === 0) continue;
      const [from, to] = [root(i), root(entries.length + j)];
      if (from === to) return [i, j];
      parents[to] = from;
    }
  }
  return undefined;
}

/** Overwrites g. Where an update meets an entry that is not 0 the two are equal, as their difference is one product. */
export function acyclicFactors(g: Wide[][]): Factors {
  return completelyPivoted(g, (p, q) => {
    const pivotRow = [...g[p]];
    for (const row of g.filter((each) => each[q].sign !== 0)) {
      const multiplier = row[q].over(pivotRow[q]).negated();
      for (const [j, entry] of pivotRow.entries()) {
        if (entry.sign !== 0) row[j] = row[j].sign === 0 ? multiplier.times(entry) : Wide.ZERO;
      }
    }
  });
}

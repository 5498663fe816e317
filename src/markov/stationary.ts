/** The stationary vector of a Markov chain, by the elimination of Grassmann, Taksar and Heyman, which never subtracts. */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { requireOrder } from "../arguments.js";
import { toNumbers, Wide } from "../arithmetic/wide.js";
import { reachedFrom } from "../irreducible.js";
import { sumOf, wideRows } from "../m-matrices/rows.js";
import { tabulate } from "../tabulate.js";

/** The states that every state can reach. Throws "outside-domain" if there are none. */
function recurrentStates(rates: Rows<number>): number[] {
  const all = tabulate(rates.length, (i) => i);
  const ahead = (state: number): Set<number> => reachedFrom([state], all, (from, to) => rates[from][to] > 0);
  const behind = (state: number, among: readonly number[]): Set<number> =>
    reachedFrom([state], among, (from, to) => rates[to][from] > 0);
  // Each state is struck out with all that lead to it. The last one to be chosen leads to no other class.
  let last = 0;
  for (let left = all; left.length > 0; ) {
    last = left[0];
    const struck = behind(last, left);
    left = left.filter((state) => !struck.has(state));
  }
  const sources = behind(last, all);
  if (sources.size === all.length) return [...ahead(last)].sort((i, j) => i - j);
  const apart = all.find((state) => !sources.has(state));
  const message = `the stationary vector is not unique: no state can be reached from both state ${apart} and state ${last}`;
  throw new LastbitError("outside-domain", message);
}

/** For the nonnegative rates from row to column. The diagonal is not read. O(n³). */
export function stationaryOf(rates: Rows<number>): number[] {
  requireOrder("the number of states", rates.length);
  const states = recurrentStates(rates);
  const count = states.length;
  const p = wideRows(count, count, (i, j) => (i === j ? Wide.ZERO : Wide.of(rates[states[i]][states[j]])));
  const exits: Wide[] = [];
  for (let k = 0; k < count - 1; k++) {
    exits[k] = sumOf(count, (j) => p[k].at(j), k + 1);
    for (let i = k + 1; i < count; i++) p[i].addMultiple(p[i].at(k).over(exits[k]), p[k], k + 1);
  }
  const x = states.map(() => Wide.ONE);
  for (let k = count - 2; k >= 0; k--)
    x[k] = sumOf(count, (i) => x[i].times(p[i].at(k)), k + 1).over(exits[k]);
  const total = sumOf(count, (k) => x[k]);
  const shares = rates.map(() => Wide.ZERO);
  for (const [k, state] of states.entries()) shares[state] = x[k].over(total);
  return toNumbers(shares, "stationary");
}

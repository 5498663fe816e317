import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { stringify } from "csv-stringify";
import { FIRST_DRAWS } from "../../../properties/generators/draws.js";
import { rowsIn } from "../journal.js";
import { type Leaf, leavesOf } from "./leaves.js";

const titleOf = ({ name, indices }: Omit<Leaf, "value">): string => [name, ...indices].join("_");

function byIndices(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((index, k) => index !== b[k]);
  return at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at];
}

/** The titles of all the values that any row has, with those of one name together. */
async function titlesIn(rows: string): Promise<string[]> {
  const names = new Map<string, Map<string, readonly number[]>>();
  for await (const row of rowsIn(rows)) {
    for (const { name, indices } of leavesOf(row))
      names.set(name, (names.get(name) ?? new Map()).set(`${indices}`, indices));
  }
  return [...names].flatMap(([name, places]) =>
    [...places.values()].sort(byIndices).map((indices) => titleOf({ name, indices })),
  );
}

/** pandas reads 17 digits and counts leading zeros among them, so it would cut 0.0000015000000000000002 short. */
const inExponentNotation = (x: number): string => (Number.isSafeInteger(x) ? `${x}` : x.toExponential());

/** One line for a case and one column for a value. Text that a spreadsheet would run is disarmed, but not a negative number. */
export async function writeCsv(rows: string, target: string, _scratch: string, draws: number): Promise<void> {
  const titles = await titlesIn(rows);
  async function* lines(): AsyncGenerator<unknown[]> {
    yield titles;
    for await (const row of rowsIn(rows)) {
      const values = new Map(leavesOf(row).map((leaf) => [titleOf(leaf), leaf.value]));
      yield titles.map((title) => values.get(title));
    }
  }
  const string = (value: string): { value: string } =>
    ({ value, escape_formulas: !/^-[\d./e+-]+$/.test(value) }) as { value: string };
  // The checksums of the first version's datasets are those of JavaScript's own numerals.
  const number = draws === FIRST_DRAWS ? String : inExponentNotation;
  await pipeline(lines, stringify({ cast: { string, number } }), createWriteStream(target));
}

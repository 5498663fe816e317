import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { stringify } from "csv-stringify";
import { FIRST_DRAWS } from "../../../properties/generators/draws.js";
import { rowsIn } from "../journal.js";
import { IMAGINARY, type Leaf, leavesOf } from "./leaves.js";

const titleOf = ({ name, indices }: Omit<Leaf, "value">): string => [name, ...indices].join("_");

function byIndices(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((index, k) => index !== b[k]);
  return at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at];
}

interface Column {
  readonly title: string;
  /** The column whose imaginary parts these are. Beside a real number they are 0, as an empty cell would be read as NaN. */
  readonly realPart?: string;
}

/** Those of all the values that any row has, with those of one name together. */
async function columnsIn(rows: string, hasWholeParts: boolean): Promise<Column[]> {
  const names = new Map<string, Map<string, readonly number[]>>();
  for await (const row of rowsIn(rows)) {
    for (const { name, indices } of leavesOf(row))
      names.set(name, (names.get(name) ?? new Map()).set(`${indices}`, indices));
  }
  return [...names].flatMap(([name, places]) => {
    const real = name.slice(0, -IMAGINARY.length);
    const placesOfReal = hasWholeParts && name.endsWith(IMAGINARY) ? names.get(real) : undefined;
    return [...(placesOfReal ?? places).values()].sort(byIndices).map((indices) => ({
      title: titleOf({ name, indices }),
      realPart: placesOfReal && titleOf({ name: real, indices }),
    }));
  });
}

/** pandas reads 17 digits and counts leading zeros among them, so it would cut 0.0000015000000000000002 short. */
const inExponentNotation = (x: number): string => (Number.isSafeInteger(x) ? `${x}` : x.toExponential());

/** One line for a case and one column for a value. Text that a spreadsheet would run is disarmed, but not a negative number. */
export async function writeCsv(rows: string, target: string, _scratch: string, draws: number): Promise<void> {
  // The checksums of the first version's datasets are those of empty imaginary parts and of JavaScript's own numerals.
  const isFirst = draws === FIRST_DRAWS;
  const columns = await columnsIn(rows, !isFirst);
  async function* lines(): AsyncGenerator<unknown[]> {
    yield columns.map(({ title }) => title);
    for await (const row of rowsIn(rows)) {
      const values = new Map(leavesOf(row).map((leaf) => [titleOf(leaf), leaf.value]));
      yield columns.map(
        ({ title, realPart }) => values.get(title) ?? (realPart && values.has(realPart) ? 0 : undefined),
      );
    }
  }
  const string = (value: string): { value: string } =>
    ({ value, escape_formulas: !/^-[\d./e+-]+$/.test(value) }) as { value: string };
  const number = isFirst ? String : inExponentNotation;
  await pipeline(lines, stringify({ cast: { string, number } }), createWriteStream(target));
}

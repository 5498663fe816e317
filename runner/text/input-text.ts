import type { Complex } from "../../core/answer.js";
import type { Case } from "../../core/case.js";
import { asComplex } from "../../properties/catalogue/answers/spectrum.js";
import { alignedRows, numeral } from "../programs/literals.js";

/** A larger matrix fits no screen, and is read from the record. */
const MOST_LINES = 20;

type Entry = number | Complex<number>;

const isEntry = (value: unknown): value is Entry => Object.values(asComplex(value)).every(Number.isFinite);
const isNumbers = (value: unknown): value is Entry[] => Array.isArray(value) && value.every(isEntry);

/** As a flag or a table takes it. */
function entryText(x: Entry): string {
  return typeof x === "number"
    ? numeral(x)
    : `${numeral(x.re)}${x.im < 0 ? "-" : "+"}${numeral(Math.abs(x.im))}i`;
}

/** The inputs of a case with its matrices laid out in rows; undefined if it has none that is small enough. */
export function inputText(record: Case): string | undefined {
  const { params, expect: _expect, ...fields } = record;
  const lists = Object.entries(fields).filter(([, value]) => Array.isArray(value));
  const shown = new Set<string>();
  const blocks: string[] = [];
  for (const [name, value] of [...Object.entries(params ?? {}), ...lists]) {
    if (isEntry(value) || isNumbers(value)) {
      blocks.push(`${name} = ${[value].flat().map(entryText).join("  ")}`);
    } else if (Array.isArray(value) && value.every(isNumbers) && !shown.has(JSON.stringify(value))) {
      if (Math.max(value.length, value[0].length) > MOST_LINES) return undefined;
      // The given matrix of a dense case is its entries again.
      shown.add(JSON.stringify(value));
      const rows = alignedRows(
        value.map((row) => row.map(entryText)),
        "  ",
      );
      blocks.push([`${name} =`, ...rows.map((row) => `  ${row}`)].join("\n"));
    }
  }
  return blocks.join("\n") || undefined;
}

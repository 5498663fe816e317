import { createHash } from "node:crypto";
import { appendFileSync, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asComplex, isComplex } from "../../../properties/catalogue/answers/spectrum.js";
import { rowsIn } from "../journal.js";
import { CHECKSUM_LIST, checksumOf } from "../manifest.js";

const ROWS_FILE = "cases.jsonl";
const ARRAY_FIELD = /^(?:matrix|bd|rhs|vector|expect(?:Rounded)?(?:High|Low)?)$/;

/** A double in 17 digits, or a decimal as it stands. Matrix Market has no way to write anything else. */
function numeral(value: unknown): string | undefined {
  if (typeof value === "number") return value.toExponential(16);
  return typeof value === "string" && /^-?[\d.]+(?:e[+-]?\d+)?$/.test(value) ? value : undefined;
}

/** A number, a list or a matrix in the array format. A list is a column. */
function arrayText(value: unknown): string | undefined {
  const rows = (Array.isArray(value) ? value : [value]).map((row): unknown[] =>
    Array.isArray(row) ? row : [row],
  );
  if (!rows[0]?.length || rows.some((row) => row.length !== rows[0].length)) return undefined;
  const byColumns = rows[0].flatMap((_, j) => rows.map((row) => row[j]));
  const field = byColumns.some(isComplex) ? "complex" : "real";
  const lines = byColumns
    .map(asComplex)
    .map(({ re, im }) => (field === "real" ? [re] : [re, im]).map(numeral));
  if (lines.flat().includes(undefined)) return undefined;
  const body = lines.map((parts) => `${parts.join(" ")}\n`).join("");
  return `%%MatrixMarket matrix array ${field} general\n${rows.length} ${rows[0].length}\n${body}`;
}

/** A folder with a file for each array of each case, and the whole rows beside them. */
export async function writeMatrixMarket(rows: string, target: string): Promise<void> {
  mkdirSync(target);
  copyFileSync(rows, join(target, ROWS_FILE));
  const list = (checksum: string, name: string): void =>
    appendFileSync(join(target, CHECKSUM_LIST), `${checksum}  ${name}\n`);
  list(await checksumOf(rows), ROWS_FILE);
  for await (const row of rowsIn(rows)) {
    for (const [field, value] of Object.entries(row)) {
      const text = ARRAY_FIELD.test(field) ? arrayText(value) : undefined;
      if (text === undefined) continue;
      const name = `${`${row.serial}`.padStart(6, "0")}_${field}.mtx`;
      writeFileSync(join(target, name), text);
      list(createHash("sha256").update(text).digest("hex"), name);
    }
  }
}

import { createHash } from "node:crypto";
import { appendFileSync, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { matrixMarketText } from "../../formats/writers/matrix-market.js";
import { rowsIn } from "../journal.js";
import { CHECKSUM_LIST, checksumOf } from "../manifest.js";

const ROWS_FILE = "cases.jsonl";
const ARRAY_FIELD = /^(?:matrix|bd|rhs|vector|expect(?:Rounded)?(?:High|Low)?)$/;

/** A folder with a file for each array of each case, and the whole rows beside them. */
export async function writeMatrixMarket(rows: string, target: string): Promise<void> {
  mkdirSync(target);
  copyFileSync(rows, join(target, ROWS_FILE));
  const list = (checksum: string, name: string): void =>
    appendFileSync(join(target, CHECKSUM_LIST), `${checksum}  ${name}\n`);
  list(await checksumOf(rows), ROWS_FILE);
  for await (const row of rowsIn(rows)) {
    for (const [field, value] of Object.entries(row)) {
      const text = ARRAY_FIELD.test(field) ? matrixMarketText(value) : undefined;
      if (text === undefined) continue;
      const name = `${`${row.serial}`.padStart(6, "0")}_${field}.mtx`;
      writeFileSync(join(target, name), text);
      list(createHash("sha256").update(text).digest("hex"), name);
    }
  }
}

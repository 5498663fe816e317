import { createHash } from "node:crypto";
import { appendFileSync, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { INFINITE } from "../../../oracle/equations/pencil.js";
import { loadFamily } from "../../../properties/catalogue/index.js";
import type { Row } from "../../../properties/dataset/row.js";
import { FIRST_DRAWS } from "../../../properties/generators/draws.js";
import { hasParts } from "../../formats/writers/doubles.js";
import { matrixMarketText } from "../../formats/writers/matrix-market.js";
import { rowsIn } from "../journal.js";
import { CHECKSUM_LIST, checksumOf } from "../manifest.js";
import { infinityIn } from "./leaves.js";

const ROWS_FILE = "cases.jsonl";
const ARRAY_FIELD = /^(?:matrix|bd|rhs|vector|expect(?:Rounded)?(?:High|Low)?)$/;

type Named = [name: string, array: unknown];

/** The factors of an LU each have a name, such as expect_L, and so has each part of an eigenspace: expect_0_basis. */
function arraysIn([name, value]: Named): Named[] {
  if (hasParts(value) || (Array.isArray(value) && value.some(hasParts)))
    return Object.entries(value).flatMap(([key, part]) => arraysIn([`${name}_${key}`, part]));
  const inDoubles = (x: unknown): unknown => (x === INFINITE ? infinityIn(name) : x);
  return [[name, Array.isArray(value) ? value.map(inDoubles) : value]];
}

/** The matrix, or else the parameters; the problem's own fields; and the answer. */
async function arraysOf(row: Row): Promise<Named[]> {
  const { fields = {} } = (await loadFamily(row.family)).problems[row.problem];
  const isWritten = ([field]: Named): boolean =>
    ARRAY_FIELD.test(field) ||
    Object.hasOwn(fields, field) ||
    (field === "params" && row.matrix === undefined);
  return Object.entries(row).filter(isWritten).flatMap(arraysIn);
}

/** The checksums of the first version's datasets are those of these files alone. */
const firstArraysOf = (row: Row): Named[] => Object.entries(row).filter(([field]) => ARRAY_FIELD.test(field));

/** A folder with a file for each array of each case, and the whole rows beside them. */
export async function writeMatrixMarket(
  rows: string,
  target: string,
  _scratch: string,
  draws: number,
): Promise<void> {
  mkdirSync(target);
  copyFileSync(rows, join(target, ROWS_FILE));
  const list = (checksum: string, name: string): void =>
    appendFileSync(join(target, CHECKSUM_LIST), `${checksum}  ${name}\n`);
  list(await checksumOf(rows), ROWS_FILE);
  for await (const row of rowsIn(rows)) {
    for (const [field, value] of draws === FIRST_DRAWS ? firstArraysOf(row) : await arraysOf(row)) {
      const text = matrixMarketText(value);
      if (text === undefined) continue;
      const name = `${`${row.serial}`.padStart(6, "0")}_${field.replace(/\W/g, "_")}.mtx`;
      writeFileSync(join(target, name), text);
      list(createHash("sha256").update(text).digest("hex"), name);
    }
  }
}

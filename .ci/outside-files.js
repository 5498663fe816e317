// Reads matrix files that were saved elsewhere, and holds each to the reading that its folder's README.md gives.
// usage: node outside-files.js FOLDER
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseRational } from "../dist/oracle/numbers/parse.js";
import { Rational } from "../dist/oracle/numbers/real.js";

const main = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const folder = process.argv[2];
const readme = readFileSync(join(folder, "README.md"), "utf8");
let [passed, failed] = [0, 0];

function judge(name, isRight, record) {
  if (isRight) passed++;
  else failed++;
  if (!isRight) console.log(`${name}: ${JSON.stringify(record).slice(0, 500)}`);
}

function truth(file, ...flags) {
  const args = [main, "truth", join(folder, file), "--digits", "12", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 26 });
  return stdout ? JSON.parse(stdout) : { error: { message: stderr } };
}

/** The cells of the table under a heading. */
function rowsUnder(heading) {
  const lines = readme.split(`## ${heading}\n`)[1].split("\n## ")[0].split("\n");
  const rows = lines.filter((line) => line.startsWith("|")).slice(2);
  return rows.map((line) =>
    line
      .split("|")
      .map((cell) => cell.trim())
      .slice(1, -1),
  );
}

for (const [name, , negative, zero, least] of rowsUnder("stcollection/")) {
  const record = truth(
    `stcollection/${name}.dat`,
    "--problem",
    negative === "-" ? "singular-values" : "eigenvalues",
  );
  const values = (record.expect ?? []).map(Number);
  const count = (sign) => values.filter((value) => Math.sign(value) === sign).length;
  const smallest = Math.min(...values.filter(Boolean).map(Math.abs));
  judge(
    name,
    count(-1) === (Number(negative) || 0) && count(0) === Number(zero) && smallest === Number(least),
    record,
  );
}

for (const [names, , , size, note] of rowsUnder("matrix-market/")) {
  const determinant = Number(note.split(";")[0]);
  for (const name of names.split(", ")) {
    const record = truth(
      `matrix-market/${name}.mtx`,
      "--problem",
      Number.isNaN(determinant) ? "rank" : "determinant",
    );
    const entries = record.params?.entries ?? [[]];
    const isRead = `${entries.length}×${entries[0].length}` === size;
    const isRight = note.includes("as complex")
      ? isRead && entries.flat().every((entry) => entry.im !== undefined)
      : note.includes("refuse")
        ? record.error !== undefined
        : isRead && (Number.isNaN(determinant) || Number(record.expect) === determinant);
    judge(name, isRight, record);
  }
}

const exactly = (rows) =>
  JSON.stringify(
    rows.map((row) => row.map((x) => `${typeof x === "number" ? Rational.of(x) : parseRational(x)}`)),
  );

for (const line of readFileSync(join(folder, "saved/expected.jsonl"), "utf8").trim().split("\n")) {
  const { id, params } = JSON.parse(line);
  const record = truth(
    `saved/${id}`,
    "--problem",
    "rank",
    ...(id.includes("two") ? ["--variable", "A"] : []),
  );
  judge(id, exactly(record.params?.entries ?? []) === exactly(params.entries), record);
}

const logical = truth("mat/logical_sparse.mat", "--problem", "rank");
const ones = logical.params?.entries ?? [];
judge(
  "logical_sparse",
  ones.length === 5 && ones.flat().sort().join("") === "1".repeat(5).padStart(20, "0"),
  logical,
);

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

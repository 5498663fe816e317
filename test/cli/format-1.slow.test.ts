// Files of format version 1, as users have stored them. They are never made again: every release must open them.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith, lastbit } from "./run.js";

const cwd = fileURLToPath(new URL("../fixtures/format-1", import.meta.url));
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const linesOf = (name) => readFileSync(`${cwd}/${name}`, "utf8").trim().split("\n");

/** A copy of one of the folders, to write in. */
function copyOf(name) {
  const folder = folderWith();
  cpSync(`${cwd}/${name}`, folder, { recursive: true });
  return folder;
}

/** The fixtures with a prescribed spectrum hold the last bits of this engine's powers. */
const isTheirEngine = process.versions.node.startsWith("20.") && process.arch === "x64";

test("datasets in every format are made again bit for bit", () => {
  const names = ["drawn.jsonl", "drawn.csv", "drawn-mtx", "drawn.npz", "drawn.mat", "listed.csv"];
  if (isTheirEngine) names.push("spectrum.npz");
  const { status, records } = lastbit(["check", ...names, "--recompute"], { cwd: `${cwd}/datasets` });
  expect(records.filter(({ passed }) => !passed)).toEqual([]);
  expect([status, records.length]).toEqual([0, names.length + 5]);
});

test("the command that made a dataset finds it done, unless it asks for other draws", () => {
  const folder = copyOf("datasets");
  const command =
    "dataset dense --problem solve --condition 1e8 --count 8 --min-order 4 --max-order 4 --digits 20 --out spectrum.npz";
  expect(lastbit(command, { cwd: folder }).status).toBe(0);
  expect(lastbit(`${command} --draws 2`, { cwd: folder }).stderr).toMatch(/a dataset with other settings/);
  const manifest = (place) => readFileSync(`${place}/spectrum.npz.manifest.json`, "utf8");
  expect(manifest(folder)).toBe(manifest(`${cwd}/datasets`));
});

test("a baseline is replayed, and updated, in its own version of the draws", () => {
  const folder = copyOf(".");
  const drawsWith = (flags) =>
    lastbit(`verify --config lastbit.yaml ${flags}`, { cwd: folder }).records[0].draws;
  expect(["--update-baseline", "--json", "--draws 2 --update-baseline", "--json"].map(drawsWith)).toEqual([
    1, 1, 2, 2,
  ]);
});

const ROWS =
  "dataset dense --problem determinant --condition 1e8 --count 8 --min-order 4 --max-order 4 --digits 20";

test("shards of a dataset merge, also with one made today in version 1, but not in version 2", () => {
  const folder = copyOf("shards");
  const merged = (second) => lastbit(`merge rows-1.jsonl ${second}`, { cwd: folder });
  expect(sha256(merged("rows-2.jsonl").stdout)).toBe(
    "523c476473e604f219f1347b740409d041838fb804a03b99a5730d53e9d7c967",
  );
  for (const draws of [1, 2])
    lastbit(`${ROWS} --shard 2/2 --draws ${draws} --out new-${draws}.jsonl`, { cwd: folder });
  expect(merged("new-1.jsonl").status).toBe(0);
  expect(merged("new-2.jsonl")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/has version 2 of the draws/),
  });
});

test("merge names a shard whose cases this Node does not draw", () => {
  const folder = copyOf("shards");
  const [first, ...others] = linesOf("shards/rows-2.jsonl");
  const row = JSON.parse(first);
  row.params.entries[0][0] *= 1 + Number.EPSILON;
  const text = `${[JSON.stringify(row), ...others].join("\n")}\n`;
  const manifest = JSON.parse(linesOf("shards/rows-2.jsonl.manifest.json").join(""));
  writeFileSync(`${folder}/rows-2.jsonl`, text);
  writeFileSync(
    `${folder}/rows-2.jsonl.manifest.json`,
    JSON.stringify({ ...manifest, sha256: sha256(text) }),
  );
  const { stderr } = lastbit("merge rows-1.jsonl rows-2.jsonl", { cwd: folder });
  expect(stderr).toMatch(/rows-2.jsonl was drawn under another version of Node/);
  if (isTheirEngine) expect(stderr).not.toMatch(/rows-1/);
});

test("shards of verify merge, but not with one in version 2", () => {
  const folder = copyOf("shards");
  const merged = (second) => lastbit(`merge verify-1.jsonl ${second}`, { cwd: folder });
  expect(merged("verify-2.jsonl").records).toMatchObject([
    { family: "hilbert", passed: true, runs: 10, worst: 1.397796630859375, draws: 1 },
    { family: "pascal", passed: true, runs: 10, draws: 1 },
  ]);
  for (const draws of [1, 2]) {
    const { stdout } = lastbit(
      `verify hilbert pascal --problem determinant --runs 10 --max-order 4 --shard 2/2 --draws ${draws}`,
    );
    writeFileSync(`${folder}/new-${draws}.jsonl`, stdout);
  }
  expect(merged("new-1.jsonl").status).toBe(0);
  expect(merged("new-2.jsonl").stderr).toMatch(/it has version 2 of the draws, not 1/);
});

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { canonicalJson } from "../../../properties/dataset/recipe.js";
import { readRows } from "../../../runner/input/array-file.js";
import { folderWith, jsonLines, lastbit } from "../../cli/run.js";

const schema = (name) =>
  new Ajv2020().compile(
    JSON.parse(readFileSync(new URL(`../../../schemas/${name}.schema.json`, import.meta.url), "utf8")),
  );

function workplace(files = {}) {
  const cwd = folderWith(files);
  const text = (name) => readFileSync(join(cwd, name), "utf8");
  return {
    text,
    at: (name) => join(cwd, name),
    run: (args) => lastbit(args, { cwd }),
    rows: (name) =>
      text(name)
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
  };
}

// Hilbert's two cases run out, and other draws repeat.
const RECIPE =
  "dataset hilbert cauchy --problem determinant --max-order 2 --count 30 --with rounded,doubles --split 8,1,1 --jobs 1";

test("a dataset has distinct rows, fits its schemas, resumes, is never overwritten, and is certified", () => {
  const { run, text, at, rows } = workplace();
  expect(run(`${RECIPE} --out a.jsonl`).status).toBe(0);
  const whole = text("a.jsonl");
  const manifest = JSON.parse(text("a.jsonl.manifest.json"));
  expect(new Set(rows("a.jsonl").map(({ params }) => JSON.stringify(params))).size).toBe(30);
  const isCase = schema("case");
  expect(rows("a.jsonl").filter((row) => !isCase(row))).toEqual([]);
  expect([manifest, { ...manifest, sha256: "0" }].map((each) => schema("manifest")(each))).toEqual([
    true,
    false,
  ]);

  // What a kill leaves: the settings, and rows that break off within a line.
  mkdirSync(at("b.jsonl.partial"));
  writeFileSync(
    at("b.jsonl.partial/identity.json"),
    canonicalJson({ ...manifest, rows: undefined, sha256: undefined }),
  );
  writeFileSync(at("b.jsonl.partial/rows.jsonl"), whole.slice(0, 5000));
  expect(run(`${RECIPE} --out b.jsonl`).status).toBe(0);
  expect(text("b.jsonl")).toBe(whole);
  expect(existsSync(at("b.jsonl.partial"))).toBe(false);

  expect(run(`${RECIPE} --seed 2 --out a.jsonl`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(text("a.jsonl")).toBe(whole);

  writeFileSync(
    at("b.jsonl"),
    whole.replace(
      '"expect":"1.00000000000000000000000000000e0"',
      '"expect":"1.00000000000000000000000000001e0"',
    ),
  );
  const { status, records } = run("check a.jsonl b.jsonl --recompute --jobs 1");
  expect(status).toBe(1);
  expect(records.flatMap(({ reason }) => reason ?? [])).toEqual([
    expect.stringContaining("checksum of b.jsonl"),
    expect.stringContaining("b.jsonl, line 1: expect"),
  ]);
});

test("a merge drops what shards share, and notices a missing or foreign shard", () => {
  const cases = [2, 3, 2, 4].map((n) => ({
    family: "hilbert",
    params: { n },
    problem: "inverse",
    result: 0,
  }));
  const { run, text, at } = workplace({ "cases.jsonl": jsonLines(...cases) });
  for (const i of [1, 2]) run(`dataset --from cases.jsonl --exact --shard ${i}/2 --out ${i}.jsonl`);
  const { records, stderr } = run("merge 2.jsonl 1.jsonl");
  expect(records.map(({ serial, expect: inverse, result }) => [serial, inverse[0][0], result])).toEqual([
    [1, "4", undefined],
    [2, "9", undefined],
    [4, "16", undefined],
  ]);
  expect(stderr).toContain("1 of 4 rows are left out");
  expect(run("merge 1.jsonl --out all.jsonl").stderr).toContain("shard 2/2 is missing");
  writeFileSync(
    at("2.jsonl.manifest.json"),
    text("2.jsonl.manifest.json").replace('"digits": 30', '"digits": 20'),
  );
  expect(run("merge 1.jsonl 2.jsonl --out all.jsonl").stderr).toContain("from another run");
  expect(existsSync(at("all.jsonl"))).toBe(false);
});

test("a grid stacks by order, and a binary format is certified by making it again", async () => {
  const { run, at } = workplace();
  expect(
    run(
      "dataset vandermonde --problem solve --orders 2:3 --param nodes=i+1 --param nodes=2*i+2 --out grid.npz",
    ).status,
  ).toBe(0);
  expect(await readRows({ path: at("grid.npz"), variable: "n2_expectHigh", choice: "" })).toEqual([
    [3, -2],
    [3, -1],
  ]);
  expect(run("check grid.npz --recompute")).toMatchObject({ status: 0, records: [{ passed: true }] });
});

test("even --force leaves a folder of other files alone", () => {
  const { run, at } = workplace({ "mine.txt": "mine" });
  expect(run(["dataset", "hilbert", "--format", "mtx", "--force", "--out", at("")]).stderr).toContain(
    "never replaced",
  );
  expect(existsSync(at("mine.txt"))).toBe(true);
});

test("a class is in the manifest, and its tall and wide rows are stacked by both sides", async () => {
  const { run, text, at, rows } = workplace();
  const recipe = "dataset dense --class general --problem least-squares --max-order 3 --count 24 --jobs 1";
  for (const out of ["c.jsonl", "c.npz"]) expect(run(`${recipe} --out ${out}`).status).toBe(0);
  const manifest = JSON.parse(text("c.npz.manifest.json"));
  expect([manifest.settings.class, schema("manifest")(manifest)]).toEqual(["general", true]);
  expect(rows("c.jsonl").every(schema("case"))).toBe(true);

  const nameOf = ({ form, params: { entries } }) =>
    `n${entries.length}${form === "square" ? "" : `x${entries[0].length}`}_rhs`;
  for (const form of ["square", "tall", "wide"]) {
    const variable = nameOf(rows("c.jsonl").find((row) => row.form === form));
    const alike = rows("c.jsonl").filter((row) => nameOf(row) === variable);
    const stacked = await readRows({ path: at("c.npz"), variable, choice: "" });
    expect(stacked.flat()).toEqual(alike.flatMap(({ rhs }) => rhs));
  }
});

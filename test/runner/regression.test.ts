import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { check, merge, verify } from "../../runner/index.js";
import { folderWith } from "../cli/run.js";

/** Pascal's determinant is 1, and its claim is 16(n+2)ε. */
const offBy = (epsilons) => () => 1 + epsilons * 2 ** -52;
const PASCAL = { problem: "determinant", runs: 6, maxOrder: 3, jobs: 1 };

/** A determinant of order 2 that is correctly rounded, and one that cancels. */
async function exact({ params }) {
  const [{ expect }] = await check(
    { family: "dense", params, problem: "determinant", result: 0 },
    { jobs: 1 },
  );
  return Number(expect);
}
function naive({ params: { entries } }) {
  const [[a, b], [c, d]] = entries;
  return a * d - b * c;
}
const DENSE = { problem: "determinant", runs: 16, minOrder: 2, maxOrder: 2, jobs: 1 };

function suiteIn(family, settings, folder = folderWith()) {
  const baseline = join(folder, "b.json");
  const read = (name = "b.json") => readFileSync(join(folder, name), "utf8");
  const run = async (program, options = {}) => {
    const [notes, texts] = [[], []];
    const listeners = { onNote: (text) => notes.push(text), onText: (text) => texts.push(text) };
    const reports = await verify(family, { ...settings, program, baseline, ...listeners, ...options });
    return { ...reports[0], reports, notes: notes.join("\n"), text: texts.join("") };
  };
  return { folder, baseline, read, run, entry: () => JSON.parse(read()).suites[0] };
}

test("a loss shows before, after and the limit in the record, the text and every report", async () => {
  const { folder, read, run } = suiteIn("pascal", PASCAL);
  await run(offBy(3));
  const names = ["r.html", "r.md", "r.tex", "r.xml", "r.svg", "r.csv"];
  const lost = await run(offBy(21), { report: names.map((name) => join(folder, name)) });
  expect(lost).toMatchObject({ passed: false, baseline: { worst: 3, grade: "hra" } });
  expect(lost.regression).toEqual({ error: { before: 3, after: 21, limit: 7.5 } });
  expect(lost.text).toMatch(/regressed +\| +3ε \| +21ε \| +7.5ε \| hra +\| FAILED/);
  expect(lost.notes).toContain("though within the claim");
  for (const text of [lost.text, ...["r.html", "r.md", "r.xml"].map(read)]) {
    expect(text).toContain("rose from 3ε to 21ε, and the limit is 7.5ε");
    expect(text).toContain("hra on every case");
  }
  expect(read("r.tex")).toMatch(/& 3\S+ & 21\S+ & 7.5\S+ & hra & FAILED.*hra on every case/s);
  for (const name of ["r.svg", "r.html"]) expect(read(name)).toMatch(/before: 3ε.*after: 21ε.*limit: 7.5ε/s);
  expect(parse(read("r.csv"), { columns: true })).toMatchObject([
    { "before (eps)": "3", "after (eps)": "21", "limit (eps)": "7.5", summary: "hra on every case" },
  ]);
});

test("a loss under the largest stored error is told by its own order", async () => {
  const { run } = suiteIn("pascal", { ...PASCAL, runs: 12, maxOrder: 12 });
  const at =
    (first) =>
    ({ params: { n } }) =>
      offBy({ 1: first, 12: 28 }[n] ?? 0)();
  await run(at(1));
  expect((await run(at(20))).regression).toEqual({ error: { before: 1, after: 20, limit: 13.5, order: 1 } });
});

test("a broken claim is not said to be kept, in the same suite or in another", async () => {
  const { run } = suiteIn("pascal", { ...PASCAL, problem: "determinant,rank" });
  const both = (determinant, rank) => (record) =>
    record.problem === "rank" ? record.params.n + rank : offBy(determinant)();
  await run(both(0, 0));
  const mixed = await run(both(20, 1));
  expect(mixed.notes).toContain('loss of accuracy in "pascal determinant", but not in "pascal rank"');
  expect(mixed.notes).not.toContain("within the claim");
  // The claim is 48ε at order 1, and 80ε at order 3.
  const partly = await run(both(70, 0));
  expect([partly.regression.error.after, partly.notes]).toEqual([70, ""]);
});

test.each([
  ["dense", DENSE, exact, naive, "componentwise"],
  ["pascal", { ...PASCAL, require: "unstable" }, offBy(0), offBy(1e7), "unstable"],
])("on %s a fall of the grade fails until it is accepted", async (family, settings, good, worse, after) => {
  const { run, read, entry } = suiteIn(family, settings);
  await run(good);
  const stored = read();
  expect([entry().grade, (await run(good)).passed]).toEqual(["hra", true]);
  const fallen = await run(worse);
  expect(fallen).toMatchObject({
    passed: false,
    grade: after,
    regression: { grade: { before: "hra", after } },
  });
  expect(fallen.text).toContain(`the grade fell from hra to ${after}`);
  expect(await check(fallen.counterexample, { program: worse, jobs: 1 })).toMatchObject([{ passed: false }]);
  expect(await check(fallen.counterexample, { program: good, jobs: 1 })).toMatchObject([{ passed: true }]);
  expect(read()).toBe(stored);

  const refused = await run(worse, { updateBaseline: true, require: "hra" });
  expect([refused.passed, entry().grade]).toEqual([false, "hra"]);
  expect((await run(worse, { updateBaseline: true })).notes).toContain("that is accepted");
  expect([entry().grade, (await run(worse)).passed]).toEqual([after, true]);
  expect((await run(good)).notes).toContain("--update-baseline stores it");
});

test("a loss on a ladder is replayed by the same figure", async () => {
  const { run } = suiteIn("dense", { ...DENSE, runs: 4 });
  const worse = (record) => naive(record) * offBy(60)();
  await run(naive);
  const { counterexample } = await run(worse);
  const replayed = async (program) => (await check(counterexample, { program, jobs: 1 }))[0];
  expect([await replayed(naive), await replayed(worse)]).toMatchObject([
    { passed: true },
    { passed: false, reason: expect.stringContaining("the baseline allows") },
  ]);
});

test("a lower grade on cases that the baseline never drew is noted, and is no regression", async () => {
  const { run } = suiteIn("pascal", { ...PASCAL, require: "unstable" });
  const program = ({ params: { n } }) => offBy(n > 3 ? 1e9 : 0)();
  await run(program);
  const wider = await run(program, { maxOrder: 5 });
  expect(wider).toMatchObject({ passed: true, notes: expect.stringContaining("the baseline has hra") });
});

test("an infinite error that the required grade allows leaves a baseline that opens", async () => {
  const { run } = suiteIn("pascal", { ...PASCAL, require: "wrong" });
  const program = () => Number.POSITIVE_INFINITY;
  expect([(await run(program)).passed, (await run(program)).passed]).toEqual([true, true]);
});

test("a fall comes through shards as in the whole run, and is accepted through them", async () => {
  const { folder, baseline, run, entry } = suiteIn("pascal", { ...PASCAL, runs: 101, require: "unstable" });
  const shards = (program, options) =>
    Promise.all(
      [1, 2].map(async (i) => {
        const { reports } = await run(program, { shard: `${i}/2`, ...options });
        writeFileSync(join(folder, `${i}.jsonl`), JSON.stringify(reports[0]));
        return join(folder, `${i}.jsonl`);
      }),
    );
  await merge(await shards(offBy(0)), { baseline });
  const files = await shards(offBy(1e7));
  const { reports } = await run(offBy(1e7));
  expect(reports).toMatchObject([{ regression: { grade: { before: "hra", after: "unstable" } } }]);
  expect(await merge(files, { baseline })).toEqual(reports);
  await expect(merge(files, { baseline, updateBaseline: true })).rejects.toThrow("failed the old baseline");
  await merge(await shards(offBy(1e7), { updateBaseline: true }), { baseline, updateBaseline: true });
  expect(entry().grade).toBe("unstable");
});

test("a baseline of format 1 shows its loss, and is left as it is", async () => {
  const folder = folderWith();
  cpSync(
    fileURLToPath(new URL("../fixtures/format-1/baseline.json", import.meta.url)),
    join(folder, "b.json"),
  );
  const { default: worse } = await import("../fixtures/format-1/worse.mjs");
  const stored = JSON.parse(readFileSync(join(folder, "b.json"), "utf8"));
  stored.suites[0].suite = "vandermonde determinant";
  writeFileSync(join(folder, "b.json"), JSON.stringify(stored));
  const { run, read } = suiteIn("vandermonde", { ...PASCAL, runs: 10 }, folder);
  const lost = await run(worse, { report: join(folder, "r.svg") });
  expect(lost).toMatchObject({ draws: 1, regression: { error: { before: 0.809 } } });
  expect([read(), read("r.svg")]).toEqual([
    JSON.stringify(stored),
    expect.stringContaining("before: 0.809ε"),
  ]);
});

test("runs that write one baseline at once keep each other's suites", async () => {
  const { run, read } = suiteIn("pascal", PASCAL);
  await Promise.all(
    ["determinant", "inverse", "bd"].map((problem) => run(undefined, { problem, updateBaseline: true })),
  );
  expect(JSON.parse(read()).suites).toHaveLength(3);
});

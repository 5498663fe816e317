import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, dataset } from "../../../runner/index.js";
import { folderWith } from "../../cli/run.js";

const TOTALS = ",a,b\nx,4,1\ny,2,3\nSum,6,4\n";
const problem = "singular-values";

async function made(text, options) {
  const folder = folderWith({ "A.csv": text });
  const [source, out] = [join(folder, "A.csv"), join(folder, "d.csv")];
  const [manifest] = await dataset([], { from: [source], problem, out, jobs: 1, ...options });
  return { source, out, manifest };
}

async function recomputed(out, options = {}) {
  const notes = [];
  const [certificate] = await check(out, {
    recompute: true,
    jobs: 1,
    onNote: (text) => notes.push(text),
    ...options,
  });
  return { ...certificate, notes: notes.join() };
}

/** As 0.1.0 wrote it, with no word of the reading. */
function backdate({ out, manifest }) {
  const settings = {
    ...manifest.settings,
    totals: undefined,
    labelColumns: undefined,
    headerLines: undefined,
  };
  writeFileSync(`${out}.manifest.json`, JSON.stringify({ ...manifest, lastbit: "0.1.0", settings }));
}

test("a dataset records how its table was read, and is recomputed so", async () => {
  const { source, out, manifest } = await made(TOTALS, { totals: "drop" });
  expect(manifest.settings.totals).toBe("drop");
  expect(readFileSync(out, "utf8")).toContain("dense,4,1,2,3,singular-values");
  expect((await recomputed(out)).passed).toBe(true);
  writeFileSync(source, TOTALS.replace("4,1", "4,7"));
  expect(await recomputed(out)).toMatchObject({
    passed: false,
    reason: expect.stringContaining("its source"),
  });
});

test.each([
  [TOTALS, { totals: "keep" }, "--totals keep"],
  [",a,b\n9,0.5,1\n4,2,3\n", { labelColumns: 0 }, "--label-columns 0"],
])("a dataset that 0.1.0 misread passes, with a note: %#", async (text, options, flag) => {
  const stored = await made(text, options);
  backdate(stored);
  const { passed, notes } = await recomputed(stored.out);
  expect(passed).toBe(true);
  expect(notes.match(/start at line 2/g)).toHaveLength(1);
  expect(notes).toMatch(new RegExp(`reads differently.*${flag}`));
});

test("a flag gives any other reading", async () => {
  const stored = await made("name,7,8\nx,4,1\ny,2,3\n", { headerLines: 0 });
  backdate(stored);
  expect((await recomputed(stored.out)).reason).toContain("reads differently");
  expect((await recomputed(stored.out, { headerLines: 0 })).passed).toBe(true);
});

test("a flag for files needs a file", async () => {
  await expect(dataset("hilbert", { totals: "keep" })).rejects.toThrow("--totals is for the files of --from");
});

test.each([
  [dataset, undefined],
  [check, undefined],
  [dataset, 2000],
])("a grid of full matrices past the limit is refused before it is spelt: %#", async (run, limitOrder) => {
  // Spelling the last order would divide by zero.
  const options = { problem: "determinant", orders: [2, 4000], param: ["entries=1/(n-4000)"], limitOrder };
  await expect(run("dense", options)).rejects.toMatchObject({ code: "too-large" });
});

import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BaselineFile } from "../../runner/suites/baseline.js";
import { folderWith, jsonLines, lastbit } from "./run.js";

const MODULE = `import { writeFileSync, writeSync } from "node:fs";
writeFileSync("ran", "");
writeSync(2, "the module speaks\\n");
export default { entry: () => 3 };`;
const CASE = { family: "./x.mjs", params: { n: 1 }, problem: "determinant" };

test("a module that a case names is announced before it runs", () => {
  const cwd = folderWith({ "x.mjs": MODULE });
  const { stderr, records } = lastbit("truth - --exact --jobs 1", { cwd, input: jsonLines(CASE, CASE) });
  expect(stderr).toMatch(/^lastbit: running the module \.\/x\.mjs.*\nthe module speaks\n$/);
  expect(records.map((record) => record.expect)).toEqual(["3", "3"]);
});

test("--no-modules refuses it, also on a worker", () => {
  const cwd = folderWith({ "x.mjs": MODULE });
  // The first answer is slow enough to move the rest to workers.
  const command = `read c; sleep 0.3; echo '{"result":1}'; cat`;
  const { status, records } = lastbit(["check", "-", "--no-modules", "--jobs", "2", "--command", command], {
    cwd,
    input: jsonLines({ ...CASE, family: "pascal" }, CASE),
  });
  expect([status, existsSync(join(cwd, "ran"))]).toEqual([2, false]);
  expect(records).toMatchObject([
    { passed: true },
    { error: { message: expect.stringContaining("--no-modules") } },
  ]);
});

test.each([{ worstCase: CASE }, { counterexamples: [CASE] }])(
  "a baseline may name only its suite's family",
  async (stored) => {
    const suites = [{ suite: "pascal determinant", ...stored }];
    const folder = folderWith({
      "b.json": JSON.stringify({ format: "lastbit-baseline", version: 1, suites }),
    });
    const baseline = await BaselineFile.open(join(folder, "b.json"));
    expect(() => baseline.prepareFor([{ family: "pascal", problem: "determinant" }])).toThrow(
      'another family, "./x.mjs"',
    );
  },
);

import { expect, test } from "vitest";
import { answerBatch } from "../../runner/workers/case-batch.js";
import { doubles, npy } from "../runner/formats/samples.js";
import { folderWith, lastbit } from "./run.js";

const singles = (...values) => npy("<f4", "(2, 2)", Buffer.from(new Float32Array(values).buffer));

test("singles are judged as singles where both files say so, or the user does", () => {
  const cwd = folderWith({
    "A.npy": singles(2, 1, 1, 3),
    "double.npy": npy("<f8", "(2, 2)", doubles(2, 1, 1, 3)),
    "X.npy": singles(0.6, -0.2, -0.2, 0.4),
  });
  const check = (words) =>
    lastbit(`check ${words} --problem inverse --result X.npy --measure residual`, { cwd });
  const both = check("A.npy double.npy");
  expect(both.records.map(({ passed, precision }) => [passed, precision])).toEqual([
    [true, "single"],
    [false, undefined],
  ]);
  expect(both.records[0].worst).toBeLessThan(1);
  expect(both.records[0].worst * 2 ** 29).toBeCloseTo(both.records[1].worst, 0);
  expect(both.stderr).toContain("--precision single");
  expect(check("double.npy --precision single").status).toBe(0);
  expect(check("A.npy --precision double").status).toBe(1);
});

async function inSingle(fields, program) {
  const json = JSON.stringify({
    family: "dense",
    params: { entries: [[0.1]] },
    problem: "determinant",
    ...fields,
  });
  const batch = { command: "check", inputs: [{ json }], options: {}, overrides: { precision: "single" } };
  return JSON.parse((await answerBatch(batch, program))[0].json);
}

test("a program is given singles, and held to their truth", async () => {
  const { params, passed, worst } = await inSingle({ expect: 0.1 }, (record) => record.params.entries[0][0]);
  expect(Math.fround(params.entries[0][0])).toBe(params.entries[0][0]);
  expect([passed, worst]).toEqual([true, 0]);
});

test("a stored result's inputs stay, and a failure says that they are not singles", async () => {
  const { params, reason } = await inSingle({ result: 0.11 });
  expect(params.entries).toEqual([[0.1]]);
  expect(reason).toContain("not all singles");
});

test("the built-in algorithms are not allowed the ε of singles", async () => {
  expect((await inSingle({})).error.message).toContain("the built-in algorithms use doubles");
});

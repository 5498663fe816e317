import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, truth } from "../../runner/index.js";
import { folderWith, lastbit } from "../cli/run.js";

test("check --orders makes one table of several problems, with the rows of each alone", async () => {
  const folder = folderWith();
  const grid = { orders: "2,4", jobs: 1, param: ["nodes=i+1"] };
  const own = { solve: { param: ["nodes=i+1", "rhs=(-2)^i"] }, eigenvalues: { least: true } };
  const texts = [];
  const rows = await check("vandermonde", {
    ...grid,
    ...own.solve,
    ...own.eigenvalues,
    problem: ["solve", "eigenvalues", "solve"],
    report: ["t.csv", "t.svg"].map((name) => join(folder, name)),
    onText: (text) => texts.push(text),
  });
  const alone = Object.entries(own).map(([problem, more]) =>
    check("vandermonde", { ...grid, ...more, problem }),
  );
  expect(rows).toEqual((await Promise.all(alone)).flat());
  expect(texts.join("").match(/^\| \w+/gm)).toEqual(
    ["problem", "solve", "solve", "eigenvalues", "eigenvalues"].map((word) => `| ${word}`),
  );
  expect(readFileSync(join(folder, "t.csv"), "utf8")).toMatch(/^problem,n,.*\nsolve,2,/);
  expect(readFileSync(join(folder, "t.svg"), "utf8")).toContain("eigenvalues: conventional method");
});

test("commas and repeated flags both make a list, and a matrix on standard input is read once", () => {
  const input = "2 0\n0 4\n";
  const { records } = lastbit("compute - --problem determinant,rank --problem solve --rhs 2,2 --jobs 1", {
    input,
  });
  expect(records.map(({ result }) => result)).toEqual([8, 2, [1, 0.5]]);
});

test("each case is asked each problem", async () => {
  const cases = [2, 3].map((n) => ({ family: "pascal", params: { n }, problem: "bd" }));
  const answers = await truth(cases, { problem: "rank, determinant", jobs: 1 });
  expect(answers.map((answer) => Number(answer.expect))).toEqual([2, 1, 3, 1]);
});

test("a slip in the list, a field of none of its problems and one result for several are refused", async () => {
  await expect(check("pascal", { problem: "rank,eigenvalue", orders: "2" })).rejects.toThrow('"eigenvalues"');
  const asked = { problem: "rank,determinant", fields: { n: 2 }, jobs: 1 };
  await expect(check("pascal", { ...asked, result: "2" })).rejects.toThrow("the answer to one problem");
  const [{ error }] = await truth("pascal", { ...asked, fields: { n: 2, rhs: [1, 2] } });
  expect(error.message).toContain('unknown option "--rhs"');
});

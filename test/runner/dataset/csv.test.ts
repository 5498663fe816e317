import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, lastbit } from "../../cli/run.js";

test("a CSV dataset has no numeral with zeros that pandas would count as digits", () => {
  const cwd = folderWith({});
  const nodes = "0.0000015000000000000002,0.25,3,1e20";
  lastbit(`dataset vandermonde --problem determinant --orders 4 --nodes ${nodes} --jobs 1 --out d.csv`, {
    cwd,
  });
  const [titles, cells] = readFileSync(join(cwd, "d.csv"), "utf8")
    .split("\n")
    .map((line) => line.split(","));
  expect(cells.filter((_, j) => titles[j].startsWith("params_nodes"))).toEqual([
    "1.5000000000000002e-6",
    "2.5e-1",
    "3",
    "1e+20",
  ]);
});

import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith, jsonLines, lastbit } from "./run.js";

test("a family file is followed to its line and column", () => {
  const cwd = folderWith({
    "q.yaml":
      "params: {q: {above: 1}}\nentry: q^(i*j)\nbd:\n  lower: q^j\n  upper: q^i\n  pivot: q^(i*(i-1)/2) * product(q^k - 1, k, 1, i)",
  });
  const [{ culprits }] = lastbit("explain q.yaml --n 3 --q 1.00000001 --problem bd", { cwd }).records;
  expect(culprits[0]).toMatchObject({ file: "q.yaml", line: 6, column: 38, source: "q^k - 1" });
});

test("the published pseudoinverse loses its digits in steps 7 and 8", () => {
  const module = fileURLToPath(new URL("../../examples/pseudoinverse-by-recurrences.js", import.meta.url));
  const [small, large] = [
    [1.1, 1.3, 0.7, 1.2, 0.9],
    [30.1, 20.3, 41.7, 33.3, 25.9],
  ];
  const of = (d, superdiagonal) => ({
    family: "bidiagonal",
    params: { diagonal: [0, ...d], superdiagonal },
    problem: "pseudoinverse",
  });
  const { records } = lastbit(["explain", "-", "--module", module], {
    input: jsonLines(of(small, large), of(large, small)),
  });
  expect(records.map(({ culprits }) => culprits[0].source)).toEqual([
    "mu[j] * d[j] + mu[j + 1] * b[j]",
    "nu[j] * d[j] + nu[j + 1] * b[j]",
  ]);
});

test("the built-in engine is followed, and is sound", () => {
  const [record] = lastbit("explain hilbert --n 6 --problem inverse").records;
  expect(record).toMatchObject({ verdict: "sound", culprits: [] });
  expect(record.bound.roundings).toBeGreaterThan(6);
});

import { expect, test } from "vitest";
import { folderWith, jsonLines, lastbit } from "./run.js";

const solve = {
  id: "v3",
  family: "vandermonde",
  params: { nodes: [1, 2, 4] },
  problem: "solve",
  rhs: [1, -1, 1],
};

test("flags spell a single case", () => {
  const { status, records } = lastbit("compute hilbert --n 20 --problem eigenvalues --indices 0");
  expect(status).toBe(0);
  expect(records[0].result[0] / 7.777377396856413e-29).toBeCloseTo(1, 13);
  const exact = lastbit("truth dense --entries 1,1/2;1/2,1/3 --problem solve --rhs -1,0.5 --exact")
    .records[0];
  expect(exact.expect).toEqual(["-7", "12"]);
});

test("a case gains fields as it flows, and keeps its own", () => {
  const computed = lastbit("compute -", { input: jsonLines({ ...solve, mine: { passed: false } }) }).stdout;
  const proved = lastbit("truth - --digits 3", { input: computed }).stdout;
  const { status, records } = lastbit("check -", { input: proved });
  expect(status).toBe(0);
  expect(records).toMatchObject([
    {
      ...solve,
      mine: { passed: false },
      result: [5, -5, 1],
      expect: ["5.00e0", "-5.00e0", "1.00e0"],
      passed: true,
      worst: 0,
    },
  ]);
});

test("bad lines get errors that say where, and the cases around them are answered", () => {
  const cwd = folderWith({
    "cases.jsonl": `${jsonLines(solve)}{"family":\n\n[1]\n{"x":1e-400}\n${jsonLines({ ...solve, family: "vandermond" }, solve)}`,
  });
  const { status, records } = lastbit("compute cases.jsonl missing.jsonl", { cwd });
  expect(status).toBe(2);
  expect(records.map(({ result, error }) => result ?? error.message)).toEqual([
    [5, -5, 1],
    expect.stringMatching(/^cases.jsonl, line 2: not valid JSON/),
    "cases.jsonl, line 4: a case must be an object, but is a list",
    expect.stringMatching(/line 5: 1e-400 is too small for a double/),
    'cases.jsonl, line 6: unknown family "vandermond"; did you mean "vandermonde"?',
    [5, -5, 1],
    "cannot read missing.jsonl: there is no such file",
  ]);
});

test("a failed claim outranks bad input, and Python's NaN is such a failure", () => {
  const input = `${jsonLines({ ...solve, rhs: [1] })}${JSON.stringify(solve).replace(/}$/, ',"result":[5,NaN,1]}')}`;
  const { status, records } = lastbit("check -", { input });
  expect(status).toBe(1);
  expect(records[1]).toMatchObject({ passed: false, reason: "result[1] is null, not a finite number" });
});

test("the oracle's limits are adjustable, and reaching one is status 3", () => {
  const { status, records } = lastbit("truth hilbert --n 30 --problem eigenvalues --limit-bits 130");
  expect([status, records[0].error.message]).toEqual([3, expect.stringContaining("130 bits")]);
  expect(lastbit("truth hilbert --n 5 --problem inverse --limit-order 4").records[0].error.code).toBe(
    "too-large",
  );
});

test("case files open as people save them", () => {
  const lines = jsonLines(solve, solve);
  const cwd = folderWith({
    "windows.jsonl": `\ufeff${lines.replaceAll("\n", "\r\n")}\r\n`,
    "powershell.jsonl": Buffer.from(`\ufeff${lines}`, "utf16le"),
    "list.json": JSON.stringify([solve, solve], null, 2),
    "one.json": JSON.stringify(solve, null, 2),
  });
  const { status, records } = lastbit("compute windows.jsonl powershell.jsonl list.json one.json", { cwd });
  expect(status).toBe(0);
  expect(records).toEqual(Array(7).fill({ ...solve, result: [5, -5, 1] }));
});

test("an STCollection file is read by its name, or as told", () => {
  const text = "    2\n    1   3.0E+000   4.0D+00\n    2   0.0E+000   9.9E+000\n";
  const cwd = folderWith({
    "B_two.dat": text,
    "T_two.dat": text,
    "short.dat": "3\n1 1 1\n",
    "word.dat": "1\n1 one 0\n",
  });
  const { records } = lastbit("truth B_two.dat T_two.dat short.dat word.dat --problem matrix --exact", {
    cwd,
  });
  expect(records.map((record) => record.expect?.join(";") ?? record.error.message)).toEqual([
    "3,4;0,0",
    "3,4;4,0",
    "short.dat, line 1: the order is 3, but 1 rows follow",
    'word.dat, line 2: "one" is not a number',
  ]);
  expect(
    lastbit("compute T_two.dat --as bidiagonal --problem singular-values", { cwd }).records[0].result,
  ).toEqual([5, 0]);
});

test.each([
  ["check -", "there are no cases"],
  ["truth hilbert --n 2 --problem inverse --digits 0", "must be an integer from 1"],
  ["compute vandermonde --node 1,2 --problem bd", 'did you mean \\"--nodes\\"'],
  ["compute hilbert --n 2", "--problem is missing"],
  ["verify hilbert --problem eigenvalue", 'did you mean "eigenvalues"'],
  ["list pascall", 'did you mean "pascal"'],
  ["frobnicate", "unknown command"],
])("lastbit %s is bad usage", (args, message) => {
  const { status, stdout, stderr } = lastbit(args);
  expect(status).toBe(2);
  expect(stdout + stderr).toContain(message);
});

test("the table for a paper has the condition number and the conventional error at each order", () => {
  const { status, records } = lastbit(
    "check vandermonde --problem singular-values --orders 5:10:15 --param nodes=(i+1)/(n+1) --least",
  );
  expect(status).toBe(0);
  expect(records).toMatchObject([
    {
      order: 5,
      params: { nodes: [1 / 6, 2 / 6, 3 / 6, 4 / 6, 5 / 6] },
      note: expect.stringContaining("nodes were rounded to doubles"),
    },
    {
      order: 15,
      least: records[1].expect[14],
      condition: (records[1].expect[0] / records[1].expect[14]).toExponential(2).replace("+", ""),
    },
  ]);
  expect(records[1].conventional / records[1].worst).toBeGreaterThan(1e4);
  const shorter = lastbit(
    "check bidiagonal --problem solve --orders 3 --param diagonal=i+1 --param superdiagonal=2^-i",
  ).records[0];
  expect(shorter).toMatchObject({ passed: true, params: { superdiagonal: [1, 0.5] }, rhs: [1, -1, 1] });
});

test("another --problem drops what was said of the first", () => {
  const stored = { family: "hilbert", params: { n: 2 }, problem: "eigenvalues", id: "kept" };
  const input = jsonLines({
    ...stored,
    measure: "normwise",
    only: "truth",
    tolerance: 1,
    expect: ["1", "2"],
  });
  const [record] = lastbit("check - --problem determinant", { input }).records;
  expect(record).toMatchObject({ id: "kept", passed: true, result: expect.closeTo(1 / 12, 15) });
  expect(Object.keys(record).filter((name) => ["measure", "only", "tolerance"].includes(name))).toEqual([]);
});

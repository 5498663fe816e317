import { expect, test } from "vitest";
import { check, compute, truth, verify } from "../../properties/index.js";

const EPSILON = 2 ** -52;
const dense = (entries, problem, fields = {}) => ({
  family: "dense",
  params: { entries },
  problem,
  ...fields,
});
const identity = dense(
  [
    [1, 0],
    [0, 1],
  ],
  "solve",
  { rhs: [1, 2 ** -30] },
);

test("errors are exact, in units of ε", async () => {
  expect(await check({ ...identity, result: [1 + 3 * EPSILON, 2 ** -30] })).toMatchObject({
    passed: true,
    worst: 3,
    allowed: 64,
  });
  // The double nearest to 1/3 is 2⁻⁵⁴ too small, relatively: no arithmetic in doubles could see that.
  expect((await check(dense([["1/3"]], "determinant", { result: 1 / 3 }))).worst).toBeCloseTo(0.25, 6);
});

test("the tolerance is sharp, and the measure decides what a small entry's error is", async () => {
  const result = [1, 2 ** -30 + 2 ** -50];
  expect(await check({ ...identity, result })).toMatchObject({ passed: false, worst: 2 ** 32 });
  expect(await check({ ...identity, result, measure: "normwise", tolerance: 4 * EPSILON })).toMatchObject({
    passed: true,
    worst: 4,
  });
  expect(await check({ ...identity, result, measure: "normwise", tolerance: 3.99 * EPSILON })).toMatchObject({
    passed: false,
  });
});

test.each([
  [[1e-300, 1], "result[0] is 1e-300, but the truth is 0"],
  [[Number.NaN, 1], "result[0] is NaN"],
  [[0, Number.POSITIVE_INFINITY], "result[1] is Infinity"],
  [[0, null], "result[1] is null"],
  [[0], "wrong shape"],
  [[[0], [1]], "result[0] is a list"],
  [null, "wrong shape"],
])("%j is not (0, 1) at any tolerance", async (result, reason) => {
  const verdict = await check({ ...identity, rhs: [0, 1], result, tolerance: 1e300 });
  expect(verdict).toMatchObject({ passed: false, reason: expect.stringContaining(reason) });
});

test("spectra are sorted, and complex ones paired by distance", async () => {
  expect(
    await check(
      dense(
        [
          [3, 0],
          [0, 1],
        ],
        "eigenvalues",
        { result: [3, 1] },
      ),
    ),
  ).toMatchObject({ passed: true });
  const result = [
    { re: 1 + EPSILON, im: -1 },
    { re: 1, im: 1 },
  ].reverse();
  expect(
    await check(
      dense(
        [
          [1, -1],
          [1, 1],
        ],
        "eigenvalues",
        { result },
      ),
    ),
  ).toMatchObject({ passed: true });
  expect(
    await check(
      dense(
        [
          [1, -1],
          [1, 1],
        ],
        "eigenvalues",
        { result: [result[0], result[0]] },
      ),
    ),
  ).toMatchObject({ passed: false });
});

test("a right-hand side that does not alternate is answered under a normwise claim", async () => {
  const rhs = Array.from({ length: 12 }, (_, i) =>
    Array.from({ length: 12 }, (_, j) => 1 / (i + j + 1)).reduce((a, b) => a + b),
  );
  const verdict = await check({ family: "hilbert", params: { n: 12 }, problem: "solve", rhs });
  expect(verdict).toMatchObject({ passed: true, measure: "normwise" });
  expect(verdict.worst).toBeGreaterThan(1e6);
});

test("a failure that rounding the input caused says so", async () => {
  const nodes = ["1", "1.0000000001"];
  const { passed, reason } = await check({
    family: "vandermonde",
    params: { nodes },
    problem: "determinant",
  });
  expect([passed, reason]).toEqual([
    false,
    expect.stringContaining("params.nodes[1] is an exact string that was rounded"),
  ]);
});

test("a case for the oracle alone has its stated truth checked", async () => {
  const stated = dense(
    [
      [1, 2],
      [3, 4],
    ],
    "determinant",
    { only: "truth" },
  );
  expect(await check({ ...stated, expect: "-2" })).toMatchObject({ passed: true });
  expect(await check({ ...stated, expect: "2" })).toMatchObject({ passed: false });
});

const vandermonde = (nodes, problem = "bd", fields = {}) => ({
  family: "vandermonde",
  params: { nodes },
  problem,
  ...fields,
});

test.each([
  [{ problem: "bd" }, "invalid-input", "family is missing"],
  [{ family: "constructor", problem: "bd" }, "invalid-input", 'unknown family "constructor"'],
  [{ family: "hilbert", problem: "bd" }, "invalid-input", "params.n is missing"],
  [
    { family: "hilbert", params: { n: 2.5 }, problem: "bd" },
    "invalid-input",
    "params.n must be an integer of at least 1, but is 2.5",
  ],
  [{ family: "hilbert", params: { n: 1e9 }, problem: "inverse" }, "too-large", "limit"],
  [{ family: "vandermonde", params: { node: [1] }, problem: "bd" }, "invalid-input", 'did you mean "nodes"'],
  [
    vandermonde([1, true]),
    "invalid-input",
    "params.nodes[1] must be a finite number or an exact string, but is true",
  ],
  [vandermonde(["1e999999999"]), "too-large", "params.nodes[0] is refused: the exponent"],
  [vandermonde([]), "invalid-input", "params.nodes must not be empty"],
  [vandermonde([1, 2], "solve", { rhs: [1] }), "invalid-input", "rhs must have length 2, but has length 1"],
  [
    vandermonde([1, 2], "minor", { rows: [0, 2], columns: [0, 1] }),
    "invalid-input",
    "rows[1] is 2, but indices run from 0 to 1",
  ],
  [vandermonde([1, 2], "eigenvalues", { indices: [2] }), "invalid-input", "indices[0] is 2"],
  [vandermonde([1, 2], "bd", { method: "magic" }), "invalid-input", 'unknown method "magic"'],
  [
    { family: "bd", params: { bd: [[1, 2], [3]] }, problem: "bd" },
    "invalid-input",
    "params.bd is ragged: row 1 has length 1",
  ],
  [{ family: "bd", params: { bd: [[1, 2]] }, problem: "inverse" }, "invalid-input", "square"],
  [
    {
      family: "bd",
      params: {
        bd: [
          [1, 2],
          [3, 0],
        ],
      },
      problem: "solve",
      rhs: [1, 1],
    },
    "singular",
    "singular",
  ],
])("both layers refuse %j", async (record, code, message) => {
  for (const answered of [await compute(record), await truth(record)]) {
    expect(answered.error).toEqual({ code, message: expect.stringContaining(message) });
  }
});

test.each([
  [{ family: "hilbert", params: { n: 400 }, problem: "eigenvalues", result: [1] }, "out-of-range"],
  [vandermonde(["1e-400"]), "out-of-range"],
  [vandermonde([2, 1]), "outside-domain"],
  [dense([[1]], "null-space"), "unsupported"],
])("the double layer refuses %j, and leaves no stale result", async (record, code) => {
  const answered = await compute(record);
  expect([answered.error.code, answered.result]).toEqual([code, undefined]);
});

test("a failure that a short expect could explain says so", async () => {
  const short = dense([[3]], "inverse", { expect: [["0.3333333333"]] });
  const reasonFor = async (entry) => (await check({ ...short, result: [[entry]] })).reason;
  expect(await reasonFor(1 / 3)).toContain("rounded to its 10 digits");
  expect(await reasonFor(0.3334)).not.toContain("Note");
});

test("a truth with no double layer is checked in the digits that it states", async () => {
  const third = (expect) =>
    check({
      family: "dense",
      params: { entries: [[3]] },
      problem: "inverse",
      only: "truth",
      expect: [[expect]],
    });
  expect(await third("3.33333333333333333333333333333e-1")).toMatchObject({ passed: true });
  expect(await third("3.33333333333333333333333533333e-1")).toMatchObject({
    passed: false,
    reason: expect.stringContaining("to those 30 digits"),
  });
});

test.each([
  [{ maxOrdr: 3 }, 'did you mean "maxOrder"'],
  [{ limits: { second: 1 } }, 'there is no limit "second"'],
  [{ limits: { bits: "many" } }, "limits.bits must be a positive integer"],
])("verify refuses the options %j", async (options, message) => {
  await expect(verify("pascal", options)).rejects.toThrow(message);
});

test("a wrong formula is not blamed on conditioning", async () => {
  const program = ({ params: { nodes } }) => (nodes.length > 1 ? 1e3 ** nodes.length : 1);
  const [report] = await verify("vandermonde", { problem: "determinant", program, runs: 60 });
  expect(report).toMatchObject({ passed: false, growth: { growsWithCondition: false } });
});

import { expect, test } from "vitest";
import { markOf } from "../../../properties/dataset/score.js";
import { Source } from "../../../properties/dataset/source.js";
import { compute } from "../../../properties/judge/cases.js";
import { check } from "../../../properties/judge/check.js";

const BASE = { families: ["vandermonde"], problems: ["solve"], count: 12, maxOrder: 4, digits: 30, with: [] };
const LISTED = { ...BASE, families: [], listed: "a list" };

async function rowsOf(recipe, cases = []) {
  const source = await Source.of({ ...BASE, ...recipe }, {});
  const rows = [];
  for (let i = 0; i < (cases.length || source.recipe.count); i++) {
    const offer = await source.offer(i, cases[i]);
    if (offer) rows.push(JSON.parse(offer.line));
  }
  return rows;
}

const dense = (entries, problem, fields = {}) => ({
  family: "dense",
  params: { entries },
  problem,
  ...fields,
});

test("a row tells the truth of the matrix from that of its rounding", async () => {
  const nearlySingular = dense(
    [
      [1, 1],
      [1, "1.00000000000000000001"],
    ],
    "solve",
    { rhs: [1, 0] },
  );
  const [third, lost] = await rowsOf({ ...LISTED, with: ["matrix", "rounded", "doubles"] }, [
    dense([["1/3"]], "determinant"),
    nearlySingular,
  ]);
  expect(third).toMatchObject({
    expect: "3.33333333333333333333333333333e-1",
    expectHigh: 1 / 3,
    expectLow: 2 ** -54 / 3,
    expectRounded: "3.33333333333333314829616256247e-1",
    expectRoundedLow: 0,
    condition: "1.000e0",
  });
  expect(lost).toMatchObject({ condition: "4.000e20", conditionRounded: "Infinity" });
  expect(lost).not.toHaveProperty("expectRounded");
});

test("answers beyond the range are left out unless they are asked for", async () => {
  const tiny = { family: "hilbert", params: { n: 30 }, problem: "determinant" };
  expect(await rowsOf(LISTED, [tiny])).toEqual([]);
  const [kept] = await rowsOf({ ...LISTED, anyRange: true, with: ["doubles"] }, [tiny]);
  expect(kept).toMatchObject({ expect: expect.stringMatching(/e-519$/), expectHigh: null, only: "truth" });
});

test("strata take turns", async () => {
  const rows = await rowsOf({ maxCondition: 1e12, strata: 3 });
  expect(rows.map(({ condition }) => Math.floor(Math.log10(condition) / 4))).toEqual([
    0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2,
  ]);
});

test("single precision rounds inputs and the matrix", async () => {
  const rows = await rowsOf({ precision: "single", with: ["matrix"] });
  const numbers = rows.flatMap(({ params, rhs, matrix }) => [params.nodes, rhs, matrix].flat(2));
  expect(rows).toHaveLength(12);
  expect(numbers.map(Math.fround)).toEqual(numbers);
});

test("a matrix is in one split, whatever its problem", async () => {
  const cases = (problem) => Array.from({ length: 30 }, (_, k) => dense([[k + 1]], problem));
  const [first, second] = await Promise.all(
    ["inverse", "rank"].map(async (problem) =>
      (await rowsOf({ ...LISTED, split: [2, 0, 1] }, cases(problem))).map(({ split }) => split),
    ),
  );
  expect(first).toEqual(second);
  expect(new Set(first)).toEqual(new Set(["train", "test"]));
});

test("check takes rows of few digits as they are, and still fails a wrong digit", async () => {
  const cases = [
    dense(
      [
        [0.1, 2],
        [0, 0.7],
      ],
      "eigenvalues",
    ),
    dense(
      [
        [1, 2],
        [3, 5],
      ],
      "singular-values",
    ),
  ];
  for (const row of await rowsOf({ ...LISTED, digits: 5 }, cases)) {
    expect(await check(row)).toMatchObject({ passed: true });
    expect(await check({ ...row, expect: [row.expect[0], "7.0001e-1"] })).toMatchObject({ passed: false });
  }
});

test("a solver sees no form of the truth, and is marked by its worst entry", async () => {
  const [row] = await rowsOf({ ...LISTED, with: ["matrix", "rounded", "doubles"] }, [
    dense(
      [
        [2, 0],
        [0, 4],
      ],
      "eigenvalues",
    ),
  ]);
  const program = (asked) =>
    Object.keys(asked).some((name) => name.startsWith("expect")) ? [] : [4.000001, 2];
  expect(await markOf(row, { give: [] }, program)).toMatchObject({
    isAnswered: true,
    digits: 6,
    digitsRounded: 6,
  });
});

test("compute finds a pattern of zeros, or says why there is none", async () => {
  const lower = await compute(
    dense(
      [
        [1, 0],
        [1, 1e-200],
      ],
      "singular-values",
    ),
  );
  expect(lower.chosenMethod).toBe("bidiagonal");
  expect(lower.result[1] / (1e-200 / Math.SQRT2)).toBeCloseTo(1, 14);
  expect(
    await compute(
      dense(
        [
          [0, 3, 0],
          [3, 0, 4],
          [0, 4, 0],
        ],
        "eigenvalues",
      ),
    ),
  ).toMatchObject({ result: [-5, 0, 5] });
  const { error } = await compute(
    dense(
      [
        [1, 2],
        [3, 6],
      ],
      "singular-values",
    ),
  );
  expect(error.message).toMatch(/bidiagonal \(\[1\]\[0\] is 3 and \[0\]\[1\] is 2\).*"truth"/);
});

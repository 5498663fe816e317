import fc from "fast-check";
import { expect, test } from "vitest";
import { determinant, rank, solve } from "../../oracle/algebra/index.js";
import * as oracle from "../../oracle/index.js";
import { Matrix } from "../../oracle/matrix.js";
import { times } from "../../oracle/numbers/arithmetic.js";
import { Rational } from "../../oracle/numbers/real.js";
import { toDecimal } from "../../oracle/numbers/rounding.js";
import { partsOf } from "../../oracle/spectra/eigenvalues.js";
import { BallRoots } from "../../oracle/spectra/general.js";
import { eigenvalues, singularValues } from "../../oracle/spectra/index.js";
import { check, truth } from "../../properties/index.js";
import { expectEnclosed, grid, holds, laplace, outcome, squares } from "./algebra/matrices.js";
import { extremeExponents } from "./extreme.js";

const runs = { numRuns: 40, seed: 31 };
const listOf = (item) => fc.array(item, { minLength: 4, maxLength: 4 });
const scaled = (rows, exponent) =>
  Matrix.fromRows(rows.map((row, i) => row.map((x, j) => x.scaled(exponent(i, j)))));
// A pattern of zeros can hide a scaling from the exact route, which then refuses.
const full = squares(4).map((rows) => rows.map((row) => row.map((x) => (x.isZero ? Rational.ONE : x))));
const integers = grid(
  fc.integer({ min: -4, max: 4 }).map((k) => Rational.of(k)),
  3,
  3,
);

test("scaling rows and columns scales a determinant and a solution, and keeps the rank", () => {
  fc.assert(
    fc.property(full, listOf(extremeExponents(8)), listOf(extremeExponents(8)), (rows, r, c) => {
      const [plain, a] = [Matrix.fromRows(rows), scaled(rows, (i, j) => r[i] + c[j])];
      const exact = laplace(rows);
      expect(rank(a)).toBe(rank(plain));
      expectEnclosed([determinant(a)], [exact.scaled(rows.reduce((sum, _, i) => sum + r[i] + c[i], 0))]);
      if (exact.isZero) return;
      const x = solve(
        plain,
        rows.map(() => Rational.ONE),
      );
      expectEnclosed(
        solve(
          a,
          rows.map((_, i) => Rational.ONE.scaled(r[i])),
        ),
        x.map((value, j) => value.exact().scaled(-c[j])),
      );
    }),
    { ...runs, numRuns: 100 },
  );
});

test("scaling a matrix scales its spectra", () => {
  const parts = (values) => values.flatMap((value) => Object.values(partsOf(value)));
  fc.assert(
    fc.property(integers, extremeExponents(4), (rows, e) => {
      for (const spectrum of [eigenvalues, singularValues]) {
        const wanted = parts(spectrum(Matrix.fromRows(rows))).map((x) => times(x, Rational.ONE.scaled(e)));
        const found = parts(spectrum(scaled(rows, () => e)));
        expect(found.map((x) => toDecimal(x, 25))).toEqual(wanted.map((x) => toDecimal(x, 25)));
      }
    }),
    runs,
  );
});

test("the root finder itself encloses eigenvalues at extreme exponents", () => {
  // The companion matrix of (x − 3)·(x² − 2x + 5), whose roots are 3 and 1 ± 2i.
  const rows = [
    [0, 0, 15],
    [1, 0, -11],
    [0, 1, 5],
  ].map((row) => row.map((x) => Rational.of(x)));
  fc.assert(
    fc.property(extremeExponents(8), extremeExponents(16), (e, grade) => {
      const roots = new BallRoots(
        scaled(rows, (i, j) => e + (i - j) * grade),
        true,
      ).roots(80);
      const holding = ([re, im]) =>
        roots.filter(
          (root) =>
            holds(root.re.enclosure(), Rational.of(re).scaled(e)) &&
            holds(root.im.enclosure(), Rational.of(im).scaled(e)),
        );
      expect(
        [
          [3, 0],
          [1, 2],
          [1, -2],
        ].map((root) => holding(root).length),
      ).toEqual([1, 1, 1]);
    }),
    runs,
  );
});

test("a band solve passes through extreme exponents and comes back", () => {
  // x[i] = 2^e·x[i − 1] for four rows, then 2^−e·x[i − 1] for four, and the rest add 1 each.
  fc.assert(
    fc.property(extremeExponents(4), (e) => {
      const step = (i) => Rational.ONE.scaled(i <= 4 ? e : i <= 8 ? -e : 0).negated();
      const a = new Matrix(12, 12, (i, j) => (i === j ? Rational.of(1) : step(i)), { below: 1, above: 0 });
      const x = solve(
        a,
        Array.from({ length: 12 }, (_, i) => Rational.of(i === 0 || i > 8 ? 1 : 0)),
      );
      expectEnclosed([x[4], x[9], x[11]], [Rational.ONE.scaled(4 * e), Rational.of(2), Rational.of(4)]);
    }),
    runs,
  );
});

const SINGULAR = [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
];
const ROTATING = [
  [1, -2, 0],
  [2, 1, 0],
  [1, 1, 3],
];

test.each([
  ["determinant", 3],
  ["inverse", -1],
  ["pseudoinverse", -1],
  ["nullSpace", 0],
  ["eigenvalues", 1],
  ["distinctEigenvalues", 1],
  ["distinctSingularValues", 1],
  ["eigenvectors", 0],
  ["singularVectors", 0],
])("%s of a matrix times 10^±100000 has the same digits", (name, degree) => {
  const answer = (rows) =>
    outcome(() => JSON.stringify(Reflect.get(oracle, name)(rows, { limits: { seconds: 20 } })));
  for (const [rows, e] of [
    [SINGULAR, -100_000],
    [ROTATING, 100_000],
  ]) {
    const wanted = answer(rows).replace(/e(-?\d+)"/g, (_, own) => `e${Number(own) + degree * e}"`);
    expect(answer(rows.map((row) => row.map((x) => `${x}e${e}`)))).toBe(wanted);
  }
});

test("a shared factor goes back into exact values, ties and each coefficient", () => {
  const a = [
    ["2e-900", "5e-901"],
    ["5e-901", "2e-900"],
  ];
  expect(oracle.eigenvalues(a).map((x) => x.toString(1))).toEqual(["2e-900", "2e-900"]);
  expect(
    oracle
      .eigenvalues(a)[1]
      .toFraction()
      .equals(`1/4${"0".repeat(899)}`),
  ).toBe(true);
  expect(oracle.characteristicPolynomial(a).map((c) => c.toString(3))).toEqual([
    "3.75e-1800",
    "-4.00e-900",
    "1.00e0",
  ]);
  expect(oracle.qr([["3e900"], ["4e900"]]).r[0][0].toString(2)).toBe("5.0e900");
});

const toeplitz = (n, [a, b, c], problem, fields = {}) => ({
  family: "tridiagonal-toeplitz",
  params: { n, a, b, c },
  problem,
  ...fields,
});

test.each([
  ["1e100000", "1.00e180000000"],
  ["1e-100000", "1.00e-180000000"],
])("the determinant of %s times an identity of order 1800 is %s", async (a, wanted) => {
  const record = toeplitz(1800, [a, 0, 0], "determinant");
  expect(await truth(record, { digits: 3 })).toMatchObject({ expect: wanted });
});

test.each([
  toeplitz(1700, [1, "1e100000", "1e-100000"], "determinant"),
  toeplitz(1700, ["1e100000", 1, 1], "lu"),
  toeplitz(200, ["1e100000", 1, 1], "characteristic-polynomial"),
  { family: "q-pascal", params: { n: 40, q: "1e-100000" }, problem: "inverse" },
  {
    family: "vandermonde",
    params: { nodes: Array.from({ length: 40 }, (_, i) => `${i}1e100000`) },
    problem: "inverse",
  },
])("exact work that would not end is refused: $family $problem", async (record) => {
  expect(await truth(record, { limits: { seconds: 20 } })).toMatchObject({ error: { code: "too-large" } });
});

test.each([
  ["generalized-vandermonde", { nodes: ["1e-900", 3], exponents: [0, 2100] }, "9.01e1001"],
  ["vandermonde", { nodes: ["1e-100000", ...Array.from({ length: 19 }, (_, i) => i + 1)] }, "5.24e137"],
])("a few long entries are within the budget: %s", async (family, params, wanted) => {
  const record = { family, params, problem: "determinant" };
  expect(await truth(record, { digits: 3 })).toMatchObject({ expect: wanted });
});

test("no double passes for a truth outside their range", async () => {
  for (const a of ["1e100000", "1e-100000"]) {
    for (const result of [0, 1, Number.MAX_VALUE]) {
      const verdict = await check(toeplitz(1700, [a, 0, 0], "determinant", { result, tolerance: 0.5 }));
      expect(verdict).toMatchObject({
        passed: false,
        reason: expect.stringMatching(/truth is 1\.0+e-?170000000/),
      });
    }
  }
});

test("an error too small for a double is still no exact result", async () => {
  const record = {
    family: "dense",
    params: {
      entries: [
        [1, 0],
        [0, 1],
      ],
    },
    problem: "solve",
    rhs: [1, "1e-400"],
  };
  expect(await check({ ...record, result: [1, 0], measure: "normwise", tolerance: 0 })).toMatchObject({
    passed: false,
  });
});

test("a scaled determinant under the range of doubles does not pass for zero", async () => {
  const record = { family: "dense", params: { entries: SINGULAR }, problem: "scaled-determinant" };
  const passes = async (mantissa, exponent) =>
    (await check({ ...record, result: { mantissa, exponent } })).passed;
  expect([await passes(0, 0), await passes(1, -5000)]).toEqual([true, false]);
});

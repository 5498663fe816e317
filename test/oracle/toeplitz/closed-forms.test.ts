import { expect, test } from "vitest";
import { withLimits } from "../../../oracle/limits.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDecimal } from "../../../oracle/numbers/rounding.js";
import { tauEigenvectors } from "../../../oracle/toeplitz/tau-vectors.js";
import { twoLevelEigenvalues } from "../../../oracle/toeplitz/two-level.js";
import { check, truth } from "../../../properties/index.js";

const digits = (values) => values.map((value) => toDecimal(value, 30));
const CORNERS = [-1, 0, 1].flatMap((first) => [-1, 0, 1].map((last) => [first, last]));

test.each(CORNERS)(
  "the vectors of H with corners %i, %i are those of the matrix as it stands",
  (...corners) => {
    const params = { n: 15, coefficients: [3.25, 5, -7, 2].map(Rational.of), corners };
    const vectors = () => tauEigenvectors(params, undefined, 30).map(digits);
    expect(withLimits({ order: 14 }, vectors)).toEqual(vectors());
  },
);

test.each([
  ["tau", { n: 3001, coefficients: [20, -15, 6, -1], corners: [1, -1] }],
  ["tau", { n: 3001, coefficients: [0, 1], corners: [0, 0] }],
  ["tridiagonal-toeplitz", { n: 6001, a: 2, b: -1.01, c: -1 }],
])("eigenvectors of %s are proved past the order limits", async (family, params) => {
  const checked = await check({ family, params, problem: "eigenvectors", indices: [1, 1500] });
  expect(checked.error ?? checked.passed).toBe(true);
});

test("a double eigenvalue of a large tau matrix gets no vector", async () => {
  const params = { n: 301, coefficients: [0, 0, 1], corners: [0, 0] };
  const { error } = await truth(
    { family: "tau", params, problem: "eigenvectors", indices: [4] },
    { limits: { zeroBits: 512 } },
  );
  expect(error.message).toContain("cannot be told from its neighbour");
});

test.each([
  // 6 − 2y − 3x − xy vanishes at x = y = 1.
  [
    [14, 14],
    [
      [6, -2],
      [-3, -1],
    ],
    1,
  ],
  // x + y vanishes once for each x, and x·y along two lines.
  [
    [13, 13],
    [
      [0, 1],
      [1, 0],
    ],
    13,
  ],
  [
    [13, 15],
    [
      [0, 0],
      [0, 1],
    ],
    27,
  ],
  // 2cos(π/5) − 2cos(2π/5) = 1, which takes the prime 5.
  [
    [14, 19],
    [
      [-1, 1],
      [1, 0],
    ],
    3,
  ],
])("the grid %j with %j has %i zero eigenvalues", (orders, t, zeros) => {
  const values = twoLevelEigenvalues(
    { orders, coefficients: t.map((row) => row.map(Rational.of)) },
    undefined,
    30,
  );
  expect(digits(values).filter((text) => text === "0")).toHaveLength(zeros);
});

import { expect, test } from "vitest";
import { check, compute } from "../../../properties/index.js";
import { leastSquares, polynomialFit, vandermonde } from "../../../src/index.js";
import { expectClose, expectRefusal, range } from "../accuracy.js";

const fitCase = (nodes, degree, rhs) => ({
  family: "vandermonde",
  params: { nodes, degree },
  problem: "least-squares",
  rhs,
});

test("data on a polynomial give it back, with exact zeros", () => {
  const nodes = [3, -1, 0, 3, -7, 2, -1, 5];
  expect(
    polynomialFit(
      nodes,
      nodes.map((x) => 2 - x ** 3),
      5,
    ),
  ).toEqual([2, 0, 0, -1, 0, 0]);
  expect(polynomialFit([4, 4, 4], Float64Array.of(1, 2, 6), 0)).toEqual([3]);
});

test("values on a low polynomial give it back at any degree", () => {
  const nodes = range(80).map((i) => Math.sqrt(i + 2) - 5);
  const constant = nodes.map(() => 0.1);
  expect(polynomialFit(nodes, constant, 60)).toEqual(range(61).map((j) => (j === 0 ? 0.1 : 0)));
  expect(polynomialFit(nodes, nodes, 30)).toEqual(range(31).map((j) => (j === 1 ? 1 : 0)));
  expect(polynomialFit(nodes, constant.with(3, 0.1 + 2 ** -56), 8)).not.toContain(0);
});

test("every coefficient of a fit to years is right", async () => {
  const years = range(40).map((i) => 1980 + ((i * 17) % 31));
  const record = fitCase(
    years,
    12,
    years.map((_, i) => 1 + ((i * 7) % 11) / 10),
  );
  expect(await check(record)).toMatchObject({ passed: true });
  expect(await compute(record)).toMatchObject({ chosenMethod: "moments" });
});

test("increasing nonnegative nodes keep to their decomposition", async () => {
  const [nodes, rhs] = [
    [0, 0.1, 0.7, 3],
    [1, 0.3, 2, 0.9],
  ];
  expect((await compute(fitCase(nodes, 2, rhs))).result).toEqual(leastSquares(vandermonde(nodes, 2), rhs));
});

test("more nodes than a decomposition holds are fitted too", async () => {
  const nodes = range(5000);
  expect(
    (
      await compute(
        fitCase(
          nodes,
          2,
          nodes.map((x) => 3 * x + 1),
        ),
      )
    ).result,
  ).toEqual([1, 3, 0]);
});

test("the powers may leave the range, but a coefficient may not", () => {
  expectClose(polynomialFit([1e300, -1e300, 5e-324], [1e300, 1e300, 1], 2).with(1, 0), [1, 0, 1e-300], 1);
  expectRefusal(() => polynomialFit([1e300, -1e300, 0], [1, 1, 0], 2), "out-of-range", "1.0e-600");
});

test("bad input is named", () => {
  expectRefusal(
    () => polynomialFit([1, 2, 1], [1, 2, 3], 2),
    "singular",
    "needs 3 distinct nodes, but there are 2",
  );
  expectRefusal(() => polynomialFit([1, 2], [1], 1), "invalid-input", "the length of values");
  expectRefusal(() => polynomialFit([1, 2], [1, 2], 0.5), "invalid-input", "degree");
  expectRefusal(() => polynomialFit(range(200), range(200), 150), "too-large", "degree");
});

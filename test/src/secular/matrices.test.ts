import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../../properties/index.js";
import { arrowhead, eigenvalues, eigenvectors, rankOneUpdate, singularValues } from "../../../src/index.js";
import { expectClose, expectRefusal, range } from "../accuracy.js";

const HALF = Math.SQRT1_2;

test("eigenvalues that are doubles come out exactly, zero among them", () => {
  expect(eigenvalues(arrowhead([1], [2], 4))).toEqual([0, 5]);
  expect(eigenvalues(arrowhead([], [], -3))).toEqual([-3]);
  expect(eigenvalues(rankOneUpdate([0, 0, 0], [1, 2, 2], -2))).toEqual([-18, 0, 0]);
  expect(singularValues(arrowhead([-4], [2], -1))).toEqual([5, 0]);
  expect(eigenvalues(arrowhead([0, 0], [3, 4], 0), [2, 0])).toEqual([5, -5]);
});

test("a zero weight, a zero rho and a double pole are deflated", () => {
  expectClose(
    eigenvectors(rankOneUpdate([2, 1], [1, 1], 0)),
    [
      [0, 1],
      [1, 0],
    ],
    0,
  );
  expectClose(
    eigenvectors(arrowhead([7, 0], [0, 1], 0)),
    [
      [0, HALF, -HALF],
      [0, HALF, HALF],
      [1, 0, 0],
    ],
    1,
  );
  expectClose(eigenvectors(arrowhead([1, 1], [3, 4], 1), [1]), [0.8, -0.6, 0], 1);
});

test("a multiple eigenvalue has no vector, also where a root meets a deflated value", () => {
  expectRefusal(() => eigenvectors(rankOneUpdate([1, 1, 1], [1, 2, 3])), "outside-domain", "multiplicity 2");
  expectRefusal(() => eigenvectors(arrowhead([5, 1], [0, 2], 4), [1]), "outside-domain", "multiplicity 2");
  expectClose(eigenvectors(arrowhead([5, 1], [0, 2], 4), [0]), [0, 2 / Math.sqrt(5), -1 / Math.sqrt(5)], 2);
});

test("a root that rounds to a deflated value keeps its place", () => {
  const a = arrowhead([1, 0], [0, 1e-30], 1);
  expect(eigenvalues(a).slice(1)).toEqual([1, 1]);
  expectClose(
    eigenvectors(a, [1, 2]),
    [
      [1, 0, 0],
      [0, 1e-30, 1],
    ],
    2,
  );
});

test("the squares and the offsets may leave the range, but an answer may not", () => {
  expect(eigenvalues(arrowhead([0], [1e308], 0))).toEqual([-1e308, 1e308]);
  expectClose(
    eigenvectors(arrowhead([1], [1e-300], 2)),
    [
      [1, -1e-300],
      [1e-300, 1],
    ],
    2,
  );
  expectClose(eigenvalues(rankOneUpdate([0], [2 ** 600], 5e-324)), [2 ** 126], 0);
  expectRefusal(
    () => eigenvalues(arrowhead([0], [1e-300], 1)),
    "out-of-range",
    "eigenvalues[0] is about -1.0e-600",
  );
  expectRefusal(() => eigenvalues(rankOneUpdate([1], [1e300])), "out-of-range", "1.0e+600");
});

test("eigenvalues are right for inputs of any size, or else out of range", async () => {
  const anySize = fc.double({ noNaN: true, noDefaultInfinity: true });
  const rows = fc.array(fc.tuple(anySize, anySize), { maxLength: 3 });
  let judged = 0;
  const property = fc.asyncProperty(rows, anySize, async (pairs, corner) => {
    const params = { diagonal: pairs.map(([d]) => d), border: pairs.map(([, z]) => z), corner };
    const { passed, error } = await check({ family: "arrowhead", params, problem: "eigenvalues" });
    expect(passed || error?.code).toBeOneOf([true, "out-of-range"]);
    if (passed) judged++;
  });
  await fc.assert(property, { numRuns: 30 });
  expect(judged).toBeGreaterThan(8);
});

test("one value of a large matrix needs no other", () => {
  const n = 10_000;
  const ones = range(n).map(() => 1);
  expect(eigenvalues(rankOneUpdate(ones, ones), [0, n - 1])).toEqual([1, n + 1]);
});

test("bad input is named", () => {
  expectRefusal(() => arrowhead([1, 2], [1], 0), "invalid-input", "the length of border");
  expectRefusal(() => arrowhead([1], [1], Number.NaN), "invalid-input", "corner");
  expectRefusal(() => rankOneUpdate([], []), "invalid-input", "the length of diagonal");
  expectRefusal(() => rankOneUpdate([1], [1], Infinity), "invalid-input", "rho");
});

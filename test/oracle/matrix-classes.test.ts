import { expect, test } from "vitest";
import { defineMatrix, inverseNormInfinity, lcpConstant, matrixClasses } from "../../oracle/index.js";

test("the LCP constant may lie above both 1 and the norm of the inverse", () => {
  // With row 0 from the identity the inverse is [[1, 0], [2, 1/4]].
  const a = [
    [8, 0],
    [-8, 4],
  ];
  expect([inverseNormInfinity(a).toString(3), lcpConstant(a).toString(3)]).toEqual(["5.00e-1", "2.25e0"]);
  expect(matrixClasses(a)).toMatchObject({ m: true, nekrasov: true, dd: false });
});

test("the LCP constant refuses a matrix that is not P, and an order past its limit", () => {
  expect(() =>
    lcpConstant([
      [1, 2],
      [2, 1],
    ]),
  ).toThrow("P-matrix");
  expect(() => lcpConstant(defineMatrix(15, 15, () => 1))).toThrow("limit of 14");
});

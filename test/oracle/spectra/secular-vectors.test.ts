import fc from "fast-check";
import { expect, test } from "vitest";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDecimal } from "../../../oracle/numbers/rounding.js";
import { arrowheadMatrix, rankOneUpdateMatrix } from "../../../oracle/secular/definitions.js";
import { secularEigenvectors } from "../../../oracle/secular/eigenvectors.js";
import { eigenvectors } from "../../../oracle/spectra/index.js";

function digitsOrRefusal(vectors) {
  try {
    return vectors().map((vector) => vector.map((x) => toDecimal(x, 25)));
  } catch ({ message }) {
    return message;
  }
}

test("the formula gives the vectors and the refusals of the general route", () => {
  const small = fc.integer({ min: -2, max: 2 }).map((x) => Rational.of(x));
  const pairs = fc.array(fc.tuple(small, small), { minLength: 1, maxLength: 4 });
  const outcomes = new Set();
  const property = fc.property(pairs, small, fc.boolean(), (rows, scalar, isUpdate) => {
    const [d, z] = [0, 1].map((k) => rows.map((row) => row[k]));
    const matrix =
      isUpdate && !scalar.isZero ? rankOneUpdateMatrix(d, z, scalar) : arrowheadMatrix(d, z, scalar);
    const expected = digitsOrRefusal(() => eigenvectors(matrix));
    expect(digitsOrRefusal(() => secularEigenvectors({ matrix, d, z }))).toEqual(expected);
    outcomes.add(typeof expected);
  });
  fc.assert(property, { numRuns: 150 });
  expect(outcomes).toEqual(new Set(["object", "string"]));
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bd,
  determinant,
  expand,
  hilbert,
  inverse,
  leastSquares,
  multiply,
  pascal,
  qr,
  scaledDeterminant,
  solve,
  submatrix,
  vandermonde,
} from "../../../src/index.js";
import {
  anyArrays,
  exactDeterminant,
  expectClose,
  expectRefusal,
  factorProduct,
  range,
  squareArrays,
  table,
  times,
  transposed,
} from "../accuracy.js";

test("worked examples, on inputs that cannot be overwritten", () => {
  expect(
    expand(
      bd([
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ]),
    ),
  ).toEqual([
    [1, 2, 6],
    [4, 13, 69],
    [28, 131, 852],
  ]);
  const a = vandermonde(Object.freeze([1, 2, 4]));
  expect(solve(a, Object.freeze([1, -1, 1]))).toEqual([5, -5, 1]);
  expect(multiply(a, Object.freeze([5, -5, 1]))).toEqual([1, -1, 1]);
  expect(solve(a, [-0, 0, -0])).toEqual([0, 0, 0]);
});

test("multiply agrees with the entries, for any shape and zero pivots", () => {
  const property = fc.property(anyArrays(0), (rows) => {
    const x = range(rows[0].length);
    expectClose(multiply(bd(rows), x), times(factorProduct(rows), transposed([x])), 16);
  });
  fc.assert(property);
});

test("the inverse is the adjugate over the determinant, with exact zeros", () => {
  const property = fc.property(squareArrays(), (rows) => {
    const entries = factorProduct(rows);
    const whole = Number(exactDeterminant(entries));
    const cofactor = (i, j) => exactDeterminant(entries.toSpliced(i, 1).map((row) => row.toSpliced(j, 1)));
    const expected = table(
      rows.length,
      rows.length,
      (i, j) => ((-1) ** (i + j) * Number(cofactor(j, i))) / whole,
    );
    expect(determinant(bd(rows))).toBe(whole);
    expectClose(inverse(bd(rows)), expected, 16);
  });
  fc.assert(property, { numRuns: 50 });
});

describe("at the ends of the range", () => {
  const [tiny, huge] = [2 ** -700, 2 ** 700];

  test("intermediate values may underflow and overflow", () => {
    expect(
      multiply(
        bd([
          [tiny, 0],
          [huge, 1],
        ]),
        [1, 0],
      ),
    ).toEqual([tiny, 1]);
    expect(
      multiply(
        bd([
          [huge, tiny],
          [0, 1],
        ]),
        [0, tiny * 1.5],
      ),
    ).toEqual([tiny * 1.5, tiny * 1.5]);
    expect(
      solve(
        bd([
          [1, 0],
          [huge, huge],
        ]),
        [huge, 0],
      ),
    ).toEqual([huge, -huge]);
    expect(expand(bd([[huge, tiny, tiny]]))).toEqual([[huge, 1, tiny]]);
    expect(expand(bd([[huge, 3 * Number.MIN_VALUE]]))).toEqual([[huge, 3 * 2 ** -374]]);
  });

  test("a determinant may have partial products out of range, or be so itself", () => {
    const diagonal = (...pivots) =>
      bd(table(pivots.length, pivots.length, (i, j) => (i === j ? pivots[i] : 0)));
    expect(determinant(diagonal(huge, huge, tiny, tiny, 3))).toBe(3);
    expect(scaledDeterminant(diagonal(huge, huge, 3))).toEqual({ mantissa: 1.5, exponent: 1401 });
    expect(scaledDeterminant(diagonal(huge, 0))).toEqual({ mantissa: 0, exponent: 0 });
    expectRefusal(() => determinant(hilbert(24)), "out-of-range", "the determinant is about");
  });

  test("an answer out of range is refused, by a bound if the order is large", () => {
    expectRefusal(() => expand(bd([[tiny, tiny]])), "out-of-range", "matrix[0][1] is about 3.6e-422");
    expectRefusal(() => solve(bd([[huge]]), [tiny]), "out-of-range", "solution[0]");
    expectRefusal(() => expand(pascal(600)), "out-of-range", "][599] is about");
    expectRefusal(() => inverse(pascal(600)), "out-of-range", "|inverse|");
  });
});

describe("QR and least squares", () => {
  const nodes = range(9).map((i) => (i + 1) / 8);
  const tall = submatrix(vandermonde(nodes), range(9), range(4));
  const distance = (a, b) => Math.max(...a.flat().map((entry, i) => Math.abs(entry - b.flat()[i])));

  test("Q is orthonormal and R is triangular, with QR = A and RᵀR = AᵀA", () => {
    const property = fc.property(anyArrays(), (array) => {
      const rows = array.length >= array[0].length ? array : transposed(array);
      const [a, n] = [factorProduct(rows), rows[0].length];
      const { q, r } = qr(bd(rows));
      const upper = expand(r);
      expect(upper.flatMap((row, i) => row.slice(0, i)).filter(Boolean)).toEqual([]);
      expectClose(times(transposed(upper), upper), times(transposed(a), a), 64);
      expect(
        distance(
          times(transposed(q), q),
          table(n, n, (i, j) => +(i === j)),
        ),
      ).toBeLessThan(1e-14);
      expect(distance(times(q, upper), a)).toBeLessThan(1e-14 * Math.max(...a.flat()));
    });
    fc.assert(property);
  });

  test("least squares ignores a residual that is orthogonal to the columns", () => {
    const fourthDifference = [1, -4, 6, -4, 1, 0, 0, 0, 0];
    const rhs = nodes.map((x, i) => 1 - 2 * x + 3 * x ** 2 - 4 * x ** 3 + fourthDifference[i]);
    expect(distance(leastSquares(tall, rhs), [1, -2, 3, -4])).toBeLessThan(1e-12);
  });

  test("least squares needs only its answer to be in range", () => {
    const largest = Number.MAX_VALUE;
    expectClose(leastSquares(bd([[largest], [1]]), [largest, largest]), [1], 4);
  });
});

test.each([
  [
    () =>
      solve(
        bd([
          [1, 1],
          [1, 0],
        ]),
        [1, 1],
      ),
    "singular",
    "solve needs a nonsingular matrix, but pivot 1 is zero",
  ],
  [() => inverse(bd([[0]])), "singular", "pivot 0 is zero"],
  [() => qr(bd([[0], [0]])), "singular", "pivot 0 is zero"],
  [() => solve(hilbert(3), [1, 2]), "invalid-input", "the length of rhs must be 3, but is 2"],
  [() => inverse(bd([[1, 2]])), "invalid-input", "inverse needs a square matrix, not 1×2"],
  [() => leastSquares(bd([[1, 2]]), [1]), "invalid-input", "at least as many rows as columns"],
  [
    () => inverse([[1]]),
    "invalid-input",
    "a structure that offers inverse (fromEntries takes plain rows), but is an array",
  ],
  [() => qr(null), "invalid-input", "a must be a Bd"],
  [() => hilbert(2).at(0, 2), "invalid-input", "j must be an integer from 0 to 1"],
])("bad call %# is refused by name", expectRefusal);

import { expect, test } from "vitest";
import * as lastbit from "../../../src/index.js";
import { buildBd, deriveBd } from "../../../src/totally-positive/builder.js";

const { bd, bernsteinVandermonde, hilbert, jInverse, scale, transpose, vandermonde } = lastbit;
const square = hilbert(2);
const wide = bd([[1, 1]]);
const singular = bd([[0]]);
const overflowing = bd([
  [1e300, 1e300],
  [0, 1e300],
]);
const underflowing = bd([
  [1e-300, 1e300],
  [0, 1e-300],
]);

test.each([
  ...["determinant", "eigenvalues", "inverse", "conditionInfinity", "jInverse", "converse"].map((name) => [
    name,
    [wide],
    `${name} needs a square matrix, not 1×2`,
  ]),
  ...["inverse", "conditionInfinity", "jInverse", "qr"].map((name) => [
    name,
    [singular],
    `${name} needs a nonsingular`,
  ]),
  ...[
    "transpose",
    "scale",
    "chase",
    "prepend",
    "schurComplement",
    "submatrix",
    "product",
    "jInverse",
    "converse",
  ].map((name) => [name, [[[1]]], "a must be a Bd"]),
  ["product", [square, [[1]]], "b must be a Bd"],
  ["solve", [wide, [1]], "solve needs a square matrix"],
  ["leastSquares", [wide, [1]], "leastSquares needs at least as many rows as columns, not 1×2"],
  ["leastSquares", [square, [1, null]], "rhs[1] must be"],
  ["leastSquares", [bd([[1e-300]]), [1e300]], "solution[0] is about 1.0e+600"],
  ["solve", [bd([[1e-300]]), [1e300]], "solution[0] is about 1.0e+600"],
  ["multiply", [square, [1, null]], "x[1] must be"],
  ["multiply", [bd([[1e300]]), [1e300]], "product[0] is about 1.0e+600"],
  ["expand", [overflowing], "matrix[0][1] is about 1.0e+600"],
  ["inverse", [underflowing], "inverse[0][1] is about -1.0e+600"],
  ["minor", [overflowing, [0], [1]], "the minor is about 1.0e+600"],
  ["conditionInfinity", [overflowing], "the condition number is about 1.0e+600"],
  ["singularValues", [overflowing], "singular values[0] is about 1.0e+600"],
  ["eigenvalues", [bd([[1e-310]])], "eigenvalues[0] is about 1.0e-310"],
  ["submatrix", [square, [2], [0]], "rows[0] must be"],
  ["submatrix", [square, [], [0]], "the length of rows must be"],
  ["submatrix", [square, [0], []], "the length of columns must be"],
  ...[null, 2, [1, 1]].map((scaling) => ["scale", [square, scaling], "scaling must be an object"]),
  ["scale", [square, { row: [1, 2] }], 'a key of scaling must be "rows" or "columns", but is "row"'],
  ["vandermonde", [BigInt64Array.of(1n, 2n)], "nodes[0] must be a finite number, but is 1n"],
  ["prepend", [square, 1, Number.NaN], "x must be"],
  ["schurComplement", [square, 2], "size must be"],
  [
    "schurComplement",
    [
      bd([
        [0, 0],
        [0, 1],
      ]),
    ],
    "schurComplement needs a nonsingular",
  ],
  ["vandermonde", [[1, 2], 2], "degree must be"],
  ["bernsteinVandermonde", [[0.5, null]], "nodes[1] must be"],
  ["bernsteinVandermonde", [[-0.5]], "nodes[0] must be in [0, 1]"],
  ["bernsteinVandermonde", [[0.5, 0.25]], "nodes must be strictly increasing"],
  ["cauchy", [[null], [1]], "x[0] must be"],
  [
    "cauchy",
    [
      [2, 1],
      [1, 2],
    ],
    "x must be strictly increasing",
  ],
  [
    "cauchy",
    [
      [1, 2],
      [2, 1],
    ],
    "y must be strictly increasing",
  ],
  ["cauchy", [[1], [-3]], "x[0] + y[0] must be positive, but is -2"],
  ["cauchyInverse", [[1e308], [1e308]], "inverse[0][0] is about"],
  ["singularValuesByBisection", [[null], []], /^diagonal\[0\] must be/],
  ["singularValuesByBisection", [[1, 1], [null]], "superdiagonal[0] must be"],
  ["singularValuesByBisection", [[1e-310], []], "a singular value is positive but under"],
  ["singularValuesByBisection", [[1.5e308, 1.5e308], [1.5e308]], "a singular value is at least"],
])("%s names the cause (%#)", (name, args, message) => {
  expect(() => Reflect.get(lastbit, name)(...args)).toThrow(message);
});

test.each([-1, 0.5, 2])("%s is no index of a 2×2 decomposition", (index) => {
  expect(() => square.at(index, 0)).toThrow(/^i must be/);
  expect(() => square.at(0, index)).toThrow(/^j must be/);
});

test("a family cannot set a negative entry, and may leave the range on its way", () => {
  expect(() => buildBd(1, 1, (set) => set(0, 0, -1))).toThrow("bd[0][0] must be nonnegative");
  const grow = (work) => work.set(0, 0, work.at(0, 0).times(2 ** 100));
  expect(deriveBd(1, (set) => set(0, 0, 2 ** -1050), grow).toRows()).toEqual([[2 ** -950]]);
});

test("either side of a scaling may be left out", () => {
  const ones = [1, 1];
  expect(scale(square, { rows: [2, 3] }).toRows()).toEqual(
    scale(square, { rows: [2, 3], columns: ones }).toRows(),
  );
  expect(scale(square, { columns: [2, 3] }).toRows()).toEqual(
    scale(square, { rows: ones, columns: [2, 3] }).toRows(),
  );
});

test("the J-inverse of a unit triangle is its multipliers turned round, bit for bit", () => {
  const triangle = (at) =>
    bd([0, 1, 2, 3, 4].map((i, _, all) => all.map((j) => (i > j ? at(i, j) : Number(i === j)))));
  const multiplier = (i, j) => Math.sqrt(2 + 5 * i + j);
  const [lower, turned] = [triangle(multiplier), triangle((i, j) => multiplier(i, i - 1 - j))];
  expect(jInverse(lower).toRows()).toEqual(turned.toRows());
  expect(jInverse(transpose(lower)).toRows()).toEqual(transpose(turned).toRows());
});

test("a lower degree gives fewer columns", () => {
  expect(vandermonde([1, 2, 4], 1).toRows()).toEqual([
    [1, 1],
    [1, 1],
    [1, 2],
  ]);
  expect(lastbit.expand(bernsteinVandermonde([0.5, 0.75, 1], 1))).toEqual([
    [0.5, 0.5],
    [0.25, 0.75],
    [0, 1],
  ]);
});

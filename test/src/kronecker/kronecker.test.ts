import { expect, test } from "vitest";
import * as lastbit from "../../../src/index.js";
import { expectClose, expectRefusal, range } from "../accuracy.js";

const { bd, kronecker, pascal } = lastbit;

test("rectangular factors", () => {
  const a = kronecker(bd([[3], [4 / 3]]), bd([[5, 12 / 5]]));
  expectClose(
    lastbit.expand(a),
    [
      [15, 36],
      [20, 48],
    ],
    2,
  );
  expectClose(lastbit.multiply(a, [1, 2]), [87, 116], 2);
  expectClose(lastbit.singularValues(a), [65, 0], 4);
  expectRefusal(() => lastbit.solve(a, [1, 1]), "invalid-input", "square");
});

test("the determinant of a factor may be out of range", () => {
  const diagonal = (x) =>
    bd([
      [x, 0],
      [0, x],
    ]);
  expect(lastbit.determinant(kronecker(diagonal(2 ** 600), diagonal(2 ** -601)))).toBe(1 / 16);
});

test("a factor is any structure with a shape and the operation", () => {
  const two = { rows: 1, columns: 1, determinant: () => 2 };
  const a = kronecker(two, kronecker(pascal(2), lastbit.minMatrix([1, 3])));
  expect(lastbit.determinant(a)).toBe(2 ** 4 * 2 ** 2);
  expectRefusal(() => lastbit.eigenvalues(a), "invalid-input", "offers eigenvalues");
});

test("the least eigenvalue at order 441 is the product of the least", () => {
  const a = lastbit.dp(range(21).map((i) => (i + 1) / 22));
  expect(lastbit.eigenvalues(kronecker(a, a))[0].toPrecision(5)).toBe("4.2237e-31");
});

test("refusals", () => {
  expectRefusal(() => kronecker(pascal(2)), "invalid-input", "at least 2");
  expectRefusal(() => kronecker(pascal(2), [[1]]), "invalid-input", "factors[1]");
  expectRefusal(() => kronecker(...range(21).map(() => pascal(2))), "too-large", "order of the product");
  expectRefusal(() => lastbit.expand(kronecker(pascal(70), pascal(70))), "too-large", "4900");
  expectRefusal(() => lastbit.saidBall([0, 1], [1, 0]), "outside-domain", "weights[1]");
  expectRefusal(() => lastbit.dp(range(400).map((i) => i / 400)), "too-large", "400");
});

test("an answer within range does not need every step to be", () => {
  const a = kronecker(bd([[1e-200]]), bd([[1e200]]));
  expectClose([...lastbit.multiply(a, [1e200]), ...lastbit.solve(a, [1e-200])], [1e200, 1e-200], 4);
  expectRefusal(
    () => lastbit.multiply(kronecker(bd([[1e200]]), bd([[1e200]])), [1]),
    "out-of-range",
    "product[0]",
  );
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { bPiShapes, piInputs } from "../../../properties/catalogue/tensors/shapes.js";
import { anyShape } from "../../../properties/generators/shapes.js";
import {
  rankOneSplit,
  smallestHEigenvalue,
  symmetricSplit,
  tensorApply,
  tensorClasses,
  tensorForm,
  tensorGuarantees,
} from "../../../src/index.js";
import { Tensor } from "../../../src/tensors/tensor.js";
import { expectClose, expectRefusal, range } from "../accuracy.js";

/** From its entries by their indices as text; the others are `rest(indices)`. */
function tensor(n, m, entries, rest = () => 0, indices = "") {
  if (m === 0) return entries[indices] ?? rest(indices);
  return range(n).map((j) => tensor(n, m - 1, entries, rest, indices + j));
}

test("a tensor that only its own π proves positive definite", () => {
  const a = tensor(2, 4, { "0000": 0.5, 1111: 20, "0111": 1, 1011: 1, 1101: 1, 1110: 1 });
  expect(tensorClasses(a, [0.125, 0.875])).toMatchObject({
    symmetric: true,
    bPi: true,
    b: false,
    dd: false,
    mb: false,
  });
  expect([
    tensorGuarantees(a, [0.125, 0.875]).positiveDefinite,
    tensorGuarantees(a).positiveDefinite,
  ]).toEqual([true, false]);
});

test("a B-tensor of even order that is not symmetric need not be a P-tensor", () => {
  const a = tensor(3, 4, { "0000": 10, 1111: 4, 2222: 4, 1001: -3, 2002: -3 }, (t) => (t[0] === "0" ? 9 : 0));
  expect(tensorApply(a, [4, -3, -3])).toEqual([-8, 36, 36]);
  expect([tensorClasses(a).b, tensorGuarantees(a).p0]).toEqual([true, false]);
});

test("minus the identity is strictly dominant and a Z-tensor, but no M-tensor", () => {
  expect(tensorClasses(tensor(2, 3, { "000": -1, 111: -1 }))).toMatchObject({
    sdd: true,
    z: true,
    strongM: false,
    bPi0: false,
  });
});

test("the default π is exactly 1/n", () => {
  expect(tensorClasses(tensor(3, 3, {}, () => 0.1))).toMatchObject({ b: false, b0: true });
});

test("the row sums of the splits bound the product and the form from below", () => {
  const cases = anyShape(bPiShapes(true), { n: 3, binades: 100 }).chain(({ entries }) =>
    fc.tuple(
      fc.constant(entries),
      piInputs(entries, new Tensor(entries).m),
      fc.tuple(...range(3).map(() => fc.integer({ min: -4, max: 4 }))),
    ),
  );
  fc.assert(
    fc.property(cases, ([a, { pi }, x]) => {
      const { m } = new Tensor(a);
      const i = x.map(Math.abs).indexOf(Math.max(...x.map(Math.abs)));
      const [value, bound] =
        m % 2
          ? [tensorApply(a, x)[i], rankOneSplit(a, pi).rowSums[i] * x[i] ** (m - 1)]
          : [
              tensorForm(a, x),
              Math.min(...symmetricSplit(a, pi).rowSums) * x.reduce((sum, xj) => sum + xj ** m, 0),
            ];
      return bound >= 0 && value >= bound * (1 - 64 * Number.EPSILON);
    }),
    { numRuns: 25 },
  );
});

/** (d₀ − τ)(d₁ − τ) = p·q. */
const pair = (d0, d1, p, q) => tensor(2, 3, { "000": d0, 111: d1, "011": -p, 100: -q });

test("the least H-eigenvalue of a periodic tensor, and of one whose rows differ by 60 decades", () => {
  expectClose(smallestHEigenvalue(pair(5, 5, 1, 4)), 3, 16);
  expectClose(smallestHEigenvalue(pair(1e30, 4e-30, 1e30, 1e-30)), 3e-30, 32);
});

test("a tensor splits again once the entries that leave a part are dropped", () => {
  expect(smallestHEigenvalue(tensor(3, 3, { "000": 2, 111: 3, 222: 9, "012": -5, 102: -5 }))).toBe(2);
});

test("an eigenvalue of zero that no vector of doubles proves is refused, not guessed", () => {
  expectRefusal(() => tensorClasses(pair(1, 2, 2, 1)), "undecided", '"truth"');
  expect(tensorClasses(pair(1, 2 + 2 ** -51, 2, 1)).strongM).toBe(true);
  expect(tensorClasses(pair(1, 2 - 2 ** -52, 2, 1)).strongM).toBe(false);
});

const endless = [0, 0];
endless[0] = endless;

test.each([
  [() => tensorClasses([1, 2]), "invalid-input", "nested"],
  [
    () =>
      tensorClasses([
        [[1, 2], [3]],
        [
          [1, 2],
          [3, 4],
        ],
      ]),
    "invalid-input",
    "entries[0][1]",
  ],
  [() => tensorClasses(endless), "too-large", "entries"],
  [() => tensorClasses(pair(1, 1, 0, 0), [-1, 1]), "outside-domain", "pi[0]"],
  [() => tensorApply(pair(1, 1, 0, 0), [1]), "invalid-input", "x"],
  [() => smallestHEigenvalue(pair(1, 1, 0, -1)), "outside-domain", "entries[1]"],
  [() => rankOneSplit(pair(1, 1, 2, 0)), "outside-domain", "bPi0"],
  [() => symmetricSplit(pair(2, 2, 1, 0)), "outside-domain", "symmetric"],
])("refusal %#", expectRefusal);

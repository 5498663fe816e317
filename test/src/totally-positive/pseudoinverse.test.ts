import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../../properties/index.js";
import { bd, hilbert, inverse, pseudoinverse, rank, vandermonde } from "../../../src/index.js";
import { expectClose, expectRefusal, range, table } from "../accuracy.js";

const entry = fc.oneof(
  fc.constant(0),
  ...[0, 3, 40].map((binades) =>
    fc
      .tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: -binades, max: binades }))
      .map(([x, e]) => (x / 7) * 2 ** e),
  ),
);
const size = fc.integer({ min: 1, max: 7 });
const arrays = fc
  .tuple(size, size)
  .chain(([m, n]) => fc.tuple(...table(m, n, () => entry).map((row) => fc.tuple(...row))));

test("the rank and the pseudoinverse keep their claims at any shape and rank", async () => {
  const holds = fc.asyncProperty(arrays, async (rows) => {
    for (const problem of ["rank", "pseudoinverse"])
      expect(await check({ family: "bd", params: { bd: rows }, problem, method: "bd" })).toMatchObject({
        passed: true,
      });
  });
  await fc.assert(holds, { seed: 5, numRuns: 100 });
});

test("the pseudoinverse of a nonsingular matrix is its inverse, and that of ones is their mean", () => {
  expect(pseudoinverse(hilbert(12))).toEqual(inverse(hilbert(12)));
  const ones = bd(table(3, 2, (i, j) => Number(i * j === 0)));
  expect(rank(ones)).toBe(1);
  expectClose(
    pseudoinverse(ones),
    table(2, 3, () => 1 / 6),
    4,
  );
  expect(pseudoinverse(bd([[0, 0]]))).toEqual([[0], [0]]);
});

test("what is out of range or too large is refused", () => {
  expectRefusal(() => pseudoinverse(bd([[1e300, 1e300]])), "out-of-range", "pseudoinverse[1][0]");
  expectRefusal(() => pseudoinverse(vandermonde(range(401), 1)), "too-large", "400");
});

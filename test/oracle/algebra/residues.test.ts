import fc from "fast-check";
import { expect, test } from "vitest";
import { ChineseRemainder } from "../../../oracle/algebra/remainder.js";
import { modulus, SplitIntegers } from "../../../oracle/algebra/residues.js";

test("integers come back from their residues", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 40 }), fc.bigInt(-(1n << 900n), 1n << 900n), (count, noise) => {
      const fields = Array.from({ length: count }, (_, k) => modulus(k));
      const remainder = new ChineseRemainder(fields);
      const half = remainder.product >> 1n;
      const values = [0n, half, -half, noise % half, 1n << BigInt(21 * count)];
      const split = new SplitIntegers(values);
      const residues = fields.map((field) => split.residues(field));
      expect(values.map((_, i) => remainder.lift((k) => residues[k][i]))).toEqual(values);
    }),
  );
});

test("an integer with more limbs than one sum holds is reduced exactly", () => {
  const [value, field] = [(1n << 200_000n) - 1n, modulus(3)];
  expect(new SplitIntegers([value]).residues(field)[0]).toBe(field.of(value));
});

test("inverses are inverses", () => {
  const field = modulus(0);
  for (const x of [1, -1, 2, 4194296, -4194296, 12345]) expect(field.reduce(x * field.invert(x))).toBe(1);
});

test("integers on either side of each count of limbs have their residues", () => {
  const edges = [0n, 19n, 20n, 31n, 32n, 39n, 40n, 59n, 60n, 63n, 64n].map((bits) => 1n << bits);
  const values = edges.flatMap((edge) => [edge - 1n, edge, edge + 1n]).flatMap((value) => [value, -value]);
  const field = modulus(0);
  expect([...new SplitIntegers(values).residues(field)]).toEqual(values.map((value) => field.of(value)));
});

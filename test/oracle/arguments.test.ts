import Big from "big.js";
import { afterEach, expect, test, vi } from "vitest";
import * as oracle from "../../oracle/index.js";

const { Certified } = oracle;
const text = (answer) => JSON.parse(JSON.stringify(answer));
const rows = [
  [4, 1, 0],
  [1, 3, 1],
  [0, 1, 7],
];

afterEach(() => vi.restoreAllMocks());

test("a Big means its exact value, whichever constructor made it", () => {
  const Other = Big();
  Other.strict = true;
  const x = new Other("-1.00000000000000000000000000000000000001e-400");
  expect(Certified.of(x).toBig(60).eq(x.toString())).toBe(true);
  expect(
    oracle
      .solve([[new Big("0.3")]], [new Big("0.1")])[0]
      .toFraction()
      .toFraction(),
  ).toBe("1/3");
  expect(Certified.of(new Big("-0")).sign()).toBe(0);
  expect(() => Certified.of(new Big("1e999999"))).toThrow(/exponent/);
});

test("toBig rounds correctly, as big.js does from a longer value", () => {
  const Long = Big();
  Long.DP = 80;
  const root = Certified.of(2).sqrt();
  expect(root.toBig()).toBeInstanceOf(Big);
  for (const digits of [1, 30, 61])
    expect(root.toBig(digits).toString()).toBe(new Long(2).sqrt().prec(digits, Big.roundHalfEven).toString());
  expect(Certified.of("0.125").toBig(2).toString()).toBe("0.12");
});

test.each(["eigenvalues", "singularValues", "eigenvectors", "distinctEigenvalues", "distinctSingularValues"])(
  "%s takes indices in any list",
  (name) => {
    const answer = Reflect.get(oracle, name);
    const all = text(answer(rows));
    for (const choice of [[2, 0], { indices: [2, 0] }, Int8Array.of(2, 0), { indices: Int8Array.of(2, 0) }])
      expect(text(answer(rows, choice))).toEqual([all[2], all[0]]);
    expect(() => answer(rows, { indices: [3] })).toThrow(/indices/);
  },
);

test("typed arrays are rows, vectors and selections", () => {
  const typed = rows.map((row) => Float32Array.from(row));
  expect(text(oracle.solve(typed, BigInt64Array.of(1n, 0n, 2n)))).toEqual(
    text(oracle.solve(rows, [1, 0, 2])),
  );
  expect(oracle.minor(typed, Uint8Array.of(0, 2), Uint8Array.of(0, 2)).toNumber()).toBe(28);
  expect(text(oracle.singularVectors(typed, Uint8Array.of(1)))).toEqual(
    text(oracle.singularVectors(rows, { indices: [1] })),
  );
});

test("an option with no effect is named, and one with an effect is not", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  oracle.eigenvalues(rows, { indices: [0], digits: 5, limits: {} });
  expect(warn).not.toHaveBeenCalled();
  expect(oracle.determinant(rows, { seconds: 1 }).toNumber()).toBe(73);
  expect(oracle.singularValues(rows, { digits: 5 })).toHaveLength(3);
  oracle.defineMatrix(2, 2, () => 1, { below: 0, above: 0, upper: 1 });
  expect(warn.mock.calls).toEqual(
    ["seconds", "digits", "upper"].map((key) => [expect.stringContaining(key)]),
  );
});

test("expand gives the entries, and strict positivity allows no zero minor", () => {
  const entries = oracle.expand(
    oracle.defineMatrix(2, 2, (i, j) => `1/${i + j + 1}`, { below: 1, above: 0 }),
  );
  expect(entries.flat().map((x) => x.toFraction().toFraction())).toEqual(["1", "0", "1/2", "1/3"]);
  const verdicts = [oracle.strictTotalPositivity, oracle.totalPositivity, oracle.totalNonnegativity];
  expect(verdicts.map((verdict) => verdict(entries).holds)).toEqual([false, false, true]);
});

import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../../core/lists.js";
import { images } from "../../../oracle/algebra/images.js";
import { Layout } from "../../../oracle/algebra/layout.js";
import { ChineseRemainder } from "../../../oracle/algebra/remainder.js";
import { modulus, SplitIntegers } from "../../../oracle/algebra/residues.js";
import { gcd, guessDenominator } from "../../../oracle/numbers/integer.js";
import { workspace } from "../../../oracle/numbers/workspace.js";
import { hostileAnswers } from "./hostile.js";

const integers = (bits: number) => fc.bigInt(-(1n << BigInt(bits)), 1n << BigInt(bits));

function euclid(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

test("the kernels give the answers of a Node without WebAssembly", () => {
  const script = `
    if (globalThis.WebAssembly) throw new Error("WebAssembly is there");
    const { hostileAnswers } = await import(${JSON.stringify(new URL("hostile.js", import.meta.url))});
    console.log(JSON.stringify(hostileAnswers()));`;
  const flags = ["--input-type=module", "--import=data:text/javascript,delete globalThis.WebAssembly"];
  const scalar = execFileSync(process.execPath, [...flags, "-e", script], { encoding: "utf8" });
  expect(workspace()).toBeDefined();
  expect(hostileAnswers()).toEqual(JSON.parse(scalar));
});

test("sums of more than 500 of the largest products stay exact", () => {
  // L·U with units on the diagonals and h elsewhere, whose square is odd and nearly 2⁴⁴.
  const [n, h] = [540, BigInt(((modulus(0).prime - 3) / 2) | 1)];
  const entry = (i: number, j: number): bigint => BigInt(Math.min(i, j)) * h * h + (i === j ? 1n : h);
  const system = range(0, n).flatMap((i) => {
    const row = range(0, n).map((j) => entry(i, j));
    return [...row, h * row.reduce((sum, x) => sum + x)];
  });
  const { determinant, solution } = images(new SplitIntegers(system), new Layout(n, n, 1)).next().value;
  expect(determinant).toBe(1);
  expect([...solution]).toEqual(new Array(n).fill(Number(h)));
});

test.each([1, 2, 3, 7, 251, 1000, 1001])("integers are rebuilt from %i primes", (count) => {
  const fields = range(0, count).map(modulus);
  const remainder = new ChineseRemainder(fields);
  const most = (remainder.product * 499n) / 1000n;
  const drawn = fc.sample(fc.bigInt(-most, most), count < 10 ? 1100 : 8);
  const values = [0n, 1n, -1n, most, -most, 1n << 20n, -(1n << 20n), ...drawn];
  const residues = fields.map((field) => Int32Array.from(values, (value) => field.of(value)));
  expect(remainder.liftAll(residues)).toEqual(values);
});

test("the gcd is Euclid's, whatever the quotients", () => {
  const quotient = fc.oneof(
    fc.constant(1n),
    fc.bigInt(1n, 9n),
    fc.bigInt(1n, 1n << 34n),
    fc.bigInt(1n, 1n << 300n),
  );
  fc.assert(
    fc.property(fc.array(quotient, { maxLength: 60, size: "max" }), integers(700), (quotients, common) => {
      const [a, b] = quotients.reduce(([x, y], q) => [q * x + y, x], [common, 0n]);
      expect(gcd(a, b)).toBe(common < 0n ? -common : common);
    }),
  );
  fc.assert(
    fc.property(integers(3000), integers(2000), integers(300), (a, b, c) => {
      expect(gcd(a * c, b * c)).toBe(euclid(a * c, b * c));
    }),
  );
  // gcd(2^m − 1, 2^n − 1) = 2^gcd(m, n) − 1, and all words are full.
  for (const [m, n] of [
    [960, 640],
    [961, 960],
    [4096, 4064],
    [999, 333],
  ])
    expect(gcd((1n << BigInt(m)) - 1n, (1n << BigInt(n)) - 1n)).toBe(
      (1n << euclid(BigInt(m), BigInt(n))) - 1n,
    );
  // Longer than one call of the kernel.
  expect(gcd(3n ** 70_000n * 7n ** 200n, 5n ** 48_000n * 7n ** 300n)).toBe(7n ** 200n);
});

test("a fraction is found again from its residue", () => {
  const prime = (1n << 1279n) - 1n;
  const inverse = (x: bigint, m = prime): bigint => (x === 1n ? x : (1n + m * (x - inverse(m % x, x))) / x);
  fc.assert(
    fc.property(integers(638), fc.bigInt(1n, 1n << 638n), (p, q) => {
      expect(guessDenominator((p * inverse(q)) % prime, prime)).toBe(q / euclid(p, q));
    }),
  );
});

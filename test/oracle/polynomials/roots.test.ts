import fc from "fast-check";
import { expect, test } from "vitest";
import { modulus } from "../../../oracle/algebra/residues.js";
import { Ball } from "../../../oracle/numbers/ball.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { ComplexBall, evaluate } from "../../../oracle/polynomials/complex-ball.js";
import { inclusionDiscs } from "../../../oracle/polynomials/discs.js";
import { commonFactor, product, squareFreeParts } from "../../../oracle/polynomials/integer-polynomial.js";
import { countRootsWith, integerRoots } from "../../../oracle/polynomials/roots.js";
import { WideComplex } from "../../../oracle/polynomials/wide-complex.js";
import { holds } from "../spectra/fixtures.js";

/** The polynomial with the roots (re ± i·im)/q, or the one root re/q where im is 0. */
const withRoots = (roots, q = 1n) =>
  roots
    .map(([re, im]) => (im === 0n ? [-re, q] : [re * re + im * im, -2n * re * q, q * q]))
    .reduce(product, [1n]);

const small = fc.bigInt({ min: -3n, max: 3n });
/** Sums of a few powers of two that lie far apart make nested clusters, and repeats, at every scale. */
const clustered = fc.tuple(small, small, small).map(([a, b, c]) => (a << 200n) + (b << 70n) + c);

test("every root is enclosed as often as it occurs, and zero parts are exact", () => {
  const points = fc.array(fc.tuple(fc.oneof(small, clustered), fc.oneof(fc.constant(0n), small, clustered)), {
    minLength: 1,
    maxLength: 6,
  });
  const property = fc.property(points, fc.integer({ min: 1, max: 40 }), (list, fewBits) => {
    const roots = integerRoots(withRoots(list, 3n));
    const [coarse, fine] = [roots(fewBits), roots(260)];
    const unmatched = list.flatMap(([re, im]) =>
      im === 0n
        ? [[re, im]]
        : [
            [re, im],
            [re, -im],
          ],
    );
    fine.forEach((root, k) => {
      const isIn = (ball, x) => holds(ball.enclosure(), Rational.ratio(x, 3n));
      const index = unmatched.findIndex(([re, im]) => isIn(root.re, re) && isIn(root.im, im));
      expect(index).not.toBe(-1);
      const [[re, im]] = unmatched.splice(index, 1);
      expect([isIn(coarse[k].re, re), isIn(coarse[k].im, im)]).toEqual([true, true]);
      expect([root.re.isZero, root.im.isZero]).toEqual([re === 0n, im === 0n]);
      expect(Math.min(root.re.goodBits, root.im.goodBits)).toBeGreaterThanOrEqual(260);
    });
    expect(unmatched).toEqual([]);
  });
  fc.assert(property, { numRuns: 60 });
});

test("discs about poor centres still hold every root", () => {
  const offsets = fc.array(fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: -99, max: 99 })), {
    minLength: 4,
    maxLength: 4,
  });
  const f = withRoots([1n, 2n, 3n, 4n].map((k) => [k, 0n])).map((c) => new ComplexBall(Ball.integer(c)));
  const property = fc.property(offsets, fc.integer({ min: 4, max: 30 }), (list, precision) => {
    const points = list.map(([re, im], k) => [k + 1 + re / 256, im / 256]);
    const centres = points.map(([re, im]) => ComplexBall.at(new WideComplex(re, im, 0)));
    const { radii } = inclusionDiscs(
      centres,
      centres.map((z) => evaluate(f, z, precision)),
      WideComplex.ONE,
    );
    for (const x of [1, 2, 3, 4])
      expect(points.some(([re, im], k) => Math.hypot(re - x, im) <= 2 ** radii[k])).toBe(true);
  });
  fc.assert(property);
});

test("a tiny imaginary part is not taken for zero, nor a close real pair for a non-real one", () => {
  // x¹² ± 3(500x − 1)² has two roots within 1e-19 of 1/500.
  const nonReal = (sign) => {
    const f = [3n * sign, -3000n * sign, 750_000n * sign, ...Array(9).fill(0n), 1n];
    return integerRoots(f)(20).filter((z) => z.approximate().log2 < -5 && !z.im.isZero).length;
  };
  expect([nonReal(1n), nonReal(-1n)]).toEqual([2, 0]);
});

test("the ill-conditioned roots 1 to 40 are found", () => {
  const integers = Array.from({ length: 40 }, (_, k) => k + 1);
  const roots = integerRoots(withRoots(integers.map((k) => [BigInt(k), 0n])))(60);
  const found = integers.map(
    (k) => roots.filter(({ re, im }) => im.isZero && holds(re.enclosure(), k)).length,
  );
  expect(found).toEqual(Array(40).fill(1));
});

test("square-free parts carry their multiplicities", () => {
  const [a, b] = [
    [-2n, 0n, 1n],
    [5n, 3n],
  ];
  const parts = squareFreeParts([a, b, b, b].reduce(product));
  const positive = (f) => f.map((c) => (f.at(-1) < 0n ? -c : c));
  expect(parts.map(({ factor, multiplicity }) => [positive(factor), multiplicity])).toEqual([
    [a, 1],
    [b, 3],
  ]);
});

test("roots that meet only modulo the first primes are not a common factor", () => {
  const unlucky = BigInt(modulus(0).prime * modulus(1).prime);
  const shared = [7n, 1n];
  expect(commonFactor(product(shared, [1n, 1n]), product(shared, [1n + unlucky, 1n])).common).toEqual(shared);
});

test("roots on a line are counted with multiplicity", () => {
  const f = withRoots(
    [
      [1n, 2n],
      [1n, 2n],
      [1n, 0n],
      [5n, 2n],
      [2n, 1n],
    ],
    3n,
  );
  const count = (part, p) => countRootsWith(f, part, Rational.ratio(p, 3n));
  expect([count("re", 1n), count("re", 3n), count("im", 2n), count("im", -1n), count("im", 0n)]).toEqual([
    5, 0, 3, 1, 1,
  ]);
});

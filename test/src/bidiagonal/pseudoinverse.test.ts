import fc from "fast-check";
import { expect, test } from "vitest";
import published from "../../../examples/pseudoinverse-by-recurrences.js";
import * as algebra from "../../../oracle/algebra/index.js";
import { bidiagonalMatrix } from "../../../oracle/bidiagonal/bidiagonal.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { check, verify } from "../../../properties/index.js";
import { bidiagonal, leastSquares, pseudoinverse, rank } from "../../../src/index.js";
import { expectClose, expectRefusal, range } from "../accuracy.js";

const fromPath = (path) => [0, 1].map((parity) => path.filter((_, k) => k % 2 === parity));
const patternsOf = (n) =>
  range(2 ** (2 * n - 1)).map((mask) =>
    fromPath(range(2 * n - 1).map((k) => ((mask >> k) & 1 ? 2 + (k % 3) : 0))),
  );

test("all 2,730 patterns of zeros up to order 6 have the oracle's rank, zeros and values", () => {
  const patterns = [1, 2, 3, 4, 5, 6].flatMap(patternsOf);
  expect(patterns).toHaveLength(2730);
  const wrong = patterns.filter(([d, b]) => {
    const exact = bidiagonalMatrix(d.map(Rational.of), b.map(Rational.of));
    const truth = algebra.pseudoinverse(exact).flat().map(toDouble);
    const isRight = (x, k) => (truth[k] === 0 ? Object.is(x, 0) : Math.abs(x / truth[k] - 1) < 1e-15);
    return (
      rank(bidiagonal(d, b)) !== algebra.rank(exact) || !pseudoinverse(bidiagonal(d, b)).flat().every(isRight)
    );
  });
  expect(wrong).toEqual([]);
}, 60_000);

const entry = fc.oneof(
  fc.constant(0),
  fc.double({ min: 0.1, max: 9, noNaN: true }),
  fc.integer({ min: -9, max: 9 }),
);
const paths = fc.nat(5).chain((k) => fc.array(entry, { minLength: 2 * k + 1, maxLength: 2 * k + 1 }));
const inverseOf = (path) => pseudoinverse(bidiagonal(...fromPath(path)));

test("a power of two, or the sign of a row, passes through bit for bit", () => {
  fc.assert(
    fc.property(paths, fc.integer({ min: -900, max: 900 }), fc.nat(5), (path, power, row) => {
      const changed = path.map((x, k) => x * 2 ** power * (k >> 1 === row ? -1 : 1));
      const expected = inverseOf(path).map((line) =>
        line.map((x, j) => x * 2 ** -power * (j === row ? -1 : 1) + 0),
      );
      expect(inverseOf(changed)).toEqual(expected);
    }),
  );
});

test("least squares gives the columns of the pseudoinverse", () => {
  fc.assert(
    fc.property(paths, (path) => {
      const a = bidiagonal(...fromPath(path));
      const inverse = pseudoinverse(a);
      for (const j of range(a.rows)) {
        const unit = range(a.rows).map((i) => Number(i === j));
        expectClose(
          leastSquares(a, unit),
          inverse.map((row) => row[j]),
          0,
        );
      }
    }),
    { numRuns: 30 },
  );
});

test("squares that are out of range do no harm", () => {
  // The first entry is 10⁻³⁰⁰/(10⁻⁶⁰⁰ + 10⁻²⁰⁰).
  const [[first], [second]] = pseudoinverse(bidiagonal([1e-300, 0], [1e-100]));
  expectClose([first, second], [1e-100, 1e100], 3);
});

test("what cannot be answered is named", () => {
  expectRefusal(
    () => pseudoinverse(bidiagonal([1e-200, 1e-200], [1])),
    "out-of-range",
    "pseudoinverse[0][1]",
  );
  expectRefusal(() => leastSquares(bidiagonal([1, 0], [1]), [1]), "invalid-input", "rhs");
  expectRefusal(() => pseudoinverse([[1]]), "invalid-input", "offers pseudoinverse");
});

test("the published algorithm is right on every pattern of small integers, and yet refuted", async () => {
  for (const [diagonal, superdiagonal] of patternsOf(4)) {
    const found = published({ params: { diagonal, superdiagonal } })
      .flat()
      .map((x) => x + 0);
    expectClose(found, pseudoinverse(bidiagonal(diagonal, superdiagonal)), 1000);
  }
  const [report] = await verify("bidiagonal", {
    problem: "pseudoinverse",
    program: published,
    runs: 40,
    maxOrder: 6,
  });
  expect(report.passed).toBe(false);
  const { result: _result, ...counterexample } = report.counterexample;
  expect((await check(counterexample)).passed).toBe(true);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { minus, over, plus, times } from "../../../oracle/numbers/arithmetic.js";
import { Ball, minusDot } from "../../../oracle/numbers/ball.js";
import { atan, cos, exp, log, root, sin, sinh, sqrt } from "../../../oracle/numbers/elementary.js";
import { parseRational } from "../../../oracle/numbers/parse.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { compareDecimals, toDecimal, toDouble } from "../../../oracle/numbers/rounding.js";
import { holds, outcome } from "../algebra/matrices.js";
import { extremeExponents, RANGE } from "../extreme.js";

const { ONE } = Rational;
const runs = { numRuns: 300, seed: 29 };
const precisions = fc.oneof(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 2, max: 300 }));

/** A ball with one of its ends, where an error is largest. */
const balls = fc
  .tuple(
    fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(1n << 90n), 1n << 90n)),
    fc.constantFrom(0, 0, 1, 1000),
    fc.integer({ min: -40, max: 40 }),
    fc.constantFrom("lower", "upper"),
  )
  .map(([mid, radius, exponent, end]) => {
    const ball = new Ball(mid, radius, exponent);
    return { ball, value: ball.enclosure()[end] };
  });

test("a fused sum at an extreme exponent holds the exact one, as narrowly as it does near 1", () => {
  const terms = fc.array(fc.tuple(balls, balls), { maxLength: 3 });
  fc.assert(
    fc.property(
      balls,
      terms,
      precisions,
      extremeExponents(2),
      extremeExponents(2),
      (c, pairs, precision, e, f) => {
        const sum = (p, q) =>
          minusDot(
            c.ball.scaled(p + q),
            pairs.map(([a]) => a.ball.scaled(p)),
            pairs.map(([, b]) => b.ball.scaled(q)),
            pairs.length,
            precision,
          );
        const exact = pairs.reduce((rest, [a, b]) => rest.minus(a.value.times(b.value)), c.value);
        expect(holds(sum(e, f).enclosure(), exact.scaled(e + f))).toBe(true);
        expect(sum(e, f).goodBits).toBe(sum(0, 0).goodBits);
      },
    ),
    runs,
  );
});

test("so do quotients and square roots", () => {
  fc.assert(
    fc.property(
      balls,
      balls,
      precisions,
      extremeExponents(2),
      extremeExponents(2),
      (a, b, precision, e, f) => {
        fc.pre(!b.ball.isZero && b.ball.goodBits >= 1);
        const quotient = a.ball.scaled(e).over(b.ball.scaled(f), precision);
        expect(holds(quotient.enclosure(), a.value.over(b.value).scaled(e - f))).toBe(true);
        expect(quotient.goodBits).toBe(a.ball.over(b.ball, precision).goodBits);
        const half = b.ball.abs().scaled(f).sqrt(precision);
        const { lower, upper } = half.enclosure();
        expect(holds({ lower: lower.times(lower.abs()), upper: upper.pow(2) }, b.value.abs().scaled(f))).toBe(
          true,
        );
        expect(half.goodBits).toBeGreaterThanOrEqual(Math.min(precision, b.ball.goodBits) - 6);
      },
    ),
    runs,
  );
});

test("a term that is far too small to change a midpoint still widens it", () => {
  fc.assert(
    fc.property(extremeExponents(2), precisions, (e, precision) => {
      const [small, large] = [Ball.ONE.scaled(-Math.abs(e)), Ball.ONE.scaled(Math.abs(e))];
      for (const [x, y] of [
        [Ball.ONE, small],
        [large, Ball.ONE],
        [large, small],
      ]) {
        const { lower, upper } = x.plus(y, precision).enclosure();
        expect([
          lower.compare(x.midpoint) <= 0,
          upper.compare(x.midpoint),
          lower.compare(y.midpoint) !== 0,
        ]).toEqual([true, 1, true]);
      }
    }),
    { ...runs, numRuns: 60 },
  );
});

test("elementary functions keep their identities at extreme exponents", () => {
  const odd = fc.bigInt(1n, 500n).map((k) => Rational.of(2n * k + 1n));
  fc.assert(
    fc.property(odd, extremeExponents(8), (m, e) => {
      const same = (x, y) => expect(toDecimal(x, 25)).toBe(toDecimal(y, 25));
      const [x, tiny] = [m.scaled(e), m.over(7).scaled(-Math.abs(e))];
      same(log(x), plus(log(m), times(e, log(2))));
      same(sqrt(m.scaled(2 * e)), times(sqrt(m), ONE.scaled(e)));
      same(over(times(sqrt(x), sqrt(x)), x), ONE);
      same(root(m.pow(3).scaled(3 * e), 3), x);
      for (const f of [sin, sinh, atan]) same(f(tiny), tiny);
      for (const f of [exp, cos]) same(f(tiny), ONE);
      same(atan(tiny.reciprocal()), times(2, atan(1)));
    }),
    { ...runs, numRuns: 25 },
  );
});

// From log₁₀2 to 80 digits, in Python's decimal module.
test.each([
  [536870912, "2.0486965204575262774e161614248"],
  [-536870913, "2.4405762152040812026e-161614249"],
  [2147483649, "3.5232261033679267064e646456993"],
  [-4294967296, "3.2223963830066619484e-1292913987"],
  [1099511627776, "8.0572322450658238256e330985980541"],
  [-1099511627776, "1.2411209824718543494e-330985980542"],
])("2^%d prints as %s", (exponent, text) => {
  expect(toDecimal(ONE.scaled(exponent), 20)).toBe(text);
  expect(toDouble(ONE.scaled(exponent))).toBe(exponent > 0 ? Number.POSITIVE_INFINITY : 0);
});

test("a decimal with a long exponent prints as it was read, and a tie goes to even", () => {
  const exponents = fc.oneof(
    fc.integer({ min: 1900, max: 30_000 }),
    fc.integer({ min: -30_000, max: -1900 }),
  );
  fc.assert(
    fc.property(fc.integer({ min: 1000, max: 9998 }), exponents, (head, e) => {
      const text = (digits) => `${digits}`.replace(/^./, "$&.");
      expect(toDecimal(parseRational(`${text(head)}e${e}`), 4)).toBe(`${text(head)}e${e}`);
      expect(toDecimal(parseRational(`${text(head)}5e${e}`), 4)).toBe(`${text(head + (head % 2))}e${e}`);
      expect(toDecimal(parseRational(`${text(head)}4${"9".repeat(90)}e${e}`), 4)).toBe(`${text(head)}e${e}`);
    }),
    { ...runs, numRuns: 40 },
  );
});

test("printed values are in the order of the values", () => {
  const values = fc
    .tuple(fc.integer({ min: -9, max: 9 }), fc.oneof(fc.nat(8), extremeExponents(1)))
    .map(([m, e]) => Rational.of(m).scaled(e));
  fc.assert(
    fc.property(values, values, (x, y) => compareDecimals(toDecimal(x, 9), toDecimal(y, 9)) === x.compare(y)),
    { ...runs, numRuns: 100 },
  );
});

test.each([
  ["a ball past the top", () => Ball.ONE.scaled(RANGE).times(Ball.ONE.scaled(1), 64)],
  ["a ball past the bottom", () => Ball.ONE.scaled(-RANGE).over(Ball.ONE.scaled(1), 64)],
  ["a rational past the top", () => ONE.scaled(RANGE).times(2)],
  ["a power past 2⁵³", () => Rational.of(0.5).pow(2 ** 60)],
  ["a long power", () => Rational.of(3).pow(2 ** 31)],
  ["an exact sum across a gap", () => minus(ONE.scaled(2 ** 31), 1)],
  ["an integer with a billion zeros", () => ONE.scaled(2 ** 32).toString()],
  ["a decimal", () => parseRational("1e999999999999999999999")],
])("%s is too large", (_, work) => {
  expect(outcome(work)).toBe("too-large");
});

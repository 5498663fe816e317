import fc from "fast-check";
import { expect, test } from "vitest";
import { Rational } from "../../../oracle/numbers/real.js";
import { decide, evaluate } from "../../../src/arithmetic/guarded/attempts.js";
import { above, type Bracket, UNCLEAR } from "../../../src/arithmetic/guarded/guarded.js";
import { Interval } from "../../../src/arithmetic/guarded/interval.js";
import { Long } from "../../../src/arithmetic/guarded/long.js";
import { expectRefusal } from "../accuracy.js";

const operand = fc
  .oneof(fc.integer({ min: -9, max: 9 }), fc.double({ min: -1e30, max: 1e30, noNaN: true }))
  .map((x) => x || 3);
const steps = fc.array(fc.tuple(fc.constantFrom("plus", "minus", "times", "over"), operand, operand), {
  maxLength: 5,
});

/** Each step takes a quotient, so that both operands are inexact. */
const run = (lift, program) =>
  program.reduce((x, [operation, p, q]) => x[operation](lift(p).over(lift(q))), lift(1));

test.each([
  ["intervals", Interval.of],
  ["long numbers of few bits", (x) => Long.of(x, { bits: 64, work: Infinity })],
])("%s hold the exact value whenever they answer", (_, lift) => {
  let answered = 0;
  fc.assert(
    fc.property(steps, (program) => {
      const exact = run(Rational.of, program);
      let bracket: Bracket;
      try {
        bracket = run(lift, program).bracket("the value");
      } catch (thrown) {
        return thrown === UNCLEAR || thrown.code === "out-of-range";
      }
      answered++;
      return exact.compare(bracket.lower) >= 0 && exact.compare(bracket.upper) <= 0;
    }),
    { numRuns: 400 },
  );
  expect(answered).toBeGreaterThan(150);
});

test("a step up leaves every power of two, even where the step itself is subnormal", () => {
  const powers = Array.from({ length: 2097 }, (_, k) => 2 ** (k - 1074));
  expect([0, ...powers].filter((x) => !(above(x) > x && above(-x) > -x))).toEqual([]);
});

test("a tie among thirds is decided, and so is a miss by 1e-300", () => {
  const gap = (miss) =>
    decide("the gap", (lift) => lift(1).over(lift(3)).plus(lift(miss)).times(lift(3)).minus(lift(1)).sign());
  expect([gap(0), gap(1e-300), gap(-1e-300)]).toEqual([0, 1, -1]);
});

test("a tie that no precision holds is refused", () => {
  const power = (lift) => Array.from({ length: 12 }).reduce((x) => x.times(x), lift(1 + 2 ** -52));
  expectRefusal(
    () => decide("the gap", (lift) => power(lift).minus(power(lift)).sign()),
    "undecided",
    '"truth"',
  );
});

test("a formula may pass beyond the range of doubles, but its value may not", () => {
  const square = (lift) => lift(2 ** 600).times(lift(2 ** 600));
  expect(evaluate("it", 1, (lift) => [square(lift).over(lift(2 ** 700))])[0].middle).toBe(2 ** 500);
  expectRefusal(() => evaluate("it", 1, (lift) => [square(lift)]), "out-of-range", "it is about 1.7e+361");
});

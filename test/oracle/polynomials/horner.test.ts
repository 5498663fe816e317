import fc from "fast-check";
import { expect, test } from "vitest";
import { partsOf } from "../../../oracle/complex/value.js";
import { evaluate } from "../../../oracle/equations/polynomials.js";
import { Ball } from "../../../oracle/numbers/ball.js";
import { ComplexBall } from "../../../oracle/polynomials/complex-ball.js";
import { valueAtPoint } from "../../../oracle/polynomials/horner.js";
import { holds } from "../../../oracle/spectra/ties.js";

const mid = fc.bigInt({ min: -(2n ** 40n), max: 2n ** 40n });
const exponent = fc.integer({ min: -70, max: 10 });
const ball = (radius) => fc.tuple(mid, radius, exponent).map((terms) => new Ball(...terms));
const part = fc.oneof(ball(fc.constant(0)), fc.constant(Ball.ZERO));

test("the value holds that of any polynomial in the balls, and is tight for an exact one", () => {
  const coefficient = fc.tuple(ball(fc.constantFrom(0, 0, 0, 5)), fc.constantFrom("lower", "upper"));
  const inputs = [
    fc.array(coefficient, { minLength: 1, maxLength: 20 }),
    part,
    part,
    fc.integer({ min: 2, max: 200 }),
  ];
  const encloses = (drawn, x, y, precision) => {
    const [balls, z] = [drawn.map(([c]) => c), new ComplexBall(x, y)];
    fc.pre(z.isNonzero && balls.some((c) => !c.isZero));
    const found = valueAtPoint(balls, z, precision);
    const ends = drawn.map(([c, end]) => c.enclosure()[end]);
    const { re, im } = partsOf(evaluate(ends, [{ re: x.midpoint, im: y.midpoint }])[0]);
    expect([holds(found.re.enclosure(), re), holds(found.im.enclosure(), im)]).toEqual([true, true]);
    const largest = Math.max(...balls.map((c, k) => c.top + k * z.approximate().log2));
    if (balls.every((c) => c.radius === 0)) expect(found.radiusTop).toBeLessThan(largest - precision + 10);
  };
  fc.assert(fc.property(...inputs, encloses), { numRuns: 300 });
});

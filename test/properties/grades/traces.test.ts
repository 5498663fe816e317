import fc from "fast-check";
import { expect, test } from "vitest";
import { toRows } from "../../../core/lists.js";
import { fromParts } from "../../../oracle/complex/value.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { isZero, subtract, total } from "../../../properties/catalogue/answers/exact.js";
import { times } from "../../../properties/catalogue/answers/grids.js";
import { powerTraces } from "../../../properties/catalogue/matrix/ladders/traces.js";

const part = fc.tuple(fc.bigInt(-99n, 99n), fc.bigInt(1n, 9n)).map(([p, q]) => Rational.ratio(p, q));

test.each([1, 8, 9, 19])("the traces by blocks are those of the powers, at order %i", (n) => {
  for (const entry of [part, fc.tuple(part, part).map(([re, im]) => fromParts(re, im))]) {
    const a = toRows(fc.sample(entry, n * n), n);
    const traces = [a, times(a, a), times(a, times(a, a))].map((power) =>
      total(power.map((row, i) => row[i])),
    );
    expect(powerTraces(a).map((trace, k) => isZero(subtract(trace, traces[k])))).toEqual([true, true, true]);
  }
});

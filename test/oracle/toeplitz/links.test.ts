import fc from "fast-check";
import { expect, test } from "vitest";
import { determinant } from "../../../oracle/algebra/index.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { bandEntry, mapBand } from "../../../oracle/toeplitz/inertia/band.js";
import { countError, countPivots } from "../../../oracle/toeplitz/inertia/links.js";
import { bandMatrix } from "../../../oracle/toeplitz/inertia/multiplicity.js";
import { range } from "../../src/accuracy.js";

const bands = fc
  .record({ width: fc.integer({ min: 1, max: 4 }), more: fc.nat(22) })
  .chain(({ width, more }) =>
    fc
      .array(fc.array(fc.bigInt(-4000n, 4000n), { minLength: width + 1, maxLength: width + 1 }), {
        minLength: 1,
        maxLength: 9,
      })
      .map((rows) => ({ order: rows.length + more, rows })),
  );

const shifted = (band, lift) => mapBand(band, (entry, d) => (d === 0 ? entry + lift : entry));

/** The sign changes in the leading minors, by exact elimination. */
function negativePivots(band) {
  const a = range(band.order).map((i) =>
    range(band.order).map((k) => Rational.of(bandEntry(band, i, k) ?? 0)),
  );
  return a.filter((row, p) => {
    fc.pre(!row[p].isZero);
    for (const lower of a.slice(p + 1, p + band.rows[0].length)) {
      const factor = lower[p].over(row[p]);
      for (let k = p; k < a.length; k++) lower[k] = lower[k].minus(factor.times(row[k])).reduced();
    }
    return row[p].sign < 0;
  }).length;
}

test("the middle row stands for all that are left out", () => {
  const band = { order: 7, rows: [1, 2, 3, 4].map((x) => [x, -x]) };
  expect(range(7).map((i) => bandEntry(band, i, i))).toEqual([1, 2, 3, 3, 3, 3, 4]);
  expect([bandEntry(band, 5, 6), bandEntry(band, 6, 5), bandEntry(band, 0, 2)]).toEqual([-4, -4, undefined]);
});

test("with many bits, the count and the determinant are the exact ones", () => {
  const isExact = fc.property(bands, (band) => {
    const below = negativePivots(band);
    const count = countPivots(
      mapBand(band, (entry) => entry << 200n),
      200,
    );
    const det = toDouble(determinant(bandMatrix(mapBand(band, (entry) => Rational.of(entry)))));
    expect(count.below).toBe(below);
    expect(count.wholeLog + count.fractionLog).toBeCloseTo(Math.log2(Math.abs(det)), 9);
  });
  fc.assert(isExact, { numRuns: 60 });
});

test("with few bits, counts that are shifted by the error bound enclose the exact one", () => {
  const encloses = fc.property(bands, (band) => {
    const [below, error] = [negativePivots(band), countError(band)];
    expect(countPivots(shifted(band, error), 0).below).toBeLessThanOrEqual(below);
    expect(countPivots(shifted(band, -error), 0).below).toBeGreaterThanOrEqual(below);
  });
  fc.assert(encloses, { seed: 2, numRuns: 60 });
});

test("a third of the eigenvalues 2·cos(kπ/(n + 1)) are under −1, at any order", () => {
  const one = 1n << 200n;
  expect(countPivots({ order: 3e13, rows: [[one + 12345n, one]] }, 200).below).toBe(1e13);
});

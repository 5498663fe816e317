import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../../core/lists.js";
import { Matrix } from "../../../oracle/matrix.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { Entries, underHalf } from "../../../oracle/verified/entries.js";
import { entryAt, entryBound, transposed } from "../../../oracle/verified/sliced.js";
import { columnDots, product, scaledColumns, term, total } from "../../../oracle/verified/sums.js";
import { table } from "./matrices.js";

const entry = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(Rational.of),
  fc.integer().map((k) => Rational.of(k / 7)),
  fc.tuple(fc.integer(), fc.integer({ min: 1 })).map(([p, q]) => Rational.ratio(BigInt(p), BigInt(q))),
  fc.constant(Rational.ZERO),
);
const rowsOf = (rows, columns) =>
  fc.array(fc.array(entry, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows });
const sum = (terms) => terms.reduce((x, y) => x.plus(y));

/** Each row scaled to under ½, both exactly and in slices. */
function both(rows, floor) {
  const entries = Entries.of(Matrix.fromRows(rows));
  const shifts = underHalf(entries.lineTops().rows);
  return [rows.map((row, i) => row.map((x) => x.scaled(shifts[i]))), entries.sliced({ rows: shifts }, floor)];
}

/** An infinite radius would hold anything, so it must also be near the unit of the floor. */
function expectHolds(sliced, exact, floor) {
  expect([sliced.rows, sliced.columns]).toEqual([exact.length, exact[0].length]);
  const isHeld = (x, place) =>
    x.minus(entryAt(sliced, place)).abs().compare(sliced.radius) <= 0 &&
    x.abs().compare(entryBound(sliced)) <= 0;
  expect(exact.flat().every(isHeld)).toBe(true);
  expect(sliced.radius.binade).toBeLessThan(22 * floor + 8);
}

test("sums and products of slices hold the exact ones, at any floor and for any double", () => {
  const size = fc.integer({ min: 1, max: 6 });
  const factors = fc
    .tuple(size, size, size)
    .chain(([m, k, n]) => fc.tuple(rowsOf(m, k), rowsOf(k, n), rowsOf(1, k)));
  fc.assert(
    fc.property(factors, fc.integer({ min: -12, max: -1 }), (given, floor) => {
      const [[a, slicedA], [b, slicedB], [[d], slicedD]] = given.map((rows) => both(rows, floor));
      const [m, k, n] = [a.length, b.length, b[0].length];
      expectHolds(
        transposed(slicedA),
        table(k, m, (i, j) => a[j][i]),
        floor,
      );
      const exact = table(m, n, (i, j) => sum(a[i].map((x, l) => x.times(b[l][j]))));
      expectHolds(total([product(slicedA, slicedB)], floor), exact, floor);
      const scaled = table(m, k, (i, j) => a[i][j].times(d[j].plus(1)));
      expectHolds(total([scaledColumns(slicedA, slicedD), term(slicedA)], floor), scaled, floor);
      const squares = table(1, k, (_, j) => sum(a.map((row) => row[j].pow(2))));
      expectHolds(total([columnDots(slicedA, slicedA)], floor), squares, floor);
    }),
  );
});

test("long sums of the largest digits are exact", () => {
  const [depth, digit] = [5001, 2 ** 21 - 1];
  const slices = range(0, 3).map((k) => ({
    level: -k,
    digits: new Int32Array(5 * depth).fill(digit),
    largest: digit,
  }));
  const a = { rows: depth, columns: 5, slices, radius: Rational.ZERO };
  const exact = entryAt(a, 0).pow(2).times(depth);
  expectHolds(
    total([product(transposed(a), a)]),
    table(5, 5, () => exact),
    -99,
  );
  expectHolds(
    total([columnDots(a, a)]),
    table(1, 5, () => exact),
    -99,
  );
});

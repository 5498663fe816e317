// The wide fallback would hide a plain path that always gave up, so the plain one is tested alone.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_ORDER } from "../../../src/arguments.js";
import { MIN_NORMAL, withWideFallback } from "../../../src/arithmetic/range.js";
import { Wide } from "../../../src/arithmetic/wide.js";
import { Bd } from "../../../src/totally-positive/bd.js";
import { PlainBlock } from "../../../src/totally-positive/block/plain.js";
import { WideBlock } from "../../../src/totally-positive/block/wide.js";
import { applyMatrix } from "../../../src/totally-positive/factors.js";
import {
  screenEigenvalues,
  screenEntries,
  screenSingularValues,
} from "../../../src/totally-positive/range-bounds.js";
import { bidiagonalize, tridiagonalize } from "../../../src/totally-positive/spectrum.js";
import { PlainWorkspace } from "../../../src/totally-positive/workspace/plain.js";
import { WideWorkspace } from "../../../src/totally-positive/workspace/wide.js";
import { load } from "../../../src/totally-positive/workspace/workspace.js";

const GAVE_UP = "the range flag";
const plainly = (work) => withWideFallback(work, () => GAVE_UP);

describe("a chase in doubles", () => {
  /** Each bulge is [k, x, y]. */
  function chased({ allocate }, rows, bulges) {
    const work = load({ rows: rows.length, columns: rows[0].length, at: (i, j) => rows[i][j] }, allocate);
    work.chase(bulges.map(([k, x, y = 1]) => ({ k, x, y })));
    return rows.map((row, i) => row.map((_, j) => work.at(i, j).nearestDouble()));
  }
  const rowsOf = (text) => text.split(";").map((row) => row.split(",").map(Number));

  test.each([
    ["1,2,3;4,5,6;7,8,9", "2,3,2;1,5"],
    ["1,0,0;0,5,0;0,0,9", "2,3;1,5"],
    ["1,2,3;0,5,6;0,8,9", "1,5"],
    ["1,2,3,4;4,5,6,7;7,8,9,1;1,2,0,3", "2,3"],
    ["1,2,3,4;4,5,6,7;7,0,9,1;1,0,2,3", "3,3;1,2"],
    [`1,${MIN_NORMAL};0,1`, "1,1e-300"],
  ])("takes %s through the bulges %s as wide numbers do", (text, bulges) => {
    const run = (kind) => chased(kind, rowsOf(text), rowsOf(bulges));
    expect(plainly(() => run(PlainWorkspace))).toEqual(run(WideWorkspace));
  });

  test.each([
    ["a scale under 1", "1,1;1,1", "1,1,0.5"],
    ["an upper multiplier", "1,1e-300;0,1", "1,0,1e10"],
    ["a quotient of lower ones", "1,0,0;1e200,1,0;1,1e-120,1", "1,1e200"],
    ["a lower multiplier", "1,0,0;1e-300,1,0;1,1e-10,1", "1,1"],
    ["what is left of the bulge", "1,0,0;1,1,0;1,1e-10,1", "1,1e-300"],
    ["a lower multiplier that vanishes", "1,0,0;1e-300,1,0;1,1e-100,1", "1,1"],
  ])("gives up where %s would lose digits", (_, text, bulges) => {
    expect(plainly(() => chased(PlainWorkspace, rowsOf(text), rowsOf(bulges)))).toBe(GAVE_UP);
  });

  test.each([bidiagonalize, tridiagonalize])("gives up or has the bits of wide numbers in %o", (reduce) => {
    const entry = (binades) => fc.integer({ min: -binades, max: binades }).map((power) => 1.1 * 2 ** power);
    const withZeros = (entries) => fc.oneof({ arbitrary: entries, weight: 12 }, fc.constant(0));
    const arrays = fc
      .tuple(fc.integer({ min: 3, max: 9 }), fc.constantFrom(3, 60, 150))
      .chain(([n, binades]) => {
        const row = (i) =>
          fc.tuple(
            ...Array.from({ length: n }, (_, j) => (j === i ? entry(binades) : withZeros(entry(binades)))),
          );
        return fc.tuple(...Array.from({ length: n }, (_, i) => row(i)));
      });
    const finished = fc.sample(fc.noBias(arrays), { seed: 1, numRuns: 1000 }).filter((rows) => {
      const run = ({ allocate }) => {
        const work = load({ rows: rows.length, columns: rows.length, at: (i, j) => rows[i][j] }, allocate);
        reduce(work);
        return rows.map((row, i) => row.map((_, j) => work.at(i, j)));
      };
      const plain = plainly(() => run(PlainWorkspace));
      if (plain !== GAVE_UP) expect(plain).toEqual(run(WideWorkspace));
      return plain !== GAVE_UP;
    });
    expect(finished.length).toBeGreaterThan(500);
    expect(finished.length).toBeLessThan(1000);
  });

  test("reaches the last column at the limit on order", () => {
    const row = new Array(MAX_ORDER).fill(1);
    const run = (kind) => chased(kind, [row], [[MAX_ORDER - 1, 3]])[0].slice(-2);
    for (const kind of [PlainWorkspace, WideWorkspace]) expect(plainly(() => run(kind))).toEqual([4, 1 / 4]);
  });
});

describe("a block in doubles", () => {
  /** Row 2 after one step, from these rows 1 and 2. */
  function stepped(Kind, source, target, [step, ...args]) {
    const block = new Kind(3, source.length);
    for (const [i, row] of [source, target].entries())
      for (const [j, x] of row.entries()) block.set(i + 1, j, x);
    block[step](2, ...args);
    return target.map((_, j) => Wide.of(block.at(2, j)).nearestDouble());
  }

  test.each([
    [
      [1, 0, 2, 1],
      [5, 0, -6, 0],
      ["addRow", 1, 3],
      [8, 0, 0, 3],
    ],
    [[MIN_NORMAL], [0], ["addRow", 1, 1], [MIN_NORMAL]],
    [[1], [0], ["addRow", 1, 0], [0]],
    [
      [1, 1, 1],
      [2, 0, 4],
      ["multiplyRow", 3],
      [6, 0, 12],
    ],
    [[1], [2], ["multiplyRow", 0], [0]],
    [
      [1, 1, 1],
      [2, 0, 4],
      ["divideRow", 2],
      [1, 0, 2],
    ],
  ])("takes %j and %j through %j", (source, target, step, expected) => {
    for (const Kind of [PlainBlock, WideBlock])
      expect(plainly(() => stepped(Kind, source, target, step))).toEqual(expected);
  });

  test.each([
    [[1e300], [0], ["addRow", 1, 1e300]],
    [[1e-300], [0], ["addRow", 1, 1e-300]],
    [[1.5 * MIN_NORMAL], [-MIN_NORMAL], ["addRow", 1, 1]],
    [[1], [1e-300], ["multiplyRow", 1e-10]],
    [[1], [1e-300], ["divideRow", 1e10]],
  ])("gives up on %j and %j in %j", (source, target, step) => {
    expect(plainly(() => stepped(PlainBlock, source, target, step))).toBe(GAVE_UP);
  });
});

describe("the bounds that refuse a large matrix at once", () => {
  /** The identity, but for these entries of B, each "i,j,value". */
  function changed(text, rows = 256, columns = rows) {
    const entries = new Float64Array(rows * columns);
    for (let i = 0; i < Math.min(rows, columns); i++) entries[i * columns + i] = 1;
    for (const [i, j, x] of text.split(" ").map((entry) => entry.split(",").map(Number)))
      entries[i * columns + j] = x;
    return new Bd(rows, columns, entries);
  }
  const screenMatrix = (a) => screenEntries("A", applyMatrix, a);
  const HUGE = "1,0,1e200 0,1,1e200";
  const TINY = "0,0,1e-200 1,1,1e-200 1,0,1e100 0,1,1e100";

  test.each([
    [screenEigenvalues, HUGE, "the largest eigenvalue is at least 1.0e+400"],
    [
      screenEigenvalues,
      "255,254,1e200 254,255,1e200 0,0,1e300",
      "the largest eigenvalue is at least 1.0e+400",
    ],
    [screenEigenvalues, TINY, "the least eigenvalue is at most 1.0e-400"],
    [screenSingularValues, HUGE, /the largest singular value is at least 6\.[23]e\+398/],
    [screenSingularValues, TINY, "the least singular value is at most 1.6e-399"],
    [screenMatrix, "1,0,1e200 2,0,1e200", "A[2][0] is about 1.0e+400"],
    [screenMatrix, "254,254,1e-200 254,255,1e-200", "A[254][255] is about 1.0e-400"],
    [screenMatrix, "100,100,1e200 100,101,1e200", "an entry of A[100] is at least 3.9e+397"],
    [screenMatrix, "100,100,1e-310", "an entry of A[100] is at most 1.0e-310"],
  ])("%o refuses %s", (screen, text, message) => {
    expect(() => screen(changed(text))).toThrow(message);
  });

  test.each([
    ["the ends of the range", () => changed(`0,0,${MIN_NORMAL} 255,255,${Number.MAX_VALUE}`)],
    ["a zero pivot", () => changed("5,5,0")],
    ["the zero matrix", () => new Bd(256, 256, new Float64Array(256 * 256))],
    ["a small order, which is left to the computation", () => changed(HUGE, 255)],
  ])("let %s pass", (_, make) => {
    for (const screen of [screenEigenvalues, screenSingularValues, screenMatrix])
      expect(() => screen(make())).not.toThrow();
  });

  test("take no inverse of a rectangle", () => {
    expect(() => screenSingularValues(changed(TINY, 256, 257))).not.toThrow();
  });
});

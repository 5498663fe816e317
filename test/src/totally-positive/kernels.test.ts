// The scalar loops are the reference: a kernel gives their bits, or gives up where they do.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_ORDER } from "../../../src/arguments.js";
import { withWideFallback } from "../../../src/arithmetic/range.js";
import * as lastbit from "../../../src/index.js";
import { Bd } from "../../../src/totally-positive/bd.js";
import { kernelInverse } from "../../../src/totally-positive/block/kernel-inverse.js";
import { PlainBlock } from "../../../src/totally-positive/block/plain.js";
import { applyInverse } from "../../../src/totally-positive/factors.js";
import { bidiagonalize, tridiagonalize } from "../../../src/totally-positive/spectrum.js";
import { kernelChase } from "../../../src/totally-positive/workspace/kernel-chase.js";
import { DiagonalLayout } from "../../../src/totally-positive/workspace/layout.js";
import { PlainWorkspace } from "../../../src/totally-positive/workspace/plain.js";
import { PlainChase } from "../../../src/totally-positive/workspace/plain-chase.js";
import { load } from "../../../src/totally-positive/workspace/workspace.js";

const GAVE_UP = "the range flag";
const plainly = (work) => withWideFallback(work, () => GAVE_UP);

/** Full, banded or riddled with zeros, over a range that is narrow or that doubles cannot hold for long. */
function arrayOf({ rows, columns, lower, upper, zeros, binades, seed }) {
  let state = seed;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const entries = Float64Array.from({ length: rows * columns }, (_, k) => {
    const offset = (k % columns) - Math.floor(k / columns);
    if (offset !== 0 && (offset > upper || -offset > lower || draw() < zeros)) return 0;
    return (0.5 + draw() / 2) * 2 ** Math.round(binades * (2 * draw() - 1));
  });
  return new Bd(rows, columns, entries);
}

function arrays(isSquare, numRuns) {
  const order = fc.integer({ min: 1, max: 30 });
  const band = fc.constantFrom(0, 1, 3, Infinity, Infinity, Infinity);
  const shapes = fc.record({
    rows: order,
    columns: order,
    lower: band,
    upper: band,
    zeros: fc.constantFrom(0, 0, 0.02, 0.3),
    binades: fc.constantFrom(0, 10, 60, 300),
    seed: fc.integer({ min: 1, max: 2 ** 30 }),
  });
  return fc
    .sample(fc.noBias(shapes), numRuns)
    .map((shape) => arrayOf(isSquare ? { ...shape, columns: shape.rows } : shape));
}

const FULL = { lower: Infinity, upper: Infinity, zeros: 0, binades: 0, seed: 7 };

describe("the chase", () => {
  function storedAfter(act, b, storage) {
    const work = load(b, (m, n) => new PlainWorkspace(DiagonalLayout.of(m, n), storage));
    return plainly(() => {
      act(work);
      return Buffer.from(storage.b.slice().buffer).toString("hex");
    });
  }

  /** Whether both finished. */
  function agrees(act, b) {
    const expected = storedAfter(act, b, new PlainChase(b.rows, b.columns));
    expect(storedAfter(act, b, kernelChase(b.rows, b.columns))).toBe(expected);
    return expected !== GAVE_UP;
  }

  const rotated = (work) => bidiagonalize(work.rows < work.columns ? work.transposed() : work);

  test.each([
    ["similarities", tridiagonalize, true],
    ["rotations, on any shape", rotated, false],
  ])("has the scalar bits and range flag in %s", (_, reduce, isSquare) => {
    const finished = arrays(isSquare, 400).filter((b) => agrees(reduce, b));
    expect(finished.length).toBeGreaterThan(200);
    expect(finished.length).toBeLessThan(380);
  });

  test("has them for a bulge in any one column", () => {
    for (const b of arrays(false, 200).filter(({ columns }) => columns > 1)) {
      const k = 1 + (b.rows % (b.columns - 1));
      agrees((work) => work.chase([{ k, x: 3, y: 1.25 }]), b);
    }
  });

  test.each([
    [3, MAX_ORDER],
    [MAX_ORDER, 3],
  ])("has them at the limit on order, %i by %i", (rows, columns) => {
    const b = arrayOf({ ...FULL, rows, columns });
    agrees(rotated, b);
    expect(agrees((work) => work.chase([{ k: columns - 1, x: 3, y: 1.25 }]), b)).toBe(true);
  });
});

describe("the inverse", () => {
  function scalarInverse(b) {
    const indices = Array.from({ length: b.rows }, (_, i) => i);
    const block = new PlainBlock(b.rows, b.rows);
    for (const i of indices) block.set(i, i, 1);
    applyInverse(b, block);
    return indices.map((i) => indices.map((j) => block.at(i, j)));
  }

  test("has the scalar bits, and declines wherever the scalar loops leave the range", () => {
    const answered = arrays(true, 400).filter((b) => {
      const inverse = kernelInverse(b);
      if (inverse) expect(inverse).toEqual(plainly(() => scalarInverse(b)));
      return inverse;
    });
    expect(answered.length).toBeGreaterThan(200);
    expect(answered.length).toBeLessThan(380);
  });

  test.each([208, 209, 215])("has them at order %i, where the panels go in groups", (n) => {
    const b = arrayOf({ ...FULL, rows: n, columns: n });
    expect(kernelInverse(b)).toEqual(scalarInverse(b));
  });
});

test("the library gives the same bits with no WebAssembly", () => {
  const rows = arrayOf({ ...FULL, rows: 70, columns: 70 }).toRows();
  const answers = ({ bd, eigenvalues, singularValues, inverse }, b) =>
    [eigenvalues, singularValues, inverse].map((solve) => solve(bd(b)));
  const script = `delete globalThis.WebAssembly;
    const library = await import("lastbit");
    console.log(JSON.stringify((${answers})(library, JSON.parse(fs.readFileSync(0)))));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    input: JSON.stringify(rows),
  });
  expect(JSON.parse(output)).toEqual(answers(lastbit, rows));
});

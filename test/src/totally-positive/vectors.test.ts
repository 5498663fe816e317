import { expect, test } from "vitest";
import { check, truth } from "../../../properties/index.js";
import { Wide } from "../../../src/arithmetic/wide.js";
import {
  bd,
  eigenvalues,
  eigenvectors,
  hilbert,
  lah,
  multiply,
  singularValues,
  singularVectors,
  tau,
  transpose,
  vandermonde,
} from "../../../src/index.js";
import { preciseEigenvectors } from "../../../src/totally-positive/precise-eigenvectors.js";
import { WideWorkspace } from "../../../src/totally-positive/workspace/wide.js";
import { load } from "../../../src/totally-positive/workspace/workspace.js";
import { expectClose } from "../accuracy.js";

test.each([
  ["tall", vandermonde([1, 2, 3, 5], 2)],
  ["wide", transpose(vandermonde([1, 2, 3, 5], 2))],
])("a %s matrix maps each right vector to σ times the left one", (_, a) => {
  const { left, right } = singularVectors(a);
  for (const [k, sigma] of singularValues(a).entries()) {
    expect(right[k][0]).toBeGreaterThan(0);
    for (const [i, x] of multiply(a, right[k]).entries()) expect(x).toBeCloseTo(sigma * left[k][i], 12);
  }
});

test("eigenvectors come in the order of the indices, and vector k changes sign n − 1 − k times", () => {
  const changes = (x) => x.filter((entry, i) => i > 0 && entry * x[i - 1] < 0).length;
  const vectors = eigenvectors(hilbert(20), [19, 0, 7]);
  expect(vectors.map(changes)).toEqual([0, 19, 12]);
  expect(vectors.every((x) => x[0] > 0)).toBe(true);
});

test.each([
  ["graded nodes, for which one reduction is not enough", [7.7e-37, 1.9e-8, 385.6, 5.5e42]],
  ["a zero node, for which two are not", [0, 0.887, 0.942, 0.987, 1 - 2 ** -53, 1.42, 1.57, 3.29, 3.65, 4]],
])("eigenvectors are accurate for %s", async (_, nodes) => {
  const { worst } = await check({ family: "vandermonde", params: { nodes }, problem: "eigenvectors" });
  expect(worst).toBeLessThan(50);
});

test("a structure's own eigenvectors are used", () => {
  const a = tau(3, [2, -1]);
  expect(eigenvectors(a, [1])).toEqual(a.eigenvectors([1]));
});

test("what has no single vector is refused", () => {
  expect(() => eigenvectors(lah(3))).toThrow(/eigenvalue 0 is multiple/);
  expect(() => singularVectors(bd([[0], [0]]))).toThrow(/singular value 0 is 0/);
  expect(() => eigenvectors(bd([[0]]))).toThrow(/nonsingular/);
  expect(() => eigenvectors(hilbert(3), [3])).toThrow(/indices\[0\]/);
  expect(() => vandermonde([1, 2], 2)).toThrow(/degree/);
});

test.each([false, true])(
  "the reduction in double-double gives the same vectors, row first: %s",
  (isRowFirst) => {
    const a = vandermonde([1, 2, 3, 5, 8]);
    const found = preciseEigenvectors(
      load(a, WideWorkspace.allocate),
      eigenvalues(a).map(Wide.of),
      isRowFirst,
    );
    for (const [k, x] of eigenvectors(a).entries())
      expectClose(
        found[k].map(({ value }) => value.over(found[k][0].value).nearestDouble() * x[0]),
        x,
        100,
      );
  },
);

/** A seeded decomposition with entries from 2⁻²⁰⁰ to 2²⁰⁰, whose reductions cancel to noise. */
function wild(seed, n = 7) {
  let state = seed;
  const power = (span) => {
    state = (state * 48271) % 2147483647;
    return 2 ** ((state % (2 * span + 1)) - span);
  };
  return Array.from({ length: n }, (_, i) =>
    Array.from({ length: n }, (_, j) => (i === j ? power(60) * (1 + i / 16) : power(200))),
  );
}

test.each([
  [23, 2],
  [110, 2],
  [124, 0],
  [166, 2],
  [175, 1],
])("reductions are not scaled to each other by noise: seed %i, vector %i", async (seed, index) => {
  const record = { family: "bd", params: { bd: wild(seed) }, problem: "eigenvectors", indices: [index] };
  const [wanted] = (await truth(record)).expect;
  const [x] = eigenvectors(bd(wild(seed)), [index]);
  const overlap = x.reduce((sum, entry, i) => sum + entry * Number(wanted[i]), 0);
  expect(Math.abs(overlap)).toBeCloseTo(1, 13);
});

test.each([1809, 3616, 3939])("noise in doubles is no reason to refuse at order 64: seed %i", (seed) => {
  const block = wild(seed);
  const padded = Array.from({ length: 64 }, (_, i) =>
    Array.from({ length: 64 }, (_, j) => block[i]?.[j] ?? (i === j ? 1000.5 + i : 0)),
  );
  const inBlock = eigenvectors(bd(padded)).filter((x) => x.slice(7).every((entry) => entry === 0));
  for (const [k, x] of eigenvectors(bd(block)).entries())
    expect(Math.abs(x.reduce((sum, entry, i) => sum + entry * inBlock[k][i], 0))).toBeCloseTo(1, 13);
});

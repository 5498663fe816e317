// What a default run has to reach, for its verdict to mean something.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Matrix, solve } from "ml-matrix";
import { afterAll, describe, expect, test } from "vitest";
import { range } from "../../../core/lists.js";
import { check, compute, verify } from "../../../properties/index.js";
import { planSuites } from "../../../properties/verify/plan.js";
import { findingsOf } from "../../../runner/text/report-text.js";

describe("a polynomial fit", () => {
  /** Interpolates at the first nodes, which is a fit only when there are no more. */
  const interpolating = async ({ params: { nodes, degree = nodes.length - 1 }, rhs, ...rest }) => {
    const params = { nodes: nodes.slice(0, degree + 1) };
    return (await compute({ ...rest, params, rhs: rhs.slice(0, degree + 1) })).result;
  };
  const options = { problem: "least-squares", runs: 18, maxOrder: 4, shapes: ["equispaced"], growth: false };

  test.each(["vandermonde", "bernstein-vandermonde"])("on %s is drawn tall", async (family) => {
    const [sound] = await verify(family, { ...options, program: async (c) => (await compute(c)).result });
    expect([sound.passed, sound.allSquare]).toEqual([true, undefined]);
    const [faulty] = await verify(family, { ...options, program: interpolating });
    expect(faulty).toMatchObject({ passed: false, counterexample: { params: { degree: 0 } } });
  });

  test("in version 1 is always square, and the report says so", async () => {
    const [report] = await verify("vandermonde", { ...options, draws: 1, program: interpolating });
    expect(report).toMatchObject({ passed: true, allSquare: true });
  });
});

test("a square solver passes as least squares on the released shapes, with a warning", async () => {
  const program = ({ params, rhs }) =>
    solve(new Matrix(params.entries), Matrix.columnVector(rhs)).to1DArray();
  const options = { measure: "backward", spectrum: { condition: 10 }, runs: 6, program } as const;
  const [report] = await verify("dense", { ...options, problem: "least-squares" });
  expect(findingsOf(report)).toContain(
    "Every matrix was square; --class general draws tall and wide ones too.",
  );
  expect((await verify("dense", { ...options, problem: "solve" }))[0].allSquare).toBeUndefined();
});

describe("a family with no real parameter", () => {
  function byElimination({ params: { n } }): number {
    const a = range(0, n).map(() => Array(n).fill(1));
    for (const i of range(1, n)) for (const j of range(1, n)) a[i][j] = a[i - 1][j] + a[i][j - 1];
    for (const k of range(0, n))
      for (const i of range(k + 1, n)) a[i] = a[i].map((x, j) => x - (a[i][k] / a[k][k]) * a[k][j]);
    return a.reduce((product, row, i) => product * row[i], 1);
  }
  const options = { problem: "determinant", program: byElimination, runs: 10, growth: false };

  test("is drawn past the order where its entries are first rounded", async () => {
    const [report] = await verify("pascal", options);
    expect(report.passed).toBe(false);
    expect(report.counterexample.params.n).toBeGreaterThan(28);
  });

  test("keeps the order that is given, or that a stored version had", async () => {
    for (const kept of [{ maxOrder: 12 }, { draws: 1 }])
      expect(await verify("pascal", { ...options, ...kept })).toMatchObject([{ passed: true, worst: 0 }]);
  });

  test("goes no further than it must, or than its answers fit", async () => {
    const top = async (family: string, more = {}) =>
      (await planSuites([family], { ...options, ...more }))[0].maxOrder;
    expect(await top("hilbert")).toBe(12);
    expect(await top("pascal", { precision: "single" })).toBeLessThan(await top("pascal"));
    expect(await top("schroder")).toBeGreaterThan(24);
    expect(await top("bessel-coefficients")).toBeLessThan(
      await top("bessel-coefficients", { problem: "bd" }),
    );
  });
});

describe("a range", () => {
  const folder = mkdtempSync(join(tmpdir(), "lastbit-range-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "decay.yaml");
  writeFileSync(file, 'name: decay\nparams:\n  t: { above: 0 }\nentry: "exp(-t) * (i + j + 1)"\n');
  // Right until a hasty cut-off.
  const program = ({ params: { n, t } }) =>
    range(0, n).map((i) => range(0, n).map((j) => (t > 100 ? 0 : Math.exp(-t) * (i + j + 1))));
  const options = { problem: "matrix", maxOrder: 2, runs: 90, growth: false, program };

  test("is drawn beyond where the shapes keep to, inside the family's own bounds", async () => {
    const [report] = await verify(file, { ...options, ranges: { t: { from: 0, to: 700 } } });
    expect(report.passed).toBe(false);
    const [least, most] = report.covered.t;
    expect([least > 0, most > 200, most < 350]).toEqual([true, true, true]);
    expect(findingsOf(report).join()).toMatch(/had t from \S+ to [23]\d\d.*were discarded/);
  });

  test("in version 1 is reported as far as it was drawn", async () => {
    const [report] = await verify(file, {
      ...options,
      runs: 15,
      draws: 1,
      ranges: { t: { from: 0, to: 700 } },
    });
    expect([report.passed, report.covered.t[1] <= 16]).toEqual([true, true]);
  });
});

describe.each(["eigenvectors", "singular-vectors"])("among %s", (problem) => {
  // Two values differ by a few ulps, so their vectors have no claim. The third is far from both.
  const bd = [
    [1, 2 ** -52, 0],
    [2 ** -52, 1, 2 ** -52],
    [0, 2 ** -52, 2 ** -10],
  ];
  const record = { family: "bd", params: { bd }, problem };
  const zeroed = (result, k: number) =>
    Array.isArray(result) ? result.with(k, [0, 0, 0]) : { ...result, left: zeroed(result.left, k) };
  const [far, close] = problem === "eigenvectors" ? [0, 2] : [2, 0];

  test("each is held to its own allowance", async () => {
    const { result } = await compute({ ...record, indices: [far] });
    const whole = (vectors) => Array(3).fill([1, 0, 0]).with(far, vectors[0]);
    const right = Array.isArray(result)
      ? whole(result)
      : { left: whole(result.left), right: whole(result.right) };
    expect(await check({ ...record, result: right })).toMatchObject({ passed: true });
    expect(await check({ ...record, result: zeroed(right, close) })).toMatchObject({ passed: true });
    expect(await check({ ...record, result: zeroed(right, far) })).toMatchObject({ passed: false });
  });
});

import { describe, expect, test, vi } from "vitest";
import {
  defineMatrix,
  distinctEigenvalues,
  eigenvalues,
  eigenvectors,
  singularValues,
  singularVectors,
} from "../../oracle/index.js";
import { Matrix } from "../../oracle/matrix.js";
import { Ball } from "../../oracle/numbers/ball.js";
import { Rational } from "../../oracle/numbers/real.js";
import { reverseBesselMatrix } from "../../oracle/totally-positive/families/bessel.js";
import { check, compute, truth } from "../../properties/index.js";
import { planSuites } from "../../properties/verify/plan.js";
import * as doubles from "../../src/index.js";
import { inOvertime } from "../oracle/overtime.js";

const BILLION = 1e9;
const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));
const hilbert = (n) => ({ family: "hilbert", params: { n } });

describe("orders", () => {
  test.each(
    Object.entries({ eigenvalues, singularValues, distinctEigenvalues, eigenvectors, singularVectors }),
  )("the oracle's %s of order 10⁹ reads no entry", (_, problem) => {
    const a = defineMatrix(BILLION, BILLION, () => expect.unreachable());
    expect(() => problem(a)).toThrow(/order 1000000000 is past the oracle's order limit/);
  });

  test("a full matrix is known by two entries, neither of them from the last polynomial of a basis", () => {
    const a = reverseBesselMatrix(list(5000, (i) => Rational.of(i + 1)));
    const read = [];
    const watched = new Matrix(5000, 5000, (i, j) => {
      read.push(`${i} ${j}`);
      return j < 2 ? a.at(i, j) : expect.unreachable();
    });
    expect(() => eigenvalues(watched)).toThrow("order 5000 is past the oracle's order limit of 300");
    expect(read).toEqual(["0 1", "4999 0"]);
  });

  test("a triangular matrix past the limit has its eigenvalues", async () => {
    const { expect: values } = await truth(
      { family: "lah", params: { n: 400 }, problem: "distinct-eigenvalues" },
      { digits: 2 },
    );
    expect(values).toEqual([{ value: "1.0e0", multiplicity: 400 }]);
  });

  test("a chosen Toeplitz eigenvalue is answered by both layers at order 10⁹", async () => {
    const params = { n: BILLION, coefficients: [2, -1] };
    const checked = await check({
      family: "symmetric-toeplitz",
      params,
      problem: "eigenvalues",
      indices: [0],
    });
    expect(checked.passed).toBe(true);
    expect(checked.result[0] / (Math.PI / (BILLION + 1)) ** 2).toBeCloseTo(1, 12);
  });

  test("a product is refused before its factors are built", async () => {
    const pole = { family: "cauchy", params: { x: list(200, (i) => i), y: list(200, (i) => i) } };
    const record = { family: "kronecker", params: { factors: [pole, hilbert(6)] } };
    for (const problem of ["rank", "matrix"])
      expect((await truth({ ...record, problem })).error.code).toBe("too-large");
  });

  test("no program is run on a case whose truth is past the limit", async () => {
    const program = vi.fn();
    for (const settings of [{}, { measure: "residual" }]) {
      const { error } = await check({ ...hilbert(301), problem: "inverse", ...settings }, { program });
      expect(error.code).toBe("too-large");
    }
    expect(program).not.toHaveBeenCalled();
  });

  test("a raised limit reaches the conventional method", async () => {
    const record = {
      ...hilbert(4),
      problem: "matrix",
      method: "conventional",
      expect: list(4, () => list(4, () => "1")),
    };
    expect((await check(record, { limits: { order: 3 } })).error.code).toBe("too-large");
    const larger = {
      ...hilbert(301),
      problem: "multiply",
      vector: list(301, (i) => Number(i === 0)),
      method: "conventional",
    };
    const stated = { ...larger, expect: list(301, (i) => `1/${i + 1}`) };
    expect((await check(stated, { limits: { order: 301 } })).passed).toBe(true);
  });

  test("a large table gives the answers and the messages of a small one", async () => {
    const entries = list(250, (i) => list(250, (j) => (j <= i ? i + j / 4 + 1 : 0)));
    const record = { family: "dense", params: { entries } };
    const minor = await truth(
      { ...record, problem: "minor", rows: [3, 249], columns: [0, 2] },
      { exact: true },
    );
    expect(minor.expect).toBe("-123");
    const { result } = await compute({ ...record, problem: "eigenvalues" });
    expect(result).toEqual(list(250, (i) => 1.25 * i + 1));
    entries[249][7] = null;
    expect((await truth({ ...record, problem: "rank" })).error.message).toMatch(
      /^params.entries\[249\]\[7\] must be/,
    );
  });

  test("more digits than a heap holds are refused", async () => {
    const record = {
      family: "kronecker",
      params: { factors: [hilbert(26), hilbert(25)] },
      problem: "matrix",
    };
    const { error } = await truth(record, { digits: 10_000, limits: { seconds: 20 } });
    expect(error.message).toMatch(/^422500 values of 10000 digits are past the limit/);
  });
});

describe("drawn orders", () => {
  test.each([
    ["dense", { minOrder: 1500, maxOrder: 1500 }],
    ["hilbert", { maxOrder: 301, problem: "determinant" }],
    ["bidiagonal", { maxOrder: 400, problem: "inverse" }],
    ["vandermonde", { maxOrder: 12, limits: { order: 8 } }],
  ])("%s with %j is refused when it is planned", async (family, options) => {
    await expect(planSuites([family], options)).rejects.toMatchObject({
      code: "too-large",
      message: expect.stringContaining(`cannot be drawn up to order ${options.maxOrder}`),
    });
  });

  test("a band is drawn past the limit for full matrices, and a full matrix under a raised one", async () => {
    expect(await planSuites(["bidiagonal"], { maxOrder: 2000, problem: "determinant" })).toHaveLength(1);
    const raised = { maxOrder: 1500, problem: "determinant", limits: { order: 1500 } };
    expect(await planSuites(["hilbert"], raised)).toHaveLength(1);
  });
});

describe("refusals in doubles that need not wait for the answer", () => {
  test("a sample of the eigenvectors shows that they cancel", () => {
    expect(() => doubles.eigenvectors(doubles.pascal(200))).toThrow(
      "may cost eigenvector 25 half its digits",
    );
  });

  test("a vector that only double-double can find is still answered", () => {
    const [x, next] = doubles.eigenvectors(doubles.pascal(64), [24, 25]);
    expect(Math.abs(x.reduce((sum, entry, i) => sum + entry * next[i], 0))).toBeLessThan(1e-7);
  });

  test("the inverse bounds the least singular value of a Cauchy matrix", () => {
    const nodes = list(300, (i) => i + 1);
    expect(() => doubles.cauchySingularValues(nodes, nodes)).toThrow(/^the least singular value is at most/);
  });

  test("two corner entries give the outer pivots of an inverse and of a converse", () => {
    const a = doubles.pascal(600);
    expect(() => doubles.jInverse(a)).toThrow(/^bd\[599\]\[599\] is at most/);
    expect(() => doubles.converse(a)).toThrow(/^bd\[0\]\[0\] is at least/);
    expect(doubles.converse(doubles.pascal(256)).at(255, 255) * 256).toBeCloseTo(1, 10);
  });
});

describe("the time limit", () => {
  test("stops any loop over rationals or balls", () => {
    const overRationals = () => list(100, (i) => Rational.ONE.times(i + 1));
    const overBalls = () => list(100, () => Ball.ONE.times(Ball.ONE, 64));
    for (const loop of [overRationals, overBalls]) expect(() => inOvertime(loop)).toThrow("time limit");
  });

  test("is looked at before each entry of a matrix", () => {
    const a = new Matrix(2, 2, () => Rational.ONE);
    expect(() => inOvertime(() => a.at(0, 0))).toThrow("time limit");
  });
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Case } from "../../../core/case.js";
import { range, transposed } from "../../../core/lists.js";
import { determinant, rank } from "../../../oracle/algebra/index.js";
import { Matrix } from "../../../oracle/matrix.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { distinctSingularValues } from "../../../oracle/spectra/index.js";
import { loadFamily } from "../../../properties/catalogue/index.js";
import { Source } from "../../../properties/dataset/source.js";
import { caseArbitrary, verify } from "../../../properties/index.js";
import { planSuites, type VerifyOptions } from "../../../properties/verify/plan.js";
import { caseOf, type Draw, drawOf, shapesOf } from "../../../properties/verify/suite.js";

const dense = await loadFamily("dense");
const exactly = (a: number[][]) => Matrix.fromRows(a.map((row) => row.map((x) => Rational.of(x))));
const program = () => 0;
const entriesOf = (record: Case) => (record.params as { entries: number[][] }).entries;

async function planned(problem: string, options: VerifyOptions = {}) {
  const [suite] = await planSuites(["dense"], { class: "general", problem, program, ...options });
  const matrixOf = (draw: Draw) => entriesOf(caseOf(suite, dense, draw));
  const draws = range(0, suite.runs).map((run) => drawOf(suite, dense, run, 0));
  return { suite, draws, matrixOf, shapes: Object.keys(shapesOf(suite, dense)) };
}

describe("the schedule", () => {
  test("crosses 13 shapes with three forms and five scales, and passes the switch points", async () => {
    const { draws, shapes, matrixOf } = await planned("singular-values");
    const met = (part: keyof Draw) => new Set(draws.map((draw) => draw[part]));
    expect(shapes).toHaveLength(13);
    expect(met("shape")).toEqual(new Set(shapes));
    expect(met("scale")).toEqual(new Set([0, 60, -60, 200, -200]));
    expect(met("form").size).toBe(3);
    expect(met("order")).toEqual(new Set([...range(1, 13), 16, 17, 20, 25, 26, 32, 33, 64, 65]));
    for (const draw of draws) {
      const a = matrixOf(draw);
      expect(Math.min(a.length, a[0].length)).toBe(draw.order);
      expect(["wide", "square", "tall"][1 + Math.sign(a.length - a[0].length)]).toBe(draw.form);
    }
  });

  test("holds both sides to the orders, and keeps to the shapes that are named", async () => {
    const { draws, matrixOf } = await planned("rank", { minOrder: 3, maxOrder: 19, shapes: ["small-pivot"] });
    const sides = draws.map(matrixOf).flatMap((a) => [a.length, a[0].length]);
    expect([Math.min(...sides), Math.max(...sides)]).toEqual([3, 19]);
    expect(new Set(draws.map(({ shape }) => shape))).toEqual(new Set(["small-pivot"]));
  });

  test.each(["solve", "inverse", "determinant", "eigenvalues"])(
    "draws only squares for %s",
    async (problem) => {
      expect((await planned(problem)).draws.filter(({ form }) => form !== "square")).toEqual([]);
    },
  );

  test("keeps certified vectors small, unless an order is chosen or a residual judges them", async () => {
    const tops = [{}, { maxOrder: 40 }, { measure: "residual" } as const].map(async (options) =>
      Math.max(...(await planned("eigenvectors", options)).draws.map(({ order }) => order)),
    );
    expect(await Promise.all(tops)).toEqual([17, 40, 65]);
  });

  test("takes a factorization to the last switch point, in the forms and the class that it needs", async () => {
    const [svd, cholesky] = await Promise.all([planned("svd"), planned("cholesky")]);
    expect(Math.max(...svd.draws.map(({ order }) => order))).toBe(65);
    expect(new Set(svd.draws.map(({ form }) => form)).size).toBe(3);
    for (const a of cholesky.draws.slice(0, 16).map(cholesky.matrixOf)) expect(a).toEqual(transposed(a));
  });

  test("a scale changes nothing but the power of two", async () => {
    const { suite, shapes } = await planned("least-squares");
    for (const shape of shapes) {
      const [plain, tiny] = [0, -200].map((scale) =>
        caseOf(suite, dense, { shape, order: 4, form: "tall", seed: 5, scale }),
      );
      const numbers = (record: Case) => [entriesOf(record), record.rhs].flat(2) as number[];
      expect(numbers(tiny).map((x) => x * 2 ** 200)).toEqual(numbers(plain));
    }
  });
});

describe.each(["double", "single"] as const)("in %s precision", (precision) => {
  test.each(["symmetric", "positive-definite"] as const)(
    "every shape of %s is in its class, exactly",
    async (name) => {
      const { shapes, matrixOf } = await planned("solve", { class: name, precision });
      for (const shape of shapes) {
        for (const order of [1, 2, 3, 7, 12]) {
          const a = matrixOf({ shape, order, seed: order, scale: 15 });
          expect(a).toEqual(transposed(a));
          if (precision === "single") expect(a.flat().map(Math.fround)).toEqual(a.flat());
          if (name !== "positive-definite") continue;
          const leading = range(1, order + 1).map((k) => a.slice(0, k).map((row) => row.slice(0, k)));
          const signs = leading.map((block) => Math.sign(toDouble(determinant(exactly(block)))));
          expect(signs, shape).toEqual(Array(order).fill(1));
        }
      }
    },
  );

  test.each(["general", "symmetric"] as const)("ranks and ties of %s are exact", async (name) => {
    const { matrixOf } = await planned("singular-values", { class: name, precision });
    const form = name === "general" ? "wide" : "square";
    for (const order of [1, 2, 9, 17]) {
      const drawn = (shape: string) => exactly(matrixOf({ shape, order, form, seed: order, scale: 30 }));
      expect(rank(drawn("deficient"))).toBeLessThan(order);
      expect(distinctSingularValues(drawn("repeated")).length).toBeLessThanOrEqual(3);
    }
    // Below this no integer is rounded.
    const a = matrixOf({ shape: "clustered", order: 65, form, seed: 1 }).flat();
    expect(Math.max(...a.map(Math.abs))).toBeLessThan(precision === "single" ? 2 ** 24 : 2 ** 53);
  });
});

test("few determinants are out of range, even in single precision", async () => {
  const options = { class: "general", problem: "determinant", precision: "single", runs: 40 } as const;
  const { draws, matrixOf } = await planned("determinant", options);
  const sizes = draws.map((draw) => Math.abs(toDouble(determinant(exactly(matrixOf(draw))))) || 1);
  expect(sizes.filter((size) => Math.abs(Math.log2(size)) > 62).length).toBeLessThan(4);
});

test("caseArbitrary draws a class", async () => {
  const cases = await caseArbitrary("dense", "least-squares", { class: "general", maxOrder: 5 });
  const drawn = fc.sample(cases, { seed: 1, numRuns: 40 });
  expect(drawn.every((record) => (record.rhs as number[]).length === entriesOf(record).length)).toBe(true);
  expect(new Set(drawn.map(entriesOf).map((a) => Math.sign(a.length - a[0].length))).size).toBe(3);
});

test("a dataset and caseArbitrary keep the family's own shapes unless a class is named", async () => {
  const recipe = {
    families: ["dense"],
    problems: ["least-squares"],
    count: 9,
    digits: 5,
    with: [],
    draws: 2,
  };
  const source = await Source.of(recipe, {});
  const rows = await Promise.all(range(0, 9).map(async (i) => JSON.parse((await source.offer(i)).line)));
  const drawn = fc.sample(await caseArbitrary("dense", "least-squares"), { seed: 1, numRuns: 20 });
  expect([...rows, ...drawn].map(entriesOf).filter((a) => a.length !== a[0].length || a.length > 12)).toEqual(
    [],
  );
});

test("a class that cannot be drawn is refused", async () => {
  const options = { class: "positive-definite", problem: "solve", program } as const;
  await expect(verify("hilbert", options)).rejects.toThrow(/not for hilbert/);
  await expect(verify("dense", { ...options, program: undefined })).rejects.toThrow(/for a program/);
  await expect(verify("dense", { ...options, draws: 1 })).rejects.toThrow(/no classes/);
  await expect(verify("dense", { ...options, ranges: { entries: { from: 0 } } })).rejects.toThrow(
    /stay positive/,
  );
  await expect(verify("dense", { ...options, class: "skew" as never })).rejects.toThrow(/class/);
});

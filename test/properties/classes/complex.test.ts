import { describe, expect, test } from "vitest";
import type { Complex } from "../../../core/answer.js";
import type { Case } from "../../../core/case.js";
import { transposed } from "../../../core/lists.js";
import { cholesky, distinctSingularValues, rank } from "../../../oracle/index.js";
import { loadFamily } from "../../../properties/catalogue/index.js";
import { check, truth, verify } from "../../../properties/index.js";
import { planSuites, type VerifyOptions } from "../../../properties/verify/plan.js";
import { caseOf, shapesOf } from "../../../properties/verify/suite.js";

type Z = Complex<number>;
const z = (re: number, im = 0): Z => ({ re, im });
const conjugate = ({ re, im }: Z): Z => z(re, 0 - im);
const minus = (x: Z, y: Z): Z => z(x.re - y.re, x.im - y.im);
const times = (x: Z, y: Z): Z => z(x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re);
const entriesOf = (record: Case) => (record.params as { entries: Z[][] }).entries;

const dense = await loadFamily("dense");

async function drawn(options: VerifyOptions) {
  const [suite] = await planSuites(["dense"], { problem: "svd", program: () => 0, ...options });
  const matrixOf = (shape: string, order: number, seed = order) =>
    entriesOf(caseOf(suite, dense, { shape, order, seed }));
  return { shapes: Object.keys(shapesOf(suite, dense)), matrixOf };
}

describe.each(["double", "single"] as const)("in %s precision", (precision) => {
  test.each(["hermitian", "hermitian-definite"] as const)(
    "every shape of %s is in its class",
    async (name) => {
      const { shapes, matrixOf } = await drawn({ class: name, precision });
      for (const shape of shapes) {
        for (const a of [1, 2, 7].map((order) => matrixOf(shape, order))) {
          expect(
            transposed(a).map((row) => row.map(conjugate)),
            shape,
          ).toEqual(a);
          if (name === "hermitian-definite") expect(cholesky(a), shape).toHaveLength(a.length);
        }
      }
    },
  );

  test("phases keep a rank and a tie, and every shape has imaginary parts", async () => {
    const { shapes, matrixOf } = await drawn({ class: "complex", precision });
    expect(rank(matrixOf("deficient", 6))).toBeLessThan(6);
    expect(distinctSingularValues(matrixOf("repeated", 8)).length).toBeLessThanOrEqual(3);
    for (const shape of shapes)
      expect(
        matrixOf(shape, 5)
          .flat()
          .some(({ im }) => im !== 0),
        shape,
      ).toBe(true);
  });
});

/** The textbook algorithm, which is right if `bar` conjugates. */
function factor(a: Z[][], bar: (x: Z) => Z): Z[][] {
  const l = a.map((row) => row.map(() => z(0)));
  for (const j of a.keys()) {
    for (let i = j; i < a.length; i++) {
      const rest = l[j].slice(0, j).reduce((left, x, k) => minus(left, times(l[i][k], bar(x))), a[i][j]);
      l[i][j] = i === j ? z(Math.sqrt(rest.re)) : z(rest.re / l[j][j].re, rest.im / l[j][j].re);
    }
  }
  return l;
}

describe("a Cholesky factor of a Hermitian matrix", () => {
  const graded = async (routine: (a: Z[][]) => unknown) => {
    const program = (record: Case) => routine(entriesOf(record));
    return (
      await verify("dense", { problem: "cholesky", class: "hermitian", program, runs: 28, maxOrder: 4 })
    )[0];
  };

  test("is componentwise stable by the textbook", async () => {
    expect(await graded((a) => factor(a, conjugate))).toMatchObject({ passed: true, grade: "componentwise" });
  });

  test.each([
    ["no conjugate", (a: Z[][]) => factor(a, (x) => x)],
    ["a transpose for its adjoint", (a: Z[][]) => transposed(factor(a, conjugate))],
    ["its imaginary parts dropped", (a: Z[][]) => factor(a, conjugate).map((row) => row.map(({ re }) => re))],
  ])("is wrong with %s, on a small matrix of integers", async (_, routine) => {
    const { grade, counterexample } = await graded(routine);
    const a = entriesOf(counterexample as Case);
    expect([grade, a.length]).toEqual(["wrong", 2]);
    expect(a.flat().flatMap(Object.values).every(Number.isInteger)).toBe(true);
  });
});

describe("a complex case", () => {
  const entries = [
    [z(2, 1), z(1, -1), z(0, 3)],
    [z(0, 1), z(3), z(1, 2)],
    [z(4, -1), z(1, 1), z(-2, 5)],
  ];
  const rhs = [z(1, 2), z(0, -1), z(3)];
  const mapped = (tree: unknown, change: (x: Z) => Z): unknown => {
    if (Array.isArray(tree)) return tree.map((part) => mapped(part, change));
    const record = Object(tree);
    if (typeof tree !== "object") return Number(tree);
    if ("im" in record) return change(z(Number(record.re), Number(record.im)));
    return Object.fromEntries(Object.entries(record).map(([key, part]) => [key, mapped(part, change)]));
  };
  const verdicts = async (problem: string, rule: object) => {
    const record = { family: "dense", params: { entries }, problem, rhs };
    const { expect: known } = await truth(record);
    const results = [(x: Z) => x, conjugate].map((change) => mapped(known, change));
    return Promise.all(results.map(async (result) => (await check({ ...record, ...rule, result })).passed));
  };

  test.each(
    "solve inverse determinant least-squares pseudoinverse eigenvalues eigendecomposition svd qr lu".split(
      " ",
    ),
  )("of %s passes with its rounded truth, and fails with the conjugate", async (problem) =>
    expect(await verdicts(problem, { require: "hra" })).toEqual([true, false]),
  );

  test.each("solve inverse least-squares eigenvalues eigenvectors singular-vectors qr-q qr-r".split(" "))(
    "of %s does so by its backward error too",
    async (problem) => expect(await verdicts(problem, { measure: "backward" })).toEqual([true, false]),
  );

  test("has eigenvectors of any phase", async () => {
    const record = { family: "dense", params: { entries }, problem: "eigenvectors" };
    const vectors = mapped((await truth(record)).expect, (x) => x) as (Z | number)[][];
    const result = vectors.map((vector) =>
      vector.map((x) => times(typeof x === "number" ? z(x) : x, z(0.6, 0.8))),
    );
    expect(await check({ ...record, result, measure: "normwise" })).toMatchObject({ passed: true });
  });

  test("writes a number whose imaginary part is zero as a real", async () => {
    const record = { family: "dense", params: { entries: [[z(1, 1)]] }, problem: "solve", rhs: [z(2, 2)] };
    expect((await truth(record, { digits: 2 })).expect).toEqual(["2.0e0"]);
  });

  test.each([
    [{ problem: "bd" }, "bd takes real numbers only"],
    [{ problem: "eigenvalues", method: "conventional" }, "takes real numbers only"],
    [{ problem: "solve", rhs, family: "hilbert", params: { n: 3 } }, "rhs[0] must be real"],
  ])("is refused where it has no meaning: %j", async (fields, message) => {
    const answer = await truth({ family: "dense", params: { entries }, ...fields }).catch((error) => ({
      error,
    }));
    expect(answer.error?.message).toContain(message);
  });
});

import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { check, verify } from "../../properties/index.js";

const QUICK = { runs: 24, maxOrder: 5, growth: false };

const solved = (a, b) => solve(new Matrix(a), Matrix.columnVector(b)).to1DArray();
const areSmallIntegers = (...lists) => lists.flat(3).every((x) => Number.isInteger(x) && Math.abs(x) < 10);

async function failure(family, options) {
  const [report] = await verify(family, { ...QUICK, ...options });
  expect(report.passed).toBe(false);
  return report;
}

test.each([1, 2, 3])("a wrong solver is shown on small integers, and stays wrong (seed %i)", async (seed) => {
  const program = ({ params: { entries }, rhs }) => solved(new Matrix(entries).transpose(), rhs);
  const report = await failure("dense", { problem: "solve", class: "general", program, seed });
  const { counterexample, result, reason, witness } = report;
  expect(counterexample.params.entries).toHaveLength(2);
  expect(areSmallIntegers(counterexample.params.entries, counterexample.rhs)).toBe(true);
  expect(await check(counterexample, { program })).toMatchObject({ grade: "wrong", result, reason });
  expect(witness).toMatchObject({ rows: 2, columns: 2, case: { params: counterexample.params }, result });
});

test("an unstable solver is not turned into a wrong one", async () => {
  const program = ({ params: { entries }, rhs }) => {
    const at = new Matrix(entries).transpose();
    return solved(at.mmul(new Matrix(entries)), at.mmul(Matrix.columnVector(rhs)).to1DArray());
  };
  const { counterexample, grade } = await failure("dense", {
    problem: "solve",
    class: "symmetric",
    program,
    runs: 60,
  });
  expect([grade, (await check(counterexample, { program })).grade]).toEqual(["unstable", "unstable"]);
});

test.each(["symmetric", "positive-definite"])("every case that is tried stays %s", async (matrixClass) => {
  const seen = [];
  const program = ({ params: { entries } }) => {
    seen.push(entries);
    return entries.map((row, i) => row[i]);
  };
  const options = { problem: "eigenvalues", class: matrixClass, minOrder: 3, tolerance: 1e-3, program };
  const { entries } = (await failure("dense", options)).counterexample.params;
  expect(areSmallIntegers(entries)).toBe(true);
  for (const a of seen) {
    expect(a.length).toBeGreaterThanOrEqual(3);
    expect(new Matrix(a).isSymmetric()).toBe(true);
  }
  const [[a, b, c], [, d, e], [, , f]] = entries;
  const minors = [a, a * d - b * b, a * (d * f - e * e) - b * (b * f - c * e) + c * (b * e - c * d)];
  if (matrixClass === "positive-definite") expect(Math.min(...minors)).toBeGreaterThan(0);
});

const sums = ({ params: { nodes } }) =>
  nodes.flatMap((b, j) => nodes.slice(0, j).map((a) => (j > 1 ? b + a : b - a))).reduce((x, y) => x * y, 1);

test("nodes become integers, and keep their order", async () => {
  const { nodes } = (await failure("vandermonde", { problem: "determinant", program: sums })).counterexample
    .params;
  expect(areSmallIntegers(nodes)).toBe(true);
  expect(nodes).toEqual([...new Set(nodes)].sort());
});

test.each([
  ["a range", "vandermonde", { ranges: { nodes: { above: 0, below: 1 } } }],
  ["the family's domain", "bernstein-vandermonde", { minOrder: 3 }],
])("nodes stay in %s, as short fractions", async (_, family, options) => {
  const { nodes } = (await failure(family, { problem: "determinant", program: sums, ...options }))
    .counterexample.params;
  expect(nodes.every((x) => x >= 0 && x <= 1 && Number.isInteger(16 * x))).toBe(true);
});

test("a fault that needs long numbers keeps them, and is as convincing", async () => {
  const program = ({ params: { nodes } }) =>
    nodes.flatMap((b, j) => nodes.slice(0, j).map((a) => b * (1 - a / b))).reduce((x, y) => x * y, 1);
  const { counterexample } = await failure("vandermonde", { problem: "determinant", program });
  const { worst, allowed } = await check(counterexample, { program });
  expect(worst / allowed).toBeGreaterThanOrEqual(16);
});

test("a problem with no built-in algorithm is simplified in its family's domain", async () => {
  const program = ({ params: { diagonal } }) => Matrix.eye(diagonal.length).to2DArray();
  const { params } = (await failure("symmetric-tridiagonal", { problem: "eigenvectors", program }))
    .counterexample;
  expect(areSmallIntegers(params.diagonal, params.offDiagonal)).toBe(true);
});

import * as ml from "ml-matrix";
import { describe, expect, test } from "vitest";
import { loadFamily } from "../../../properties/catalogue/index.js";
import { check, truth, verify } from "../../../properties/index.js";
import { drawnShapes } from "../../../properties/verify/suite.js";
import { rows } from "../../oracle/equations/matrices.js";

const familyOf = (problem) => (["roots", "evaluate"].includes(problem) ? "polynomial" : "dense");

async function reportOf(problem, program, options = {}) {
  const [report] = await verify(familyOf(problem), { problem, program, runs: 30, maxOrder: 4, ...options });
  return report;
}

const inDoubles = (answer) =>
  JSON.parse(JSON.stringify(answer), (_, x) => (typeof x === "string" && x !== "infinity" ? Number(x) : x));
const rounded = async (record) => inDoubles((await truth(record)).expect);

describe.each(["general", "complex"])("in the class %s", (name) => {
  test.each([
    "log-determinant",
    "eigenspaces",
    "generalized-eigenvalues",
    "sylvester",
    "lyapunov",
    "discrete-lyapunov",
    "roots",
    "evaluate",
  ])("a correctly rounded answer to %s keeps every rung", async (problem) => {
    const report = await reportOf(problem, rounded, { class: name, runs: 20, maxOrder: 3 });
    expect(report).toMatchObject({ passed: true, grade: "hra" });
  });
});

const matrixOf = ({ params }) => new ml.Matrix(params.entries);

function spectrumOf(a) {
  const { realEigenvalues, imaginaryEigenvalues } = new ml.EigenvalueDecomposition(a);
  return realEigenvalues.map((re, k) => ({ re, im: imaginaryEigenvalues[k] }));
}

/** A·X + X·B = C as one system of order m·n. */
function byKronecker(a, b, c) {
  const system = ml.Matrix.add(
    a.kroneckerProduct(ml.Matrix.eye(b.rows)),
    ml.Matrix.eye(a.rows).kroneckerProduct(b.transpose()),
  );
  const x = new ml.LuDecomposition(system).solve(ml.Matrix.columnVector(c.flat()));
  return ml.Matrix.from1DArray(a.rows, b.rows, x.to1DArray()).to2DArray();
}

const horner =
  (round) =>
  ({ params, points }) =>
    points.map((x) => params.coefficients.reduceRight((value, c) => round(value * x + c), 0));

describe("a sound routine passes, and its faulty neighbour fails", () => {
  const pivots = (record) => new ml.LuDecomposition(matrixOf(record)).upperTriangularMatrix.diag();
  const inSingles = async (record) =>
    JSON.parse(JSON.stringify(await rounded(record)), (_, x) => (typeof x === "number" ? Math.fround(x) : x));
  const lyapunov = (other) => (record) =>
    byKronecker(matrixOf(record), other(matrixOf(record)), new ml.Matrix(record.c).neg().to2DArray());
  test.each([
    [
      "log-determinant",
      (record) => pivots(record).reduce((sum, x) => sum + Math.log(Math.abs(x)), 0),
      (record) => Math.log(Math.abs(pivots(record).reduce((product, x) => product * x))),
      { minOrder: 5, maxOrder: 5, shapes: ["overflowing"] },
    ],
    ["lyapunov", lyapunov((a) => a.transpose()), lyapunov((a) => a), {}],
    [
      "generalized-eigenvalues",
      rounded,
      (record) => spectrumOf(ml.solve(new ml.Matrix(record.b), matrixOf(record))),
      { shapes: ["graded-b", "singular-b"] },
    ],
    ["roots", rounded, inSingles, {}],
    ["evaluate", horner((x) => x), horner(Math.fround), {}],
  ])("%s", async (problem, sound, faulty, options) => {
    const asked = { class: "general", runs: 12, ...options };
    expect(await reportOf(problem, sound, asked)).toMatchObject({ passed: true });
    expect(await reportOf(problem, faulty, asked)).toMatchObject({ passed: false });
  });
});

test("a solver that takes a real A to mean a real c is found, and shrunk with its c", async () => {
  const program = (record) => {
    const isReal = typeof record.params.entries[0][0] === "number";
    return rounded(isReal ? { ...record, c: record.c.map((row) => row.map(({ re }) => re)) } : record);
  };
  const { grade, counterexample } = await reportOf("lyapunov", program, { class: "complex", minOrder: 2 });
  expect([grade, counterexample.params.entries.length, counterexample.c.length]).toEqual(["wrong", 2, 2]);
});

const numbers = (text) => rows(text).map((row) => row.map(Number));
const passes = async (problem, params, result, fields = {}) => {
  const checked = await check({
    family: familyOf(problem),
    params,
    problem,
    result,
    require: "stable",
    ...fields,
  });
  return checked.error?.code ?? (checked.unclaimed ? "unclaimed" : checked.passed);
};

test("a pencil's values are matched, and a huge one may stand for infinity", async () => {
  const pencil = (result) =>
    passes("generalized-eigenvalues", { entries: numbers("1 0 0; 0 2 0; 0 0 3") }, result, {
      b: numbers("1 0 0; 0 1 0; 0 0 0"),
    });
  for (const infinite of [
    "infinity",
    "-Infinity",
    Number.POSITIVE_INFINITY,
    { re: "Infinity", im: null },
    -1e17,
  ])
    expect(await pencil([infinite, 2, 1])).toBe(true);
  for (const wrong of [
    [1, 2, 1e9],
    [1, 1, "infinity"],
    [1, "infinity", "infinity"],
    [1, 2, Number.NaN],
  ])
    expect(await pencil(wrong)).toBe(false);
});

test("a double root may be off by the root of ε, and a simple one may not", async () => {
  const found = (result) => passes("roots", { coefficients: [-2, 5, -4, 1] }, result);
  expect(await found([2, { re: 1, im: 2e-8 }, { re: 1, im: -2e-8 }])).toBe(true);
  expect(await found([2 + 2e-8, 1, 1])).toBe(false);
  expect(await found([2, 2, 1])).toBe(false);
});

const diagonal = (...values) => values.map((x, i) => values.map((_, j) => (i === j ? x : 0)));

test("a pencil's value cannot stand for one that lies as far beyond a third", async () => {
  const pencil = (entries, result) =>
    passes("generalized-eigenvalues", { entries }, result, { b: diagonal(1, 1, 1, 1) });
  expect(await pencil(diagonal(-1, 0, 1, 9), [1, 0, 1, 9])).toBe(false);
  const i = { re: 0, im: 1 };
  expect(await pencil(numbers("0 1 0 0; -1 0 0 0; 0 0 0 0; 0 0 0 7"), [i, i, 0, 7])).toBe(false);
});

test.each([
  [
    [1.8e11, -9e5, 1],
    [3e5, 6e5],
    [0, 0],
  ],
  [
    [2e10, -3e5, 1],
    [1e5, 2e5],
    [1e5, 1e5],
  ],
  [
    [0, 2e-18, -3e-9, 1],
    [1e-25, 1e-9, 2e-9],
    [0, 0, 0],
  ],
])(
  "a lost root of %j is no pass, though a companion matrix may lose it",
  async (coefficients, right, lost) => {
    expect(await passes("roots", { coefficients }, right)).toBe(true);
    expect(await passes("roots", { coefficients }, lost)).toBe("unclaimed");
  },
);

test("an X whose residual is small only beside its own size is no pass", async () => {
  const solved = (x) =>
    passes("sylvester", { entries: diagonal(1, 1e-17) }, [[1], [x]], { b: [[0]], c: [[1], [1]] });
  expect([await solved(1e17), await solved(1e40)]).toEqual([true, "unclaimed"]);
});

test.each([
  ["lu", "growth"],
  ["exp", "close-diagonal"],
])("%s draws %s only by name", async (problem, shape) => {
  const suite = { family: "dense", problem, class: "general", maxOrder: 2, draws: 2 };
  const dense = await loadFamily("dense");
  expect(drawnShapes(suite, dense)).not.toContain(shape);
  expect(drawnShapes({ ...suite, shapes: [shape] }, dense)).toEqual([shape]);
});

test("any basis of an eigenspace is right, but only of its whole dimension", async () => {
  const spaces = (text) =>
    passes("eigenspaces", { entries: numbers("2 1 1; 1 2 1; 1 1 2") }, [
      { value: 4, multiplicity: 1, basis: numbers("3 3 3") },
      { value: 1, multiplicity: 2, basis: numbers(text) },
    ]);
  expect(await spaces("1 1 -2; 0 5 -5")).toBe(true);
  for (const wrong of ["1 1 -2", "1 1 -2; 2 2 -4", "1 1 -2; 0 5 -5.000001"])
    expect(await spaces(wrong)).toBe(false);
});

test("an equation with no single solution has no verdict", async () => {
  expect(await passes("sylvester", { entries: [[1]] }, [[0]], { b: [[-1]], c: [[0]] })).toBe("singular");
});

test.each([
  ["chol", '"cholesky" (the lower'],
  ["numpy.linalg.slogdet", '"log-determinant"'],
  ["eig", '"eigendecomposition"'],
  ["care", '"riccati"'],
  ["polyval", '"evaluate" of the family polynomial'],
])("%s is pointed to our name", async (problem, advice) => {
  const { error } = await truth({ family: "dense", params: { entries: [[1]] }, problem });
  expect(error).toMatchObject({ code: "invalid-input", message: expect.stringContaining(advice) });
});

test("a complex number is named as such where a family takes none", async () => {
  const { error } = await truth({ family: "hilbert", params: { n: 2 }, problem: "exp", t: { re: 0, im: 1 } });
  expect(error.message).toBe("t must be real, but is complex");
});

test("a problem in the place of a family is pointed to both", async () => {
  const { error } = await truth({ family: "expm", params: { entries: [[1]] }, problem: "exp" });
  expect(error.message).toContain('the problem "exp" of the family dense');
});

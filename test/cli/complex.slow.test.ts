import { expect, test } from "vitest";
import { verify } from "../../dist/runner/index.js";
import { hasOctave, PYTHON } from "./interpreters.js";

const SMALL = { runs: 24, maxOrder: 5, jobs: 1 };

async function gradeOf(problem: string, matrixClass: string, call: string, options: object) {
  const [report] = await verify("dense", { problem, class: matrixClass, call, ...SMALL, ...options });
  return report.passed ? "passed" : report.grade;
}

test.runIf(PYTHON).each([
  ["eigendecomposition", "hermitian", "np.linalg.eigh(matrix)", "double", "passed"],
  ["svd", "complex", "np.linalg.svd(matrix)", "single", "passed"],
  ["least-squares", "complex", "np.linalg.lstsq(matrix, rhs, rcond=None)", "double", "passed"],
  ["eigenvalues", "complex", "np.linalg.eigvals(matrix).conj()", "double", "wrong"],
  ["singular-values", "complex", "np.linalg.svd(matrix.real, compute_uv=False)", "double", "wrong"],
])("NumPy's %s on the class %s by %s in %s is %s", async (problem, matrixClass, call, precision, verdict) => {
  expect(await gradeOf(problem, matrixClass, call, { interpreter: PYTHON, precision })).toBe(verdict);
});

test.runIf(hasOctave)("Octave's two transposes are told apart", async () => {
  const grades = ["inv(matrix')'", "inv(matrix').'"].map((call) => gradeOf("inverse", "complex", call, {}));
  expect(await Promise.all(grades)).toEqual(["passed", "wrong"]);
});

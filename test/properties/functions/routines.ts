// Textbook routines for matrix functions, most of them faulty.
import { EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { verify } from "../../../properties/index.js";

const SHORT = { runs: 24, maxOrder: 3 };

export async function reportOf(problem, routine, options = {}) {
  const program = (record) => routine(record.params.entries, record);
  return (await verify("dense", { problem, program, ...SHORT, ...options }))[0];
}

export const rounded = (rows, round = (x) => x) =>
  rows.map((row) =>
    row.map((x) => (x.re ? { re: x.re.toNumber(), im: x.im.toNumber() } : round(x.toNumber()))),
  );
export const definite = { class: "positive-definite" };

const finished = (x: Matrix) => x.to2DArray();

function series(a: Matrix, terms: number): Matrix {
  let [sum, term] = [Matrix.eye(a.rows), Matrix.eye(a.rows)];
  for (let k = 1; k <= terms; k++) {
    term = term.mmul(a).div(k);
    sum = sum.add(term);
  }
  return sum;
}

export const taylor = (a) => finished(series(new Matrix(a), 400));

export function scalingAndSquaring(a, terms = 18) {
  const squarings = Math.max(0, Math.ceil(Math.log2(new Matrix(a).norm())));
  let power = series(new Matrix(a).div(2 ** squarings), terms);
  for (let k = 0; k < squarings; k++) power = power.mmul(power);
  return finished(power);
}

/** V·f(Λ)·V⁻¹, for real eigenvalues. */
export function byEigenvectors(a, f: (x: number) => number) {
  const { realEigenvalues, eigenvectorMatrix: v } = new EigenvalueDecomposition(a);
  return finished(v.mmul(Matrix.diag(realEigenvalues.map(f))).mmul(inverse(v)));
}

/** X ← (X + X⁻¹A)/2, which amplifies errors that do not commute with A. */
export function plainNewton(a) {
  let x = Matrix.eye(a.length).mul(Math.sqrt(new Matrix(a).norm()));
  for (let step = 0; step < 40; step++) x = inverse(x).mmul(new Matrix(a)).add(x).div(2);
  return finished(x);
}

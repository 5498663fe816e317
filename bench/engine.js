// The bidiagonal engine beside ml-matrix and LAPACK, which are given the expanded matrix.
import * as ml from "ml-matrix";
import * as algebra from "../dist/oracle/algebra/index.js";
import { Rational } from "../dist/oracle/numbers/real.js";
import { toDouble } from "../dist/oracle/numbers/rounding.js";
import * as spectra from "../dist/oracle/spectra/index.js";
import { productOfFactors } from "../dist/oracle/totally-positive/families/bd.js";
import { bd, eigenvalues, expand, inverse, singularValues, solve } from "../dist/src/index.js";
import { correctDigits } from "./digits.js";
import { askPython } from "./python.js";
import { cpuTime, printTable } from "./timing.js";

const ORDERS = [50, 100, 200, 400];
const VALUES_ONLY = { computeLeftSingularVectors: false, computeRightSingularVectors: false };

/** ml-matrix does not return on entries whose squares overflow, so it gets them scaled by a power of two. */
function peerEigenvalues(matrix) {
  const unit = 2 ** Math.round(Math.log2(matrix.max()) / 2);
  const { realEigenvalues } = new ml.EigenvalueDecomposition(ml.Matrix.div(matrix, unit));
  return realEigenvalues.map((value) => value * unit).sort((x, y) => x - y);
}

const PROBLEMS = {
  eigenvalues: {
    ours: (a) => eigenvalues(a),
    peer: peerEigenvalues,
    truth: (matrix) => spectra.eigenvalues(matrix),
  },
  "singular values": {
    ours: (a) => singularValues(a),
    peer: (matrix) => new ml.SingularValueDecomposition(matrix, VALUES_ONLY).diagonal,
    truth: (matrix) => spectra.singularValues(matrix),
  },
  inverse: {
    ours: (a) => inverse(a),
    peer: (matrix) => ml.inverse(matrix).to2DArray(),
    truth: algebra.inverse,
  },
  solve: {
    ours: solve,
    peer: (matrix, rhs) => ml.solve(matrix, ml.Matrix.columnVector(rhs)).to1DArray(),
    truth: algebra.solve,
  },
};

/** A seeded array with entries in [0.5, 1], short enough for exact arithmetic, and an alternating right side. */
function example(n) {
  let state = n;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return 0.5 + (state % 513) / 1024;
  };
  const rows = Array.from({ length: n }, () => Array.from({ length: n }, draw));
  return { rows, a: bd(rows), rhs: rows.map((_, i) => (-1) ** i * draw()) };
}

function printSpeed() {
  const lines = ORDERS.flatMap((n) => {
    const { a, rhs } = example(n);
    const matrix = new ml.Matrix(expand(a));
    const numpy = askPython("lapack.py", { matrix: matrix.to2DArray(), rhs });
    return Object.entries(PROBLEMS).map(([name, { ours, peer }]) => {
      const time = cpuTime(() => ours(a, rhs));
      const peerTime = cpuTime(() => peer(matrix, rhs));
      const lapackTime = numpy?.[name].milliseconds;
      return [name, n, time, peerTime, time / peerTime, lapackTime ?? "–", numpy ? time / lapackTime : "–"];
    });
  });
  printTable(
    ["CPU ms", "order", "lastbit", "ml-matrix", "lastbit ÷ ml-matrix", "LAPACK", "lastbit ÷ LAPACK"],
    lines,
  );
}

function printAccuracy(n) {
  const { rows, a, rhs } = example(n);
  const exact = productOfFactors(rows.map((row) => row.map(Rational.of)));
  const matrix = new ml.Matrix(expand(a));
  const numpy = askPython("lapack.py", { matrix: matrix.to2DArray(), rhs });
  const lines = Object.entries(PROBLEMS).map(([name, { ours, peer, truth }]) => {
    const expected = truth(exact, rhs.map(Rational.of)).flat().map(toDouble);
    const answers = [ours(a, rhs), peer(matrix, rhs), numpy?.[name].answer];
    return [name, ...answers.map((answer) => (answer ? correctDigits(answer, expected) : "–"))];
  });
  printTable([`correct digits at order ${n}, worst / median`, "lastbit", "ml-matrix", "LAPACK"], lines);
}

/** One subnormal multiplier raises the range flag at once, and leaves the amount of work as it was. */
function printFallback(n) {
  const { rows, a } = example(n);
  const flagged = bd(rows.with(n - 1, rows[n - 1].with(0, Number.MIN_VALUE)));
  const lines = ["eigenvalues", "singular values"].map((name) => {
    const [plain, wide] = [a, flagged].map((matrix) => cpuTime(() => PROBLEMS[name].ours(matrix)));
    return [name, plain, wide, wide / plain];
  });
  printTable([`CPU ms at order ${n}`, "doubles", "wide numbers", "wide ÷ doubles"], lines);
}

export default async function engine() {
  printSpeed();
  printAccuracy(ORDERS[0]);
  printFallback(ORDERS.at(-1));
}

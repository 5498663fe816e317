import { table } from "../../../dist/runner/reports/table.js";
import { certified, computed, largest, range, relativeErrors } from "../experiment.js";
import { figure } from "../results.js";

const METHODS = { qd: "qd", rkpw: "RKPW", invbi: "INVBI", "de-boor-golub": "de Boor–Golub" };

/** The summed errors of RKPW and of INVBI in the thesis, by order. */
const PUBLISHED = {
  10: [1.12895e-14, 7.96585e-15],
  50: [2.43282e-13, 9.44603e-14],
  100: [1.04737e-12, 2.87122e-13],
  500: [2.35667e-11, 4.03024e-12],
  1000: [9.04898e-11, 9.91484e-12],
};

const spectral = (eigenvalues, normingConstants) => ({
  family: "jacobi-spectral",
  params: { eigenvalues, normingConstants },
  problem: "tridiagonal",
});
const entriesOf = ({ diagonal, offDiagonal }) => [...diagonal, ...offDiagonal];

async function byMethod(record, errorOf) {
  const errors = {};
  for (const method of Object.keys(METHODS)) errors[method] = errorOf(await computed({ ...record, method }));
  return errors;
}

async function summedErrors([order, [rkpw, invbi]]) {
  const n = Number(order);
  const angles = range(1, n).map((k) => ((n + 1 - k) * Math.PI) / (n + 1));
  const record = spectral(
    angles.map((angle) => 2 * Math.cos(angle)),
    angles.map(Math.sin),
  );
  const errors = await byMethod(record, ({ diagonal, offDiagonal }) =>
    [...diagonal, ...offDiagonal.map((b) => b - 1)].reduce((sum, deviation) => sum + Math.abs(deviation), 0),
  );
  return { label: `order ${n}`, published: { rkpw, invbi }, ...errors };
}

async function errorsOn([label, record]) {
  const expect = entriesOf(await certified(record));
  return {
    label,
    ...(await byMethod(record, (matrix) => largest(relativeErrors(entriesOf(matrix), expect)))),
  };
}

const sample = (n, eigenvalue, constant = () => 1) =>
  spectral(range(0, n - 1).map(eigenvalue), range(0, n - 1).map(constant));
const corner = (beta) => ({
  family: "bidiagonal-chart",
  params: { eigenvalues: [1, 2, 4], beta },
  problem: "tridiagonal",
});

const HARD_CASES = {
  "60 equispaced eigenvalues": sample(60, (i) => i + 1),
  "20 eigenvalues 10⁻ⁱ": sample(20, (i) => 10 ** -i),
  "3 clusters of 4, 10⁻¹² apart": sample(12, (i) => 1 + Math.floor(i / 4) + (i % 4) * 1e-12),
  "15 constants 10⁻³ⁱ": sample(
    15,
    (i) => i + 1,
    (i) => 10 ** (-3 * i),
  ),
  "β = (10⁴, 10⁻⁵)": corner([1e4, 1e-5]),
  "β = (10⁴, 10⁻¹)": corner([1e4, 0.1]),
  "β = (10⁴, 10⁴)": corner([1e4, 1e4]),
};

async function run() {
  const sums = await Promise.all(Object.entries(PUBLISHED).map(summedErrors));
  const hard = await Promise.all(Object.entries(HARD_CASES).map(errorsOn));
  const column = (title, cell) => ({ title, cell: (row) => figure(cell(row)), isNumeric: true });
  const methods = Object.entries(METHODS).map(([method, title]) => column(title, (row) => row[method]));
  const published = ["rkpw", "invbi"].map((method) =>
    column(`${METHODS[method]}, published`, (row) => row.published[method]),
  );
  const labels = (title) => ({ title, cell: ({ label }) => label });
  return {
    lines: sums.map((row) => ({
      label: `summed error, ${row.label}`,
      ours: row.qd,
      published: row.published.invbi,
    })),
    tables: [
      table([labels("summed error"), ...methods, ...published], sums),
      table([labels("largest relative error"), ...methods], hard),
    ],
  };
}

export default {
  title: "A Jacobi matrix from its spectral data",
  source: "A. M. V. Mac Dowell da Costa, *Recovery of tridiagonal matrices from spectral data*",
  setting: `The matrix with diagonal 0 and off-diagonal 1, from its eigenvalues and norming constants in doubles. As in
the thesis, the summed error is that of all entries against this matrix, so it includes the rounding of the data. The
first table sets qd against the better published figure, that of INVBI. The last is against the oracle, on harder data
of ours and on the three points of the chart of (1, 2, 4) where the thesis calls INVBI unstable.`,
  run,
  errata: [
    {
      where: "Formulas (4-5) and (4-6)",
      text: `They hold for increasing eigenvalues. In any other order the differences need absolute values, since the
coordinates of a Jacobi matrix are positive.`,
      command:
        "truth jacobi-spectral --eigenvalues 2,1,4 --norming-constants 2,1,2 --problem bidiagonal-coordinates --exact",
      prints: '["1/2","12"]',
    },
    {
      where: "The example with c = (0, 1.00001, 0.00001)",
      text: "The first entry of the matrix is 2.0000000002. The printed 2.000000002 lacks a zero.",
      command:
        "truth jacobi-spectral --eigenvalues 2,4 --norming-constants 1.00001,0.00001 --problem tridiagonal --digits 11",
      prints: '"2.0000000002',
    },
  ],
};

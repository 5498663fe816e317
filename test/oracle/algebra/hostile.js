// The exact answers on matrices that are hard for residues. It is plain JavaScript, so that another Node can run it.
import { createHash } from "node:crypto";
import fc from "fast-check";
import { range } from "../../../dist/core/lists.js";
import { bd, inverse, nullSpace } from "../../../dist/oracle/algebra/index.js";
import { Layout } from "../../../dist/oracle/algebra/layout.js";
import { modularDeterminant, modularSolution } from "../../../dist/oracle/algebra/modular.js";
import { modulus } from "../../../dist/oracle/algebra/residues.js";
import { Matrix } from "../../../dist/oracle/matrix.js";
import { Rational } from "../../../dist/oracle/numbers/real.js";
import { characteristicPolynomial } from "../../../dist/oracle/spectra/index.js";

const [P, Q] = [0, 1].map((index) => BigInt(modulus(index).prime));
const WIDEST = 130;
const drawn = fc.sample(fc.noBias(fc.bigInt(-(1n << 44n), 1n << 44n)), { seed: 1, numRuns: WIDEST ** 2 });
const plain = (i, j) => drawn[i * WIDEST + j];

const SHAPES = {
  plain,
  "zero leading minors": (i, j, n) => (i + j < n - 1 ? 0n : plain(i, j)),
  "one late zero minor": (i, j, n) => plain(i === n - 1 && j < n - 2 ? i - 1 : i, j),
  "equal rows": (i, j, n) => plain(i === n - 1 ? 0 : i, j),
  "equal columns": (i, j) => plain(i, j % 4 === 1 ? j - 1 : j),
  "an unlucky pivot": (i, j) => (i + j === 0 ? P * Q : plain(i, j)),
  "an unlucky determinant": (i, j) => (i === 1 ? P * Q * plain(i, j) + plain(0, j) : plain(i, j)),
  "shared factors": (i, j) => plain(i, j) * BigInt(1 + 2 * (i % 3)) * (j === 2 ? 35n : 1n),
  "huge and tiny": (i, j, n) =>
    i === n >> 1 && j % 5 === 0 ? plain(i, j) << 900n : plain(i, j) >> BigInt(j),
  "full limbs": (i, j) => (1n << 60n) - 1n - (plain(i, j) & 255n),
  sparse: (i, j, n) => (j === (7 * i + 1) % n || plain(i, j) % 9n === 0n ? plain(i, j) : 0n),
  zero: () => 0n,
};

const table = (shape, rows, columns) =>
  range(0, rows).map((i) => range(0, columns).map((j) => SHAPES[shape](i, j, rows)));

/** With denominators, one of them an unlucky prime, and with scales on the rows and the columns. */
const scaled = (z) =>
  Matrix.fromRows(
    z.map((row, i) => row.map((x, j) => Rational.ratio(x, [1n, P, 3n][i % 3], i === j % 2 ? -70 : 0))),
  );

const PROBLEMS = {
  determinant: [[1, 2, 3, 9, 24, 31], (z, n) => [modularDeterminant(z(n, n), new Layout(n, n))]],
  solve: [[1, 2, 3, 11], (z, n) => modularSolution(z(n, n + 3), new Layout(n, n, 3))],
  inverse: [[17], (z, n) => inverse(scaled(z(n, n))).flat()],
  "null space": [[17], (z, n) => nullSpace(scaled(z(n, n + 2))).flat()],
  "wide BD": [[17], (z, n) => bd(scaled(z(n, n + 1))).flat()],
  polynomial: [[3, 4, 19], (z, n) => characteristicPolynomial(scaled(z(n, n)))],
};

function digestOf(answer) {
  try {
    const terms = answer().map((x) => x.exact().reduced().toIntegers());
    const text = terms.flat().map((term) => term.toString(16));
    return createHash("sha256").update(text.join()).digest("hex");
  } catch (error) {
    if (["singular", "outside-domain"].includes(error.code)) return error.message;
    throw error;
  }
}

export function hostileAnswers() {
  const answers = {};
  for (const [problem, [orders, answer]] of Object.entries(PROBLEMS)) {
    for (const shape of Object.keys(SHAPES)) {
      const z = (rows, columns) => table(shape, rows, columns);
      for (const n of orders) answers[`${problem}, ${shape}, ${n}`] = digestOf(() => answer(z, n));
    }
  }
  const [, determinant] = PROBLEMS.determinant;
  answers.widest = digestOf(() => determinant((n) => table("full limbs", n, n), WIDEST));
  return answers;
}

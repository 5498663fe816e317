// What the papers' experiments share: errors against the oracle, the conventional methods, and the usual plot.
import {
  determinant,
  EigenvalueDecomposition,
  inverse,
  Matrix,
  SingularValueDecomposition,
  solve,
} from "ml-matrix";
import { parseRational } from "../../dist/oracle/numbers/parse.js";
import { toDouble } from "../../dist/oracle/numbers/rounding.js";
import { compute, truth } from "../../dist/properties/index.js";

const CONVENTIONAL = {
  determinant: (a) => determinant(a),
  inverse: (a) => inverse(a).to2DArray(),
  solve: (a, { rhs }) => solve(a, Matrix.columnVector(rhs)).to1DArray(),
  eigenvalues: (a) => new EigenvalueDecomposition(a).realEigenvalues.toSorted((x, y) => x - y),
  "singular-values": (a) =>
    new SingularValueDecomposition(a, {
      computeLeftSingularVectors: false,
      computeRightSingularVectors: false,
    }).diagonal,
};

function answered(record) {
  if (record.error) throw new Error(`${record.family} ${record.problem}: ${record.error.message}`);
  return record;
}

/** The answer of the double layer to a case. */
export async function computed(record) {
  return answered(await compute(record)).result;
}

/** The answer of the oracle to a case, as strings of 30 digits. */
export async function certified(record) {
  return answered(await truth(record)).expect;
}

const entriesOf = (answer) => [answer].flat(Infinity);

/** Entry by entry, as a flat list. True zeros are left out where they came back as zeros. */
export function relativeErrors(result, expect) {
  const found = entriesOf(result);
  return entriesOf(expect).flatMap((text, i) => {
    const value = parseRational(text);
    if (value.isZero) return found[i] === 0 ? [] : [Infinity];
    return Number.isFinite(found[i]) ? toDouble(value.minus(found[i]).over(value).abs()) : Infinity;
  });
}

/** Rounding fills the zeros of a triangular inverse. The papers do not count that against the conventional method. */
async function conventionalErrors(record, expect) {
  const method = CONVENTIONAL[record.problem];
  if (!method) return undefined;
  const entries = await certified({ family: record.family, params: record.params, problem: "matrix" });
  const wanted = entriesOf(expect);
  let found;
  try {
    found = entriesOf(method(new Matrix(entries.map((row) => row.map(Number))), record));
  } catch (thrown) {
    if (!/singular|rank deficient/.test(thrown.message)) throw thrown;
    return wanted.map(() => Infinity);
  }
  const picked = record.indices?.map((i) => found[i]) ?? found;
  return relativeErrors(
    picked.map((x, i) => (wanted[i] === "0" ? 0 : x)),
    wanted,
  );
}

export const largest = (errors) => errors.reduce((a, b) => Math.max(a, b), 0);

/**
 * Answers a case by lastbit and by the conventional method. `ours` and `conventional` are the largest errors, so the
 * result spreads into a line. `errors` has them entry by entry, for a plot.
 */
export async function compare(record) {
  const expect = await certified(record);
  const ours = relativeErrors(await computed(record), expect);
  const conventional = await conventionalErrors(record, expect);
  return {
    ours: largest(ours),
    conventional: conventional && largest(conventional),
    errors: { ours, conventional },
    expect,
  };
}

/** Errors on a log axis. `series` maps each label to its errors, at `xs` or else at 1, 2, … */
export function errorPlot({ title, x, xs, series }) {
  return {
    title,
    x: { label: x },
    y: { label: "relative error", scale: "log" },
    series: Object.entries(series).map(([label, errors]) => ({
      label,
      points: errors.map((error, i) => [xs?.[i] ?? i + 1, Math.max(error, 1e-17)]),
    })),
  };
}

/** from, from + step, … up to and including `to`. */
export function range(from, to, step = 1) {
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step);
}

/** Integers from 1 to 1000 with alternating signs, in place of a paper's random ones. The same at every run. */
export function alternatingIntegers(n) {
  let state = 1;
  return range(0, n - 1).map((i) => {
    state = (state * 48271) % 2147483647; // the minimal standard generator of Park and Miller
    return (-1) ** i * (1 + (state % 1000));
  });
}

/** The line and the series of an experiment that a paper only plots: the case `caseOf(n)` at each of these orders. */
export async function overOrders(label, orders, caseOf) {
  const outcomes = [];
  for (const n of orders) outcomes.push(await compare(caseOf(n)));
  const [ours, conventional] = ["ours", "conventional"].map((key) => outcomes.map((outcome) => outcome[key]));
  return {
    label,
    ours: largest(ours),
    conventional: largest(conventional),
    series: { [`${label}, lastbit`]: ours, [`${label}, conventional`]: conventional },
  };
}

/** The case for the least eigenvalue, the least singular value, the inverse or a solution, of a matrix of order n. */
export const ASK = {
  "least eigenvalue": () => ({ problem: "eigenvalues", indices: [0] }),
  "least singular value": (n) => ({ problem: "singular-values", indices: [n - 1] }),
  inverse: () => ({ problem: "inverse" }),
  solution: (n) => ({ problem: "solve", rhs: alternatingIntegers(n) }),
};

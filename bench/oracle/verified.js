// The verified routes on dense doubles, from the public functions to 30 printed digits, beside Arb and LAPACK.
import { eigenvalues, singularValues, solve } from "../../dist/oracle/index.js";
import { Rational } from "../../dist/oracle/numbers/real.js";
import { askPython } from "../python.js";
import { cpuTime, printTable } from "../timing.js";
import { PEERS, runRoute, versionOf } from "./peers.js";
import { random, table } from "./work.js";

const DIGITS = 30;
const ARB_SECONDS = 120;

const signs = (a) => a.map((_, i) => (-1) ** i);
const PROBLEMS = {
  solve: { ours: (a) => solve(a, signs(a)), arb: ["flint-balls", "solve"] },
  "symmetric eigenvalues": { ours: eigenvalues, arb: ["flint-eig", "eigenvalues"], isSymmetric: true },
  "singular values": { ours: singularValues, arb: ["flint-eig", "singular-values"] },
  "general eigenvalues": { ours: eigenvalues, arb: ["flint-eig", "eigenvalues"] },
};

/** Each gives its seconds and the real parts of its answer, or undefined if it is missing. */
const RIVALS = {
  Arb(a, name) {
    const [flint] = PEERS;
    const [route, problem] = PROBLEMS[name].arb;
    const texts = a.map((row) => row.map((x) => String(Rational.of(x))));
    const run =
      versionOf(flint) && runRoute(flint, route, { problem, digits: DIGITS }, [[DIGITS, texts]], ARB_SECONDS);
    return run?.answers && { seconds: run.seconds, values: run.answers[0].map(Number), tolerance: 1e-15 };
  },
  LAPACK(a, name) {
    const run = askPython("lapack.py", { matrix: a, rhs: signs(a), problems: [name] })?.[name];
    return run && { seconds: run.milliseconds / 1000, values: run.answer, tolerance: 1e-5 };
  },
};

const ROWS = [
  ["solve", 200, "Arb", 0.25],
  ["symmetric eigenvalues", 200, "Arb", 0.02],
  ["singular values", 200, "Arb", 0.03],
  ["general eigenvalues", 200, "Arb", 0.1],
  ["solve", 1000, "LAPACK", 40],
  ["symmetric eigenvalues", 1000, "LAPACK", 100],
  ["singular values", 1000, "LAPACK", 120],
];

/** By Box and Muller. */
const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());

function agrees(texts, { values, tolerance }) {
  const [ours, theirs] = [texts.map(([re]) => Number(re)), values].map((list) =>
    list.toSorted((x, y) => x - y),
  );
  return (
    ours.length === theirs.length && ours.every((x, k) => Math.abs(x - theirs[k]) <= tolerance * Math.abs(x))
  );
}

const titleOf = ([name, order]) => `proved ${name}, random ${order}`;

function compare(row) {
  const [name, order, rival, target] = row;
  const { ours, isSymmetric } = PROBLEMS[name];
  const drawn = table(order, normal);
  const a = table(order, (i, j) => (isSymmetric && j > i ? drawn[j][i] : drawn[i][j]));
  let texts;
  const answer = () => {
    texts = ours(a).map((z) => (z.re ? [z.re, z.im] : [z]).map((part) => part.toString(DIGITS)));
  };
  const seconds = cpuTime(answer, order < 1000 ? 3 : 1) / 1000;
  const run = RIVALS[rival](a, name);
  if (run && !agrees(texts, run)) throw new Error(`${rival} and the oracle disagree on ${titleOf(row)}`);
  return [titleOf(row), seconds, rival, run?.seconds ?? "missing", run ? seconds / run.seconds : "", target];
}

/** The rows whose names match a pattern. */
export function printVerified(pattern) {
  const rows = ROWS.filter((row) => pattern.test(titleOf(row)));
  if (rows.length > 0)
    printTable(["CPU seconds", "lastbit", "peer", "peer's", "lastbit / peer", "target"], rows.map(compare));
}

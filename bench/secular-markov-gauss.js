// Arrowheads, Markov chains and Gauss rules: time and right digits beside SciPy, and how the time grows.
import { truth } from "../dist/properties/index.js";
import {
  arrowhead,
  eigenvalues,
  eigenvectors,
  expm,
  gaussNodes,
  gaussWeights,
  markovChain,
} from "../dist/src/index.js";
import { askPython } from "./python.js";
import { cpuTime, printTable } from "./timing.js";

const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));
const square = (n, entry) => list(n, (i) => list(n, (j) => entry(i, j)));

/** The corner is rounded from the value that makes the matrix singular. */
function nearlySingular(n) {
  const diagonal = list(n - 1, (i) => Math.sqrt(i + 1));
  const border = list(n - 1, (i) => 1 / (1 + (i % 7)));
  return { diagonal, border, corner: border.reduce((sum, z, i) => sum + (z * z) / diagonal[i], 0) };
}

function arrowheadTask(n) {
  const params = nearlySingular(n);
  const { diagonal, border, corner } = params;
  const entry = (i, j) =>
    i === j ? (diagonal[i] ?? corner) : Math.max(i, j) === n - 1 ? border[Math.min(i, j)] : 0;
  return {
    title: `eigenvalues, nearly singular arrowhead, n = ${n}`,
    record: { family: "arrowhead", params, problem: "eigenvalues" },
    ours: () => eigenvalues(arrowhead(diagonal, border, corner)),
    peer: { routine: "eigvalsh", argument: square(n, entry) },
  };
}

/** A queue that is served 16 times as fast as it fills. SciPy's t·Q is exact too. */
function queueTask(n, t) {
  const offDiagonal = square(n, (i, j) => (j === i + 1 ? 1 : j === i - 1 ? 16 : 0));
  const exits = offDiagonal.map((row) => row.reduce((sum, rate) => sum + rate));
  return {
    title: `exp, queue, n = ${n}, t = ${t}`,
    record: { family: "markov-chain", params: { offDiagonal }, problem: "exp", t },
    ours: () => expm(markovChain(offDiagonal), t),
    peer: { routine: "expm", argument: square(n, (i, j) => t * (i === j ? -exits[i] : offDiagonal[i][j])) },
  };
}

function laguerreTask(n) {
  return {
    title: `weights, Laguerre, n = ${n}`,
    record: { family: "gauss", params: { weight: "laguerre", n }, problem: "weights" },
    ours: () => gaussWeights("laguerre", n),
    peer: { routine: "roots_laguerre", argument: n },
  };
}

/** Of the worst entry, from 0 to 16. No true entry is zero. */
function rightDigits(result, expected) {
  const values = result.flat();
  const worst = Math.max(...expected.flat().map((text, k) => Math.abs(values[k] / Number(text) - 1)));
  return Math.min(Math.max(-Math.log10(worst), 0), 16).toFixed(1);
}

async function besideScipy() {
  const tasks = [
    arrowheadTask(100),
    queueTask(40, 0.125),
    queueTask(40, 2 ** 30),
    laguerreTask(50),
    laguerreTask(150),
  ];
  const scipy = askPython(
    "scipy_peers.py",
    tasks.map(({ peer }) => peer),
  );
  if (!scipy) return console.log("No Python here has SciPy.\n");
  const rows = [];
  for (const [k, { title, record, ours, peer }] of tasks.entries()) {
    const { expect } = await truth(record, { digits: 20 });
    const { result, milliseconds } = scipy.answers[k];
    const time = cpuTime(ours);
    rows.push([
      title,
      time,
      rightDigits(ours(), expect),
      peer.routine,
      milliseconds,
      rightDigits(result, expect),
      time / milliseconds,
    ]);
  }
  console.log(`Beside SciPy ${scipy.version}, with the right digits of the worst entry:\n`);
  printTable(["problem", "ms", "digits", "SciPy", "ms", "digits", "time ratio"], rows);
}

function growth() {
  const matrix = ({ diagonal, border, corner }) => arrowhead(diagonal, border, corner);
  const runs = {
    "arrowhead eigenvalues": (n) => eigenvalues(matrix(nearlySingular(n))),
    "arrowhead eigenvectors": (n) => eigenvectors(matrix(nearlySingular(n))),
    "Legendre weights": (n) => gaussWeights("legendre", n),
    "Laguerre nodes": (n) => gaussNodes("laguerre", n),
  };
  const rows = Object.entries(runs).map(([name, run]) => {
    const [small, large] = [250, 1000].map((n) => cpuTime(() => run(n), 1));
    return [name, small, large, Math.log2(large / small) / 2];
  });
  printTable(["problem", "ms, n = 250", "ms, n = 1000", "power of n"], rows);
}

export default async function run() {
  await besideScipy();
  growth();
}

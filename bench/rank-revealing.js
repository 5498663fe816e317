// Singular values of graded matrices: time and right digits beside LAPACK's dgejsv, which gets the same entries.
import { truth } from "../dist/properties/index.js";
import { fromEntries, singularValues } from "../dist/src/index.js";
import { correctDigits } from "./digits.js";
import { askPython } from "./python.js";
import { cpuTime, printTable } from "./timing.js";

/** Scales over so many decades on each side, in random order. A sparse core keeps its diagonal. */
function gradedEntries(n, decades, density) {
  let state = 1;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const [left, right] = [0, 1].map(() => Array.from({ length: n }, () => 10 ** (decades * (draw() - 0.5))));
  return left.map((x, i) =>
    right.map((y, j) => (i === j || draw() < density ? x * (2 * draw() - 1) * y : 0)),
  );
}

const TIMED = [0, 10, 20, 60].map((decades) => [200, decades, 1]);
const JUDGED = [
  [30, 0, 1],
  [30, 60, 1],
  [30, 60, 0.1],
];

export default async function run() {
  const [timed, judged] = [TIMED, JUDGED].map((cases) => cases.map((each) => gradedEntries(...each)));
  const lapack = askPython("dgejsv.py", [...timed, ...judged]);
  if (!lapack) return console.log("No Python here has SciPy.\n");
  const ours = (entries) => singularValues(fromEntries(entries));
  const times = timed.map((entries, k) => {
    const [time, { milliseconds }] = [cpuTime(() => ours(entries)), lapack[k]];
    return [...TIMED[k].slice(0, 2), time, milliseconds, time / milliseconds];
  });
  printTable(["order", "decades", "lastbit, ms", "dgejsv, ms", "ratio"], times);
  const digits = [];
  for (const [k, entries] of judged.entries()) {
    const { expect } = await truth({ family: "dense", params: { entries }, problem: "singular-values" });
    const answers = [ours(entries), lapack[timed.length + k].answer];
    digits.push([...JUDGED[k], ...answers.map((answer) => correctDigits(answer, expect.map(Number)))]);
  }
  console.log("Right digits, worst / median:\n");
  printTable(["order", "decades", "density", "lastbit", "dgejsv"], digits);
}

// Compares the oracle with PARI/GP on seeded matrices. It needs `gp`.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { determinant, inverse, rank, solve } from "../../oracle/algebra/index.js";
import { withLimits } from "../../oracle/limits.js";
import { Matrix } from "../../oracle/matrix.js";
import { parseRational } from "../../oracle/numbers/parse.js";
import { toDecimal } from "../../oracle/numbers/rounding.js";
import { characteristicPolynomial, eigenvalues, singularValues } from "../../oracle/spectra/index.js";
import { SEED } from "../seed.js";
import { seededCases } from "./cases.js";

const CASES = seededCases(Number(process.env.PARI_CASES ?? 2700), SEED);

const deep = (tree, leaf) => (Array.isArray(tree) ? tree.map((branch) => deep(branch, leaf)) : leaf(tree));
const rounded = (x) => toDecimal(x, 30);
const roundedText = (text) => rounded(parseRational(text));
const compareTexts = (x, y) => parseRational(x).compare(parseRational(y));

/** The digits come first, so that they are found in balls where the oracle would do so. */
const exactly = (solver) => ({
  ours: (a, rhs) => {
    const values = solver(a, rhs);
    return [deep(values, rounded), deep(values, (x) => `${x.exact()}`)];
  },
  theirs: (texts) => (texts === "singular" ? texts : [deep(texts, roundedText), texts]),
});

const PROBLEMS = {
  rank: { ours: (a) => `${rank(a)}`, theirs: (text) => text },
  determinant: exactly(determinant),
  inverse: exactly(inverse),
  solve: exactly(solve),
  characteristicPolynomial: exactly(characteristicPolynomial),
  eigenvalues: {
    ours: (a) => eigenvalues(a).map((z) => (z.re ? [rounded(z.re), rounded(z.im)] : [rounded(z), "0"])),
    theirs: (pairs) =>
      deep(pairs, roundedText).sort((x, y) => compareTexts(x[0], y[0]) || compareTexts(x[1], y[1])),
  },
  singularValues: {
    ours: (a) => singularValues(a).map(rounded),
    theirs: (texts) => texts.map(roundedText).sort((x, y) => compareTexts(y, x)),
  },
};

function askPari(cases) {
  const input = cases
    .map(({ rows, rhs }) => `answer([${rows.map((row) => `[${row}]`)}], [${rhs}])\n`)
    .join("");
  const script = fileURLToPath(new URL("answers.gp", import.meta.url));
  const output = execFileSync("gp", ["-qf", "-s", "256M", "-D", "nbthreads=1", script], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  const lines = output.replaceAll(" ", "").trim().split("\n");
  expect(lines.length, "the cases that gp answered").toBe(cases.length);
  return lines.map((line) => JSON.parse(line));
}

function askOracle(problem, { rows, rhs }) {
  try {
    return withLimits({ seconds: 20 }, () => PROBLEMS[problem].ours(Matrix.fromRows(rows), rhs));
  } catch (error) {
    return error.code === "singular" ? "singular" : `${error}`;
  }
}

test.each([...new Set(CASES.map(({ kind }) => kind))])("the oracle agrees with PARI/GP: %s", (kind) => {
  const cases = CASES.filter((each) => each.kind === kind);
  askPari(cases).forEach((answers, index) => {
    const { rows } = cases[index];
    const matrix = JSON.stringify(deep(rows, String));
    const problems = rows.length === rows[0].length ? Object.keys(PROBLEMS) : ["rank", "singularValues"];
    for (const problem of problems) {
      expect
        .soft(askOracle(problem, cases[index]), `${problem} of ${matrix}`)
        .toStrictEqual(PROBLEMS[problem].theirs(answers[problem]));
    }
  });
});

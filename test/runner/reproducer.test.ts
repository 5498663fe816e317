import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { determinant, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { verify } from "../../dist/runner/index.js";
import { literal } from "../../dist/runner/programs/literals.js";
import { reportsText } from "../../dist/runner/text/report-text.js";
import { hasOctave, PYTHON } from "../cli/interpreters.js";
import { folderWith } from "../cli/run.js";

const QUICK = { runs: 6, maxOrder: 3, jobs: 1, growth: false };
const ODD_FOLDER = `it's "$odd" #%`;

const INTERPRETERS = {
  python: [PYTHON, "-B", "script.py"],
  octave: [hasOctave && "octave", "--no-gui", "--quiet", "--no-history", "script.m"],
  javascript: [process.execPath, "script.js"],
};

function run(language, script) {
  const [command, ...args] = INTERPRETERS[language];
  const cwd = folderWith();
  writeFileSync(join(cwd, args.at(-1)), script);
  return spawnSync(command, args, { cwd, encoding: "utf8", timeout: 50_000 });
}

const numbersIn = (text) => (text.match(/(?<![\w.])-?\d+\.?\d*(?:e[+-]?\d+)?/g) ?? []).map(Number);

/** What the script of a failing program prints under each heading. */
async function reproduced(language, family, options, files = {}) {
  const folder = join(
    folderWith(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [`${ODD_FOLDER}/${name}`, text])),
    ),
    ODD_FOLDER,
  );
  const [file] = Object.keys(files);
  const program = { module: file && join(folder, file), interpreter: INTERPRETERS[language][0] };
  const [report] = await verify(family, { ...QUICK, ...program, ...options });
  const { stdout, stderr, status } = run(language, report.reproducer);
  const [right, got = ""] = stdout.split("got:");
  return { report, status, stderr, stdout, right: numbersIn(right), got: numbersIn(got) };
}

async function expectSameNumbers(...given) {
  const { report, right, got, status, stderr } = await reproduced(...given);
  expect(status, stderr).toBe(0);
  expect(got).toEqual([report.result].flat(2));
  expect(right).toEqual([report.counterexample.expect].flat(2).map(Number));
  expect(got).not.toEqual(right);
}

const CANCELLING = {
  python: { "gaps.py": "def gaps(nodes):\n    return nodes[1] * (1 - nodes[0] / nodes[1])\n" },
  octave: { "gaps.m": "function d = gaps(nodes)\n  d = nodes(2) * (1 - nodes(1) / nodes(2));\nend\n" },
  javascript: { "gaps.mjs": "export default ({ params: { nodes: [a, b] } }) => b * (1 - a / b);" },
};
const OF_ORDER_TWO = { problem: "determinant", minOrder: 2, maxOrder: 2, runs: 30 };

const DOUBLES = [
  0.1,
  -1 / 3,
  5e-324,
  2.2250738585072014e-308,
  Number.MAX_VALUE,
  2 ** 53 + 2,
  1e21,
  2 ** 70 / 3,
  -0,
];
const TEXT = `'"\\n $x \${y} %d\n\r\t#ε`;
const bitsOf = (x) =>
  Buffer.from(new Float64Array([x]).buffer)
    .reverse()
    .toString("hex");

const ECHOES = {
  python: (array, text) =>
    `import numpy as np\nprint(${array}.astype(">f8").tobytes().hex(), ${text}.encode().hex())`,
  octave: (array, text) =>
    `a = ${array}; fprintf('%s %s', num2hex(reshape(a', [], 1))'(:)', sprintf('%02x', double(${text})))`,
  javascript: (array, text) =>
    `console.log(Buffer.from(new Float64Array(${array}.flat()).buffer).swap64().toString("hex"), Buffer.from(${text}).toString("hex"))`,
};

describe.each(Object.keys(INTERPRETERS).filter((language) => INTERPRETERS[language][0]))(
  "in %s",
  (language) => {
    test("a module's script prints the very numbers of the report", () =>
      expectSameNumbers(language, "vandermonde", OF_ORDER_TWO, CANCELLING[language]));

    test("doubles and text are written bit for bit", () => {
      const hex = DOUBLES.map(bitsOf).join("");
      const rows = [0, 3, 6].map((start) => DOUBLES.slice(start, start + 3));
      const array = literal(
        language === "javascript" ? rows : { hex, size: [3, 3], type: "double" },
        language,
      );
      const { stdout } = run(language, ECHOES[language](array, literal(TEXT, language)));
      expect(stdout.trim()).toBe(`${hex} ${Buffer.from(TEXT).toString("hex")}`);
    });
  },
);

test("a JavaScript call finds the module's exports", () =>
  expectSameNumbers(
    "javascript",
    "vandermonde",
    { ...OF_ORDER_TWO, call: "Math.abs(gap(...nodes)) // a comment" },
    { "gaps.cjs": "exports.gap = (a, b) => b * (1 - a / b);" },
  ));

test("a JavaScript script takes only exports from the module, even one that hides a global", async () => {
  const options = { ...OF_ORDER_TWO, call: "[nodes].map((pair) => escape(...pair))[0] /* some words */" };
  const files = { "gaps.mjs": "export const escape = (a, b) => a + b;" };
  const { report, got } = await reproduced("javascript", "vandermonde", options, files);
  expect(report.reproducer).toContain("const { escape } =");
  expect(got).toEqual([report.result]);
});

test.skipIf(!hasOctave)("in Octave a complex matrix stays complex with no imaginary part", () => {
  const matrix = literal(
    [
      [
        { re: 1, im: 0 },
        { re: 2, im: 0 },
      ],
    ],
    "octave",
    true,
  );
  expect(run("octave", `A = ${matrix}; disp(iscomplex(A))`).stdout.trim()).toBe("1");
});

test("a fault that few cases show gets no hint to leave out the low orders", async () => {
  const program = ({ params: { entries } }) =>
    entries.length === 1 && Math.abs(entries[0][0]) > 1e30 ? 1 : determinant(new Matrix(entries));
  const options = { ...QUICK, problem: "determinant", shapes: ["conditioned"], runs: 60, program };
  const [report] = await verify("dense", options);
  expect([report.grade, report.hint]).toEqual(["wrong", undefined]);
  expect(report.cause).toContain("power of two");
});

test.skipIf(!hasOctave)("indices count from 1 in Octave, as they did for the program", () =>
  expectSameNumbers("octave", "vandermonde", {
    problem: "minor",
    call: "sum(rows) + matrix(rows(1), columns(1))",
  }),
);

test.skipIf(!PYTHON)("a program that throws does so again, after the right answer", async () => {
  const files = {
    "pack/inner.py":
      "from .words import WORDS\ndef inner(n):\n    if n > 1: raise ValueError(WORDS)\n    return 1\n",
    "pack/words.py": 'WORDS = "coding: none\\rprint(7)"',
    "pack/__init__.py": "",
  };
  const { right, got, stderr } = await reproduced("python", "hilbert", { problem: "determinant" }, files);
  expect([right, got]).toEqual([[1 / 12], []]);
  expect(stderr).toContain("ValueError: coding: none");
});

test.each(
  [
    ["python", "qr", "(lambda q, r: (2 * q, r / 2))(*qr(matrix))", {}],
    ["python", "qr", "(lambda q, r: (2 * q, r / 2, np.arange(r.shape[1])[::-1]))(*qr(matrix[:, ::-1]))", {}],
    [
      "octave",
      "qr",
      undefined,
      {
        "whole.m":
          "function parts = whole(matrix)\n [Q, R, P] = qr(matrix); parts = {2 * Q, R / 2, P};\nend\n",
      },
    ],
    [
      "octave",
      "svd",
      undefined,
      {
        "loose.m":
          "function [U, S, V] = loose(matrix)\n [U, S, V] = svd(matrix); U = 2 * U; S = S / 2;\nend\n",
      },
    ],
  ].filter(([language]) => INTERPRETERS[language][0]),
)("in %s, a factorization (%s) is put back into its matrix", async (language, problem, call, files) => {
  const { stdout, stderr, status } = await reproduced(language, "dense", { problem, call }, files);
  expect(status, stderr).toBe(0);
  const figure = (name) => Number(stdout.match(new RegExp(`${name}.*: (.*)`))[1]);
  expect(figure("relative residual")).toBeLessThan(1e-14);
  expect(figure("loss of orthogonality in [QU]")).toBeGreaterThan(2.9);
});

test("the text and the report files show the matrix and the script", async () => {
  const page = join(folderWith(), "report.html");
  const call = "matrix.reduce((p, row, i) => (i < matrix.length ? p * row[i] : p), 1)";
  const options = { ...QUICK, problem: "determinant", call, interpreter: process.execPath, report: [page] };
  const reports = await verify("dense", options);
  const rows = /entries =\n +-?\d +-?\d\n +-?\d +-?\d\b/;
  expect(reportsText(reports)).toMatch(rows);
  expect(reportsText(reports)).toContain(reports[0].reproducer.trimEnd());
  expect(readFileSync(page, "utf8").replaceAll("&#10;", "\n")).toMatch(rows);
  expect(readFileSync(page, "utf8")).toContain("i &lt; matrix.length");
});

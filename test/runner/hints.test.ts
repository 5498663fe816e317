import { join } from "node:path";
import { expect, test } from "vitest";
import { explain, verify } from "../../dist/runner/index.js";
import { hasOctave, PYTHON } from "../cli/interpreters.js";
import { folderWith } from "../cli/run.js";

const SMALL = { runs: 12, maxOrder: 4, jobs: 1, growth: false };
const SIGNED = "examples/families/bernstein-wronskian.yaml";

const square = (n, entry) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
const hilbert = (n) => square(n, (i, j) => 1 / (i + j + 1));

async function reportOf(family, problem, options) {
  const [report] = await verify(family, { ...SMALL, problem, ...options });
  return report;
}

/** The hint of a module, once its flags have been seen to make the whole suite pass. */
async function workingHint(family, problem, file, source, options = {}) {
  const given = { ...options, module: join(folderWith({ [file]: source }), file) };
  const { passed, hint } = await reportOf(family, problem, given);
  expect(passed).toBe(false);
  expect(hint.text).toContain(hint.flags);
  const call = hint.flags.match(/^--call '(.*)'/)?.[1];
  const minOrder = Number(hint.flags.match(/--min-order (\d)/)?.[1] ?? 1);
  expect(await reportOf(family, problem, { ...given, call, minOrder })).toMatchObject({ passed: true });
  return hint;
}

test.each([
  [
    "transposed",
    "vandermonde",
    "matrix",
    ({ params: { nodes } }) => square(nodes.length, (i, j) => nodes[j] ** i),
  ],
  ["reversed", "hilbert", "matrix", ({ params: { n } }) => hilbert(n).reverse()],
  [
    "mirrored",
    "vandermonde",
    "matrix",
    ({ params: { nodes } }) => square(nodes.length, (i, j) => nodes[i] ** (nodes.length - 1 - j)),
  ],
  ["degree", "hilbert", "matrix", ({ params: { n } }) => hilbert(n + 1)],
  [
    "indices-from-1",
    "hilbert",
    "minor",
    ({ rows, columns }) => {
      const [x, y] = [rows, columns].map((list) => list.map((k) => k - 0.5));
      const gaps = (list) => list.flatMap((b, j) => list.slice(0, j).map((a) => b - a));
      const factors = [...gaps(x), ...gaps(y), ...x.flatMap((a) => y.map((b) => 1 / (a + b)))];
      return factors.reduce((a, b) => a * b);
    },
  ],
])("a function's convention is named: %s", async (convention, family, problem, program) => {
  const { passed, hint } = await reportOf(family, problem, { program });
  expect([passed, hint.convention, hint.flags]).toEqual([false, convention, undefined]);
});

test.each([
  ["a wrong formula", ({ params: { n } }) => square(n, (i, j) => 1 / (i + j + 2))],
  ["one that is transposed and wrong too", ({ params: { n } }) => square(n, (i, j) => 1 / (i + 2 * j + 1))],
  ["a reversal at one order only", ({ params: { n } }) => (n === 3 ? hilbert(n).reverse() : hilbert(n))],
  ["a refusal at order 1 and at order 4", ({ params: { n } }) => (n % 3 === 1 ? null.x : hilbert(n))],
])("%s gets no hint", async (_, program) => {
  const { passed, hint } = await reportOf("hilbert", "matrix", { program });
  expect([passed, hint]).toEqual([false, undefined]);
});

test.each([2, 3])("a program that starts at order %i is told the flag", async (least) => {
  const program = ({ params: { n } }) => (n < least ? null.x : hilbert(n));
  expect((await reportOf("hilbert", "matrix", { program })).hint.flags).toBe(`--min-order ${least}`);
});

test("a JavaScript module that takes the degree, and refuses degree 0", async () => {
  const source = `export default ({ params: { n } }) => {
    if (n < 1) throw new Error("degree");
    return [...Array(n + 1).keys()].map((i, _, all) => all.map((j) => 1 / (i + j + 1)));
  };`;
  const { flags } = await workingHint("hilbert", "matrix", "h.mjs", source);
  expect(flags).toMatch(/n - 1.* --min-order 2$/);
});

test.skipIf(!PYTHON)("a Python function that returns the BD of JAJ", async () => {
  const source = `import math
def wronskian(x, n):
    def entry(i, j):
        if i == j:
            return math.perm(n - 1, i) * (1 - x) ** (n - 1 - 2 * i)
        return (n - i) / (1 - x) if i > j else (n - j) / j * (-x / (1 - x))
    return [[entry(i, j) for j in range(n)] for i in range(n)]`;
  const hint = await workingHint(SIGNED, "bd", "wronskian.py", source, { interpreter: PYTHON });
  expect(hint.convention).toBe("JAJ");
});

test.skipIf(!hasOctave)("an Octave function whose n is the degree", async () => {
  const source = "function H = gram(n)\n  H = hilb(n + 1);\nend\n";
  expect((await workingHint("hilbert", "matrix", "gram.m", source)).flags).toBe("--call 'gram(n - 1)'");
});

test("explain does not acquit where there is no built-in algorithm to compare with", async () => {
  const file = "params:\n  x: { list: increasing, above: 0 }\nentry: x[i]^j\n";
  const family = join(folderWith({ "powers.yaml": file }), "powers.yaml");
  const program = ({
    params: {
      x: [a, b],
    },
  }) => b * (1 - a / b);
  const record = { family, params: { n: 2, x: [3, 3.000001] }, problem: "determinant" };
  const [{ verdict, condition, note }] = await explain(record, { program });
  expect(verdict).toBe("inaccurate");
  expect(condition).toBeGreaterThan(1e6);
  expect(note).toContain("no built-in algorithm");
});

test("nor a routine that was given the matrix, where the parameters allow better", async () => {
  const record = { family: "vandermonde", params: { nodes: [0.3, 0.3000001, 0.7] }, problem: "determinant" };
  const program = ({ matrix: [[, a, p], [, b, q], [, c, r]] }) =>
    b * r - c * q - (a * r - c * p) + (a * q - b * p);
  const [{ verdict, passed }] = await explain(record, { program, give: ["matrix"] });
  expect([passed, verdict]).toEqual([false, "inaccurate"]);
});

test("nor an answer on a dense matrix that is not backward stable", async () => {
  const entries = [
    [1, 1],
    [1, 1 + 2 ** -30],
  ];
  const record = { family: "dense", params: { entries }, problem: "solve", rhs: [2, 2 + 2 ** -30] };
  const [{ verdict, grade }] = await explain(record, { program: () => [1 + 2 ** -24, 1 + 2 ** -24] });
  expect([grade, verdict]).toEqual(["unstable", "inaccurate"]);
});

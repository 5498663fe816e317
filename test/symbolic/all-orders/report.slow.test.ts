import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { proofLatex } from "../../../runner/reports/proof/document.js";
import { formulaLatex } from "../../../symbolic/formula/latex.js";
import { parseFormula } from "../../../symbolic/index.js";
import { proveBd } from "../../../symbolic/prove/prove.js";
import { familyOf, RIGHT } from "./right.js";

const hasLatex = spawnSync("pdflatex", ["--version"]).status === 0;
const cwd = mkdtempSync(join(tmpdir(), "lastbit-proof-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const TEXT = "50% of $x_1 & \\input{missing} #~^ ε 漢 \\end{document}";
const oddNames = {
  name: TEXT,
  summary: TEXT,
  source: TEXT,
  params: { α_1: { above: 1e-7 }, exp2: { above: 0 }, alpha: { list: "unordered", above: 0 } },
  define: { "漢_(é)": "α_1^é" },
  entry: "binomial(i, j)*漢_(i)*exp2*alpha[j]",
  bd: { lower: "α_1", pivot: "漢_(i)*exp2*alpha[i]", upper: "0" },
};

test.skipIf(!hasLatex).each(Object.entries({ ...RIGHT, oddNames }))(
  "the proof of %s compiles",
  (_, right) => {
    const family = familyOf(right);
    const text = proofLatex(family, proveBd(family));
    expect(text).not.toMatch(/undefined|\\input\b/);
    writeFileSync(join(cwd, "proof.tex"), text);
    const { status, stdout } = spawnSync("pdflatex", ["-interaction=nonstopmode", "proof"], {
      cwd,
      encoding: "utf8",
    });
    expect([status, stdout.match(/^!.*|Overfull.*/m)]).toEqual([0, null]);
  },
);

test("a worked value is shown only if it holds at all indices", () => {
  const scaled = (exponent, lower) => {
    const family = familyOf({
      entry: `2^${exponent}*binomial(i, j)`,
      bd: { lower, pivot: `2^${exponent}`, upper: "0" },
    });
    return proofLatex(family, proveBd(family));
  };
  const firstMultiplier = "\\frac{\\A(i,0)}{\\A(i-1,0)} = 2";
  expect(scaled("i", "2")).toContain(firstMultiplier);
  expect(scaled("abs(i - 3)", "if(i <= 3, 1/2, 2)")).not.toContain(firstMultiplier);
});

test.each([
  ["2*.5", "2 \\cdot .5"],
  ["a - (b - c)", "a - \\left(b - c\\right)"],
  ["a/b*c/(a + b)", "\\frac{a c}{b \\left(a + b\\right)}"],
  ["-a*b + -c", "-a b + \\left(-c\\right)"],
  ["(-a)^2*2*3", "\\left(-a\\right)^{2} \\cdot 2 \\cdot 3"],
  ["(a^b)^c", "\\left(a^{b}\\right)^{c}"],
  ["product(a + k, k, 1, b)*c", "\\left(\\prod_{k = 1}^{b} \\left(a + k\\right)\\right) c"],
  ["sum(k, k, 1, b)/c", "\\frac{1}{c} \\sum_{k = 1}^{b} k"],
])("%s is typeset as %s", (text, latex) => {
  expect(formulaLatex(parseFormula(text, ["a", "b", "c"]), (name) => name)).toBe(latex);
});

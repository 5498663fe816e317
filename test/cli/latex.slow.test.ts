import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { checkSheet } from "../../runner/reports/check-sheet.js";
import { latex } from "../../runner/reports/latex.js";
import { folderWith, lastbit } from "./run.js";

const DOCUMENT = { "paper.tex": "\\documentclass{article}\\begin{document}\\input{table}\\end{document}" };
const hasLatex = spawnSync("pdflatex", ["--version"]).status === 0;

function expectCompiles(cwd) {
  const { status, stdout } = spawnSync("pdflatex", ["-interaction=nonstopmode", "paper"], {
    cwd,
    encoding: "utf8",
  });
  expect([status, stdout.match(/^!.*|Overfull \\vbox/m)]).toEqual([0, null]);
}

test.skipIf(!hasLatex)("the whole catalogue's table compiles, and fits its pages", () => {
  const cwd = folderWith(DOCUMENT);
  lastbit("verify --runs 1 --max-order 2 --report table.tex", { cwd });
  expectCompiles(cwd);
});

test.skipIf(!hasLatex)("so does a table whose labels hold any characters", () => {
  const labels = Array.from({ length: 0x600 }, (_, row) =>
    String.fromCodePoint(...Array.from({ length: 8 }, (_, k) => 8 * row + k)),
  );
  const sheet = checkSheet(
    [...labels, "中😀\ud800"].map((id) => ({ id, family: "bd", problem: "bd", passed: true })),
  );
  expectCompiles(folderWith({ ...DOCUMENT, "table.tex": latex(sheet) }));
});

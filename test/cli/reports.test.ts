import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { familyNames, loadFamily } from "../../properties/catalogue/index.js";
import { checkSheet } from "../../runner/reports/check-sheet.js";
import { csv } from "../../runner/reports/csv.js";
import { html } from "../../runner/reports/html.js";
import { junit } from "../../runner/reports/junit.js";
import { latex } from "../../runner/reports/latex.js";
import { markdown } from "../../runner/reports/markdown.js";
import { folderWith, lastbit } from "./run.js";

const label = '=1+1 <script>alert("x")</script> ]]> & | ``` \\input{a} 100% [a](b)';
const sheet = checkSheet([
  {
    id: label,
    family: "hilbert",
    problem: "bd",
    passed: false,
    worst: 1.5e9,
    allowed: 64,
    reason: `${label}\n\x1b\0`,
  },
  { id: "fine", family: "hilbert", problem: "bd", passed: true, worst: 0.5, allowed: 64 },
]);

test("a user's text stays text in JUnit and HTML", async () => {
  const report = new DOMParser().parseFromString(junit(sheet), "text/xml");
  expect(report.querySelector("testsuite").getAttribute("failures")).toBe("1");
  expect(report.querySelector("failure").textContent).toBe(`${label}\n\\x1b\\x00`);
  const page = new DOMParser().parseFromString(await html(sheet), "text/html");
  expect(page.querySelector("script")).toBeNull();
  expect(page.querySelector(".rows td").textContent).toBe(label);
});

test("and in Markdown, LaTeX and CSV", () => {
  const [table, listing] = markdown(sheet).split("````");
  expect(table).not.toMatch(/<script|[^\\]\[a\]|& /);
  expect(listing).toContain(label);
  expect(latex(sheet)).toContain("\\textbackslash{}input\\{a\\} 100\\%");
  expect(latex(sheet)).toContain("$1.5\\cdot 10^{9}\\,\\varepsilon$ & 64$\\varepsilon$ & FAILED \\\\");
  expect(
    csv(sheet)
      .split("\n")
      .map((line) => line.slice(0, 6)),
  ).toEqual(["case,f", "\"'=1+1", "fine,h", ""]);
  expect(csv(sheet)).toContain("fine,hilbert,bd,0.5,64,passed");
});

test("the page of 100,000 checked cases stays under 2 MB, with the failures first", async () => {
  const records = Array.from({ length: 100_000 }, (_, id) => ({
    id,
    family: "bd",
    problem: "solve",
    passed: id < 99_999,
    worst: id % 7,
    allowed: 64,
  }));
  const page = await html(checkSheet(records));
  expect(page.length).toBeLessThan(2e6);
  expect(page.indexOf("<td>99999</td>")).toBeLessThan(page.indexOf("<td>0</td>"));
});

test("verify's page has the plots and the map of errors", () => {
  const cwd = folderWith({
    "c.yaml":
      "suites:\n  - { family: hilbert, problem: eigenvalues }\n  - { family: hilbert, problem: inverse }",
  });
  expect(
    lastbit("verify --config c.yaml --runs 6 --max-order 6 --report r.html --report svg=plot", { cwd })
      .status,
  ).toBe(0);
  const page = readFileSync(join(cwd, "r.html"), "utf8");
  for (const text of [
    "Error against order",
    "Error against condition number",
    "Error of each eigenvalue",
    "conventional method",
    'class="map"',
  ]) {
    expect(page).toContain(text);
  }
  expect(readFileSync(join(cwd, "plot"), "utf8")).toMatch(/^<svg/);
});

const junitNames = (text) =>
  [...text.matchAll(/<testcase classname="[^"]*" name="([^"]*)"/g)].map(([, name]) => name);

test("cases with one id get distinct names in JUnit", () => {
  const records = ["a", "a", "a #2", "a"].map((id) => ({ id, family: "bd", problem: "bd", passed: true }));
  expect(junitNames(junit(checkSheet(records)))).toEqual(["bd a", "bd a #3", "bd a #2", "bd a #4"]);
});

test("suites that differ only by measure are named by it", () => {
  const suite = (keys) => `  - { family: pascal, runs: 1, maxOrder: 2, ${keys} }\n`;
  const keys = [
    "problem: [solve, inverse]",
    "problem: solve, measure: backward",
    "problem: bd, measure: normwise",
  ];
  const cwd = folderWith({ "c.yaml": `report: [r.xml, r.md]\nsuites:\n${keys.map(suite).join("")}` });
  const { records } = lastbit("verify --config c.yaml --method bd", { cwd });
  expect(records).toMatchObject([{ problem: "solve" }, { problem: "inverse" }, { measure: "backward" }, {}]);
  expect(junitNames(readFileSync(join(cwd, "r.xml"), "utf8"))).toEqual([
    "solve (bd)",
    "inverse (bd)",
    "solve (bd, backward)",
    "bd (bd)",
  ]);
  expect(readFileSync(join(cwd, "r.md"), "utf8")).toContain("| solve (bd, backward) |");
});

test("LaTeX can spell every claim of the catalogue, and shows what it cannot by its code point", async () => {
  const families = await Promise.all(familyNames().map(loadFamily));
  const methods = families.flatMap((family) => Object.values(family.methods).flatMap(Object.values));
  const table = (ids) => latex(checkSheet(ids.map((id) => ({ id, passed: true }))));
  expect(table(methods.map(({ claim }) => claim?.statement))).not.toMatch(/U\+|[^ -~\n]/);
  expect(table(["Σxᵢ² Schröder 中 a--b"])).toContain("$\\Sigma$x$_i$$^2$ Schröder {[}U+4E2D] a-{}-b");
});

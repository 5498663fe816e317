import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { requireWithinBounds, shapesOf } from "../../../properties/catalogue/family-files/parameters.js";
import { withKeys } from "../../../properties/catalogue/family-files/write.js";
import { anyShape } from "../../../properties/generators/shapes.js";
import { check, compute, truth, verify } from "../../../properties/index.js";
import { folderWith, lastbit } from "../../cli/run.js";
import { examplePath, exampleText, stated } from "../../symbolic/families.js";

const fileWith = (text, name = "f.yaml") => join(folderWith({ [name]: text }), name);
const answerOf = async (family, params, problem, options = { exact: true }) => {
  const { expect: answer, error } = await truth({ family, params, problem }, options);
  return answer ?? error.message;
};

describe("reading", () => {
  test.each([
    ["entry: i + k", /f.yaml, line 1, column 12: unknown name "k"/],
    ['{"name": "a",\n "entry": "i +\\n * j"}', /line 2, column 18: expected a number/],
    ["entry: > # i\n  i *\n    (j + )", /line 3, column 10: expected a number/],
    ["entry: 'i +\n  foo(j)'", /line 2, column 3: unknown function "foo"/],
    ["entry: *j", /entry is empty/],
    ["entry: [1", /line 1, column 10/],
    ["entri: 1", /unknown key "entri"; did you mean "entry"/],
    ["", /needs either "entry", or "basis"/],
    ["entry: 1\nbasis: t", /needs either/],
    ["entry: 1\nbd: {lower: 1, pivot: 1}", /line 2, column 5: bd has no "upper"/],
    ["entry: 1\nsigns: J", /signs must be JAJ or AJ or JA/],
    ["params: {n: {}}\nentry: 1", /"n", which is taken/],
    ["params: {__proto__: {}}\nentry: 1", /where a name/],
    ["params: {q: {above: 2, below: 1}}\nentry: 1", /lower bound below/],
    ["params: {m: {integer: true}}\nentry: 1", /needs a lower bound/],
    ["define: {f: 1}\nentry: 1", /must have the form f\(k\)/],
    ["define:\n  f(k): i\nentry: 1", /unknown name "i"/],
  ])("%j is refused", (text, message) => {
    expect(() => stated(text)).toThrow(message);
  });

  test.each([
    ["define:\n  f(k): f(k + 1)\nentry: f(i)", { n: 2 }, /has not reached its start/],
    ["entry: sum(1, k, 0, 10^9)", { n: 2 }, /too large to evaluate/],
    ["entry: 1", { n: 10 ** 9 }, /order limit/],
    ["basis: sin(j*t)\ngram: [0, 1]", { n: 2 }, /sin\(j\*t\) is none/],
    ["params: {x: {list: unordered, length: n + 1}}\nentry: 1", { n: 2, x: [1] }, /must have length 3/],
  ])("%j has no answer", async (text, params, message) => {
    expect(await answerOf(fileWith(text), params, "matrix")).toMatch(message);
  });

  test("a file is written again with its comments, or as JSON with every digit", async () => {
    const file = fileWith("# mine\nentry: 0.12345678901234567890");
    const bd = { lower: "0", pivot: "1", upper: "x[i]" };
    expect(await withKeys(file, { bd }, "note", "yaml")).toMatch(/^# mine\n.*# note/s);
    expect(parse(await withKeys(file, { bd }, "note", "json"))).toEqual({
      entry: "0.12345678901234567890",
      bd,
    });
  });
});

describe("bases", () => {
  test.each([
    ["r-bell-wronskian", { n: 6, r: "7/3", x: 0.3 }],
    ["r-bell-gram", { n: 6, r: "7/3" }],
  ])("%s equals the built-in one, in both kinds", async (name, params) => {
    const BASIS = /^define:.*^basis:.*?$/ms;
    for (const [kind, source] of Object.entries({ first: "wronskian", second: "gram" })) {
      const [basis] = BASIS.exec(exampleText(`r-bell-${source}.yaml`));
      const file = fileWith(exampleText(`${name}.yaml`).replace(BASIS, basis));
      expect(await answerOf(file, params, "matrix")).toEqual(
        await answerOf(name, { ...params, kind }, "matrix"),
      );
    }
  });

  test("exponentials have certified singular values", async () => {
    // [[1, 1], [1, e]] is positive definite, with eigenvalues (1 + e ± √((e − 1)² + 4))/2.
    const values = await answerOf(
      examplePath("exponential.yaml"),
      { x: [0, 1], nodes: [0, 1] },
      "singular-values",
      { digits: 40 },
    );
    const closed = fileWith("columns: 1\nentry: (1 + exp(1) + (-1)^i*sqrt((exp(1) - 1)^2 + 4))/2");
    expect(values).toEqual((await answerOf(closed, { n: 2 }, "matrix", { digits: 40 })).flat());
  });

  test("exponentials and a weight are integrated exactly", async () => {
    const file = fileWith("basis: exp((1 - 2*j)*t)\nweight: t\ngram: [0, 1]");
    expect(await answerOf(file, { n: 2 }, "matrix", { symbolic: "text" })).toEqual([
      ["(exp(1)^2 + 1)/4", "1/2"],
      ["1/2", "(exp(1)^2 - 3)/(4*exp(1)^2)"],
    ]);
  });
});

describe("symbolic answers", () => {
  const vandermonde = examplePath("vandermonde.yaml");

  test("are factored, and take the parameters that are given", async () => {
    const text = { symbolic: "text" };
    expect(await answerOf(vandermonde, { n: 3 }, "determinant", text)).toBe(
      "(x[1] - x[0])*(x[2] - x[0])*(x[2] - x[1])",
    );
    expect(await answerOf(vandermonde, { n: 2 }, "bd", { symbolic: "latex" })).toEqual([
      ["1", "x_{0}"],
      ["1", "x_{1} - x_{0}"],
    ]);
    const params = { x: [0, "1/3", 4] };
    for (const problem of ["inverse", "bd"])
      expect(await answerOf(vandermonde, params, problem, text)).toEqual(
        await answerOf(vandermonde, params, problem),
      );
    const minor = await truth(
      { family: vandermonde, params: { n: 3 }, problem: "minor", rows: [0, 2], columns: [0, 2] },
      text,
    );
    expect(minor.expect).toBe("(x[0] + x[2])*(x[2] - x[0])");
  });

  test("need a family file", async () => {
    expect(await answerOf("hilbert", { n: 2 }, "bd", { symbolic: "text" })).toMatch(/needs formulas/);
  });
});

describe("the double layer", () => {
  const powers = (pivot, more = "") =>
    fileWith(
      `params: {q: {above: 1}}\nentry: q^(i*j)\nbd:\n  lower: q^j\n  upper: q^i\n  pivot: q^(i*(i-1)/2) * ${pivot}\n${more}`,
    );
  const cancelling = "product(q^k - 1, k, 1, i)";

  test("evaluates bd as written, and holds it to the claim", async () => {
    const passes = async (family) =>
      (await check({ family, params: { n: 4, q: 1 + 1e-8 }, problem: "eigenvalues" })).passed;
    expect(await passes(powers(cancelling))).toBe(false);
    expect(await passes(powers("product((q - 1) * sum(q^m, m, 0, k-1), k, 1, i)"))).toBe(true);
    expect(await passes(powers(cancelling, "claim: n/(q - 1)"))).toBe(true);
  });

  test.each([
    ["1", 0.5, /params.q must be above 1/],
    ["-1", 2, /line 6, .* is -1, but .* "signs" may be missing/],
    ["q^-2000", 2, /leaves the range of doubles/],
    ["1/(q - 2)", 2, /line 6, column 27: division by zero/],
  ])("refuses %s at q = %s", async (pivot, q, message) => {
    expect(
      (await compute({ family: powers(pivot), params: { n: 2, q }, problem: "bd" })).error.message,
    ).toMatch(message);
  });

  test("shapes stay within the bounds, and come close to them", () => {
    const family = stated(
      "params:",
      "  q: {above: 1}",
      "  s: {below: -2}",
      "  m: {integer: true, above: 0, to: 3}",
      "  x: {list: decreasing, from: 0, below: 1, length: n + m}",
      "  y: {list: unordered, length: n - 1}",
      "entry: 1",
    );
    const drawn = fc.sample(anyShape(shapesOf(family), { n: 4, binades: 500 }), { seed: 1, numRuns: 600 });
    for (const params of drawn) {
      requireWithinBounds(family, params);
      expect([params.x.length, params.y.length]).toEqual([4 + params.m, 3]);
    }
    for (const gap of [({ q }) => q - 1, ({ s }) => -2 - s, ({ x }) => 1 - x[0]]) {
      expect(drawn.some((params) => gap(params) > 1e-9 && gap(params) < 1e-7)).toBe(true);
    }
  });

  test.each([
    ["signs", () => examplePath("bernstein-wronskian.yaml"), "eigenvalues"],
    [
      "a tall matrix",
      () =>
        fileWith(
          `${exampleText("vandermonde.yaml").replace("above: 0", "above: 0, length: n + 2")}rows: n + 2`,
        ),
      "least-squares",
    ],
    ["a module", () => examplePath("brownian.ts"), "solve"],
  ])("verifies %s", async (_, family, problem) => {
    const reports = await verify([family()], { runs: 4, maxOrder: 4 });
    expect(reports.filter(({ passed }) => !passed)).toEqual([]);
    expect(reports.map((report) => report.problem)).toContain(problem);
  });

  test("draws the places where a divisor vanishes and the BD exists, from version 2 on", async () => {
    const family = (entry) =>
      fileWith(
        `params: {a: {above: 1, below: 9}}\nentry: if(i == j, ${entry}, 0)\nbd: {lower: 0, upper: 0, pivot: (8*a - 27)/(8*a - 27)}`,
      );
    const run = async (entry, draws) =>
      (await verify([family(entry)], { problem: "bd", runs: 24, maxOrder: 2, draws }))[0];
    expect(await run("1", 2)).toMatchObject({ passed: false, counterexample: { params: { a: 3.375 } } });
    expect((await run("1", 1)).passed).toBe(true);
    expect((await run("(8*a - 27)/(8*a - 27)", 2)).passed).toBe(true);
  });

  test.each([
    ["export default 3", /must come from defineFamily/],
    ["export default {", /does not load/],
    ["export default { entry: () => 1, params: { q: { abov: 1 } } }", /f.ts: unknown key "abov"/],
    ["export default { entry: () => 1, bd: () => [[1]] }", /bd must have length 2/],
  ])("refuses the module %j", async (text, message) => {
    expect(
      (await compute({ family: fileWith(text, "f.ts"), params: { n: 2 }, problem: "bd" })).error.message,
    ).toMatch(message);
  });
});

test("a command without a formula loads nothing symbolic", () => {
  const { stderr } = lastbit("verify hilbert --problem bd --runs 1", { env: { NODE_DEBUG: "esm" } });
  expect(stderr).toContain("families/hilbert.js");
  expect(stderr).not.toMatch(/dist\/symbolic\/|nerdamer|node_modules\/yaml/);
});

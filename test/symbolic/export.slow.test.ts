import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createJiti } from "jiti";
import { describe, expect, test } from "vitest";
import { export as exportBd } from "../../runner/index.js";
import { bdFunction } from "../../symbolic/export/function.js";
import { MATLAB } from "../../symbolic/export/languages/matlab.js";
import { PYTHON as PYTHON_LANGUAGE } from "../../symbolic/export/languages/python.js";
import { TYPESCRIPT } from "../../symbolic/export/languages/typescript.js";
import { writtenBd } from "../../symbolic/family/matrix.js";
import { integerChoices, paramsOf, sampleMember } from "../../symbolic/family/samples.js";
import { doubles } from "../../symbolic/formula/doubles.js";
import { hasOctave, PYTHON } from "../cli/interpreters.js";
import { folderWith } from "../cli/run.js";
import { familyOf, RIGHT } from "./all-orders/right.js";

const NODES = { list: "increasing", above: 0 };
const everywhere = (formula, more = {}) => ({
  params: { q: { above: 0, below: 1 }, x: NODES },
  entry: "1",
  bd: { lower: formula, pivot: formula, upper: formula },
  ...more,
});

/** Only the code is under test here, so these need be no BD. */
const QUADRATIC = {
  shrinking: everywhere("product(x[k] + x[i], k, 0, n - 1 - j)"),
  fromTheEnd: everywhere("product(x[k] + j, k, i, n - 1) * product(q + k, k, n - i, n)"),
  strided: everywhere("sum(q^k * x[i], k, 0, 2*j - 3)"),
  nestedLoops: everywhere("product(sum(q^s, s, 0, k) * product(s + q, s, 1, 2*k), k, 1, i + j)"),
  underConditions: everywhere(
    "2*if(i == 0, 1, if(j > 2, product(x[k]/x[i - 1], k, 0, j), if(sum(x[k], k, 0, i) > 2, 3, q)))",
  ),
  realArguments: everywhere("f(x[i], j) + f(i, 1)", { define: { "f(u, m)": "1 - u - 1/4 + u^2*m" } }),
  precedence: everywhere("-q^2 - (q - x[i])/(2/q)*-3 + (-1)^j*2^-i + (q^2)^3 + q^2^3 - (i - j) + 0.1*pi"),
  definitions: everywhere("f(i + j)/g(j)", {
    define: { "f(m)": "product(g(k), k, 1, m)", "g(m)": "sum(q^k, k, 0, m)" },
  }),
};
const CUBIC = {
  bothEnds: everywhere("product(q + k, k, i, i + j)"),
  bothIndices: everywhere("product(x[i] + k*x[j], k, 0, j)"),
  recursion: everywhere("C(i + j)", {
    define: { "C(m)": "if(m == 0, q, sum(C(k)*C(m - 1 - k), k, 0, m - 1))" },
  }),
  binomials: everywhere(
    "binomial(i - 3, j) + binomial(-q, j - 1) + binomial(i - 1/2, j) + factorial(i*(i + 1)/2) + x[floor(j/2)]",
  ),
  keywords: {
    indexBase: 1,
    rows: "n + end",
    params: {
      end: { integer: true, from: 0 },
      lambda: {},
      Math: { ...NODES, length: "n + end" },
      α: {},
      alpha: {},
      B: {},
      pi: {},
    },
    define: { "range(new)": "sum(class*α, class, 1, new)" },
    entry: "1",
    bd: { lower: "range(i)*lambda + Math[i]*binomial(i, j)", pivot: "alpha - α/B", upper: "pi*end" },
  },
};
const FAMILIES = Object.entries({ ...RIGHT, ...QUADRATIC, ...CUBIC }).map(([name, stated]) => ({
  name: `${name}Bd`,
  family: familyOf(stated),
}));

const printed = (command, cwd, script) => {
  writeFileSync(join(cwd, "script"), script.join("\n"));
  const { stdout, stderr } = spawnSync(command[0], [...command.slice(1), "script"], {
    cwd,
    encoding: "utf8",
  });
  expect(stderr).not.toMatch(/error:|Error|warning/);
  return stdout
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" ").map(Number));
};
const spelt = ({ name, values }) => `${name}(${JSON.stringify(values).slice(1, -1)})`;

const RUNS = [
  [
    ".ts",
    TYPESCRIPT,
    true,
    async (cwd, calls) => {
      writeFileSync(
        join(cwd, "all.ts"),
        FAMILIES.map(({ name }) => `export * from "./${name}.ts";`).join("\n"),
      );
      const all = await createJiti(cwd, { fsCache: false }).import(join(cwd, "all.ts"));
      return calls.map(({ name, values }) => all[name](...values).flat());
    },
  ],
  [
    ".py",
    PYTHON_LANGUAGE,
    PYTHON,
    (cwd, calls) =>
      printed(
        [PYTHON],
        cwd,
        calls.map((call) => `from ${call.name} import *; print(*sum(${spelt(call)}, []))`),
      ),
  ],
  [
    ".m",
    MATLAB,
    hasOctave,
    (cwd, calls) =>
      printed(
        ["octave", "--no-gui", "--quiet", "--no-history"],
        cwd,
        calls.map((call) => `fprintf('%.17g ', ${spelt(call)}'); fprintf('\\n');`),
      ),
  ],
];

test("a binomial whose top is an index only at a late order raises an error there", async () => {
  const cwd = folderWith();
  const family = familyOf(everywhere("1 + binomial(if(i < 25, q, -1), 1)"));
  const lines = TYPESCRIPT.file({ ...bdFunction(family, TYPESCRIPT, "late", {}), about: [] });
  writeFileSync(join(cwd, "late.ts"), lines.join("\n"));
  const { late } = await createJiti(cwd, { fsCache: false }).import(join(cwd, "late.ts"));
  const nodes = (length) => Array.from({ length }, (_, k) => k + 1);
  expect(late(0.5, nodes(25))[24][24]).toBe(1.5);
  expect(() => late(0.5, nodes(26))).toThrow("the top of a binomial coefficient");
});

for (const [extension, language, isInstalled, run] of RUNS) {
  test.skipIf(!isInstalled)(`each ${extension} function gives what its formulas give`, async () => {
    const cwd = folderWith();
    const calls = FAMILIES.flatMap(({ name, family }) => {
      const written = bdFunction(family, language, name, {});
      writeFileSync(join(cwd, name + extension), language.file({ ...written, about: [name] }).join("\n"));
      return [1, 2, 7].map((n) => {
        const member = sampleMember(family, integerChoices(family, n).at(-1), 5);
        const values = written.arguments.map(({ field }) => paramsOf(member)[field]);
        return { name, values, expected: writtenBd(family, doubles, member).flat() };
      });
    });
    const results = await run(cwd, calls);
    const agrees = ({ expected }, k) =>
      results[k].length === expected.length &&
      expected.every((x, place) => Math.abs(results[k][place] - x) <= 32 * Number.EPSILON * Math.abs(x));
    expect(calls.filter((call, k) => !agrees(call, k)).map(spelt)).toEqual([]);
  });
}

test("O(n²) is claimed only where the loops are carried along", () => {
  const claims = (table) =>
    Object.values(table).map((stated) => bdFunction(familyOf(stated), TYPESCRIPT, "f", {}).isQuadratic);
  expect(claims(QUADRATIC)).not.toContain(false);
  expect(claims(CUBIC)).not.toContain(true);
});

describe("export", () => {
  const TEXT = '*/ a\nthrow 1\u2028throw 2\r%{\n""" \'';
  const alternating = {
    name: TEXT,
    summary: TEXT,
    params: { class: NODES },
    signs: "AJ",
    entry: "(-class[i])^j",
    bd: {
      lower: "product((class[i] - class[i-k])/(class[i-1] - class[i-1-k]), k, 1, j)",
      pivot: "product(class[i] - class[k], k, 0, i-1)",
      upper: "class[i]",
    },
  };
  const diagonal = (pivot) => ({
    params: { q: { above: 0, below: 1 } },
    entry: "if(i == j, 1 - q^2, 0)",
    bd: { lower: 0, pivot, upper: 0 },
  });
  const exported = async (stated, name, options = {}) => {
    const folder = folderWith({ "f.json": JSON.stringify(stated) });
    const [record] = await exportBd(join(folder, "f.json"), { out: join(folder, name), ...options });
    return record;
  };

  test("verifies a function that checks its arguments and its range, and keeps text as text", async () => {
    const record = await exported(alternating, "2 my-bd.ts");
    expect(record).toMatchObject({ written: true, call: "v2_my_bd(class_2)", report: { passed: true } });
    expect(readFileSync(record.out, "utf8")).toMatch(/Proved: .* at every order[\s\S]*Verified: on 200/);
    const { v2_my_bd: bd } = await createJiti(record.out, { fsCache: false }).import(record.out);
    expect(bd([1, 3])).toEqual([
      [1, 1],
      [1, 2],
    ]);
    expect(() => bd([2, 1])).toThrow("strictly increasing");
    expect(() => bd([0, 1])).toThrow("> 0");
    expect(() => bd([1e-200, 2e-200, 3e-200])).toThrow("range of doubles");
  });

  test("writes a function that fails only by force, and never a refuted one", async () => {
    const failed = await exported(diagonal("1 - q^2 + 1e6 - 1e6"), "f.ts");
    const refuted = await exported(diagonal("1 - q"), "f.tex", { force: true });
    expect([failed, refuted]).toMatchObject([
      { verdict: "proved", passed: false },
      { verdict: "refuted", passed: false },
    ]);
    expect([failed, refuted].map(({ out }) => existsSync(out))).toEqual([false, false]);
    const forced = await exported(diagonal("1 - q^2 + 1e6 - 1e6"), "f.ts", { force: true });
    expect([forced.passed, readFileSync(forced.out, "utf8")]).toEqual([
      false,
      expect.stringContaining("FAILED"),
    ]);
  });

  test.skipIf(!hasOctave)("verifies an Octave function of a family with signs", async () => {
    expect(await exported(alternating, "f.m")).toMatchObject({ written: true, report: { passed: true } });
  });

  test("says so where the language is not installed", async () => {
    const record = await exported(alternating, "f.m", { interpreter: join(folderWith(), "octave") });
    expect(record.report).toBeUndefined();
    expect(readFileSync(record.out, "utf8")).toContain("Not verified");
  });

  test("states a theorem only for all orders", async () => {
    const texts = [];
    for (const stated of [alternating, diagonal("1 - q^(2 + floor(i/1000))")])
      texts.push(readFileSync((await exported(stated, "f.tex")).out, "utf8"));
    expect(texts.map((text) => text.includes("\\begin{theorem}"))).toEqual([true, false]);
    expect(texts[1]).toContain("Not proved for all orders");
  });

  test("refuses by name what it cannot write", async () => {
    await expect(exported(alternating, "my-bd.m")).rejects.toThrow("my_bd.m can");
    await expect(exported(alternating, "zeros.m")).rejects.toThrow("zeros_2.m can");
    await expect(exported(alternating, "f.c")).rejects.toThrow(".m, .py, .ts or .tex");
    const factor = { entry: "binomial(i, j)", bd: { lower: 1, pivot: 1, upper: 0 } };
    await expect(exported({ entry: "1", factors: [factor, factor] }, "f.py")).rejects.toThrow("has factors");
  });
});

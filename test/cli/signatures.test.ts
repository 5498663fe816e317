import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { check } from "../../runner/index.js";
import { programFor } from "../../runner/programs/options.js";
import { programIn, SUM } from "./function-files.js";
import { hasOctave, PYTHON } from "./interpreters.js";
import { folderWith } from "./run.js";

describe.skipIf(!hasOctave)("Octave reads", () => {
  const body = "\n  s = nodes(2) + rhs(1);\n";

  test.each([
    [
      "continued lines, with subfunctions and no end",
      `function [s, ... (a, b)\n  extra] = ...\n f(rhs, ... ) % (\n nodes)${body}function y = helper(x)\n  y = x;`,
    ],
    [
      "a BOM, CRLF, block comments, ~ and another name than the file's",
      `\ufeff%{\nfunction s = f(old)\n%}\nfunction s = g(~, nodes, ~, rhs, varargin)${body}end`.replaceAll(
        "\n",
        "\r\n",
      ),
    ],
    [
      "defaults, which a field outranks",
      "function rhs = f(nodes, scale = max(1, nodes(1) - 5), rhs = [0, 0], unused = ')')\n  rhs = scale * nodes(2) + rhs(1);\nend",
    ],
  ])("%s", async (_, source) => {
    const { answer } = await programIn("f.m", source);
    expect(await answer()).toEqual({ size: [1, 1], entries: [SUM] });
  });

  test.each(["reply", "markers", "question", "encode", "at"])("a function named %s", async (name) => {
    const { answer } = await programIn(`${name}.m`, `function s = ${name}(nodes, rhs)${body}end`);
    expect(await answer()).toEqual({ size: [1, 1], entries: [SUM] });
  });

  test("a signature without running the function", async () => {
    const source = "function s = f(... the entries\n matrix), fclose(fopen('ran', 'w')); s = 1; end";
    const { folder, give } = await programIn("f.m", source);
    expect([give, readdirSync(folder)]).toEqual([["matrix"], ["f.m"]]);
  });

  test("a script as no function", async () => {
    await expect(programIn("f.m", `1;\nfunction s = f(nodes, rhs)${body}end`)).rejects.toThrow(
      "f.m is not a function file",
    );
  });

  test("a syntax error, which fails the cases", async () => {
    const { answer } = await programIn("f.m", "function s = f(nodes)\n  s = (;\nend");
    await expect(answer()).rejects.toThrow(/parse error near line 2/);
  });
});

describe.skipIf(PYTHON === undefined)("Python reads", () => {
  const body = "\n    return nodes[1] + rhs[0]\n";

  test.each([
    ["a BOM", `\ufeffdef f(nodes, rhs):${body}def helper(x): pass`],
    ["a coding line", Buffer.from(`# coding: latin-1\ndef r\xe9soudre(nodes, rhs):${body}`, "latin1")],
  ])("%s", async (_, source) => {
    const { answer } = await programIn("f.py", source, PYTHON);
    expect(await answer()).toBe(SUM);
  });

  test.each(["question", "inspect", "open", "globals"])("a function named %s", async (name) => {
    const { answer } = await programIn(`${name}.py`, `def ${name}(nodes, rhs):${body}`, PYTHON);
    expect(await answer()).toBe(SUM);
  });

  test("several functions, of which none is the file's", async () => {
    await expect(programIn("f.py", "\ufeffdef g(nodes): pass\ndef h(nodes): pass", PYTHON)).rejects.toThrow(
      "defines g, h; --call",
    );
  });

  test("a parameter that names no field", async () => {
    const { answer } = await programIn("f.py", "def f(nodes, _b): pass", PYTHON);
    await expect(answer()).rejects.toThrow('f takes "_b", but the case has n, nodes, rhs');
  });
});

test.each(["matlab", "/opt/R2024a/bin/matlab", "MATLAB.exe"])(
  "%s is pointed to --emit",
  async (interpreter) => {
    await expect(programFor({ call: "eig(matrix)", interpreter })).rejects.toThrow("--emit");
  },
);

test("a temporary folder that cannot be made is named", async () => {
  const missing = join(folderWith(), "missing");
  for (const name of ["TMPDIR", "TEMP"]) vi.stubEnv(name, missing);
  onTestFinished(() => vi.unstubAllEnvs());
  await expect(programFor({ call: "n", interpreter: "node" })).rejects.toMatchObject({
    code: "invalid-input",
    message: expect.stringContaining(`cannot make a temporary folder in ${missing}`),
  });
});

test.skipIf(!PYTHON).each([{ call: "lambda_ * b" }, { module: "scaled.py" }])(
  "in Python an input named lambda is lambda_, for %o",
  async ({ call, module }) => {
    const folder = folderWith({
      "scaled.yaml":
        "inputs:\n  b: { list: unordered, length: n }\n  lambda: { above: 0 }\nanswer: lambda * b\n",
      "scaled.py": "def scaled(b, lambda_):\n    return lambda_ * b\n",
    });
    const options = { call, module: module && join(folder, module), interpreter: PYTHON };
    const input = {
      family: join(folder, "scaled.yaml"),
      params: { b: [1, 2], lambda: 3 },
      problem: "answer",
    };
    expect((await check(input, options))[0]).toMatchObject({ passed: true, result: [3, 6] });
  },
);

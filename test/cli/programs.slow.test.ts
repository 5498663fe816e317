import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hasOctave, PYTHON } from "./interpreters.js";
import { folderWith, jsonLines, lastbit } from "./run.js";
import { awkward, echo, layoutCases } from "./wire-cases.js";

const determinant = (...nodes) => ({ family: "vandermonde", params: { nodes }, problem: "determinant" });

const layout = jsonLines(...layoutCases);

describe.skipIf(PYTHON === undefined)("Python", () => {
  test("doubles cross the wire bit for bit", () => {
    const { records } = lastbit(["check", "-", "--call", "np.sort(diagonal)"], { input: jsonLines(echo) });
    expect(records[0]).toMatchObject({ passed: true, result: awkward });
  });

  test.each([
    "nodes: list[float] = None, scale: float = 1.0",
    "*, nodes, scale=1",
    "nodes: dict[str, tuple[float, ...]], label='a, b', # it's [odd\n table={1: (2, 3), 4: 5}, scale=1",
  ])("the fields reach def gap(%j)", (parameters) => {
    const cwd = folderWith({
      "m.py": `def gap(${parameters}) -> float:\n    return scale * (nodes[1] - nodes[0])`,
    });
    const { records } = lastbit("check - --module m.py", { cwd, input: jsonLines(determinant(1, 3)) });
    expect(records).toMatchObject([{ passed: true, result: 2 }]);
  });

  test.each(["question", "x"])("a lone %s gets the fields, with a note if that may surprise", (name) => {
    const cwd = folderWith({ "m.py": `def f(${name}): return ${name}["nodes"][1] - 1` });
    const { status, stderr } = lastbit("check - --module m.py", { cwd, input: jsonLines(determinant(1, 3)) });
    expect([status, stderr.includes("--call can pass nodes")]).toEqual([0, name === "x"]);
  });

  test("a file of a package keeps its relative imports", () => {
    const cwd = folderWith({
      "pack/__init__.py": "",
      "pack/gaps.py": "def gap(a, b): return b - a",
      "pack/m.py": "from .gaps import gap\ndef det(nodes): return gap(*nodes)",
    });
    const { records } = lastbit("check - --module pack/m.py", { cwd, input: jsonLines(determinant(1, 3)) });
    expect(records).toMatchObject([{ passed: true, result: 2 }]);
  });

  test("a lone parameter gets the case, as arrays; printing and helpers are fine", () => {
    const helpers = folderWith({
      "mine.py": "import numpy as np\ndef minor(a, r, c): return np.linalg.det(a[np.ix_(r, c)])",
    });
    const cwd = folderWith({
      "answer.py": `import numpy as np, mine
def answer(case):
    a, problem = case["params"]["entries"], case["problem"]
    print(a)
    if problem == "minor": return mine.minor(a, case["rows"], case["columns"])
    if problem == "multiply": return a @ case["vector"]
    return a if problem == "matrix" else np.linalg.eigvals(a)`,
    });
    const { records } = lastbit(["check", "-", "--module", "answer.py", "--path", helpers], {
      cwd,
      input: layout,
    });
    expect(records.map(({ passed, error }) => error ?? passed)).toEqual(Array(5).fill(true));
    expect(readdirSync(cwd)).toEqual(["answer.py"]);
  });
});

describe.skipIf(!hasOctave)("Octave", () => {
  const answer = `function r = answer(c)
    a = c.entries
    switch c.problem
      case 'minor', r = det(a(c.rows, c.columns));
      case 'multiply', r = a * c.vector;
      case 'matrix', r = a;
      otherwise, r = eig(a);
    end
  end`;

  test("doubles cross the wire bit for bit", () => {
    const { records } = lastbit(["check", "-", "--call", "diagonal'"], { input: jsonLines(echo) });
    expect(records[0]).toMatchObject({ passed: true, result: awkward });
  });

  test("matrices keep their orientation, indices count from 1, and semicolons may be missing", () => {
    const { records } = lastbit("check - --module answer.m", {
      cwd: folderWith({ "answer.m": answer }),
      input: layout,
    });
    expect(records.map(({ passed, error }) => error ?? passed)).toEqual(Array(5).fill(true));
  });

  test("the module is tested, and not its namesake in the current folder", () => {
    const gap = (sign) => `function d = gap(nodes)\n  d = nodes(2) ${sign} nodes(1);\nend`;
    const cwd = folderWith({ "gap.m": gap("-"), "new/gap.m": gap("+") });
    const { records } = lastbit("check - --module new/gap.m", { cwd, input: jsonLines(determinant(1, 3)) });
    expect(records).toMatchObject([{ passed: false, result: 4 }]);
  });

  test("mexdlasq1 has a stand-in that says so, an error names its line, and a hang leaves no file", () => {
    const cwd = folderWith({
      "sv.m":
        "function s = sv(diagonal, superdiagonal)\n  while diagonal(1) == 9, end\n  assert(diagonal(1) > 0, 'not positive');\n  s = mexdlasq1(diagonal, superdiagonal);\nend",
    });
    const cases = [1, -1, 9].map((x) => ({
      family: "bidiagonal",
      params: { diagonal: [x, 1e-20, 3], superdiagonal: [2, 1e-9] },
      problem: "singular-values",
    }));
    const { records, stderr } = lastbit("check - --module sv.m --timeout 3", {
      cwd,
      input: jsonLines(...cases),
    });
    expect(records.map(({ passed, error }) => error?.message ?? passed)).toEqual([
      true,
      expect.stringContaining("not positive"),
      expect.stringContaining("timeout"),
    ]);
    expect(stderr).toContain("stands in");
    expect(readdirSync(cwd)).toEqual(["sv.m"]);
  });

  test("an emitted batch is answered elsewhere, and judged here", () => {
    const cwd = folderWith({
      "f.m": "function d = f(c)\n  assert(c.n < 3, 'too big');\n  d = det(c.matrix);\nend",
    });
    expect(
      lastbit(
        "verify vandermonde --problem determinant --give matrix --runs 6 --max-order 3 --shapes equispaced --emit in.jsonl",
        { cwd },
      ).status,
    ).toBe(0);
    spawnSync("octave", ["--no-gui", "--quiet", "--eval", "lastbit_answer('in.jsonl', 'out.jsonl', @f)"], {
      cwd,
    });
    const { records } = lastbit("check out.jsonl --tolerance 1e-12", { cwd });
    expect(records.map(({ passed, error }) => error?.code ?? passed)).toEqual([
      true,
      true,
      "program-failed",
      true,
      true,
      "program-failed",
    ]);
  });
});

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { hasOctave, PYTHON } from "./interpreters.js";
import { folderWith, jsonLines, lastbit, MAIN } from "./run.js";

const determinant = (...nodes) => ({ family: "vandermonde", params: { nodes }, problem: "determinant" });

/** A_i,i = x_i, so the eigenvalues are the inputs: a program that returns them shows every bit of the wire. */
const awkward = [5e-324, 1.8e-21, 0.1, 0.30000000000000004, 1 + 2 ** -52, 2 ** 53 + 2, Number.MAX_VALUE];
for (let x = 0.7; awkward.length < 200; x = 3.99 * x * (1 - x))
  awkward.push(x * 10 ** (awkward.length - 100));
awkward.sort((a, b) => a - b);
const echo = {
  family: "bidiagonal",
  params: { diagonal: awkward, superdiagonal: awkward.slice(1) },
  problem: "eigenvalues",
  tolerance: 0,
};

const rectangle = {
  family: "dense",
  params: {
    entries: [
      [1, 2, 3],
      [4, 5, 7],
    ],
  },
};
const layout = jsonLines(
  { ...rectangle, problem: "matrix" },
  { ...rectangle, problem: "minor", rows: [0, 1], columns: [0, 2] },
  { ...rectangle, problem: "multiply", vector: [1, 0, 2] },
  {
    family: "dense",
    params: {
      entries: [
        [0, -2],
        [2, 0],
      ],
    },
    problem: "eigenvalues",
  },
  { family: "dense", params: { entries: [[3]] }, problem: "matrix" },
);

describe("JavaScript and TypeScript", () => {
  test("a module may print, use types and import its own files", () => {
    const cwd = folderWith({
      "gap.ts": "export const gap = (a: number, b: number): number => b - a;",
      "det.ts": `import { gap } from "./gap.js";
        export default function det({ params: { nodes } }: { params: { nodes: number[] } }): number {
          console.log("working");
          return nodes.reduce((p, x, i) => nodes.slice(0, i).reduce((q, y) => q * gap(y, x), p), 1);
        }`,
    });
    const { status, records } = lastbit(
      "verify vandermonde --problem determinant --module det.ts --runs 30 --max-order 4",
      { cwd },
    );
    expect([status, records[0].runs]).toEqual([0, 30]);
  });

  test("a call binds fields and exports by name", () => {
    const cwd = folderWith({ "m.mjs": "export const two = (x) => x[1] - x[0];" });
    const { records } = lastbit(["check", "-", "--module", "m.mjs", "--call", "two(nodes) * Math.sign(n)"], {
      cwd,
      input: jsonLines(determinant("1/2", 2)),
    });
    expect(records[0]).toMatchObject({ passed: true, result: 1.5 });
  });

  test("a function may be named as a field that could be given", () => {
    const cwd = folderWith({ "m.mjs": "export const bd = (x) => [[1, x[0]], [1, x[1] - x[0]]];" });
    const input = jsonLines({ ...determinant(1, 3), problem: "bd" });
    const [record] = lastbit("check - --module m.mjs --call bd(nodes)", { cwd, input }).records;
    expect([record.passed, record.given]).toEqual([true, undefined]);
  });

  test("a throw, a crash and a hang are reported with their case, and the other cases go on", () => {
    const cwd = folderWith({
      "m.mjs": `export default ({ params: { nodes: [x] } }) => {
        if (x === 2) throw new Error("no twos");
        if (x === 3) { console.error("last words"); process.exit(9); }
        while (x === 4);
        return x === 5 ? NaN : x === 6 ? [1] : 1;
      };`,
    });
    const input = jsonLines(...[1, 2, 3, 4, 5, 6, 7].map((x) => determinant(x)));
    const { status, records } = lastbit("check - --module m.mjs --timeout 2", { cwd, input });
    expect(status).toBe(1);
    expect(records.map(({ passed, reason, error }) => error?.message ?? reason ?? passed)).toEqual([
      true,
      expect.stringMatching(/line 2: .* failed with Error: no twos \(m.mjs:2\)/),
      expect.stringMatching(/exited with status 9\nIts standard error:\nlast words/),
      expect.stringContaining("no answer within the timeout of 2 s"),
      'result is "NaN", not a finite number',
      "result is a list, not a finite number",
      true,
    ]);
  });

  test("a module that does not load says why", () => {
    const cwd = folderWith({ "m.mjs": "export default (" });
    const { status, records } = lastbit("verify hilbert --problem determinant --module m.mjs", { cwd });
    expect([status, records[0].reason]).toEqual([3, expect.stringContaining("SyntaxError")]);
    expect(lastbit("verify hilbert --module gone.py", { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("gone.py"),
    });
  });
});

describe.skipIf(process.platform === "win32")("a command", () => {
  test("is one process for any number of workers, and never sees the answer", () => {
    const cwd = folderWith({
      "p.cjs": `require("fs").appendFileSync("starts", "x");
        require("readline").createInterface({ input: process.stdin }).on("line", (line) => console.log(line.includes("expect") ? "peeked" : '{"result":1}'));`,
    });
    const args = [
      "verify",
      "pascal",
      "--problem",
      "determinant",
      "--runs",
      "600",
      "--jobs",
      "2",
      "--command",
      "node p.cjs",
    ];
    expect(lastbit(args, { cwd }).records).toMatchObject([{ passed: true, runs: 600 }]);
    expect(readFileSync(join(cwd, "starts"), "utf8")).toBe("x");
  });

  test("has a stray line reported", () => {
    const { status, records } = lastbit(
      ["check", "-", "--command", "echo oops >&2; sleep 0.1; echo ans = 1; cat"],
      { input: jsonLines(determinant(1)) },
    );
    expect([status, records[0].error.message]).toEqual([
      3,
      expect.stringMatching(/stray line.*"ans = 1"\nIts standard error:\noops/),
    ]);
  });

  test.each([
    ["hangs", "sleep 100", "1", "no answer within the timeout"],
    ["ends", "echo last words >&2; exit 4", "50", "exited with status 4\nIts standard error:\nlast words"],
  ])("that %s is reported while a child outside its group holds the pipes", (_, ending, timeout, message) => {
    const cwd = folderWith({
      "escape.cjs": `const child = require("child_process").spawn("sleep", ["100"], { detached: true, stdio: "inherit" });
        require("fs").writeFileSync("pid", String(child.pid));
        child.unref();`,
    });
    const { status, records } = lastbit(
      ["check", "-", "--timeout", timeout, "--command", `node escape.cjs; ${ending}`],
      { cwd, input: jsonLines(determinant(1)) },
    );
    if (existsSync(join(cwd, "pid"))) process.kill(Number(readFileSync(join(cwd, "pid"), "utf8")));
    expect([status, records[0].error.message]).toEqual([3, expect.stringContaining(message)]);
  });

  test.each(["a timeout", "SIGTERM", "SIGKILL"])("leaves no process behind after %s", async (ending) => {
    const cwd = folderWith();
    const command = "sleep 100 & echo $! > pid.tmp; mv pid.tmp pid; wait";
    const timeout = ending === "a timeout" ? "1" : "60";
    const run = spawn(
      process.execPath,
      [MAIN, "verify", "pascal", "--problem", "bd", "--command", command, "--timeout", timeout],
      { cwd },
    );
    const closed = once(run, "close");
    while (!existsSync(join(cwd, "pid"))) await sleep(20);
    if (ending !== "a timeout") run.kill(ending);
    await closed;
    const state = () =>
      spawnSync("ps", ["-o", "stat=", "-p", readFileSync(join(cwd, "pid"), "utf8").trim()], {
        encoding: "utf8",
      }).stdout;
    await expect.poll(state).toMatch(/^\s*(Z.*)?\s*$/);
  });
});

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

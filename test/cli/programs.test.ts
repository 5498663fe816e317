import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { folderWith, jsonLines, lastbit, MAIN } from "./run.js";

const determinant = (...nodes) => ({ family: "vandermonde", params: { nodes }, problem: "determinant" });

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

  test("is not left behind by a SIGKILL that comes just as it starts", async () => {
    const cwd = folderWith({
      "die.cjs": `const processes = require("child_process"), { spawn } = processes;
        processes.spawn = (command, ...rest) => {
          const child = spawn(command, ...rest);
          if (!command.includes("sleep")) return child;
          require("fs").writeFileSync("pid", String(child.pid));
          process.kill(process.pid, "SIGKILL");
        };`,
    });
    const env = { NODE_OPTIONS: "--require ./die.cjs" };
    lastbit(["check", "-", "--command", "sleep 20"], { cwd, env, input: jsonLines(determinant(1)) });
    const pid = readFileSync(join(cwd, "pid"), "utf8");
    const state = () => spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout;
    await expect.poll(state, { timeout: 5000 }).toMatch(/^\s*(Z.*)?\s*$/);
  });
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { planSuites } from "../../properties/verify/plan.js";
import { runSlice } from "../../properties/verify/slice.js";
import { EMPTY_TALLY } from "../../properties/verify/tally.js";
import { reportsText } from "../../runner/text/report-text.js";
import { runInOrder } from "../../runner/workers/pool.js";
import { folderWith, jsonLines, lastbit, MAIN } from "./run.js";

function start(args, cwd) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  let stdout = "";
  child.stdout.on("data", (text) => {
    stdout += text;
  });
  return { child, ended: once(child, "close").then(([status, signal]) => ({ status, signal, stdout })) };
}

const determinant = (result) => ({ family: "pascal", params: { n: 2 }, problem: "determinant", result });

test("a check whose reader has left ends with the status and the report of the whole", async () => {
  const cwd = folderWith({ "c.jsonl": jsonLines(...[1, 1, 1, 2].map(determinant)), "r.xml": "old" });
  const { child, ended } = start(["check", "c.jsonl", "--report", "r.xml"], cwd);
  child.stdout.destroy();
  expect((await ended).status).toBe(1);
  expect(readFileSync(join(cwd, "r.xml"), "utf8")).toContain('tests="4" failures="1"');
});

test("one of endless input stops with its reader, and has not passed", async () => {
  const { child, ended } = start(["check", "-"]);
  child.stdout.destroy();
  child.stdin.write(jsonLines(determinant(1)));
  expect((await ended).status).toBe(3);
});

test("a check that is killed leaves no report of an earlier run", async () => {
  const cwd = folderWith({ "r.xml": "old" });
  const { child, ended } = start(["check", "-", "--report", "r.xml"], cwd);
  child.stdin.write(jsonLines(determinant(1)));
  await once(child.stdout, "data");
  child.kill("SIGKILL");
  await ended;
  expect(existsSync(join(cwd, "r.xml"))).toBe(false);
});

/** A verify whose program answers three cases and then hangs, and which is then sent the signal. */
async function interrupted(signal, result, flags) {
  const cwd = folderWith();
  const command = `for i in 1 2 3; do read c; echo '{"result":${result}}'; done; read c; : > hung; sleep 100`;
  const { child, ended } = start(
    [...`verify pascal --problem determinant --timeout 100 ${flags} --command`.split(" "), command],
    cwd,
  );
  await expect.poll(() => existsSync(join(cwd, "hung")), { timeout: 50_000 }).toBe(true);
  child.kill(signal);
  return { cwd, ...(await ended) };
}

test("SIGTERM gives what verify has judged, marked as cut short, and no baseline", async () => {
  // At higher orders several slices share the program, and its last answer may not be judged yet.
  const flags = "--max-order 12 --time 10m --baseline b.json --report r.xml --report r.csv";
  const { cwd, signal, stdout } = await interrupted("SIGTERM", 1, flags);
  const report = JSON.parse(stdout);
  expect([signal, existsSync(join(cwd, "b.json"))]).toEqual(["SIGTERM", false]);
  expect(report).toMatchObject({ cutShort: true, passed: false, runs: 3, failures: 0 });
  expect(reportsText([report])).toContain("0 passed, 0 failed, 1 cut short (3 cases");
  expect(readFileSync(join(cwd, "r.xml"), "utf8")).toContain('<error message="cut short after 3 cases');
  expect(readFileSync(join(cwd, "r.csv"), "utf8")).toContain(",cut short\n");
});

test("SIGINT during a shrink keeps the failure, and merge refuses that shard", async () => {
  const { cwd, signal, stdout } = await interrupted("SIGINT", 2, "--runs 3 --shard 1/1");
  expect(signal).toBe("SIGINT");
  expect(JSON.parse(stdout)).toMatchObject({
    cutShort: true,
    failures: 3,
    counterexample: { family: "pascal" },
  });
  writeFileSync(join(cwd, "shard"), stdout);
  expect(lastbit("merge shard", { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("shard 1/1 is cut short"),
  });
});

test("a slice on a worker gives the cases before the one that was interrupted", async () => {
  const controller = new AbortController();
  let asked = 0;
  const program = () => (++asked <= 5 ? 1 : new Promise(() => controller.abort()));
  const [suite] = await planSuites(["pascal"], { problem: "determinant", program });
  const interruption = { signal: controller.signal, nothing: EMPTY_TALLY, hasLongSteps: true };
  const runs = [];
  for await (const tally of runInOrder("slice", [{ suite, start: 0, end: 100 }], 1, program, interruption))
    runs.push(tally.runs);
  expect(runs).toEqual([5]);
});

test("a slice begins no case after its deadline", async () => {
  const [suite] = await planSuites(["pascal"], { problem: "determinant" });
  const runsUntil = async (deadline) => (await runSlice({ suite, start: 0, end: 3, deadline })).runs;
  expect([await runsUntil(Date.now() - 1), await runsUntil(Date.now() + 1e6)]).toEqual([0, 3]);
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, lastbit, MAIN } from "../../cli/run.js";

const dataset = (count) => `dataset vandermonde --problem solve --jobs 1 --count ${count} --out d.jsonl`;

/** A run that is under way, and will be for long. */
async function writer(cwd) {
  const child = spawn(process.execPath, [MAIN, ...dataset(1e6).split(" ")], { cwd, stdio: "ignore" });
  onTestFinished(() => void child.kill("SIGKILL"));
  const closed = once(child, "close");
  const written = () =>
    statSync(join(cwd, "d.jsonl.partial/rows.jsonl"), { throwIfNoEntry: false })?.size ?? 0;
  await expect.poll(written, { timeout: 50_000 }).toBeGreaterThan(0);
  return { child, closed };
}

function expectThreeRows(cwd) {
  expect(readdirSync(cwd).sort()).toEqual(["d.jsonl", "d.jsonl.manifest.json"]);
  expect(readFileSync(join(cwd, "d.jsonl"), "utf8").trim().split("\n")).toHaveLength(3);
  expect(lastbit("check d.jsonl --recompute", { cwd }).status).toBe(0);
}

test("neither a dataset nor a merge takes the --out of a live run, and a killed run's is free", async () => {
  const [cwd, shards] = [folderWith(), folderWith()];
  lastbit(`${dataset(2)} --shard 1/1`, { cwd: shards });
  const { child, closed } = await writer(cwd);
  for (const command of [dataset(3), `merge ${join(shards, "d.jsonl")} --out ./d.jsonl`]) {
    expect(lastbit(`${command} --force`, { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("another run is writing it"),
    });
  }
  child.kill("SIGKILL");
  await closed;
  expect(lastbit(`${dataset(3)} --force`, { cwd }).status).toBe(0);
  expectThreeRows(cwd);
});

test("a run that was suspended and overtaken publishes nothing", async () => {
  const cwd = folderWith();
  const { child, closed } = await writer(cwd);
  child.kill("SIGSTOP");
  expect(lastbit(`${dataset(3)} --force`, { cwd }).status).toBe(0);
  child.kill("SIGCONT");
  expect((await closed)[0]).toBe(2);
  expectThreeRows(cwd);
});

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { folderWith, lastbit } from "./run.js";

test("init gives a green run, and a loss of accuracy inside the claim turns it red until it is accepted", () => {
  const cwd = folderWith();
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  const command = /lastbit (verify .*)/.exec(lastbit("init", { cwd }).stdout)[1];
  expect(parse(read(".github/workflows/lastbit.yml")).jobs.verify.steps[3].run).toContain(command);
  expect(lastbit("init", { cwd }).status).toBe(2);
  const first = lastbit(command, { cwd });
  expect(first.status).toBe(0);
  const baseline = read("lastbit-baseline.json");

  const sound = read("bjorck-pereyra.mjs");
  const offBy = (epsilons) =>
    writeFileSync(
      join(cwd, "bjorck-pereyra.mjs"),
      sound.replace("return a;", `return a.map((x) => x * (1 + ${epsilons} * 2 ** -52));`),
    );
  offBy(1);
  expect(lastbit(command, { cwd }).status).toBe(0);

  offBy(Math.round(7 * first.records[0].worst));
  const red = lastbit(command, { cwd });
  const [{ counterexample, shareOfClaim }] = red.records;
  expect([red.status, shareOfClaim < 1, read("lastbit-baseline.json")]).toEqual([1, true, baseline]);
  expect(read("lastbit-reports/junit.xml")).toContain(
    JSON.stringify(counterexample).replaceAll('"', "&quot;"),
  );
  expect(
    lastbit("check - --module bjorck-pereyra.mjs", { cwd, input: JSON.stringify(counterexample) }).status,
  ).toBe(1);
  // With other cases drawn, the stored one still shows it.
  expect(lastbit(`${command} --seed 5 --runs 1`, { cwd }).status).toBe(1);

  expect(lastbit(`${command} --update-baseline`, { cwd }).status).toBe(0);
  expect(lastbit(`${command} --seed 5 --runs 1`, { cwd }).status).toBe(0);
});

test("shards merge into the report of the whole run, and a missing or foreign one is noticed", () => {
  const args = "verify vandermonde cauchy --problem determinant --runs 250 --max-order 4 --tolerance 4e-16";
  const run = (flags = "") => lastbit(`${args} --jobs 1${flags}`).stdout;
  const [one, two, three] = [1, 2, 3].map((i) => run(` --shard ${i}/3`));
  const cwd = folderWith({ one, two, three, other: run(" --shard 2/3 --seed 9 --runs 3") });
  expect(lastbit("merge three one two", { cwd })).toMatchObject({ status: 1, stdout: run() });
  expect(lastbit("merge one three", { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("shard 2/3 is missing"),
  });
  expect(lastbit("merge one other three", { cwd }).stderr).toContain("shard 2/3 is from another run");
});

test("a time budget goes on past the runs, from a seed that it prints", () => {
  const { stderr, records } = lastbit("verify pascal --problem bd --runs 1 --time 2s --jobs 1");
  expect(stderr).toContain(`seed ${records[0].seed}`);
  expect(records[0].runs).toBeGreaterThan(1);
});

const offBy = (epsilons) => `export default () => 1 + ${epsilons} * 2 ** -52;`;
const HELD = "verify pascal --problem determinant --runs 2 --baseline b.json --module";

test("a tighter tolerance that the program still meets is no loss of accuracy", () => {
  const cwd = folderWith({ "5.mjs": offBy(5), "20.mjs": offBy(20) });
  const runs = ["5.mjs --tolerance 1e-10", "5.mjs --tolerance 1e-14", "20.mjs --tolerance 1e-14"];
  expect(runs.map((words) => lastbit(`${HELD} ${words}`, { cwd }).status)).toEqual([0, 0, 1]);
});

test("a loss of accuracy can be accepted through shards", () => {
  const cwd = folderWith({ "0.mjs": offBy(0), "20.mjs": offBy(20) });
  const merged = (flags) => {
    writeFileSync(join(cwd, "shard"), lastbit(`${HELD} 20.mjs --shard 1/1${flags}`, { cwd }).stdout);
    return lastbit("merge shard --baseline b.json --update-baseline", { cwd }).status;
  };
  lastbit(`${HELD} 0.mjs`, { cwd });
  expect([merged(""), merged(" --update-baseline")]).toEqual([2, 0]);
  expect(lastbit(`${HELD} 20.mjs`, { cwd }).status).toBe(0);
});

test("a suite that failed when the baseline was made is held to it once it has passed", () => {
  const cwd = folderWith({ "wrong.mjs": offBy(1e6), "0.mjs": offBy(0), "20.mjs": offBy(20) });
  const statuses = ["wrong", "0", "20"].map((name) => lastbit(`${HELD} ${name}.mjs`, { cwd }).status);
  expect(statuses).toEqual([1, 0, 1]);
  const other = lastbit("verify hilbert --problem determinant --runs 1 --baseline b.json", { cwd });
  expect(other.records).toMatchObject([{ passed: true, lacksBaseline: true }]);
});

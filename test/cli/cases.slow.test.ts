import { expect, test } from "vitest";
import { jsonLines, lastbit } from "./run.js";

test("workers keep the order of the input", () => {
  const cases = Array.from({ length: 60 }, (_, id) => ({
    id,
    family: "hilbert",
    params: { n: id % 7 ? 2 : 32 },
    problem: "eigenvalues",
  }));
  const [one, two] = [1, 2].map((jobs) => lastbit(`truth - --jobs ${jobs}`, { input: jsonLines(...cases) }));
  expect(two.records.map(({ id }) => id)).toEqual(cases.map(({ id }) => id));
  expect(two.stdout).toBe(one.stdout);
});

test("verify reports the same on any number of workers, and its counterexample replays", () => {
  const args = "verify vandermonde --problem inverse --runs 300 --max-order 6 --tolerance 2e-16";
  const [one, two] = [1, 2].map((jobs) => lastbit(`${args} --jobs ${jobs}`));
  expect([one.status, two.stdout]).toEqual([1, one.stdout]);
  const [{ counterexample, reason }] = one.records;
  const replay = lastbit("check -", { input: jsonLines(counterexample) });
  expect([replay.status, replay.records[0].reason]).toEqual([1, reason]);
});

// Files of format version 1, as users have stored them. They are never made again: every release must open them.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { lastbit } from "./run.js";

const cwd = fileURLToPath(new URL("../fixtures/format-1", import.meta.url));
const linesOf = (name) => readFileSync(`${cwd}/${name}`, "utf8").trim().split("\n");

test.each(["cases.jsonl", "dataset.jsonl"])("%s opens whole, and passes", (name) => {
  const { status, records } = lastbit(["check", name], { cwd });
  expect(status).toBe(0);
  expect(records).toMatchObject(linesOf(name).map((line) => ({ ...JSON.parse(line), passed: true })));
});

test("a dataset is certified again from its manifest", () => {
  const { status, records } = lastbit("check dataset.jsonl --recompute", { cwd });
  expect([status, records.length > 0]).toEqual([0, true]);
});

test("a config file and its baseline open, and the baseline is in force", () => {
  const verdicts = (...flags) =>
    lastbit(["verify", "--config", "lastbit.yaml", ...flags], { cwd }).records.map(({ passed }) => passed);
  expect(verdicts()).toEqual([true]);
  expect(verdicts("--module", "worse.mjs")).toEqual([false]);
});

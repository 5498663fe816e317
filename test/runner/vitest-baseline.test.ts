// The tests run in order, as successive runs of a user's suite would.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, describe, expect, test } from "vitest";
import { defineFamily } from "../../properties/index.js";
import { verify } from "../../runner/index.js";
import { testAccuracy } from "../../runner/vitest/index.js";

const folder = mkdtempSync(join(tmpdir(), "lastbit-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

const offBy = (epsilons) => () => 1 + epsilons * 2 ** -52;
const held = { runs: 6, maxOrder: 3, baseline: join(folder, "b.json") };
const entries = () =>
  Object.fromEntries(
    JSON.parse(readFileSync(held.baseline, "utf8")).suites.map(({ suite, worst }) => [suite, worst]),
  );
const command = (program, measure) =>
  verify("pascal", {
    ...held,
    problem: "determinant",
    program,
    measure,
    jobs: 1,
    updateBaseline: measure !== "relative",
  });

describe.concurrent("tests share a file", () => {
  testAccuracy("pascal", "determinant", offBy(1), { ...held, name: "a" });
  testAccuracy("pascal", "determinant", offBy(2), { ...held, measure: "relative" });
  testAccuracy(
    defineFamily({ name: "unit", params: {}, entry: "binomial(i+j, i)" }),
    "determinant",
    offBy(0),
    held,
  );
});

test("the command holds a program to what a test stored", async () => {
  expect(entries()).toEqual({
    "a: pascal determinant": 1,
    "pascal determinant relative": 2,
    "unit determinant": 0,
  });
  expect(await command(offBy(20), "relative")).toMatchObject([
    { regression: { error: { before: 2, after: 20 } } },
  ]);
  for (const measure of [undefined, "normwise"]) await command(offBy(1), measure);
});

const messages = [];
describe("these must fail", { fails: true }, () => {
  afterEach(({ task }) => void messages.push(task.result.errors?.[0].message));
  testAccuracy("pascal", "determinant", offBy(20), held);
  testAccuracy("pascal", "determinant", offBy(1e6), { ...held, name: "broken", updateBaseline: true });
  testAccuracy("pascal", "determinant", offBy(1), { ...held, name: "a" });
  testAccuracy("pascal", "determinant", offBy(1), { updateBaseline: true });
});

testAccuracy("pascal", "determinant", offBy(20), { ...held, measure: "normwise", updateBaseline: true });

test("a loss fails with its figures unless it is accepted, and a broken claim is never accepted", () => {
  expect(messages).toEqual([
    expect.stringMatching(/rose from 1ε to 20ε, and the limit is 3.5ε.*updateBaseline.*counterexample/s),
    expect.not.stringContaining("updateBaseline"),
    expect.stringContaining("give each a name"),
    "the option updateBaseline needs baseline",
  ]);
  expect(entries()).toMatchObject({
    "pascal determinant": 1,
    "pascal determinant normwise": 20,
    "broken: pascal determinant": undefined,
  });
});

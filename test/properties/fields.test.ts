import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { check } from "../../properties/index.js";
import { fieldsOf, overridden } from "../../properties/judge/fields.js";

const fits = new Ajv2020().compile(
  JSON.parse(readFileSync(new URL("../../schemas/case.schema.json", import.meta.url), "utf8")),
);
const hilbert = { family: "hilbert", params: { n: 2 }, problem: "determinant" };

test.each([
  [{ family: undefined }, "family must be a name, but is undefined"],
  [{ params: [2] }, "params must be an object"],
  [{ method: 1 }, "method must be a name, but is 1"],
  [{ tolerance: -1 }, "tolerance must be a number of at least 0 or a formula, but is -1"],
  [{ tolerance: Number.NaN }, "tolerance must be a number of at least 0 or a formula, but is NaN"],
  [{ tolerance: Number.POSITIVE_INFINITY }, "tolerance must be a number of at least 0 or a formula"],
  [{ tolerance: true }, "tolerance must be a number of at least 0 or a formula, but is true"],
  [{ precision: "half" }, 'precision must be "double" or "single"'],
  [{ given: "matrix" }, "given must be a list of names"],
  [{ given: ["rhs"] }, 'given[0] must be "matrix" or "bd"'],
])("check and the schema both refuse %o", async (fields, message) => {
  const record = { ...hilbert, ...fields };
  expect((await check(record)).error).toEqual({
    code: "invalid-input",
    message: expect.stringContaining(message),
  });
  expect(fits(record)).toBe(false);
});

test("the schema leaves a user the names that only some commands write", () => {
  const own = { note: 1, bound: "x", events: null, skipped: true, roundingAlone: "no", verdict: 3, id: [] };
  expect(
    fits({
      ...hilbert,
      ...own,
      given: [],
      result: { a: [null, "x"] },
      error: { code: "", message: "", at: 1 },
    }),
  ).toBe(true);
});

test("a program sees no answer and no truth, and every other field", async () => {
  const secrets = Object.fromEntries(fieldsOf("answer", "truth").map((name) => [name, "1/12"]));
  expect(secrets).toHaveProperty("expectRoundedLow");
  const seen = [];
  const own = { ...hilbert, constructor: 1, shape: [2, 2] };
  await check({ ...own, ...secrets }, { program: (record) => seen.push(record) });
  expect(seen.map((record) => JSON.stringify(record))).toEqual([JSON.stringify(own)]);
});

test("another problem keeps no form of the first one's truth", () => {
  const row = { ...hilbert, expect: "1/12", expectHigh: 1 / 12, measure: "normwise", split: "test" };
  expect(overridden(row, { problem: "inverse" })).toEqual({ ...hilbert, problem: "inverse", split: "test" });
  expect(overridden(row, { problem: "determinant" })).toEqual(row);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { SEED } from "./seed.js";

test("a property or a sample that names no seed has that of the tests", () => {
  expect(fc.check(fc.property(fc.nat(), () => true)).seed).toBe(SEED);
  expect(fc.sample(fc.double(), 20)).toEqual(fc.sample(fc.double(), { numRuns: 20, seed: SEED }));
});

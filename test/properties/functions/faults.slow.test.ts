import { expect, test } from "vitest";
import { riccati } from "../../../oracle/index.js";
import {
  byEigenvectors,
  definite,
  plainNewton,
  reportOf,
  rounded,
  scalingAndSquaring,
  taylor,
} from "./routines.js";

const transposed = (a) => a.map((_, j) => a.map((row) => row[j]));
const nearDefective = { shapes: ["near-defective"] };

test.each([
  ["exp", "Taylor's series", taylor, {}],
  ["exp", "too few terms", (a) => scalingAndSquaring(a, 9), {}],
  ["exp", "eigenvectors", (a) => byEigenvectors(a, Math.exp), nearDefective],
  ["sqrt", "eigenvectors", (a) => byEigenvectors(a, Math.sqrt), nearDefective],
  ["log", "eigenvectors", (a) => byEigenvectors(a, Math.log), nearDefective],
  ["sqrt", "plain Newton", plainNewton, definite],
  ["sqrt", "a jitter", (a) => byEigenvectors(a, (x) => Math.sqrt(x + 1e-10)), { shapes: ["semidefinite"] }],
  ["riccati", "A transposed", (a, { b, q, r }) => rounded(riccati(transposed(a), b, q, { r })), {}],
  ["riccati", "single precision", (a, { b, q, r }) => rounded(riccati(a, b, q, { r }), Math.fround), {}],
])("%s by %s fails, on a small case", async (problem, _, routine, options) => {
  const { passed, counterexample } = await reportOf(problem, routine, options);
  expect(passed).toBe(false);
  expect(counterexample.params.entries.length).toBeLessThanOrEqual(3);
});

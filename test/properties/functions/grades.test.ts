import { expect, test } from "vitest";
import { logm, riccati } from "../../../oracle/index.js";
import { inDoubles } from "../../../properties/catalogue/declarations/scalar.js";
import { loadFamily } from "../../../properties/catalogue/index.js";
import { check } from "../../../properties/index.js";
import { questionOf } from "../../../properties/judge/ask.js";
import { fieldsFromFlags } from "../../../runner/input/flags.js";
import { byEigenvectors, definite, reportOf, rounded, scalingAndSquaring } from "./routines.js";

test.each([
  ["exp", (a) => scalingAndSquaring(a), { class: "symmetric" }],
  ["sqrt", (a) => byEigenvectors(a, Math.sqrt), definite],
  ["log", (a) => byEigenvectors(a, Math.log), definite],
])("a sound routine for %s passes", async (problem, routine, options) => {
  expect(await reportOf(problem, routine, options)).toMatchObject({ passed: true, runs: 24 });
});

test("a correctly rounded answer keeps every rung", async () => {
  const exactly = (a, { b, q, r }) => rounded(riccati(a, b, q, { r }));
  expect(await reportOf("riccati", exactly, { runs: 8 })).toMatchObject({ passed: true, grade: "hra" });
  expect(await reportOf("log", (a) => rounded(logm(a)), { runs: 13 })).toMatchObject({
    passed: true,
    grade: "hra",
  });
});

const onDense = (problem, entries, result, rest) =>
  check({ family: "dense", params: { entries }, problem, result, ...rest });
const STABLE = { require: "stable" };

test("a zero that cannot be proved blocks no normwise verdict", async () => {
  const entries = [
    [2, 3],
    [1, 2],
  ];
  const weight = Math.log(2 + Math.sqrt(3)) / Math.sqrt(3);
  const logarithm = (last) => [
    [0, 3 * weight],
    [weight, last],
  ];
  for (const rule of [STABLE, { measure: "normwise", tolerance: 1e-14 }]) {
    expect(await onDense("log", entries, logarithm(1e-17), rule)).toMatchObject({ passed: true });
    expect(await onDense("log", entries, logarithm(1e-9), rule)).toMatchObject({ passed: false });
  }
});

test("the other side of the cut is wrong for a real matrix, and not judged where a rounding can cross it", async () => {
  const under = [[{ re: 0, im: -2 }]];
  expect(await onDense("sqrt", [[-4]], under, STABLE)).toMatchObject({ passed: false });
  expect(await onDense("sqrt", [[{ re: -4, im: 1e-17 }]], under, STABLE)).toMatchObject({ unclaimed: true });
  expect(await onDense("sqrt", [[{ re: -4, im: 1e-9 }]], under, STABLE)).toMatchObject({ passed: false });
});

test("an error is held to the condition number of e^(tA)", async () => {
  const off = (t) => onDense("exp", [[1]], [[Math.exp(t) * (1 + 2e-11)]], { ...STABLE, t });
  expect([await off(1), await off(300)]).toMatchObject([{ passed: false }, { passed: true }]);
});

test("a field yields its name to a family's parameter", async () => {
  const flags = new Map(Object.entries({ n: "1", q: "0.5", b: "1", "state-weight": "3" }));
  const spelt = fieldsFromFlags(flags, "q-pascal", await loadFamily("q-pascal"), "riccati");
  expect(spelt).toEqual({ params: { n: 1, q: 0.5 }, b: [[1]], q: [[3]] });
  const inputs = (await questionOf({ family: "q-pascal", problem: "riccati", ...spelt })).inputs();
  expect(inDoubles(inputs)).toMatchObject({ q: 0.5, b: [[1]], stateWeight: [[3]] });
});

import { afterEach, expect, test, vi } from "vitest";
import {
  bdArbitrary,
  caseArbitrary,
  check,
  compute,
  guess,
  nodesArbitrary,
  prove,
  truth,
} from "../../properties/index.js";
import "../../runner/vitest/index.js";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
afterEach(() => warn.mockClear());

const solve = { family: "hilbert", params: { n: 2 }, problem: "solve", rhs: [1, 0] };
const rough = [4, -6.000001];

test("the settings of check are honoured, and outrank the case's own", async () => {
  const stored = { ...solve, result: rough, tolerance: 0 };
  expect(await check(stored, { tolerance: undefined })).toMatchObject({ passed: false, tolerance: 0 });
  expect(await check(stored, { tolerance: 1e-6 })).toMatchObject({ passed: true, tolerance: 1e-6 });
  expect(await check({ ...solve, result: rough }, { precision: "single" })).toMatchObject({ passed: true });
  expect(
    await check({ ...solve, result: [4.000001, -6] }, { tolerance: 2e-7, measure: "normwise" }),
  ).toMatchObject({ passed: true });
  expect((await check(stored, { tolerance: -1 })).error.message).toContain("tolerance must be");
  expect((await check(solve, { precision: "single" })).error.message).toContain("use doubles");
  await expect(rough).not.toAnswer(solve);
  await expect(rough).toAnswer(solve, { tolerance: 1e-6 });
  expect(warn).not.toHaveBeenCalled();
});

test("in single precision a program gets singles", async () => {
  const record = { family: "dense", params: { entries: [[0.1]] }, problem: "determinant" };
  const program = ({ params }) => params.entries[0][0];
  const { result, worst } = await check(record, { precision: "single", program });
  expect([Math.fround(result), worst]).toEqual([result, 0]);
});

test("problem and method are honoured by all three, and the index of list.map is no option", async () => {
  expect((await truth({ ...solve, result: rough }, { problem: "determinant", exact: true })).expect).toBe(
    "1/12",
  );
  for (const answer of [compute, truth, check]) {
    expect((await answer(solve, { method: "nonesuch" })).error.message).toContain("unknown method");
    expect((await Promise.all([solve, solve].map(answer)))[1].error).toBeUndefined();
  }
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['the option "tolerence" of check', () => check(solve, { tolerence: 1 })],
  ['the option "digits" of compute', () => compute(solve, { digits: 5 })],
  ['the option "tolerance" of truth', () => truth(solve, { tolerance: 1 })],
  ['the option "digits" of a symbolic truth', () => truth(solve, { symbolic: "text", digits: 5 })],
  ['the option "order" of prove', () => prove("hilbert", { order: 2 }).catch(() => {})],
  ['the option "maxOrder" of guess', () => guess("hilbert", { maxOrder: 2 }).catch(() => {})],
  ['the option "min" of nodesArbitrary', () => nodesArbitrary({ min: 0, maxOrder: 2 })],
  ['the option "n" of bdArbitrary', () => bdArbitrary({ n: 2 })],
  ['the option "seed" of caseArbitrary', () => caseArbitrary("hilbert", "solve", { seed: 2, maxOrder: 2 })],
  ['the measure "backward" of toBeWithinEpsilons', () => expect(1).toBeWithinEpsilons(1, 0, "backward")],
])("%s is warned of", async (what, call) => {
  await call();
  expect(warn.mock.calls).toEqual([[`lastbit: ${what} is ignored`]]);
});

test("the lists and rows of a case may be typed arrays", async () => {
  const entries = [Float64Array.of(2, 0), Float32Array.of(0, 4)];
  const asked = { family: "dense", params: { entries }, problem: "solve", rhs: Float64Array.of(1, 1) };
  expect(await truth(asked, { exact: true })).toMatchObject({ rhs: [1, 1], expect: ["1/2", "1/4"] });
});

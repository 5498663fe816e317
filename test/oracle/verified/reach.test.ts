import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { range } from "../../../core/lists.js";
import * as oracle from "../../../oracle/index.js";
import { check, truth } from "../../../properties/index.js";
import { inOvertime } from "../overtime.js";
import { KINDS, laplacian, mirrored, randomFrom, table } from "./matrices.js";

const { Certified } = oracle;
const ones = (n) => new Array(n).fill(1);

test("the Laplacian of a 18×18 grid, past the limit of the other routes, has its closed form", () => {
  const modes = range(0, 18).map((k) => Certified.PI.times(`${k}/36`).sin().pow(2).times(4));
  const expected = modes
    .flatMap((x) => modes.map((y) => x.plus(y)))
    .sort((x, y) => x.toNumber() - y.toNumber());
  expect(oracle.eigenvalues(laplacian(18, true)).map(String)).toEqual(expected.map(String));
});

test("a case of order 301 is solved, and refused under a lower limit or if it is singular", async () => {
  const entries = table(301, 301, (i, j) => (i === j ? 3 : 1));
  const record = { family: "dense", params: { entries }, problem: "solve", rhs: ones(301) };
  expect((await truth(record, { digits: 9 })).expect).toEqual(ones(301).map(() => "3.30033003e-3"));
  expect((await truth(record, { limits: { order: 300 } })).error.code).toBe("too-large");
  const { error } = await truth({ ...record, params: { entries: entries.with(0, entries[1]) } });
  expect(error).toMatchObject({ code: "too-large", message: expect.stringMatching(/singular.*Raise/) });
});

/** Under these, order 26 stands for one that only the verified routes take. */
const ONLY_VERIFIED = { limits: { order: 10, verifiedOrder: 100 } };

test.each([
  { problem: "solve", rhs: ones(26), measure: "backward" },
  { problem: "solve", rhs: ones(26), require: "stable" },
  { problem: "inverse", require: "componentwise" },
  { problem: "least-squares", rhs: ones(26), require: "stable" },
  { problem: "singular-values", require: "stable" },
  { problem: "eigenvalues", class: "symmetric", require: "stable" },
])("a stored answer is judged wherever the truth is given: $problem, $measure, $require", async (fields) => {
  const record = {
    family: "dense",
    params: { entries: KINDS.doubles(26, 26, randomFrom(3), true) },
    ...fields,
  };
  const { expect: result } = await truth(record, { doubles: true });
  const right = await check({ ...record, result }, ONLY_VERIFIED);
  // No rung above the one required was measured, so none may be claimed.
  expect(right).toMatchObject({ passed: true, ...(fields.require && { grade: fields.require }) });
  const wrong = await check({ ...record, result: result.with(0, result[1]) }, ONLY_VERIFIED);
  expect(wrong.passed).toBe(false);
});

test("complex eigenvalues go as far as the verified route, and no slower one starts past its limit", () => {
  const random = randomFrom(4);
  const general = table(26, 26, () => ({ re: random(), im: random() }));
  const hermitian = mirrored(general).map((row, i) =>
    row.map(({ re, im }, j) => ({ re, im: Math.sign(i - j) * im })),
  );
  const text = (values) => values.map((value) => (value.re ? `${value.re} ${value.im}` : `${value}`));
  for (const a of [general, hermitian])
    expect(text(oracle.eigenvalues(a, ONLY_VERIFIED))).toEqual(text(oracle.eigenvalues(a)));
  const rankOne = table(26, 26, () => ({ re: 1, im: 2 }));
  expect(() => oracle.eigenvalues(rankOne, ONLY_VERIFIED)).toThrow(/order limit.*Raise/);
});

test("Hilbert's matrix is refused from its corners", () => {
  let count = 0;
  const hilbert = oracle.defineMatrix(2000, 2000, (i, j) => {
    count++;
    return `1/${i + j + 1}`;
  });
  expect(() => oracle.singularValues(hilbert)).toThrow("order limit of 300");
  expect(count).toBeLessThan(3000);
});

test.each([
  ["solve", (a, options) => oracle.solve(a, ones(40), options)],
  ["leastSquares", (a, options) => oracle.leastSquares(a.slice(10), ones(30), options)],
  ["eigenvalues", oracle.eigenvalues],
  ["singularValues", oracle.singularValues],
])("%s takes the verified route by default, and tells of the work that is done later", (_, ask) => {
  const steps = [];
  const answer = ask(KINDS.doubles(40, 40, randomFrom(1)), {
    onProgress: (progress) => steps.push(progress),
  });
  const before = steps.length;
  (answer[0].re ?? answer[0]).toString(90);
  expect(steps.slice(before).map(({ step }) => step)).toContain("refining");
  expect(steps.every(({ done, total }) => done >= 0 && done <= total)).toBe(true);
});

test("a value that ran out of time can be asked again", () => {
  const a = KINDS.doubles(30, 30, randomFrom(2));
  const [value] = oracle.singularValues(a);
  value.toString();
  expect(() => inOvertime(() => value.toString(100))).toThrow("time limit");
  expect(value.toString(100)).toBe(
    oracle.singularValues(a, { limits: { verifiedOrder: 1 } })[0].toString(100),
  );
});

test("the entries are copied, so changing them later changes no answer", () => {
  const a = table(40, 40, (i, j) => (i === j ? 2 : 1)).map((row) => Float64Array.from(row));
  const [x] = oracle.solve(a, ones(40));
  a[0].fill(7);
  expect(x.toString(5)).toBe("2.4390e-2");
});

test("without WebAssembly the other routes answer", () => {
  const script = `delete globalThis.WebAssembly;
    const { defineMatrix, singularValues } = await import("./dist/oracle/index.js");
    console.log(singularValues(defineMatrix(30, 30, (i, j) => (i === j ? 2 : 1)))[0].toString(3));`;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" })).toBe(
    "3.10e1\n",
  );
});

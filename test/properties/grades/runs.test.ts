import { describe, expect, test } from "vitest";
import { check, truth, verify } from "../../../properties/index.js";
import { ProgramHalted } from "../../../properties/judge/program.js";
import { reportsText } from "../../../runner/text/report-text.js";
import * as routines from "./routines.js";

const SHORT = { runs: 60, maxOrder: 4 };
const run = async (problem, program, options = {}, family = "dense") =>
  (await verify(family, { ...SHORT, problem, program, ...options }))[0];
const isWide = ({ params: { entries } }) => entries.length < entries[0].length;

describe("a sound routine passes with no option but its class", () => {
  test.each([
    ["solve", routines.solve, "general", "stable"],
    ["least-squares", routines.leastSquares, "general", "stable"],
    ["svd", routines.svd, "general", "stable"],
    ["eigendecomposition", routines.eigendecomposition, "symmetric", "stable"],
    ["cholesky", routines.cholesky, "positive-definite", "componentwise"],
  ])("%s", async (problem, program, matrixClass, grade) => {
    const report = await run(problem, program, matrixClass === "symmetric" ? { class: matrixClass } : {});
    expect(report).toMatchObject({ passed: true, grade, class: matrixClass, require: "stable", runs: 60 });
    expect(report.witness.ratios.some(({ error, limit }) => error > limit)).toBe(true);
  });

  test("the rounded truth is hra", async () => {
    const rounded = async (record) => Number((await truth(record)).expect);
    expect(await run("determinant", rounded, { require: "hra" })).toMatchObject({
      passed: true,
      grade: "hra",
    });
  });
});

test("the grade required decides what passes, and the counterexample carries it", async () => {
  const report = await run("solve", routines.solve, { require: "componentwise" });
  expect(report).toMatchObject({ passed: false, grade: "stable" });
  expect(await check(report.counterexample, { program: routines.solve })).toMatchObject({
    passed: false,
    grade: "stable",
  });
  expect((await run("least-squares", routines.normalEquations, { require: "unstable" })).passed).toBe(true);
  await expect(run("minor", () => 1, { require: "stable" })).rejects.toThrow("not defined for minor");
});

test("an option of release 0.1.0 keeps its shapes and its rule", async () => {
  const report = await run("solve", routines.solve, { spectrum: { condition: 1e8 }, runs: 8 });
  expect(report.passed).toBe(false);
  expect([report.class, report.require, report.claim]).toEqual([
    undefined,
    undefined,
    expect.stringContaining("16(n+2)ε"),
  ]);
});

test("the normal equations are unstable, by the grade and by the backward error", async () => {
  const report = await run("least-squares", routines.normalEquations);
  expect(report).toMatchObject({ passed: false, grade: "unstable" });
  expect(report.witness.condition).toBeGreaterThan(1000);
  const released = { measure: "backward", spectrum: { condition: 1e6 }, runs: 20 };
  expect((await run("least-squares", routines.normalEquations, released)).passed).toBe(false);
  expect((await run("least-squares", routines.leastSquares, released)).passed).toBe(true);
});

describe("the sentence says where a routine is wrong", () => {
  const WHEN_WIDE = "wrong when the matrix is wide; stable otherwise";

  test("in a wrong answer, and it leads the text", async () => {
    const faulty = (record) => routines.singularValues(record).map((x) => (isWide(record) ? x * 1.001 : x));
    const report = await run("singular-values", faulty);
    expect(report).toMatchObject({ grade: "wrong", summary: WHEN_WIDE, passed: false });
    expect(report.witness.rows).toBeLessThan(report.witness.columns);
    expect(reportsText([report]).split("\n")[0]).toBe(`dense singular-values: ${WHEN_WIDE}`);
  });

  test.each([
    [
      "a throw",
      "refused",
      () => {
        throw new Error("no");
      },
    ],
    [
      "a crash",
      "halted",
      () => {
        throw new ProgramHalted("it died");
      },
    ],
    ["a wrong shape", "failures", () => []],
  ])("in %s, and the other cases go on", async (_, count, fail) => {
    const report = await run("singular-values", (record) =>
      isWide(record) ? fail() : routines.singularValues(record),
    );
    expect(report).toMatchObject({ summary: WHEN_WIDE, passed: false });
    expect(report[count]).toBe(report.failuresByTrait.wide[0]);
    expect(report.runs + (report.refused ?? 0) + (report.halted ?? 0)).toBe(60);
  });

  test("a program that only hangs gets no grade, and is soon given up", async () => {
    let asked = 0;
    const report = await run("solve", () => {
      asked++;
      throw new ProgramHalted("it hung", 10);
    });
    expect([report.grade, report.error.code, asked]).toEqual([undefined, "program-failed", 6]);
  });

  test("an absolute threshold", async () => {
    const report = await run("pseudoinverse", (record) =>
      routines.pseudoinverse(record, (top) => Math.max(top * 2 ** -48, 1e-30)),
    );
    expect(report.summary).toBe("wrong when the matrix is scaled far down; stable otherwise");
    expect(report.cause).toContain("absolute threshold");
  });

  test("a small constant is no rounding", async () => {
    const report = await run("solve", (record) => routines.solve(record).map((x) => x * (1 + 1e-8)), {
      runs: 10,
    });
    expect([report.grade, report.cause]).toEqual([
      "unstable",
      expect.stringContaining("a tolerance or a constant"),
    ]);
  });

  test("noise that is kept as a rule", async () => {
    const uncut = (record) => routines.singularValues(record).filter((x) => x > 0).length;
    const report = await run("rank", uncut, { shapes: ["deficient"], minOrder: 5, maxOrder: 6, runs: 20 });
    expect(report).toMatchObject({
      passed: false,
      grade: "wrong",
      summary: expect.stringContaining("rank deficient"),
    });
  });
});

test("a run that is mostly unclaimed fails, and has no grade", async () => {
  const lax = await run("determinant", () => 0, { tolerance: 2, runs: 10 }, "vandermonde");
  expect(lax).toMatchObject({ passed: false, unclaimed: 10, reason: expect.stringContaining("unclaimed") });
  expect(lax.grade).toBeUndefined();
  const singular = await run("solve", () => [], {
    class: "general",
    spectrum: { condition: 1e15 },
    minOrder: 2,
    runs: 10,
  });
  expect(singular).toMatchObject({ passed: false, unclaimed: 10 });
});

describe("on a structured family", () => {
  test("the claim is hra, and a wrong multiplier is not blamed on conditioning", async () => {
    expect(await run("bd", routines.vandermondeBd, {}, "vandermonde")).toMatchObject({
      passed: true,
      grade: "hra",
    });
    const report = await run("bd", (record) => routines.vandermondeBd(record, 1.002), {}, "vandermonde");
    expect(report.grade).toBe("wrong");
    expect(report.growth.growsWithCondition).not.toBe(true);
  });

  test("a stable routine fails unless stability is all that is required", async () => {
    const program = ({ matrix }) => routines.singularValues({ params: { entries: matrix } });
    const options = { give: ["matrix"], maxOrder: 8, runs: 8 };
    const report = await run("singular-values", program, options, "hilbert");
    expect(report).toMatchObject({ passed: false, grade: expect.stringMatching(/^(stable|componentwise)$/) });
    expect(report.roundingAlone).toBeCloseTo((await check(report.counterexample, { program })).roundingAlone);
    expect((await run("singular-values", program, { ...options, require: "stable" }, "hilbert")).passed).toBe(
      true,
    );
  });

  test("an overflow on the way is a fault of range", async () => {
    const bySquare = ({ params: { nodes } }) =>
      Math.sqrt(
        Math.sqrt(
          nodes.flatMap((b, j) => nodes.slice(0, j).map((a) => b - a)).reduce((x, y) => x * y, 1) ** 4,
        ),
      );
    const report = await run("determinant", bySquare, { maxOrder: 6 }, "vandermonde");
    expect(report.grade).not.toBe("wrong");
    expect(report.growth).toMatchObject({ growsWithCondition: false, worstInRange: expect.any(Number) });
    expect(reportsText([report])).toContain("a fault of range");
  });
});

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as ml from "ml-matrix";
import { describe, expect, test } from "vitest";
import { check, verify } from "../../../properties/index.js";
import { noisyGroup } from "../../../properties/verify/noise.js";
import { planSuites } from "../../../properties/verify/plan.js";
import { BaselineFile } from "../../../runner/suites/baseline.js";
import * as routines from "./routines.js";

const rows = (text) => text.split(";").map((row) => row.trim().split(/ +/).map(Number));
const checked = (text, problem, result, fields = {}) =>
  check({ family: "dense", params: { entries: rows(text) }, problem, require: "stable", result, ...fields });
const run = async (problem, program, options = {}, family = "dense") =>
  (await verify(family, { runs: 30, maxOrder: 4, problem, program, ...options }))[0];

describe("kept noise", () => {
  test("must lie along the null vectors", async () => {
    const along = (x) => [
      [0.25 + x, 0.25 - x],
      [0.25 - x, 0.25 + x],
    ];
    expect(await checked("1 1; 1 1", "pseudoinverse", along(2 ** 52))).toMatchObject({ grade: "stable" });
    for (const garbage of ["1e90 1; 2 3", "1e90 1e90; -1e90 -1e90", "1e90 -1e90; 1e90 -1e90"])
      expect(await checked("1 1; 1 1", "pseudoinverse", rows(garbage))).toMatchObject({ grade: "wrong" });
  });

  test("in a rank leaves the case unclaimed", async () => {
    const verdict = await checked("1 2; 2 4", "rank", 2);
    expect(verdict).toMatchObject({ passed: true, unclaimed: true, worst: 0 });
    expect(verdict.grade).toBeUndefined();
  });

  const rankAbove = (record, cut) => {
    const values = routines.singularValues(record);
    return values.filter((x) => x > cut(values[0])).length;
  };
  const DEFICIENT = { shapes: ["deficient"], minOrder: 3, maxOrder: 6, runs: 40 };

  test("is wrong as a rule on one form", async () => {
    const program = (record) => {
      const { entries } = record.params;
      return entries.length < entries[0].length ? entries.length : rankAbove(record, (top) => top * 2 ** -46);
    };
    expect((await run("rank", program, DEFICIENT)).summary).toMatch(/^wrong when .* deficient and wide/);
  });

  test("is wrong where it goes with the scale", async () => {
    const program = (record) => rankAbove(record, (top) => Math.min(top * 2 ** -46, 1e-9));
    expect((await run("rank", program, { ...DEFICIENT, runs: 24 })).summary).toMatch(
      /^wrong when .*scaled far up/,
    );
  });

  test("on a few cases of a group may be chance", () => {
    expect(noisyGroup({ wide: 6 }, { wide: 6 })).toBeUndefined();
    expect(noisyGroup({ wide: 10 }, { wide: 8 })).toBeUndefined();
    const high = "rank deficient and of order 33 or more";
    expect(noisyGroup({ [high]: 20 }, { [high]: 16 })).toBeUndefined();
    expect(noisyGroup({ wide: 7 }, { wide: 7 })?.group).toBe("wide");
  });
});

test("eigenvectors of a matrix that invites balancing are measured", async () => {
  const judged = (text, values, vectors) => checked(text, "eigendecomposition", [values, rows(vectors)]);
  expect((await judged("1 400; 1 1", [21, -19], "20 20; 1 -1")).grade).toBe("hra");
  expect((await judged("1 400; 1 1", [21, -19], "1 0; 0 1")).grade).toBe("wrong");
  // The vectors of the balanced matrix, not transformed back.
  expect((await judged("1 400; 1 1", [21, -19], "1 1; 1 -1")).passed).toBe(false);
  const doubtful = await judged(`0 1; ${2 ** -120} 0`, [2 ** -60, -(2 ** -60)], "1 0; 0 1");
  expect([doubtful.unclaimed, doubtful.grade]).toEqual([true, undefined]);
});

describe("forms", () => {
  test.each([
    ["1 0; 0 2; 0 0", "least-squares", [[1, 2], [9], 2, [2, 1]], { rhs: [1, 4, 3] }],
    ["0 0 3; 2 0 0; 0 1 0", "qr", [rows("1 0 0; 0 1 0; 0 0 1"), rows("3 0 0; 0 2 0; 0 0 1"), [2, 0, 1]]],
    [
      "0 0 3; 2 0 0; 0 1 0",
      "qr",
      ["1 0 0; 0 1 0; 0 0 1", "3 0 0; 0 2 0; 0 0 1", "0 1 0; 0 0 1; 1 0 0"].map(rows),
    ],
    ["4 2; 2 10", "cholesky", [rows("2 1; 77 3"), false]],
    ["4 2; 2 10", "cholesky", [rows("2 77; 1 3"), true]],
    ["1 2; 4 2; 2 3", "lu", [rows("0.25 0.75; 1 0; 0.5 1"), rows("4 2; 0 2")]],
  ])("%s: %s is read", async (text, problem, result, fields) => {
    expect(await checked(text, problem, result, fields)).toMatchObject({ passed: true, grade: "hra" });
  });

  test("V in the place of its transpose is named, and gets no grade", async () => {
    const report = await run("svd", (record) => {
      const { U, diagonal, V } = routines.svd(record);
      return [U.to2DArray(), diagonal, V.to2DArray()];
    });
    expect(report).toMatchObject({ passed: false, reason: expect.stringContaining("must hold Vᵀ") });
    expect(report.grade).toBeUndefined();
  });

  test.each(["stable", "wrong"])("one that is never read fails where %s is required", async (required) => {
    const report = await run("cholesky", () => ({ factor: 1 }), { runs: 5, require: required });
    expect(report).toMatchObject({ passed: false, reason: expect.stringContaining("(factor, lower)") });
    expect(report.grade).toBeUndefined();
  });
});

test("a determinant may overflow only where its rounding noise can", async () => {
  const singular = (x) => `${x} ${x}; ${x} ${x}`;
  expect(await checked(singular(1e170), "determinant", "Infinity")).toMatchObject({ unclaimed: true });
  expect(await checked(singular(1e150), "determinant", "Infinity")).toMatchObject({ passed: false });
});

test("the summary counts only the cases that could be judged", async () => {
  const givingUp = (record) =>
    routines.svd(record).condition > 1e14 ? record.rhs.map(() => 0) : routines.solve(record);
  const report = await run("solve", givingUp, { runs: 40 });
  expect(report.summary).toContain(
    `on the ${40 - report.unclaimed} cases that could be judged (40 runs, less ${report.unclaimed} unclaimed)`,
  );
});

test("on a structured family a wrong formula is shown by a case that is wrong", async () => {
  const program = ({ matrix }) => new ml.LuDecomposition(matrix).determinant * (matrix.length === 2 ? -1 : 1);
  const report = await run("determinant", program, { give: ["matrix"], maxOrder: 6 }, "vandermonde");
  expect(report.grade).toBe("wrong");
  expect((await check(report.counterexample, { program })).grade).toBe("wrong");
});

test("a baseline by the first formula of least squares holds nothing", async () => {
  const [suite] = await planSuites(["dense"], {
    problem: "least-squares",
    measure: "backward",
    program: () => 0,
  });
  const folder = mkdtempSync(join(tmpdir(), "lastbit-"));
  const heldBy = async (fields) => {
    const suites = [{ suite: "dense least-squares backward", worst: 0.1, share: 0.01, ...fields }];
    writeFileSync(join(folder, "b.json"), JSON.stringify({ format: "lastbit-baseline", version: 1, suites }));
    return (await BaselineFile.open(join(folder, "b.json"))).applyTo(suite).baseline?.worst;
  };
  expect([await heldBy({}), await heldBy({ worstByOrder: { 2: 0.1 } })]).toEqual([undefined, 0.1]);
  rmSync(folder, { recursive: true });
});

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as ml from "ml-matrix";
import { describe, expect, test } from "vitest";
import { check, verify } from "../../../properties/index.js";
import { noisyGroup, soundPercentAt } from "../../../properties/verify/noise.js";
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

  const convicts = (group, noisy, cases, order) =>
    noisyGroup({
      deficient: { [group]: cases },
      noisy: { [group]: noisy },
      soundPercents: { [group]: cases * soundPercentAt(order) },
    }) !== undefined;

  test("on a few cases of a group may be chance", () => {
    expect([convicts("wide", 6, 6, 4), convicts("wide", 8, 10, 4)]).toEqual([false, false]);
    expect(convicts("wide", 7, 7, 4)).toBe(true);
  });

  test.each(["wide", "rank deficient", "of the shape deficient"])("grows with the order: %s", (group) => {
    expect([4, 65].map((order) => convicts(group, 16, 20, order))).toEqual([true, false]);
    expect([65, 130].map((order) => convicts(group, 40, 40, order))).toEqual([true, false]);
  });

  describe("of an ordinary size in least squares", () => {
    // The shortest solution is (1, 1), and (1, −1) is a null vector.
    const system = { family: "dense", params: { entries: rows("1 1; 1 1") }, problem: "least-squares" };
    const offBy = (shift, rhs = [2, 2]) =>
      check(
        { ...system, rhs },
        {
          program: ({ params, rhs: b }) => {
            const [[scale]] = params.entries;
            const mean = (b[0] + b[1]) / (4 * scale);
            return [mean + shift(scale), mean - shift(scale)];
          },
        },
      );

    test("is told by other roundings", async () => {
      expect(await offBy((scale) => scale / 8)).toMatchObject({ passed: true, grade: "stable", worst: 0 });
      expect(await offBy((scale) => (scale === 1 ? 20 : 0))).toMatchObject({ passed: true, grade: "stable" });
      expect(await offBy(() => 0.25)).toMatchObject({ passed: false, grade: "wrong" });
    });

    test("is not a basic solution, even one whose pivots tie", async () => {
      expect((await offBy((scale) => (scale === 1 ? 1 : 0))).passed).toBe(false);
    });

    test("needs a b that could give it", async () => {
      for (const rhs of [
        [1, 3],
        [0, 0],
      ])
        expect((await offBy((scale) => scale / 8, rhs)).passed).toBe(false);
    });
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

  test("one that is not read gets no grade from check", async () => {
    const verdict = await checked("4 2; 2 10", "cholesky", { factor: 1 });
    expect([verdict.passed, verdict.grade]).toEqual([false, undefined]);
  });

  test("a getter that throws is named", async () => {
    class Lazy {
      get L() {
        throw new Error("not yet");
      }
    }
    const record = { family: "dense", params: { entries: [[4]] }, problem: "cholesky" };
    const { reason } = await check(record, { program: () => new Lazy() });
    expect(reason).toContain("L has a getter that threw Error: not yet");
  });

  test("P may stand on either side of an LU, but on one throughout", async () => {
    const turnedWhen =
      (isTurned) =>
      ({ params: { entries } }) => {
        const lu = new ml.LuDecomposition(entries);
        const order = lu.pivotPermutationVector;
        const p = isTurned(entries.length) ? order.map((_, i) => order.indexOf(i)) : order;
        return { p, l: lu.lowerTriangularMatrix, u: lu.upperTriangularMatrix };
      };
    const options = { class: "positive-definite", shapes: ["graded"], minOrder: 4, maxOrder: 5, runs: 16 };
    for (const side of [true, false])
      expect(
        (
          await run(
            "lu",
            turnedWhen(() => side),
            options,
          )
        ).passed,
      ).toBe(true);
    const mixed = await run(
      "lu",
      turnedWhen((order) => order === 5),
      options,
    );
    expect(mixed).toMatchObject({ passed: false, reason: expect.stringMatching(/A = PLU on .* PA = LU on/) });
    expect(mixed.grade).toBeUndefined();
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

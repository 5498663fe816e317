// The scoreboard's second route must confirm a fault, and nothing else.
import { describe, expect, test } from "vitest";
import { faultIn } from "../../bench/scoreboard/confirm.js";

/** Rows are separated by semicolons, and parts by bars. */
const rows = (text: string) => text.split(";").map((row) => row.split(" ").map(Number));
const printed = (answer: string) =>
  answer
    .split("|")
    .map((part) => `part:\n${part.replaceAll(";", "\n")}\n`)
    .join("");
const fault = (problem: string, matrix: string, text: string, isSymmetric = false) =>
  faultIn(text, problem, { matrix: rows(matrix), rhs: [2, 4] }, isSymmetric);

describe("the second route", () => {
  test.each([
    ["solve", "2 0;1 1", "1;3", "1;3.000001"],
    ["inverse", "2 0;1 1", "0.5 0;-0.5 1", "0.5 -0.5;0 1"],
    ["determinant", "2 0;1 1", "2", "-2"],
    ["determinant", "1 2;2 4", "1e-17", "1e-6"],
    ["least-squares", "1 1;1 1", "1.5;1.5", "3;0"],
    ["least-squares", "1;1", "3", "2"],
    ["pseudoinverse", "1 1", "0.5;0.5", "1;0"],
    ["pseudoinverse", "0 0", "0;0", "1;0"],
    ["rank", "1 0;0 1e-30", "1", "0"],
    ["lu", "0 1;2 0", "1 0;0 1|2 0;0 1|1;0", "1 0;0 1|2 0;0 1|0;1"],
    ["lu", "1;2", "1;0.5|2|0 1;1 0", "1;0.5|2 0;0 1|0 1;1 0"],
    ["qr", "3;4", "0.6;0.8|5", "3;4|1"],
    ["cholesky", "4 2;2 2", "2 0;1 1", "2 0;1 2"],
    ["singular-values", "0 3 0;3 0 0", "3;3", "3;0"],
    ["svd", "3 4", "1|5|0.6;0.8", "1|5|0.8;0.6"],
    ["eigenvalues", "0 1;-1 0", "(0,1);(0,-1)", "(0,1);(0,1)"],
    ["eigendecomposition", "1 1;0 2", "1;2|1 1;0 1", "1;2|1 0;0 1"],
    ["eigenvalues", "2 1;1 2", "3;1", "3;3", true],
    ["eigendecomposition", "1 0;0 1", "1;1|0 1;1 0", "1;1|1 1;0 0", true],
  ])(
    "tells a right answer from a wrong one: %s of %s",
    (problem, matrix, right, wrong, isSymmetric = false) => {
      expect(fault(problem, matrix, printed(right), isSymmetric)).toBeUndefined();
      expect(fault(problem, matrix, printed(wrong), isSymmetric)).toBeDefined();
    },
  );

  test.each([
    ["log-determinant", "2 0;1 1", {}, "0.6931471805599453", "0.6931471805"],
    ["sylvester", "1 2;0 3", { b: [[4]], c: [[7], [7]] }, "1;1", "1;1.000001"],
    ["lyapunov", "-1", { c: [[{ re: 2, im: 4 }]] }, "(1,2)", "(1,-2)"],
    ["discrete-lyapunov", "0.5", { c: [[3]] }, "4", "-4"],
    ["generalized-eigenvalues", "1 0;0 2", { b: rows("4 0;0 0") }, "0.25;(inf,0)", "0.25;1e9"],
    ["roots", "2 -3 1", {}, "2;1", "2;1.000001"],
    ["evaluate", "2 -3 1", { points: [0, 3] }, "2;2", "1;10"],
  ])("does so with further inputs: %s", (problem, matrix, others, right, wrong) => {
    const inputs = { matrix: rows(matrix), rhs: [], others: Object.entries(others) };
    expect(faultIn(printed(right), problem, inputs, false)).toBeUndefined();
    expect(faultIn(printed(wrong), problem, inputs, false)).toMatch(/its error is/);
  });

  test.each(["threw: singular", printed("NaN;1")])("blames %j only where an answer is owed", (text) => {
    expect(fault("solve", "1 2;2 4", text)).toBeUndefined();
    expect(fault("solve", "1 2;2 5", text)).toBeDefined();
  });
});

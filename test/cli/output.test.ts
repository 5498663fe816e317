import { expect, test } from "vitest";
import { check, describeFamily, truth, verify } from "../../properties/index.js";
import { answeredText, verdictsText } from "../../runner/text/case-text.js";
import { familyText } from "../../runner/text/family-text.js";
import { reportsText } from "../../runner/text/report-text.js";

const hilbert = { family: "hilbert", params: { n: 2 }, problem: "inverse" };

test("a matrix is shown as a grid, and a complex value as a + bi", async () => {
  expect(answeredText(await truth(hilbert, { exact: true }), "expect")).toMatch(
    /\| +0 \| +4 \| +-6 \|\n\| +1 \| +-6 \| +12 \|/,
  );
  const rotation = {
    family: "dense",
    params: {
      entries: [
        [0, -1],
        [1, 0],
      ],
    },
    problem: "eigenvalues",
  };
  expect(answeredText(await truth(rotation, { digits: 1 }), "expect")).toContain("0 - 1e0i");
});

test("a label cannot drive the terminal or break the table", async () => {
  const text = verdictsText([
    await check({
      ...hilbert,
      id: "a|b\n\x1b[2J",
      result: [
        [4, -6],
        [-6, 13],
      ],
    }),
  ]);
  expect(text).toContain("a\\|b \\x1b[2J");
  expect(text).toContain("result[1][1] is 13, but the truth is 12");
  expect(text).not.toContain("\x1b");
});

test("verify's table has the worst error beside the claim", async () => {
  const text = reportsText(await verify("pascal", { problem: "bd", runs: 3 }));
  expect(text).toMatch(/pascal +\| bd +\| +3 \| +0ε \| 8\(n\+2\)ε, observed \| passed/);
});

test("a family's page has its claims and a case to copy", async () => {
  expect(familyText(await describeFamily("dense"))).toMatch(/^ {2}hermitian: .*graded/m);
  const text = familyText(await describeFamily("vandermonde"));
  expect(text).toContain("solve: HRA when the signs of rhs alternate");
  expect(await check(JSON.parse(text.split("\n").at(-1)))).toMatchObject({ passed: true });
});

test("a result names the method that was chosen for it, and the truth does not", () => {
  const record = { ...hilbert, problem: "determinant", result: 2, expect: "2", chosenMethod: "bd" };
  expect(answeredText(record, "result")).toContain("determinant (bd): 2");
  expect(answeredText(record, "expect")).toContain("determinant: 2");
});

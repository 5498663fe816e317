import { describe, expect, test } from "vitest";
import { rejectionOf } from "../../../symbolic/checker/check.js";
import { findCertificate } from "../../../symbolic/search/search.js";
import { familyOf, isProved, RIGHT } from "./right.js";

describe("a formula that is wrong only late is refused", () => {
  const { doubleFactorials, centralFactorials, secondDifferences, wideVandermonde } = RIGHT;

  test.each([
    "1 + product(i - s, s, 0, 20)",
    "1 + binomial(i, 20)",
    "product(2, s, 20, i)",
    "(i - 15)/(i - 15)",
    "(i*i - 225)/(i*i - 225)",
    "(i*j - 391)/(i*j - 391)",
    "(2^i - 4096)/(2^i - 4096)",
    "product((s - 15)/(s - 15), s, 0, i)",
    "min(i, 15)/i",
    "max(n, 12)/12",
    "if(i == 17, if(j == 12, 2, 1), 1)",
    "if(i*j > 500, 2, 1)",
    "product(2, s, 1, 12 - i)/2^(12 - i)",
    "1 + sum(1, s, 1, 30 - i) - (30 - i)",
    "factorial(30 - i)/factorial(30 - i)",
    "1 + 0^(30 - i)*0",
    "1 + floor(i/40)",
    "sqrt((20 - i)^2)/(20 - i)",
    "2*binomial(30 - i, 2)/((30 - i)*(29 - i))",
    "1 + 0*log(30 - i)",
  ])("with the factor %s", (factor) => {
    expect(isProved(familyOf(doubleFactorials, { bd: { lower: `(2*i - 1)*(${factor})` } }))).toBe(false);
  });

  test.each([
    [
      "a recurrence that changes",
      centralFactorials,
      { define: { "T(r, c)": centralFactorials.define["T(r, c)"].replace("(1)", "if(r == 12, 2, 1)") } },
    ],
    ["an integer that matters from 30 on", wideVandermonde, { bd: { upper: "z[i]*(1 + binomial(k, 30))" } }],
    ["a node that is out of range", wideVandermonde, { bd: { upper: "z[i] + 0*z[j]" } }],
    ["a matrix with zeros", doubleFactorials, { entry: `if(i + j > 22, 0, ${doubleFactorials.entry})` }],
    [
      "one more multiplier",
      secondDifferences,
      { bd: { upper: "if(j - i == 1, j/(j+1), if(j - i == 14, 1, 0))" } },
    ],
  ])("with %s", (_, right, changes) => {
    expect(isProved(familyOf(right, changes))).toBe(false);
  });

  test("and so is an X that goes wrong, with a bd that is built to agree", () => {
    const X = "(i + j + 1)/(i + j + k + 1)";
    const pascal = { entry: "binomial(i + j, j)", bd: { lower: "1", pivot: "1", upper: "1" } };
    const certificate = { route: "condensation", shape: "full", X };
    expect(rejectionOf(familyOf(pascal), certificate)).toBeUndefined();
    const bent = familyOf(pascal, { bd: { pivot: "if(i == 12, (12 + 1/2)/(12/2), 1)" } });
    expect(rejectionOf(bent, { ...certificate, X: `${X}/if(k == 12, 2, 1)` })).toMatchObject({
      obligation: "X follows the recurrence of condensation",
    });
  });
});

test("no certificate proves another family's wrong formula", () => {
  const certificates = Object.values(RIGHT).map((right) => findCertificate(familyOf(right)).certificate);
  const wrong = familyOf(RIGHT.doubleFactorials, {
    params: { a: {}, q: {}, x: {}, z: { list: "unordered" } },
    bd: { pivot: "factorial(2*min(i, 9))" },
  });
  for (const certificate of certificates.filter(({ X }) => !X?.includes("kk")))
    expect(rejectionOf(wrong, certificate)).toBeDefined();
});

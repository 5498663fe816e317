import { expect, test } from "vitest";
import { wrongAtPoints } from "../../../symbolic/prove/at-points.js";
import { findCertificate } from "../../../symbolic/search/search.js";
import { diagonal } from "../families.js";
import { familyOf, isProved, RIGHT } from "./right.js";

test.each(Object.keys(RIGHT))("%s is proved, and the oracle agrees", (name) => {
  const family = familyOf(RIGHT[name]);
  expect(wrongAtPoints(family, { n: 5, k: 2 })).toBeUndefined();
  expect(findCertificate(family)).toEqual({
    certificate: expect.objectContaining({ route: RIGHT[name].route }),
  });
});

test.each([
  ["p: {above: 0}, q: {above: 0}", "1/(p^(i+1) - q^(i+1))", true],
  ["p: {above: 0}, q: {above: 0}", "1/(p^(i-9) - q^(i-9))", false],
  ["x: {list: unordered, above: 0}", "1/(x[i] + x[0])", true],
  ["x: {list: increasing}", "1/(x[i]^(i+1) - x[min(i, 9)]^(i+1) + max(9 - i, 0))", false],
  ["x: {list: increasing, length: n + 9}", "1/(x[i]^(i+1) - x[9]^(i+1))", false],
  ["x: {above: 0}", "1/((sqrt(x) + 1)*(sqrt(x) - 1) - x + 1)", false],
  ["", "1/(1 + (-1)^binomial(i, 9))", false],
  ["m: {integer: true, from: 0, to: 40}", "1/(41 - m)", true],
  ["m: {integer: true, from: 0, to: 41}", "1/(41 - m)", false],
  ["", "sqrt(factorial(i))", true],
  ["", "3^(i + 10^7)", false],
  ["", "factorial(i*i/i^0 - i^2)", true],
  ["", "factorial(sqrt(2)^2)", false],
  ["", "factorial(2^(1/2)*2^(1/2))", false],
  ["x: {}", "factorial(exp(x)*exp(-x))", false],
])("with {%s}, that %s has a value is %s", (params, pivot, isShown) => {
  expect(isProved(diagonal(params, pivot, pivot))).toBe(isShown);
});

test.each([
  ["x*i", true],
  ["sum(x, k, 1, i)", false],
  ["x*i*binomial(x, 0)", true],
  ["sum(x, k, 1, i)*binomial(x, i)/binomial(x, i)", false],
])(
  "that a real parameter enters %s at every index, and makes its binomial a polynomial, is %s",
  (top, isShown) => {
    expect(isProved(diagonal("x: {above: 0}", "x*i - 1", `binomial(${top} - 1, 1)`))).toBe(isShown);
  },
);

test("a recursion without end is refused", () => {
  const define = { "f(m)": "product(sum(f(m + 1), r, 0, 0), s, 0, 0)" };
  expect(isProved(familyOf(RIGHT.oddDiagonal, { define, bd: { lower: "f(0)" } }))).toBe(false);
});

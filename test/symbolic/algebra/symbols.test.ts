import fc from "fast-check";
import nerdamer from "nerdamer/all.js";
import { expect, test } from "vitest";
import { toDecimal } from "../../../oracle/numbers/rounding.js";
import { LATEX } from "../../../symbolic/algebra/notation.js";
import { ANYWHERE } from "../../../symbolic/algebra/ranges.js";
import { Symbols } from "../../../symbolic/algebra/symbols.js";
import { Work } from "../../../symbolic/formula/work.js";
import { derivative, evaluate, evaluateExactly, parseFormula } from "../../../symbolic/index.js";

const NAMES = ["a", "b", "t"];
const POINT = { a: 0.8346, b: 1.618, t: 0.5772 };
const parsed = (text) => parseFormula(text, NAMES);
const valueOfText = (text) => evaluateExactly(parsed(text), POINT);

function factored(text, notation = undefined) {
  const symbols = new Symbols(new Work());
  const scalars = Object.fromEntries(NAMES.map((name) => [name, symbols.parameter(name, ANYWHERE)]));
  return symbols.text(evaluate(parsed(text), symbols, { scalars }), notation);
}

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...NAMES, "2", "3"),
    fc
      .tuple(tie("expression"), fc.constantFrom("+", "-", "*"), tie("expression"))
      .map((parts) => `(${parts.join("")})`),
    fc.tuple(tie("expression"), fc.constantFrom("a+t", "t^2+1", "b-2*t")).map(([x, y]) => `(${x}/(${y}))`),
    tie("expression").map((x) => `((${x}+t)^2)`),
  ),
}));

test("a factored form has the value of its formula", () => {
  fc.assert(
    fc.property(expression, (text) => {
      expect(String(valueOfText(factored(text)))).toBe(String(valueOfText(text)));
    }),
    { numRuns: 60 },
  );
});

test.each([
  ["(a - b)/(b - a)", "-1"],
  ["(a + 1)^2 - a^2 - 2*a - 1", "0"],
  ["a^2 - b^2", "(a + b)*(a - b)"],
  ["a^3 + 3*a^2*b + 3*a*b^2 + b^3", "(a + b)^3"],
  ["t^6 - 1", "(t + 1)*(t - 1)*(t^2 + t + 1)*(t^2 - t + 1)"],
  ["1/a + 1/(2*b)", "(a + 2*b)/(2*a*b)"],
  ["exp(2*a + b)/(exp(a)^2*exp(b))", "1"],
  ["a^(b + 2)/a^b", "a^2"],
])("%s is %s", (text, expected) => {
  expect(factored(text)).toBe(expected);
});

test("linear factors come back out of an expansion by nerdamer", () => {
  const expanded = nerdamer("expand((2*a + 3*b - 5)^2*(a - 7*t)*(b + t + 4))").toString();
  expect(factored(expanded)).toBe("(a - 7*t)*(b + t + 4)*(2*a + 3*b - 5)^2");
});

test.each(["(a + t)^3/(t^2 + b)", "sin(a*t)*log(t + b)", "atan(t^2)/cos(t)"])(
  "nerdamer agrees on the third derivative of %s",
  (text) => {
    const theirs = valueOfText(nerdamer(`diff(${text}, t, 3)`).toString());
    expect(toDecimal(evaluateExactly(derivative(parsed(text), "t", 3), POINT), 40)).toBe(
      toDecimal(theirs, 40),
    );
  },
);

test("LaTeX", () => {
  expect(factored("-(a^12 + b)/(3*(a - t)^2)", LATEX)).toBe(
    "-\\frac{a^{12} + b}{3 \\left(a - t\\right)^{2}}",
  );
  expect(["alpha[10]", "node_x"].map(LATEX.name)).toEqual(["\\alpha_{10}", "\\mathrm{node\\_x}"]);
});

test.each([
  ["sqrt(a^2 + 1)", String.raw`\sqrt{a^{2} + 1}`],
  ["a^(1/3)", String.raw`\sqrt[3]{a}`],
  ["5*3^a", String.raw`5 \cdot 3^{a}`],
  ["2^(2*a*b)", String.raw`\left(2^{a b}\right)^{2}`],
  ["(a^2 + 1)^(b/3)", String.raw`\left(a^{2} + 1\right)^{\frac{b}{3}}`],
  ["atan(sqrt(2)/t)", String.raw`\arctan\left(\frac{\sqrt{2}}{t}\right)`],
  ["exp(pi*a)", String.raw`\exp\left(a \pi\right)`],
])("%s in LaTeX", (text, latex) => {
  expect(factored(text, LATEX)).toBe(latex);
});

test("an expansion that is too large is refused", () => {
  expect(() => factored("(a + b + t)^2000 + 1")).toThrow(expect.objectContaining({ code: "too-large" }));
});

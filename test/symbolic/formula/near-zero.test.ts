import { expect, test } from "vitest";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { derivative, evaluateExactly, evaluateInDoubles, parseFormula } from "../../../symbolic/index.js";
import { proveBd } from "../../../symbolic/prove/prove.js";
import { findCertificate } from "../../../symbolic/search/search.js";
import { diagonal, stated } from "../families.js";

test.each([
  ["expm1", Math.exp],
  ["log1p", (x) => -1 / (1 + x) ** 2],
])("%s keeps its digits, and has derivatives", (name, second) => {
  const formula = parseFormula(`${name}(x)`, ["x"]);
  for (const x of [1e-200, -1e-9, 0.5]) {
    expect(evaluateInDoubles(formula, { x }) / toDouble(evaluateExactly(formula, { x }))).toBeCloseTo(1, 14);
    expect(evaluateInDoubles(derivative(formula, "x", 2), { x })).toBeCloseTo(second(x), 14);
  }
});

test.each([
  ["exp(q*(i+1)) - 1", "expm1(q*(i+1))", true],
  ["exp(q*(i+1)) - 1", "expm1(q*min(i+1, 40))", false],
  ["exp(q*(i+1)) - exp(-q*(i+1))", "2*sinh(q*(i+1))", true],
  ["exp(q*(i+1)) - exp(-q*(i+1))", "2*cosh(q*(i+1))", false],
  ["(1 + q)^(i+1) - 1", "expm1((i+1)*log1p(q))", true],
  ["(1 + q)^(i+1) - 1", "expm1((i+1)*log(q))", false],
  ["(q - 1)^i", "exp(i*log(q - 1))", false],
])("the checker takes %s for %s: %s", (entry, pivot, isProved) => {
  const { certificate, rejection } = findCertificate(diagonal("q: {above: 0}", entry, pivot));
  expect(certificate !== undefined && !rejection).toBe(isProved);
});

test("a file may define a function of that name", () => {
  const family = stated(
    "define: {expm1(k): k + 2}",
    "entry: if(i == j, i + 2, 0)",
    "bd: {lower: 0, upper: 0, pivot: expm1(i)}",
  );
  expect(proveBd(family).verdict).toBe("proved");
});

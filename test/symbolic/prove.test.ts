import { describe, expect, test } from "vitest";
import { evaluateExactly, parseFormula } from "../../symbolic/index.js";
import { proveBd } from "../../symbolic/prove/prove.js";
import { roundingsOf } from "../../symbolic/prove/roundings.js";
import { exampleText, stated } from "./families.js";

const FILES = { vandermonde: exampleText("vandermonde.yaml"), cauchy: exampleText("cauchy.yaml") };

test.each(Object.keys(FILES))("%s is proved to order 5", (name) => {
  expect(proveBd(stated(FILES[name]), { testOrder: 6 })).toMatchObject({
    verdict: "proved",
    provedOrders: [1, 2, 3, 4, 5],
    testedOrders: [6],
    roundings: { cancellationFree: true },
  });
});

describe("planted slips", () => {
  /** The Cauchy file counts from 1. */
  const shifted = ({ x, y }, name) => (name === "cauchy" ? { x: [0, ...x], y: [0, ...y] } : { x });

  test.each([
    ["vandermonde", "upper: x[i]", "upper: x[i+1]", "upper", 2],
    ["vandermonde", "upper: x[i]", "upper: x[j-1]", "upper", 3],
    ["vandermonde", "k, 0, i-1", "k, 1, i-1", "pivot", 2],
    ["vandermonde", "k, 1, j)", "k, 1, j-1)", "lower", 3],
    ["vandermonde", "x[i] - x[k]", "x[k] - x[i]", "pivot", 2],
    ["vandermonde", "k, 0, i-1", "k, 0, min(i-1, 2)", "pivot", 5],
    ["vandermonde", "upper: x[i]", "upper: x[i] * (1 + binomial(j, 4)/10^40)", "upper", 5],
    ["vandermonde", "upper: x[i]", "upper: x[i] * (1 + binomial(n, 7))", "upper", 7],
    ["cauchy", "(x[i-j] + y[j]) /", "(y[i-j] + x[j]) /", "lower", 3],
    ["cauchy", "(x[k] + y[i]), k", "(y[k] + x[i]), k", "pivot", 2],
    ["cauchy", "(x[k] + y[j-1])", "(x[k] + y[j])", "upper", 3],
  ])("%s with %s as %s", (name, right, slip, part, n) => {
    const { verdict, wrong, provedOrders } = proveBd(stated(FILES[name].replace(right, slip)));
    expect([verdict, wrong.part, wrong.n, provedOrders.length]).toEqual([
      "refuted",
      part,
      n,
      Math.min(n - 1, 5),
    ]);
    const atWitness = (text) =>
      String(evaluateExactly(parseFormula(text, ["x[]", "y[]"]), shifted(wrong.witness.params, name)));
    expect(atWitness(wrong.right)).toBe(wrong.witness.right);
    expect(atWitness(wrong.written)).not.toBe(wrong.witness.right);
  });

  test("an index out of range is a wrong entry", () => {
    const { wrong } = proveBd(stated(FILES.vandermonde.replace("i-1-k", "i-2-k")));
    expect(wrong).toMatchObject({ n: 3, i: 2, j: 1, right: "(x[2] - x[1])/(x[1] - x[0])" });
    expect(wrong.witness.error).toMatch(/line 6, column 46: x\[-1\] is out of range/);
  });
});

test("what only an identity of functions makes right is tested, and not proved", () => {
  const family = stated(
    "params: {a: {}}",
    "entry: binomial(i+j, j) * (sin(a)^2 + cos(a)^2)",
    "bd: {lower: 1, pivot: 1, upper: 1}",
  );
  expect(proveBd(family, { maxOrder: 2, testOrder: 3 })).toMatchObject({
    verdict: "undecided",
    provedOrders: [],
    testedOrders: [1, 2, 3],
  });
});

test("signs, and the values of an integer parameter that a proof covers", () => {
  const family = stated(
    "params: {m: {integer: true, from: 1, to: 2}}",
    "rows: n + m",
    "entry: (-1)^j * binomial(i+j, j)",
    "signs: AJ",
    "bd: {lower: 1, pivot: 1, upper: 1}",
  );
  expect(proveBd(family, { testOrder: 6 })).toMatchObject({ verdict: "proved", integers: { m: [1, 2] } });
  expect(proveBd({ ...family, signs: "JA" }).verdict).toBe("refuted");
});

describe("cancellation", () => {
  const PARAMS = [
    "params:",
    "  q: {above: 1}",
    "  a: {above: -1}",
    "  x: {list: decreasing, above: 0, below: 1}",
  ];
  const roundings = (pivot) =>
    roundingsOf(stated(...PARAMS, "entry: 1", "bd:", "  lower: 0", "  upper: 0", `  pivot: ${pivot}`), 10);

  test.each([
    ["q - 1", "1/2"],
    ["(q - 1) * q + x[i]", "3/2"],
    ["(1 - x[i]) + (x[0] - x[i])", "1"],
    ["2*x[i] - 1", "1/2"],
    ["q + (a + (i + 1))", "1"],
    ["product(q - x[k], k, 0, i)", "(2*n - 1)/2"],
    ["(q - 1)^n", "(n + 2)/2"],
    ["-q*q - q", "1"],
  ])("%s is within %s·ε", (pivot, bound) => {
    expect(roundings(pivot)).toMatchObject({ cancellationFree: true, bound });
  });

  test.each([
    ["q^(i + 1) - 1", "q^(i + 1) - 1"],
    ["q * (1 - x[i]*x[0])", "1 - x[i]*x[0]"],
    ["q + i - 1", "q + i - 1"],
    ["q*q + a", "q*q + a"],
    ["(x[i] - x[0]) + q", "(x[i] - x[0]) + q"],
    ["x[i] - 0.1", "x[i] - 0.1"],
    ["exp(q*q)", "exp(q*q)"],
  ])("%s is flagged at %s", (pivot, text) => {
    expect(roundings(pivot)).toMatchObject({ cancellationFree: false, hazards: [{ line: 9, text }] });
  });
});

import { describe, expect, test } from "vitest";
import { Rational } from "../../../oracle/numbers/real.js";
import { proofStatement } from "../../../runner/text/formula-text.js";
import { onDomain } from "../../../symbolic/checker/domain/positivity.js";
import { roundingBoundOf } from "../../../symbolic/checker/domain/rounding-bound.js";
import { evaluateExactly, parseFormula } from "../../../symbolic/index.js";
import { proveBd } from "../../../symbolic/prove/prove.js";
import { roundingsOf } from "../../../symbolic/prove/roundings.js";
import { diagonal } from "../families.js";
import { familyOf, RIGHT } from "./right.js";

describe("total positivity", () => {
  test("is stated of the matrix with its changes of sign", () => {
    expect(proofStatement(proveBd(familyOf(RIGHT.upperPascal)))).toContain(
      "the matrix with the signs JAJ is totally nonnegative",
    );
  });

  test.each([
    ["scaledVandermonde", "strict"],
    ["shiftedHilbert", "strict"],
    ["qFactorials", "strict"],
    ["heatKernel", "strict"],
    ["upperPascal", "nonnegative"],
    ["brownianBridge", "nonnegative"],
    ["newtonWronskian", "nonnegative"],
  ])("of %s is %s", (name, totalPositivity) => {
    expect(onDomain(familyOf(RIGHT[name]))).toEqual({ allParameters: true, totalPositivity });
  });

  test.each([
    [
      "wideVandermonde",
      { k: { integer: true, from: 0 }, z: { list: "increasing", from: 0 } },
      true,
      "nonnegative",
    ],
    [
      "wideVandermonde",
      { k: { integer: true, from: 0 }, z: { list: "decreasing", above: 0 } },
      true,
      undefined,
    ],
    [
      "wideVandermonde",
      { k: { integer: true, from: 0 }, z: { list: "increasing", above: -1e-300 } },
      true,
      undefined,
    ],
    [
      "wideVandermonde",
      { k: { integer: true, from: 0 }, z: { list: "unordered", above: 0 } },
      false,
      undefined,
    ],
    ["shiftedHilbert", { a: { from: 0 } }, false, undefined],
    ["qFactorials", { q: { from: 0 } }, false, undefined],
    ["qFactorials", { q: { from: -1, below: 0 } }, false, undefined],
    ["brownianBridge", { z: { list: "increasing", above: 0, to: 1 } }, false, undefined],
    ["elementarySymmetric", { z: { list: "unordered", from: 0 } }, false, "nonnegative"],
  ])("of %s with %j", (name, params, allParameters, totalPositivity) => {
    expect(onDomain(familyOf(RIGHT[name], { params }))).toEqual({ allParameters, totalPositivity });
  });

  test.each([
    ["x: {above: 0}", "x + 40 - i"],
    ["x: {above: 0, below: 0.01}", "1 - i*x"],
    ["x: {from: 0.1}", "x - 0.1"],
    ["x: {to: 0.3}", "0.3 - x"],
    ["q: {above: 1}", "1000 - q^i"],
    ["q: {above: 0}", "(q - 1)^2"],
    ["x: {from: 0, to: 1}", "x*(1 - x) + i"],
    ["x: {below: 0}", "product(x, k, 1, i - 30)"],
    ["x: {above: 0}", "sum(x^k, k, 1, i)"],
    ["", "(-1)^binomial(i, 2)"],
    ["", "i*i - 60*i + 899"],
  ])("is not claimed with {%s} and the pivot %s", (params, pivot) => {
    expect(onDomain(diagonal(params, pivot, pivot)).totalPositivity).toBeUndefined();
  });
});

describe("the rounding bound", () => {
  const boundOf = (family, maxOrder = 10) => roundingsOf(family, maxOrder, roundingBoundOf(family));

  test.each(["scaledVandermonde", "wideVandermonde", "shiftedHilbert", "doubleFactorials", "qFactorials"])(
    "of %s covers the counts at each order",
    (name) => {
      const { epsilons, boundForAllOrders } = boundOf(familyOf(RIGHT[name]), 14);
      const bound = parseFormula(boundForAllOrders, ["n"]);
      for (const [place, most] of epsilons.entries())
        expect(evaluateExactly(bound, { n: place + 1 }).compare(Rational.of(most))).toBeGreaterThanOrEqual(0);
    },
  );

  test.each([
    ["", "factorial(i)^2", "2"],
    ["x: {above: 0}", "product(x + k, k, 0, i)", "(2*n - 1)/2"],
    ["x: {above: 0}", "(x + 1)^(i*i)", "(n^2 - 2*n + 3)/2"],
    ["x: {above: 0}", "if(i < 20, x, x*x*x)", "1"],
    ["x: {above: 0}, m: {integer: true, from: 2}", "(x + 1)^m", "(m + n + 1)/2"],
    ["x: {above: 0}", "x*x + (300 - i)", undefined],
    ["x: {above: 0}", "sum(x*(40 - k), k, 0, i)", undefined],
    ["x: {above: 0}", "exp(i*x)", undefined],
    ["x: {above: 0}", "x + (i^9 + 1 - i^9)", undefined],
  ])("with {%s}, of %s is %s", (params, pivot, bound) => {
    expect(boundOf(diagonal(params, pivot, pivot)).boundForAllOrders).toBe(bound);
  });
});

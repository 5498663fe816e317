/** The Gauss rules of the classical weights. Each has a qd array that is formed without cancellation. */
import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { choice, invalid, outsideDomain, requireFinite, requireOptions, requireOrder } from "../arguments.js";
import { DoubleDouble } from "../arithmetic/double-double.js";
import { exponential, LN_2 } from "../arithmetic/exponential.js";
import { Quotient } from "../arithmetic/quotient.js";
import { toEntry, Wide } from "../arithmetic/wide.js";
import type { WideDoubleDouble } from "../arithmetic/wide-double-double.js";
import { chosenIndices } from "../indices.js";
import { gamma, widened } from "./gamma.js";
import { QdRule } from "./qd-rule.js";

/** 1 and (1−x)^α·(1+x)^β on (−1, 1); x^α·e^(−x) on (0, ∞); e^(−x²) on the whole line. */
export type GaussWeight = "legendre" | "jacobi" | "laguerre" | "hermite";

export interface GaussOptions {
  /** For "jacobi" and "laguerre": above −1. Default 0. */
  readonly alpha?: number;
  /** For "jacobi": above −1. Default 0. */
  readonly beta?: number;
  /** Places among the ascending nodes, from 0. Default all. */
  readonly indices?: Numbers;
}

const MAX_POINTS = 20_000;

/** Γ takes as many steps, and the nodes crowd together as it grows. */
const MAX_EXPONENT = 100_000;

/** Under this, 2t − 1 has cancelled too much of a double-double. */
const NEAR_ZERO = 2 ** -30;

/** The node at an index of the ascending list, and its weight. A node next to 0 is dear, so each waits to be asked for. */
type Rule = (index: number) => { readonly node: () => Wide; readonly weight: WideDoubleDouble };

function laguerre(
  n: number,
  alpha: number,
): (index: number) => { t: DoubleDouble; weight: WideDoubleDouble } {
  const a = DoubleDouble.of(alpha).plus(1);
  const rule = new QdRule(
    n,
    (k) => a.plus(k),
    (k) => DoubleDouble.of(k + 1),
  );
  const mass = gamma(a);
  return (index) => {
    const { t, share } = rule.point(index);
    return { t, weight: mass.times(share) };
  };
}

function laguerreRule(n: number, alpha: number): Rule {
  const point = laguerre(n, alpha);
  return (index) => {
    const { t, weight } = point(index);
    return { node: () => Wide.of(t.high), weight };
  };
}

/** In t = x² it is Laguerre's rule of half the order, with α = −1/2 for an even n and 1/2 for an odd one. */
function hermiteRule(n: number): Rule {
  const [half, isOdd] = [Math.floor(n / 2), n % 2 === 1];
  const point = laguerre(half, isOdd ? 0.5 : -0.5);
  return (index) => {
    const side = Math.sign(2 * index + 1 - n);
    if (side === 0) {
      let weight = gamma(DoubleDouble.of(0.5));
      for (let k = 1; k <= half; k++) weight = weight.times(2 * k).over(2 * k + 1);
      return { node: () => Wide.ZERO, weight };
    }
    const { t, weight } = point(side < 0 ? half - 1 - index : index - (n - half));
    return {
      node: () => Wide.of(side * t.sqrt().high),
      weight: weight.over(isOdd ? widened(t.times(2)) : 2),
    };
  };
}

/** Jacobi's rule in t = (1+x)/2, for a = α + 1 and b = β + 1. It is used up to t = 1/2, where 1 − t does not cancel. */
function jacobiFromLeft(n: number, a: DoubleDouble, b: DoubleDouble): QdRule {
  const s = a.plus(b);
  const q = (k: number): DoubleDouble =>
    k === 0
      ? b.over(s)
      : b
          .plus(k)
          .times(s.plus(k - 1))
          .over(s.plus(2 * k - 1).times(s.plus(2 * k)));
  return new QdRule(n, q, (k) =>
    a
      .plus(k)
      .times(k + 1)
      .over(s.plus(2 * k).times(s.plus(2 * k + 1))),
  );
}

/** The node next to 0, by Newton's method from 0 on the exact polynomial ₂F₁(−n, n+α+β+1; β+1; (1+x)/2). */
function jacobiNodeNearZero(n: number, alpha: number, beta: number): Wide {
  const ratio = (k: number): Quotient =>
    Quotient.of(alpha)
      .plus(beta)
      .plus(n + k + 1)
      .times(k - n)
      .over(Quotient.of(beta).plus(k + 1));
  const series = (t: Quotient, derivative: number): Wide => {
    let sum = Quotient.of(1);
    for (let k = n - 1; k >= derivative; k--)
      sum = sum.times(t.times(ratio(k)).over(k + 1 - derivative)).plus(1);
    return sum.rounded();
  };
  let x = Wide.ZERO;
  for (let step = 0; step < 3; step++) {
    const t = Quotient.of(x).plus(1).times(0.5);
    x = x.minus(
      series(t, 0)
        .times(2)
        .over(series(t, 1).times(ratio(0).rounded())),
    );
  }
  return x;
}

function jacobiRule(n: number, alpha: number, beta: number): Rule {
  const [a, b] = [alpha, beta].map((exponent) => DoubleDouble.of(exponent).plus(1));
  const [left, right] = [jacobiFromLeft(n, a, b), jacobiFromLeft(n, b, a)];
  const s = a.plus(b);
  const mass = exponential(LN_2.times(widened(s.minus(1))))
    .times(gamma(a))
    .times(gamma(b))
    .over(gamma(s));
  return (index) => {
    const side = left.seeds[index] <= 0.5 ? 1 : -1;
    const { t, share } = side === 1 ? left.point(index) : right.point(n - 1 - index);
    const x = side * t.times(2).minus(1).high;
    const weight = mass.times(share);
    if (Math.abs(x) >= NEAR_ZERO) return { node: () => Wide.of(x), weight };
    return { node: () => (alpha === beta ? Wide.ZERO : jacobiNodeNearZero(n, alpha, beta)), weight };
  };
}

const RULES: Record<
  GaussWeight,
  { exponents: string[]; rule: (n: number, alpha: number, beta: number) => Rule }
> = {
  legendre: { exponents: [], rule: jacobiRule },
  jacobi: { exponents: ["alpha", "beta"], rule: jacobiRule },
  laguerre: { exponents: ["alpha"], rule: laguerreRule },
  hermite: { exponents: [], rule: hermiteRule },
};

function chosenPoints(
  weight: GaussWeight,
  n: number,
  options: GaussOptions,
  pick: (point: ReturnType<Rule>, index: number) => number,
): number[] {
  const { exponents, rule } = choice("weight", weight, RULES);
  requireOrder("n", n, MAX_POINTS);
  requireOptions("options", options, ["alpha", "beta", "indices"]);
  const { alpha = 0, beta = 0, indices } = options;
  for (const [name, value] of Object.entries({ alpha, beta })) {
    requireFinite(name, value);
    if (value !== 0 && !exponents.includes(name))
      throw invalid(name, `left out for the weight "${weight}"`, value);
    if (value <= -1) throw outsideDomain(name, "greater than -1", value);
    if (value > MAX_EXPONENT)
      throw new LastbitError("too-large", `${name} is ${value}, past the limit of ${MAX_EXPONENT}`);
  }
  const chosen = chosenIndices(plain(indices), n);
  const pointAt = rule(n, alpha, beta);
  return chosen.map((index) => pick(pointAt(index), index));
}

/** The ascending nodes of the Gauss rule with n points. O(n²); relative error at most 4ε in each, with exact zeros. */
export function gaussNodes(weight: GaussWeight, n: number, options: GaussOptions = {}): number[] {
  return chosenPoints(weight, n, options, ({ node }, index) => toEntry(node(), "nodes", index));
}

/** Its weights, by ascending node. They sum to the integral of the weight. O(n²); relative error at most 8ε in each. */
export function gaussWeights(weight: GaussWeight, n: number, options: GaussOptions = {}): number[] {
  return chosenPoints(weight, n, options, (point, index) =>
    toEntry(point.weight.rounded(), "weights", index),
  );
}

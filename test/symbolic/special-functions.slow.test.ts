import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toDouble } from "../../oracle/numbers/rounding.js";
import { caseArbitrary, check, prove, truth, verify } from "../../properties/index.js";
import { proofStatement } from "../../runner/text/formula-text.js";
import { entriesOf } from "../../symbolic/family/matrix.js";
import { doubles, evaluateExactly, evaluateInDoubles, parseFormula, reals } from "../../symbolic/index.js";
import { decideAllOrders } from "../../symbolic/prove/all-orders.js";
import { familyOf } from "./all-orders/right.js";
import { stated } from "./families.js";

const hankel = (lower, pivot) => ({
  lower,
  pivot,
  upper: lower.replace(/\b[ij]\b/g, (x) => (x === "i" ? "j" : "i")),
});
const ABOVE_MINUS_ONE = { above: -1 };
const LAGUERRE = hankel("a + i", "factorial(i)*gamma(a + i + 1)");
const RIGHT = {
  moments: { params: { a: ABOVE_MINUS_ONE }, entry: "gamma(a + i + j + 1)", bd: LAGUERRE },
  laguerre: {
    params: { a: ABOVE_MINUS_ONE },
    basis: "t^j",
    gram: [0, "inf"],
    weight: "t^a*exp(-t)",
    bd: LAGUERRE,
  },
  mirrored: {
    params: { c: { above: 0 } },
    basis: "(1 - t)^j",
    gram: ["-inf", 1],
    weight: "exp(c*(t - 1))",
    bd: hankel("i/c", "factorial(i)^2/c^(2*i + 1)"),
  },
  jacobi: {
    params: { a: { above: 0 }, b: { above: 0 } },
    basis: "t^j",
    gram: [0, 1],
    weight: "t^a*(1 - t)^b",
    // Γ magnifies the error of a rounded x by about x·log x, which for x up to 42 is 160. There are five of them.
    claim: 800,
    bd: hankel(
      "(a + i)*(a + b + i)/((a + b + i + j)*(a + b + i + j + 1))",
      "factorial(i)*gamma(a + i + 1)/gamma(a + b + 2*i + 1)*gamma(b + i + 1)/gamma(a + b + 2*i + 2)*gamma(a + b + i + 1)",
    ),
  },
  realBinomials: {
    params: { a: { above: 0 } },
    entry: "binomial(i + j + a, j + a)",
    bd: { lower: "(a + i)/i", pivot: "1", upper: "1" },
  },
  realArguments: {
    params: { x: { list: "increasing", above: 0 } },
    define: { "gap(u, v)": "u - v", "monomial(u, m)": "u^m" },
    entry: "monomial(x[i], j)",
    bd: {
      lower: "product(gap(x[i], x[i-k])/gap(x[i-1], x[i-1-k]), k, 1, j)",
      pivot: "product(gap(x[i], x[k]), k, 0, i-1)",
      upper: "x[i]",
    },
  },
  ordered: {
    params: { p: { above: 0, to: 3 }, q: { above: 0, below: "p" } },
    entry: "binomial(i, j)*(p - q)^(i - j)",
    bd: { lower: "p - q", pivot: "1", upper: "0" },
  },
};

describe.each(Object.entries(RIGHT))("%s", (_, family) => {
  test("is proved for all orders, and passes", async () => {
    const proof = await prove(family);
    expect(proof.open).toBeUndefined();
    expect(proof).toMatchObject({
      allOrders: true,
      allParameters: true,
      totalPositivity: expect.any(String),
    });
    const [{ reason, passed }] = await verify(family, { problem: "bd", runs: 30, maxOrder: 5 });
    expect([reason, passed]).toEqual([undefined, true]);
  });

  test("is not with a pivot that goes wrong late", async () => {
    const bd = { ...family.bd, pivot: `(${family.bd.pivot})*if(i < 6, 1, 2)` };
    expect(await prove({ ...family, bd }, { maxOrder: 3, testOrder: 7 })).toMatchObject({
      verdict: "refuted",
      provedOrders: [1, 2, 3],
    });
  });
});

test.each([
  ["gamma(1/2)^2", Math.PI],
  ["gamma(-3/2)/gamma(1/2)", 4 / 3],
  ["gamma(6)", 120],
  ["binomial(1, 1/2)*pi", 4],
  ["binomial(1/2, 3/2)", 0],
])("%s", (text, value) => {
  const formula = parseFormula(text, []);
  expect(toDouble(evaluateExactly(formula, {}))).toBe(value);
  expect(evaluateInDoubles(formula, {})).toBeCloseTo(value, 14);
});

test("gamma is refused where it has no value, and a file may have its own", () => {
  const value = (text) => () => evaluateExactly(parseFormula(text, []), {});
  expect(value("gamma(-2)")).toThrow("pole at -2");
  expect(value("gamma(pi)")).toThrow("rational argument");
  expect(value("gamma(1e9)")).toThrow("past the limit");
  const own = stated("define: {gamma(k): k + 7}", "entry: gamma(i)");
  expect(entriesOf(own, doubles, { integers: { n: 1 } })).toEqual([[7]]);
});

test("a parameter that reaches gamma through a defined function is drawn within its reach", async () => {
  const family = { ...RIGHT.moments, define: { "G(u)": "gamma(u)" }, entry: "G(a + i + j + 1)" };
  const drawn = fc.sample(await caseArbitrary(family, "bd"), 100);
  expect(Math.max(...drawn.map(({ params }) => params.a))).toBeLessThan(16);
});

test("a real argument stays real where it is whole", () => {
  const family = stated("params: {a: {}}", "define: {f(u): 'binomial(u, 2)'}", "entry: f(a) + 10*f(-2/2)");
  expect(entriesOf(family, doubles, { integers: { n: 1 }, scalars: { a: -1 } })).toEqual([[1]]);
});

describe("a Gram matrix", () => {
  const moments = (interval, weight) => {
    const family = stated("basis: t^j", `gram: [${interval}]`, `weight: ${weight}`);
    const [[zeroth, first], [, second]] = entriesOf(family, reals, { integers: { n: 2 } });
    return [zeroth, first, second].map(toDouble);
  };
  const [root, peak] = [Math.sqrt(Math.PI), Math.sqrt(Math.PI) * Math.E];

  test.each([
    ["-1, 1", "1/sqrt(1 - t^2)", [Math.PI, 0, Math.PI / 2]],
    ["1, 5", "sqrt(5 - t)", [16 / 3, 208 / 15, 880 / 21]],
    ["0, inf", "exp(-4*t)/sqrt(t)", [root / 2, root / 16, (3 * root) / 128]],
    ["1, inf", "exp(1 - t)", [1, 2, 5]],
    ["-inf, inf", "exp(2*t - t^2)", [peak, peak, 1.5 * peak]],
  ])("on [%s] with the weight %s", (interval, weight, expected) => {
    expect(moments(interval, weight)).toEqual(expected.map((x) => expect.closeTo(x, 13)));
  });

  test.each([
    ["0, inf", "1", "diverges"],
    ["0, 1", "t^(-3/2)", "diverges"],
    ["0, 1", "sqrt(t - 1)", "negative within"],
    ["0, 1", "sqrt(t + 1)", "needs polynomials"],
    ["0, inf", "exp(-t^2)", "needs polynomials"],
    ["inf, 0", "1", "must be a number or -inf"],
  ])("on [%s] with the weight %s is refused", (interval, weight, message) => {
    expect(() => moments(interval, weight)).toThrow(message);
  });

  test("that may diverge is not proved for all orders", () => {
    const family = familyOf({ ...RIGHT.laguerre, params: { a: { above: -2 } } });
    expect(decideAllOrders(family).theorem).toBeUndefined();
  });

  test("has certified eigenvalues", async () => {
    const given = { family: RIGHT.laguerre, params: { n: 8, a: 0.3 }, problem: "eigenvalues" };
    expect(await check(given)).toMatchObject({ passed: true });
    expect((await truth({ ...given, problem: "determinant" })).error).toBeUndefined();
  });
});

describe("a bound that names a parameter", () => {
  const params = {
    p: { above: 1 },
    q: { above: 1, below: "p" },
    x: { list: "increasing", from: "q", to: "p" },
  };
  const isWithin = ({ p, q, x }) => q > 1 && q < p && x.every((y, k) => y >= q && y <= p && !(y <= x[k - 1]));

  test("holds in every case that is drawn or shrunk", async () => {
    const family = { params, entry: "x[min(i, j)]" };
    const program = () => [[0]];
    const [{ counterexample }] = await verify(family, { problem: "bd", program, runs: 20 });
    const drawn = fc.sample(await caseArbitrary(family, "bd"), 500).map((record) => record.params);
    expect([counterexample.params, ...drawn].filter((each) => !isWithin(each))).toEqual([]);
  });

  test("is stated, and kept by the double layer", async () => {
    expect(proofStatement(await prove(RIGHT.ordered))).toContain("0 < p ≤ 3 and 0 < q < p at every order");
    const { error } = await check({ family: RIGHT.ordered, params: { n: 2, p: 1, q: 2 }, problem: "bd" });
    expect(error.message).toContain("below p = 1");
    await expect(
      verify(RIGHT.ordered, { problem: "bd", precision: "single", program: () => 0 }),
    ).rejects.toThrow("could break");
  });

  test("gives no sign that it does not show", async () => {
    const withBound = (q) =>
      prove({
        ...RIGHT.ordered,
        params: { ...RIGHT.ordered.params, q },
        entry: "if(i == j, p - q, 0)",
        bd: { lower: 0, pivot: "p - q", upper: 0 },
      });
    for (const q of [{ to: "p" }, { above: "p" }])
      expect((await withBound(q)).totalPositivity).toBeUndefined();
  });

  test.each([
    ["q: {below: p}, p: {}", "above this one"],
    ["p: {}, q: {below: 2*p}", "just the name"],
    ["p: {}, q: {above: 0, below: p}", "lower bound below its upper"],
    ["p: {above: 0}, m: {integer: true, from: 0, to: p}", "must be numbers"],
  ])("%s is refused", (text, message) => {
    expect(() => stated(`params: {${text}}`, "entry: 1")).toThrow(message);
  });
});

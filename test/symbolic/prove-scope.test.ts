import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { Rational } from "../../oracle/numbers/real.js";
import { truth } from "../../properties/judge/cases.js";
import { guessStatement, proofStatement, proofText } from "../../runner/text/formula-text.js";
import { guessBd } from "../../symbolic/guess/guess.js";
import { evaluateExactly, parseFormula } from "../../symbolic/index.js";
import { proveBd } from "../../symbolic/prove/prove.js";
import { roundingsOf } from "../../symbolic/prove/roundings.js";
import { diagonal, examplePath, exampleText, stated } from "./families.js";

const QUICK = { maxOrder: 3, testOrder: 3 };
const INTEGER = "r: {integer: true, from: 0}";

describe("special parameters", () => {
  test.each([
    ["q: {from: 1}", "q", "if(q == 1, 7, q)", { q: 1 }],
    ["q: {above: 0, to: 3}", "q", "if(q < 3, q, 7)", { q: 3 }],
    ["x: {above: 0}", "x", "if((4*x - 27)^2 > 0, x, 7)", { x: 6.75 }],
    ["x: {from: 0}, y: {from: 0}", "1 + x", "if(x + y > 0, 1 + x, 2)", { x: 0, y: 0 }],
    ["q: {from: 1}", "q", "if(q == 1, 1/(q - 1), q)", { q: 1 }],
    ["x: {}, a: {above: 0}", "abs(x^(2*a))", "x^(2*a)", { a: 0.5 }],
    ["x: {}", "x^2 + 1", "x^2 + 1 + 0*sqrt(x)", { x: -2 }],
    ["x: {above: 0}", "x", "min(x, 1e6)", { x: 2e6 }],
    ["x: {list: unordered, above: 0}", "1", "if(i == 1, if((x[1] - x[0])^2 > 0, 1, 2), 1)", { n: 2 }],
  ])("with %s, %s is not %s", (params, entry, pivot, at) => {
    expect(proveBd(diagonal(params, entry, pivot), QUICK)).toMatchObject({
      verdict: "refuted",
      wrong: { witness: { params: at } },
    });
  });

  test.each(["max(x, -3)", "max(-3, x)", "-min(3, -x)", "max(x + 3, 0) - 3"])(
    "binomial(%s, 2) is the polynomial at the tie too",
    (top) => {
      const formula = parseFormula(`binomial(${top}, 2)`, ["x"]);
      expect(evaluateExactly(formula, { x: Rational.of(-3) }).equals(6)).toBe(true);
    },
  );

  test.each([
    ["x: {above: 1}, a: {above: 0}", "log(x)^(3*a)", "(log(x)^a)^3", "proved"],
    ["x: {above: 0, below: 1}", "-log(x)", "abs(log(x))", "proved"],
    ["x: {above: 0.5}", "log(x)", "abs(log(x))", "refuted"],
  ])("a logarithm has the sign of x − 1: with %s, %s as %s is %s", (params, entry, pivot, verdict) => {
    expect(proveBd(diagonal(params, entry, pivot), QUICK).verdict).toBe(verdict);
  });

  test("a tie at no double refutes by its equation", () => {
    const { wrong } = proveBd(diagonal("x: {above: 0}", "x", "if((3*x - 1)^2 > 0, x, 7)"), QUICK);
    expect(wrong).toMatchObject({ n: 1, where: "3*x - 1 = 0" });
  });

  test.each([
    ["x: {above: 0}", "x", "if((x^2 - 2)^2 > 0, x, 7)"],
    ["x: {above: 0}", "x", "x + 0*sqrt(10^400 - x)"],
  ])("with %s, whether %s is %s stays undecided", (params, entry, pivot) => {
    expect(proveBd(diagonal(params, entry, pivot), QUICK).verdict).toBe("undecided");
  });

  test.each([
    ["q: {from: 1}", "sum(q^k, k, 0, i)", "if(q == 1, i + 1, (q^(i+1) - 1)/(q - 1))"],
    ["q: {above: 1}", "q", "if(q == 1, 7, q)"],
    ["q: {from: 1}", "q", "if(q >= 1, max(q, 1), 7)"],
    ["x: {from: 0}, a: {above: 0}", "x^(a + 1)", "x*x^a"],
    ["q: {above: 0}", "1/(q^2 - q + 1)", "(q + 1)/(q^3 + 1)"],
    ["x: {list: increasing, from: 0}", "1", "if(i == 0, 1, x[i]/x[i])"],
  ])("with %s, %s is %s without exception", (params, entry, pivot) => {
    const { verdict, exceptions } = proveBd(diagonal(params, entry, pivot), QUICK);
    expect([verdict, exceptions]).toEqual(["proved", undefined]);
  });

  test("a divisor that can vanish is an exception, with a point at which the BD exists", () => {
    const proof = proveBd(
      diagonal("a: {above: -1}, b: {above: -1}", "1", "(a+b+1)/(a+b+1) * (a+b+2)/(a+b+2)"),
      QUICK,
    );
    expect(proof.exceptions).toMatchObject([
      {
        where: "a + b + 1 = 0",
        of: "bd",
        line: 3,
        witness: { params: { a: -0.625, b: -0.375 }, right: "1" },
      },
    ]);
    expect(proof).toMatchObject({ allOrders: true, allParameters: false });
    expect(proofStatement(proof)).toContain(
      "Proved: bd is the Neville BD for all a > -1 and b > -1 at orders 1 to 3, except where a + b + 1 = 0.",
    );
  });

  test("a column that vanishes on a bound has multipliers of 0 there", () => {
    const family = (lower) =>
      stated(
        "params: {r: {from: 0}}",
        "columns: 1",
        "entry: product(r + k, k, 0, i-1)",
        `bd: {lower: "${lower}", pivot: 1, upper: 0}`,
      );
    expect(proveBd(family("r + i - 1"), QUICK).wrong).toMatchObject({ n: 3, witness: { params: { r: 0 } } });
    const { verdict, exceptions } = proveBd(family("if(r == 0, 0, r + i - 1)"), QUICK);
    expect([verdict, exceptions]).toEqual(["proved", undefined]);
  });
});

describe("far orders and integers", () => {
  test.each([
    ["", "1", "1 + binomial(i, 5 + 6)", { n: 12 }],
    ["", "1", "if(n == 37, 2, 1)", { n: 37 }],
    ["", "1", "1 + floor(i^2/900)", { n: 32 }],
    ["x: {above: 0}", "x", "x^(1 + 10^9*binomial(i, 12))", { n: 13 }],
    [INTEGER, "1", "1 + binomial(r, 4)", { r: 4 }],
    [INTEGER, "r + 1", "min(r, 400) + 1", { r: 401 }],
    [`${INTEGER}, s: {integer: true, from: 0}`, "1", "1 + binomial(r, 5)*binomial(s, 5)", { n: 1 }],
  ])("with {%s}, %s is not %s", (params, entry, pivot, at) => {
    expect(proveBd(diagonal(params, entry, pivot), { maxOrder: 1 })).toMatchObject({
      verdict: "refuted",
      wrong: { witness: { params: at } },
    });
  });

  test("a far order with no BD is not passed over", () => {
    const family = stated(
      "entry: if(i == 12, 0, 1)",
      "columns: 1",
      "bd: {lower: 'if(i == 12, 0, 1)', pivot: 1, upper: 0}",
    );
    expect(proveBd(family)).toMatchObject({
      verdict: "undecided",
      obstacle: expect.stringContaining("n = 14"),
    });
  });
});

describe("roundings", () => {
  const roundings = (pivot, params = "x: {above: 0}") => roundingsOf(diagonal(params, "1", pivot), 10);

  test.each([
    ["floor(0.29*100)*x", "0.29*100"],
    ["x*x + (30 - i)", "x*x + (30 - i)"],
    ["1e-400*x*1e300", "1e-400"],
    ["(x*x)^(2^40)", "(x*x)^(2^40)"],
    ["x^(2^31 + 1)", "x^(2^31 + 1)"],
    ["x^y", "x^y", "x: {above: 0}, y: {to: -3e9}"],
    ["if(x == 1, (x + 1e20) - 1e20, x)", "(x + 1e20) - 1e20", "x: {from: 1}"],
    ["x*x + (4 - r)", "x*x + (4 - r)", `x: {above: 0}, ${INTEGER}`],
    ["x*x + (500 - r)", "x*x + (500 - r)", `x: {above: 0}, ${INTEGER}`],
  ])("%s has no bound, for %s", (pivot, text, params = undefined) => {
    const found = roundings(pivot, params);
    expect(found).toMatchObject({ cancellationFree: false, hazards: [{ text }] });
    expect(found.bound).toBeUndefined();
  });

  test.each([
    ["floor(i/3 + 3)*x", "1/2"],
    ["(2^r - 1)*x", "1/2", `x: {above: 0}, ${INTEGER}`],
    ["if(x == 1, x*x*x, x)", "1", "x: {from: 1}"],
  ])("%s is within %s·ε", (pivot, bound, params = undefined) => {
    expect(roundings(pivot, params).bound).toBe(bound);
  });

  test.each([
    ["x^y", "y: {above: 0}", 2 ** 31],
    ["x^y", "y: {to: 1}", 2 ** 31],
    ["x^y", "y: {from: -5, to: 2147483648}", undefined],
    ["y*x^(2^31)", "y: {above: 0}", undefined],
  ])("the bound of %s with %s is for exponents up to %s", (pivot, y, most) => {
    const proof = {
      ...proveBd(diagonal("x: {above: 0}", "x", "x"), QUICK),
      roundings: roundings(pivot, `x: {above: 0}, ${y}`),
    };
    expect(proof.roundings.cancellationFree).toBe(true);
    expect(proof.roundings.maxExponent).toBe(most);
    expect(proofText(proof).includes("every exponent is at most 2^31")).toBe(most !== undefined);
  });

  test("a bound names its orders, its integers and what it assumes", () => {
    const proof = proveBd(diagonal(`x: {above: 0}, ${INTEGER}`, "sinh(x)", "sinh(x)"), QUICK);
    expect(proof.roundings).toMatchObject({
      bound: "4",
      orders: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
      integers: { r: [0, 1, 2, 3] },
      reals: { x: { above: 0 } },
      assumedEpsilons: { sinh: 4 },
    });
    expect(proofText(proof)).toMatch(/C\(1\), …, C\(10\) = .*, with r = 0, 1, 2, 3\n/);
    expect(proofText(proof)).toContain("if the engine computes sinh to 4ε");
  });
});

describe("time limits", () => {
  afterEach(() => vi.restoreAllMocks());

  /** Each look at the clock takes a millisecond, so a limit ends the same work on every machine. */
  function tickingClock() {
    let now = 0;
    vi.spyOn(Date, "now").mockImplementation(() => now++);
  }

  test("prove says which orders it finished", () => {
    tickingClock();
    const beyondChecker = exampleText("cauchy.yaml").replace("entry: 1/", "entry: floor(1)/");
    const proof = proveBd(stated(beyondChecker), { maxOrder: 30, limitSeconds: 3 });
    expect(proof).toMatchObject({ verdict: "undecided", testedOrders: [] });
    expect(proof.provedOrders.length).toBeGreaterThan(0);
    expect(proof.obstacle).toBe(
      `the time limit of 3 seconds ended the run at order ${proof.provedOrders.length + 1}`,
    );
  });

  test("guess says that its search was cut short", () => {
    tickingClock();
    const found = guessBd(stated(exampleText("cauchy.yaml")), { limitSeconds: 0.05 });
    expect(found).toMatchObject({ verdict: "none", fittedOrders: [] });
    expect(guessStatement(found)).toContain("the time limit of 0.05 seconds");
  });

  test.each([
    [{ seconds: 0.05 }, "undecided"],
    [{ order: 5 }, "too-large"],
  ])("a symbolic answer keeps to %j", async (limits, code) => {
    tickingClock();
    const record = { family: examplePath("cauchy.yaml"), params: { n: 6 }, problem: "inverse" };
    expect((await truth(record, { symbolic: "text", limits })).error.code).toBe(code);
  });
});

describe("symbolic answers", () => {
  const folder = mkdtempSync(join(tmpdir(), "lastbit-symbolic-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    ["tie", "q: {from: 1}", "if(q == 1, 7, q)", { error: { code: "unsupported" } }],
    ["smooth", "q: {from: 1}", "if(q == 1, 2, (q^2 - 1)/(q - 1))", { expect: "q + 1" }],
    ["power", "x: {}, a: {above: 0}", "x^(2*a)", { expect: "(x^(2*a))" }],
  ])("%s", async (name, params, entry, answer) => {
    const family = join(folder, `${name}.yaml`);
    writeFileSync(family, `params: {${params}}\nentry: ${entry}`);
    expect(
      await truth({ family, params: { n: 1 }, problem: "determinant" }, { symbolic: "text" }),
    ).toMatchObject(answer);
  });
});

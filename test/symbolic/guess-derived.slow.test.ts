import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { check, guess, prove } from "../../properties/index.js";
import * as runner from "../../runner/index.js";

const list = (bounds) => ({ list: "increasing", ...bounds });
const UNIT = { above: 0, below: 1 };
const NEAR_ONE = [4, 3, 2, 1].map((k) => 1 - k * 3e-13);
const CLOSE = [0, 1, 2, 3].map((k) => 1.3 + k * 1e-12);

/** The family with all that `guess` found for it, which must be proved. */
async function guessed(family) {
  const { allOrders, bd, factors, signs, fittedOrders } = await guess(family);
  expect([allOrders, fittedOrders]).toEqual([true, []]);
  return { ...family, ...(factors ? { factors } : { bd }), signs };
}

const passes = async (family, params, problem) => (await check({ family, params, problem })).passed;

// At each of these parameters the formula of a paper cancels, divides by zero or overflows.
test.each([
  ["1 − a·qᵏ", { a: UNIT, q: UNIT }, "product(1 - a*q^k, k, 0, i+j-1)", { n: 5, a: 1 - 1e-11, q: 1 - 1e-12 }],
  ["q = 1", { q: { above: 0 } }, "1/sum(q^s, s, 0, i+j+1)", { n: 4, q: 1 }],
  ["1 − c·x", { x: list(UNIT), c: UNIT }, "x[i]^j/(1 - c*x[i])", { n: 4, x: NEAR_ONE, c: 1 - 1e-13 }],
  ["a difference of squares", { x: list({ above: 0 }) }, "x[i]^(2*j)", { n: 4, x: CLOSE }],
  ["a difference of exponentials", { x: list({}) }, "exp(j*x[i])", { n: 4, x: CLOSE }],
  [
    "1 − x + qx",
    { x: list(UNIT), q: { above: 0 } },
    "x[i]^j/(1 - x[i] + q*x[i])",
    { n: 4, x: NEAR_ONE, q: 1e-13 },
  ],
  [
    "0/0",
    { a: { above: -1 }, b: { above: -1 } },
    "product((b+1+k)/(a+b+2+k), k, 0, i+j-1)",
    { n: 4, a: -0.5, b: -0.5 },
  ],
  ["factorials", {}, "1/(i + j + 2)", { n: 90 }],
])("the algorithm survives %s", async (_, params, entry, hard) => {
  expect(await passes(await guessed({ params, entry }), hard, "bd")).toBe(true);
});

test.each([
  [
    { indexBase: 1, params: { c: { above: 0 } }, entry: "binomial(j-1, i-1)*c^(j-i)" },
    { lower: "0", pivot: "1", upper: "c" },
  ],
  [
    {
      define: { "T(m, k)": "if(k < 0, 0, if(m == 0, if(k == 0, 1, 0), T(m-1, k-1) + m^2*T(m-1, k)))" },
      entry: "T(i, j)",
    },
    { lower: "(i - j)^2", pivot: "1", upper: "0" },
  ],
  [
    { params: { x: list({}) }, entry: "exp(x[min(i, j)] - x[max(i, j)])" },
    { pivot: "if(i == 0, 1, -expm1(2*x[i - 1] - 2*x[i]))" },
  ],
  [{ params: { x: list({ above: 0 }) }, entry: "sinh(x[i])*(i+1)^j" }, { pivot: "sinh(x[i])*factorial(i)" }],
])("%j is derived", async (family, bd) => {
  expect((await guessed(family)).bd).toMatchObject(bd);
});

test.each([
  ["(-1)^(i+j)*binomial(i+j, j)", "JAJ"],
  ["(-i-1)^j", "AJ"],
  ["(-j-1)^i", "JA"],
  ["(i+1)^j", undefined],
])("%s gets the signs %s", async (entry, signs) => {
  const family = await guessed({ entry });
  expect(family.signs).toBe(signs);
  expect(await passes(family, { n: 5 }, "inverse")).toBe(true);
});

const LAH = "sum(binomial(j, k)*t^k/factorial(k), k, 0, j)";
const LAGUERRE = "sum((-1)^k*binomial(j + a, j - k)*t^k/factorial(k), k, 0, j)";

test.each([
  [{ basis: LAH, gram: [0, 2] }, 3, {}],
  [{ params: { a: { above: -1 }, x: { below: 0 } }, basis: LAGUERRE, wronskian: "x" }, 2, { a: -0.5, x: -3 }],
])("%j is a product", async (stated, count, params) => {
  const family = await guessed(stated);
  expect(family.factors).toHaveLength(count);
  expect(await prove(family)).toMatchObject({ allOrders: true, totalPositivity: "nonnegative" });
  expect(await passes(family, { n: 8, ...params }, "singular-values")).toBe(true);
});

const folder = mkdtempSync(join(tmpdir(), "lastbit-guess-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function written(text) {
  const [file, out] = ["in.yaml", "out.yaml"].map((name) => join(folder, name));
  writeFileSync(file, text);
  await runner.guess(file, { out });
  return out;
}

test("the file that is written has the signs, and no earlier bd", async () => {
  const out = await written("entry: (-1)^(i+j)*binomial(i, j)\nbd: {lower: 7, pivot: 7, upper: 7}\n");
  expect(await prove(out)).toMatchObject({ allOrders: true, totalPositivity: "nonnegative" });
});

test("a partial guess is kept as a comment, in a file that still opens", async () => {
  const out = await written("entry: if(i == j, if(i < 13, 1, 2), 0)\n");
  expect(readFileSync(out, "utf8")).toContain("# bd:\n#   lower: 0\n#   upper: 0");
  await expect(prove(out)).rejects.toThrow("has no bd");
});

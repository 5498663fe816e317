import { expect, test } from "vitest";
import { check, prove } from "../../properties/index.js";
import { proofStatement } from "../../runner/text/formula-text.js";
import { stated } from "./families.js";

const params = { x: { list: "increasing", above: 0 } };
const vandermonde = {
  basis: "t^j",
  collocation: "x[i]",
  bd: {
    lower: "product((x[i] - x[i-k])/(x[i-1] - x[i-1-k]), k, 1, j)",
    pivot: "product(x[i] - x[k], k, 0, i-1)",
    upper: "x[i]",
  },
};
const pascal = { entry: "binomial(i, j)", transpose: true, bd: { lower: 1, pivot: 1, upper: 0 } };
const SUM = "sum(binomial(j, k)*t^k, k, 0, j)";
const shifted = (basis, more = {}) => ({
  params,
  basis,
  collocation: "x[i]",
  factors: [vandermonde, pascal],
  ...more,
});

test("the double layer joins the factors, also of a tall matrix", async () => {
  const tall = shifted(SUM, { rows: "n + 1", params: { x: { ...params.x, length: "n + 1" } } });
  const x = [1e-3, 1, 1 + 2 ** -30, 4, 1e5];
  expect(await check({ family: tall, params: { n: 4, x }, problem: "singular-values" })).toMatchObject({
    passed: true,
  });
});

test("a change of basis is proved for all orders", async () => {
  expect(await prove(shifted(SUM))).toMatchObject({
    verdict: "proved",
    allOrders: true,
    totalPositivity: "nonnegative",
  });
});

test("any other product is proved order by order, and says so", async () => {
  const proof = await prove(shifted("(1 + t)^j"), { maxOrder: 3, testOrder: 5 });
  expect(proof).toMatchObject({
    verdict: "proved",
    allOrders: false,
    provedOrders: [1, 2, 3],
    testedOrders: [4, 5],
  });
  expect(proof.totalPositivity).toBeUndefined();
  expect(proofStatement(proof)).toContain("Not proved for all orders: that the matrix is the product");
  expect((await prove(shifted("(1 + t)^j"), { maxOrder: 2, testOrder: 2, allOrders: true })).verdict).toBe(
    "undecided",
  );
});

test.each([
  ["a late coefficient", shifted("sum(if(j == 30, 2, 1)*binomial(j, k)*t^k, k, 0, j)")],
  ["a late end", shifted("sum(binomial(j, k)*t^k, k, 0, min(j, 30))")],
  ["a late node", shifted(SUM, { collocation: "x[min(i, 30)]" })],
])("%s is not proved for all orders", async (_, family) => {
  expect((await prove(family, { maxOrder: 2, testOrder: 2 })).product.allOrders).toBe(false);
});

test.each([
  ["transpose", shifted(SUM, { factors: [vandermonde, { ...pascal, transpose: false }] })],
  ["signs", shifted(SUM, { signs: "AJ" })],
])("a wrong %s is refuted with a witness", async (_, family) => {
  expect(await prove(family)).toMatchObject({
    verdict: "refuted",
    allOrders: false,
    product: { wrong: { n: 2 } },
  });
});

test("a wrong factor refutes the whole", async () => {
  const factors = [vandermonde, { ...pascal, bd: { ...pascal.bd, lower: 2 } }];
  expect(await prove(shifted(SUM, { factors }), { testOrder: 5 })).toMatchObject({
    verdict: "refuted",
    allOrders: false,
  });
});

test.each([
  ["factors: [{entry: 1}, {entry: 1}]", 'factors[0] has no "bd"'],
  ["factors: []", "factors must be a list of 2 to 8"],
  ["factors: []\nbd: {}", 'has both "bd" and "factors"'],
])("%j is refused", (text, message) => {
  expect(() => stated("entry: 1", text)).toThrow(message);
});

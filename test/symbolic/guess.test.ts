import { expect, test } from "vitest";
import { guessBd } from "../../symbolic/guess/guess.js";
import { integerCombination } from "../../symbolic/guess/pursuit.js";
import { stated } from "./families.js";

test.each([
  ["entry: factorial(i+j)", { lower: "i", pivot: "factorial(i)^2", upper: "j" }],
  ["entry: (i^2 + i + 1) * binomial(i+j, j)", { lower: "(i^2 + i + 1)/(i^2 - i + 1)" }],
  ["indexBase: 1\nentry: min(i, j)/max(i, j)", { lower: "if(j == 1, (i - 1)/i, 0)", pivot: "(2*i - 1)/i^2" }],
  [
    "params: {k: {list: increasing, above: 0}}\nentry: k[i]^j",
    { pivot: "product(k[i] - k[kk], kk, 0, i - 1)", upper: "k[i]" },
  ],
])("%j", (text, bd) => {
  expect(guessBd(stated(text))).toMatchObject({ verdict: "conjecture", bd });
});

test("what no route derives is fitted, and then put to the checker", () => {
  expect(guessBd(stated("entry: if(i == j, 4, if(abs(i - j) == 1, 2, 0))"))).toMatchObject({
    allOrders: true,
    bd: { lower: "if(i == j + 1, i/(i + 1), 0)" },
    confirmedOrders: [13, 14, 15],
  });
});

test("a formula that the checker does not accept is only a conjecture", () => {
  const found = guessBd(stated("entry: if(i == j, if(i < 40, 1, 2), 0)"));
  expect(found).toMatchObject({ verdict: "conjecture", allOrders: false, bd: { pivot: "1" } });
});

test("a pattern that ends just past the fitted orders is no conjecture", () => {
  const { verdict, bd } = guessBd(stated("entry: if(i == j, if(i < 13, 1, 2), 0)"));
  expect([verdict, bd]).toEqual(["none", { lower: "0", upper: "0" }]);
});

test("the search takes the cheaper combination, and only an integer one", () => {
  const column = (values, cost) => ({ places: [0, 1, 2], values, cost });
  const columns = [column([1, 1, 0], 9), column([1, 0, 0], 1), column([0, 1, 0], 1), column([0, 0, 2], 1)];
  expect(integerCombination(column([3, 2, 0]), columns, 3)).toEqual(
    new Map([
      [1, 3],
      [2, 2],
    ]),
  );
  expect(integerCombination(column([0, 0, 1]), columns, 3)).toBeUndefined();
});

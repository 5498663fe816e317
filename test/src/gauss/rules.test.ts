import { expect, test } from "vitest";
import { check, truth } from "../../../properties/index.js";
import { gaussNodes, gaussWeights } from "../../../src/index.js";
import { expectClose, expectRefusal, range } from "../accuracy.js";

const ROOT_PI = Math.sqrt(Math.PI);

test("the small rules are those of the tables", () => {
  expectClose(gaussNodes("legendre", 3), [-Math.sqrt(0.6), 0, Math.sqrt(0.6)], 1);
  expectClose(gaussWeights("legendre", 3), [5 / 9, 8 / 9, 5 / 9], 0);
  expectClose(gaussNodes("hermite", 3), [-Math.sqrt(1.5), 0, Math.sqrt(1.5)], 0);
  expectClose(gaussWeights("hermite", 3), [ROOT_PI / 6, (2 * ROOT_PI) / 3, ROOT_PI / 6], 2);
  expectClose([gaussNodes("hermite", 1), gaussWeights("hermite", 1)], [0, ROOT_PI], 1);
  expectClose(
    [gaussNodes("laguerre", 1, { alpha: 4 }), gaussWeights("laguerre", 1, { alpha: 4 })],
    [5, 24],
    0,
  );
});

test("Chebyshev's weights are all π/n, in both layers", async () => {
  expectClose(
    gaussWeights("jacobi", 64, { alpha: -0.5, beta: -0.5 }),
    range(64).map(() => Math.PI / 64),
    0,
  );
  const params = { weight: "jacobi", n: 10, alpha: "-1/2", beta: "-1/2" };
  const { expect: digits } = await truth(
    { family: "gauss", params, problem: "weights", indices: [3] },
    { digits: 50 },
  );
  expect(digits).toEqual(["3.1415926535897932384626433832795028841971693993751e-1"]);
});

test("the tiniest weights carry the highest moment", () => {
  const [nodes, weights] = [gaussNodes, gaussWeights].map((part) => part("laguerre", 50));
  const moment = nodes.reduce((sum, x, i) => sum + weights[i] * x ** 99, 0);
  expectClose(moment, Number(range(99).reduce((product, k) => product * BigInt(k + 1), 1n)), 100);
});

test("a node at zero is exact, and one next to it has all its digits", async () => {
  expectClose(gaussNodes("jacobi", 2, { alpha: 1, beta: 4 }), [0, 2 / 3], 0);
  expectClose(gaussNodes("jacobi", 1, { beta: 1e-300 }), [5e-301], 1);
  for (const alpha of [1e-300, 1e-9]) {
    const params = { weight: "jacobi", n: 9, alpha };
    expect(await check({ family: "gauss", params, problem: "nodes" })).toMatchObject({ passed: true });
  }
});

test("weights out of range are refused, and the nodes and the other weights are not", async () => {
  expectRefusal(() => gaussWeights("laguerre", 300), "out-of-range", "weights[");
  expectRefusal(() => gaussWeights("laguerre", 2, { alpha: 200 }), "out-of-range", "weights[0]");
  const large = { family: "gauss", params: { weight: "laguerre", n: 300 } };
  expect(await check({ ...large, problem: "nodes", indices: [0, 299] })).toMatchObject({ passed: true });
  expect(await check({ ...large, problem: "weights", indices: [0, 230] })).toMatchObject({ passed: true });
});

test("bad input is named", () => {
  expectRefusal(() => gaussNodes("chebyshev", 2), "invalid-input", "weight must be");
  expectRefusal(() => gaussNodes("hermite", 0), "invalid-input", "n must be");
  expectRefusal(() => gaussNodes("laguerre", 2, { beta: 1 }), "invalid-input", "beta must be left out");
  expectRefusal(() => gaussNodes("jacobi", 2, { alpha: -1 }), "outside-domain", "greater than -1");
  expectRefusal(() => gaussNodes("jacobi", 2, { beta: 1e300 }), "too-large", "beta");
  expectRefusal(() => gaussNodes("jacobi", 2, { alfa: 1 }), "invalid-input", "a key of options");
});

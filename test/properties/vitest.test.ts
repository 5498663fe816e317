import fc from "fast-check";
import { expect, test } from "vitest";
import { bdArbitrary, caseArbitrary, nodesArbitrary } from "../../properties/index.js";
import bjorckPereyra from "../../runner/init/templates/bjorck-pereyra.mjs";
import { testAccuracy } from "../../runner/vitest/index.js";
import { bd, solve, vandermonde } from "../../src/index.js";

testAccuracy("vandermonde", "solve", bjorckPereyra, { runs: 40 });

test("toAnswer names the entry, both values and the error", async () => {
  const question = { family: "hilbert", params: { n: 2 }, problem: "solve", rhs: [1, 0] };
  await expect(Float64Array.of(4, -6)).toAnswer(question);
  await expect(expect([4, -6.5]).toAnswer(question)).rejects.toThrow(
    "result[1] is -6.5, but the truth is -6: an error of 3.75e+14ε",
  );
  await expect(expect([4, -6]).not.toAnswer({ ...question, family: "hilburt" })).rejects.toThrow(
    "unknown family",
  );
});

test("toBeWithinEpsilons compares with exact values", () => {
  expect([0.1, 1 / 3]).toBeWithinEpsilons(["0.1", "1/3"], 0.3);
  expect([0.1, 1 / 3]).not.toBeWithinEpsilons(["0.1", "1/3"], 0.2);
  expect([1, 1e-17]).toBeWithinEpsilons([1, 0], 1, "normwise");
  expect(() => expect([[1, 2]]).toBeWithinEpsilons([[1, "2.000000000000004"]], 4)).toThrow(
    "result[0][1] is 2, but the truth is 2.000000000000004: an error of 9.01ε where 4ε is allowed",
  );
});

test("the generators are plain arbitraries, and stay in the domain", async () => {
  const cases = await caseArbitrary("vandermonde", "solve", {
    maxOrder: 5,
    shapes: ["random", "ulps-apart"],
  });
  const solves = fc.asyncProperty(cases, (c) =>
    expect(solve(vandermonde(c.params.nodes), c.rhs))
      .toAnswer(c)
      .then(() => true),
  );
  await fc.assert(solves, { numRuns: 30 });
  fc.assert(
    fc.property(nodesArbitrary({ above: 0, to: 1 }), (x) =>
      x.every((node, i) => node > (x[i - 1] ?? 0) && node <= 1),
    ),
  );
  fc.assert(fc.property(bdArbitrary({ minOrder: 2, maxOrder: 3 }), (rows) => [2, 3].includes(bd(rows).rows)));
});

// Delgado, Orera and Peña: among the normalized totally positive bases of one space, the B-basis is extremal.
import fc from "fast-check";
import { expect, test } from "vitest";
import { inverse, multiply, solve } from "../../oracle/algebra/index.js";
import { Rational } from "../../oracle/numbers/real.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import { bernsteinVandermondeMatrix } from "../../oracle/totally-positive/families/bernstein-vandermonde.js";
import {
  dpMatrix,
  saidBallMatrix,
  weighted,
} from "../../oracle/totally-positive/families/normalized-bases.js";
import { vandermondeMatrix } from "../../oracle/totally-positive/families/vandermonde.js";
import { nodeShapes } from "../../properties/generators/nodes.js";
import { listOfLength, scaled } from "../../properties/generators/numbers.js";
import { anyShape } from "../../properties/generators/shapes.js";
import { bernstein, dp, kronecker, rationalMonomial, saidBall } from "../../src/index.js";

const BASES = { saidBall: saidBallMatrix, dp: dpMatrix, rationalMonomial: vandermondeMatrix };
const IN_DOUBLES = { saidBall, dp, rationalMonomial };
const rationals = (values) => values.map((x) => Rational.of(x));

/** A basis, and the Bernstein weights v of the same space: Σ v_j·b_j = Σ w_j·u_j. */
const pairs = fc.integer({ min: 1, max: 6 }).chain((n) =>
  fc
    .record({
      name: fc.constantFrom(...Object.keys(BASES)),
      nodes: anyShape(nodeShapes({ from: 0, to: 1 }), { n, binades: 100 }),
      w: fc.oneof(listOfLength(n, fc.constant(1)), listOfLength(n, scaled(-8, 8))),
    })
    .map(({ name, nodes, w }) => {
      const anywhere = rationals(nodes.map((_, i) => i));
      const v = solve(bernsteinVandermondeMatrix(anywhere), multiply(BASES[name](anywhere), rationals(w)));
      return { name, nodes, w, v: v.map((x) => x.exact()) };
    }),
);

test("exactly, no entry of the inverse is smaller than that of the Bernstein basis", () => {
  const property = fc.property(pairs, ({ name, nodes, w, v }) => {
    const sizes = (a, weights) =>
      inverse(weighted(a(rationals(nodes)), weights))
        .flat()
        .map((x) => x.exact().abs());
    const least = sizes(bernsteinVandermondeMatrix, v);
    expect(sizes(BASES[name], rationals(w)).filter((x, k) => x.compare(least[k]) < 0)).toEqual([]);
  });
  fc.assert(property, { numRuns: 25 });
});

test("in doubles, the Bernstein product has the largest λ_min and σ_min and the least κ∞, and λ_max = 1", () => {
  const property = fc.property(pairs, pairs, (...both) => {
    const other = kronecker(...both.map(({ name, nodes, w }) => IN_DOUBLES[name](nodes, w)));
    const best = kronecker(...both.map(({ nodes, v }) => bernstein(nodes, v.map(toDouble))));
    // Equality occurs, so both sides get the error that is claimed of them.
    const slack = 1 + 2 * 16 * (both[0].nodes.length + both[1].nodes.length + 4) * Number.EPSILON;
    expect(other.eigenvalues()[0]).toBeLessThanOrEqual(best.eigenvalues()[0] * slack);
    expect(other.singularValues().at(-1)).toBeLessThanOrEqual(best.singularValues().at(-1) * slack);
    expect(best.conditionInfinity()).toBeLessThanOrEqual(other.conditionInfinity() * slack);
    const ones = [other.eigenvalues().at(-1), ...other.multiply(new Array(other.rows).fill(1))];
    expect(Math.max(...ones.map((x) => Math.max(x, 1 / x)))).toBeLessThanOrEqual(slack);
  });
  fc.assert(property, { numRuns: 60 });
});

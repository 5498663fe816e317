import fc from "fast-check";
import * as v from "valibot";
import { LastbitError } from "../../../core/error.js";
import * as exact from "../../../oracle/gauss/rules.js";
import { type GaussWeight, gaussNodes, gaussWeights } from "../../../src/gauss/rules.js";
import { scaled, signed, stepUlps } from "../../generators/numbers.js";
import type { Scope, Shapes } from "../../generators/shapes.js";
import { alignAscending } from "../answers/spectrum.js";
import { linearClaim } from "../declarations/claim.js";
import { defineFamily } from "../declarations/family.js";
import { integer, oneOf, real } from "../declarations/schema.js";
import { type Indexed, spectrumIndices } from "../matrix/fields.js";

type Params = { weight: GaussWeight; n: number; alpha?: number; beta?: number };

const EXPONENTS = { legendre: [], jacobi: ["alpha", "beta"], laguerre: ["alpha"], hermite: [] };

const moderate = scaled(-3, 2).map((x) => x - 1);
const nearMinusOne = scaled(-52, -10).map((x) => x - 1);
const large = scaled(3, 5);

function laguerre(alpha: fc.Arbitrary<number>): Shapes<Params>[string] {
  return ({ n }) => alpha.map((drawn) => ({ weight: "laguerre", n, alpha: drawn }));
}

function jacobi(exponents: (scope: Scope) => fc.Arbitrary<number[]>): Shapes<Params>[string] {
  return (scope) =>
    fc.tuple(exponents(scope), fc.nat(1)).map(([pair, first]) => ({
      weight: "jacobi",
      n: scope.n,
      alpha: pair[first],
      beta: pair[1 - first],
    }));
}

const shapes: Shapes<Params> = {
  legendre: ({ n }) => fc.constant({ weight: "legendre", n }),
  hermite: ({ n }) => fc.constant({ weight: "hermite", n }),
  laguerre: laguerre(moderate),
  jacobi: jacobi(() => fc.tuple(moderate, moderate)),
  "laguerre-large": laguerre(large),
  "jacobi-large": jacobi(() => fc.tuple(large, fc.oneof(moderate, large))),
  // Nearly all the mass lies at one node, next to the end.
  "laguerre-edge": laguerre(nearMinusOne),
  "jacobi-edge": jacobi(() => fc.tuple(nearMinusOne, fc.oneof(moderate, nearMinusOne, large))),
  // At an odd order the middle node is tiny, or exactly zero.
  "nearly-symmetric": jacobi(() =>
    fc.tuple(moderate, fc.nat(4)).map(([x, steps]) => [x, x && stepUlps(x, steps)]),
  ),
  "nearly-legendre": jacobi(({ binades }) => signed(scaled(-0.9 * binades, -20)).map((x) => [x, 0])),
};

export default defineFamily(
  {
    weight: oneOf("legendre", "jacobi", "laguerre", "hermite"),
    n: integer(1),
    alpha: v.optional(real),
    beta: v.optional(real),
  },
  {
    summary:
      "the Gauss rule with n points for the weight 1 or (1−x)^alpha·(1+x)^beta on (−1, 1), x^alpha·e^(−x) on (0, ∞), or e^(−x²)",
    example: { weight: "laguerre", n: 5 },
    size: (params) => {
      const own: string[] = EXPONENTS[params.weight];
      const stray = (["alpha", "beta"] as const).find((name) => params[name] && !own.includes(name));
      if (stray)
        throw new LastbitError("invalid-input", `the weight "${params.weight}" has no params.${stray}`);
      return params.n;
    },
    shapes,
    problems: [
      {
        nodes: {
          summary: "ascending",
          ...spectrumIndices,
          align: alignAscending,
          truth: (rule, { indices }: Indexed, { digits }) => exact.gaussNodes(rule, { indices, digits }),
        },
        weights: {
          summary: "by ascending node; they sum to the integral of the weight",
          ...spectrumIndices,
          truth: (rule, { indices }: Indexed, { digits }) => exact.gaussWeights(rule, { indices, digits }),
          isExample: true,
        },
      },
    ],
    methods: [
      {
        nodes: {
          qd: {
            compute: ({ weight, n, alpha, beta }, { indices }: Indexed) =>
              gaussNodes(weight, n, { alpha, beta, indices }),
            claim: linearClaim(0, 4, "observed"),
          },
        },
        weights: {
          qd: {
            compute: ({ weight, n, alpha, beta }, { indices }: Indexed) =>
              gaussWeights(weight, n, { alpha, beta, indices }),
            claim: linearClaim(0, 8, "observed"),
          },
        },
      },
    ],
  },
);

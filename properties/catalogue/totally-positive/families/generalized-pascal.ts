import fc from "fast-check";
import * as v from "valibot";
import { requireLength } from "../../../../core/size.js";
import { generalizedPascalMatrix } from "../../../../oracle/totally-positive/families/generalized-pascal.js";
import { generalizedPascal } from "../../../../src/totally-positive/families/generalized-pascal.js";
import { scalarShapes } from "../../../generators/nodes.js";
import { listOfLength, scaled, signed, stepUlps } from "../../../generators/numbers.js";
import {
  anyShape,
  combineShapes,
  eachOf,
  forProblems,
  mapShapes,
  type Shapes,
} from "../../../generators/shapes.js";
import { about, defineFamily } from "../../declarations/family.js";
import { integer, real, reals } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { nevilleMethods, UP_TO_SIGNS } from "../neville-methods.js";
import { PASCAL_PAPER } from "../sources.js";

type Params = { n: number; x: number; lambda: number; y?: number; weights?: number[] };

const size = scalarShapes({ above: 0, degree: (n) => 2 * n });

/** x = place(|λ|, k), for a λ of either sign and an integer k from 0 to n − 2. */
function beside(
  step: fc.Arbitrary<number>,
  place: (step: number, k: number, n: number) => fc.Arbitrary<number>,
): Shapes<Params>[string] {
  return ({ n }) =>
    fc
      .tuple(signed(step), fc.nat(Math.max(n - 2, 0)))
      .chain(([lambda, k]) => place(Math.abs(lambda), k, n).map((x) => ({ n, x, lambda })));
}

const ulps = fc.nat(52).map((k) => 2 ** k);
const shortStep = fc.integer({ min: 1, max: 999 }).map((m) => m / 64);

const unweighted: Shapes<Params> = {
  ...mapShapes(
    combineShapes({ step: size, excess: size, sign: eachOf(1, -1) }),
    ({ step, excess, sign }, { n }) => ({
      n,
      x: stepUlps(Math.max(n - 2, 0) * step + excess, 2),
      lambda: sign * step,
    }),
  ),
  "plain-powers": (scope) => anyShape(size, scope).map((x) => ({ n: scope.n, x, lambda: 0 })),
  "just-above-the-bound": beside(scaled(-4, 4), (step, _, n) =>
    ulps.map((k) => stepUlps(Math.max(n - 2, 1) * step, k)),
  ),
  "multiple-of-lambda": beside(shortStep, (step, k) => fc.constant(k * step)),
};

const shapes: Shapes<Params> = {
  ...unweighted,
  // With λ < 0, the last factor y + (n − 2)λ nearly cancels.
  weighted: (scope) =>
    fc
      .tuple(unweighted.random(scope), ulps, listOfLength(scope.n, scaled(-20, 20)))
      .map(([params, k, weights]) => ({
        ...params,
        y: stepUlps(Math.max(scope.n - 2, 1) * Math.abs(params.lambda), k),
        weights,
      })),
};

const signedWeights = (params: Params): fc.Arbitrary<Params> =>
  listOfLength(params.n, signed(scaled(-4, 4))).map((weights) => ({ ...params, weights }));

const flipped: Shapes<Params> = {
  flipped: (scope) =>
    anyShape(unweighted, scope).chain((params) => signedWeights({ ...params, x: 0 - params.x })),
};

/** Mostly not totally nonnegative, whatever signs are changed. */
const mixed: Shapes<Params> = {
  "near-a-multiple": beside(scaled(-4, 4), (step, k) =>
    fc
      .integer({ min: -2, max: 2 })
      .chain((count) => signed(fc.constant(k > 0 ? stepUlps(k * step, count) : 0))),
  ),
  "any-signs": ({ n }) =>
    fc
      .record({ x: signed(scaled(-3, 3)), lambda: signed(scaled(-3, 1)) })
      .chain((drawn) => signedWeights({ n, ...drawn })),
};

const CLOSED_FORMS = ["bd", "matrix", "determinant", "scaled-determinant", "inverse", "solve", "eigenvalues"];

export default defineFamily(
  { n: integer(1), x: real, lambda: v.optional(real, 0), y: v.optional(real), weights: v.optional(reals) },
  {
    summary:
      "C(i, j)·x^(i−j|λ)·y^(j|λ)·weights[j]; totally positive for positive column factors and x ≥ (n − 2)|λ| or x = k|λ|",
    source: PASCAL_PAPER,
    example: { n: 5, x: 3.5, lambda: 1 },
    size: ({ n, weights }) => {
      if (weights) requireLength("params.weights", weights, n);
      return n;
    },
    shapes,
    shapesFor: { "is-totally-positive": { ...shapes, ...flipped, ...mixed } },
    extremeShapesFor: {
      ...forProblems(UP_TO_SIGNS, flipped),
      ...forProblems(CLOSED_FORMS, { ...flipped, ...mixed }),
    },
    problems: [about(matrixProblems, generalizedPascalMatrix)],
    methods: nevilleMethods(
      ({ n, x, ...options }) => generalizedPascal(n, x, options),
      ({ x }) => ({ rows: x, columns: x }),
    ),
  },
);

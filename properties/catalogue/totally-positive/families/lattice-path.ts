import fc from "fast-check";
import { latticePathMatrix } from "../../../../oracle/totally-positive/families/lattice-path.js";
import { latticePath } from "../../../../src/totally-positive/families/lattice-path.js";
import { scalarShapes } from "../../../generators/nodes.js";
import { stepUlps } from "../../../generators/numbers.js";
import {
  anyShape,
  chainShapes,
  combineShapes,
  forProblems,
  type Shapes,
  theOrder,
} from "../../../generators/shapes.js";
import { about, defineFamily } from "../../declarations/family.js";
import { integer, real } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { eigenvectorMethods } from "../bd-methods.js";
import { nevilleMethods, UP_TO_SIGNS } from "../neville-methods.js";
import { PASCAL_PAPER } from "../sources.js";

type Params = { n: number; alpha: number; beta: number; gamma: number };

const weight = scalarShapes({ above: 0, degree: (n) => 2 * n });
const positive = combineShapes({ n: theOrder, alpha: weight, beta: weight, gamma: weight });

/** γ is −αβ, moved by some ulps in `direction`. Even with one, the exact αβ + γ has that sign. */
function cancelling(direction: number): Shapes<Params>[string] {
  return chainShapes(positive, (params) =>
    fc.nat(50).map((k) => ({ ...params, gamma: stepUlps(-params.alpha * params.beta, direction * 2 ** k) })),
  ).random;
}

const shapes: Shapes<Params> = {
  ...positive,
  "one-weight-zero": chainShapes(positive, (params) =>
    fc.constantFrom("alpha", "beta", "gamma").map((name) => ({ ...params, [name]: 0 })),
  ).graded,
  "nearly-singular": cancelling(1),
};

/** The signs of every other row, column or both are changed. */
const flipped: Shapes<Params> = {
  flipped: (scope) =>
    fc
      .tuple(anyShape(shapes, scope), fc.constantFrom([-1, -1], [-1, 1], [1, -1]))
      .map(([params, [a, b]]) => ({
        n: params.n,
        alpha: a * params.alpha + 0,
        beta: b * params.beta + 0,
        gamma: a * b * params.gamma + 0,
      })),
};

const negativePivots: Shapes<Params> = { "negative-pivots": cancelling(-1) };

const singular: Shapes<Params> = {
  singular: ({ n }) =>
    fc.tuple(fc.nat(99), fc.nat(99)).map(([alpha, beta]) => ({ n, alpha, beta, gamma: 0 - alpha * beta })),
};

export default defineFamily(
  { n: integer(1), alpha: real, beta: real, gamma: real },
  {
    summary:
      "A[i][j] = α·A[i][j−1] + β·A[i−1][j] + γ·A[i−1][j−1], from α^j and β^i; totally positive for α, β ≥ 0 and αβ + γ > 0",
    source: PASCAL_PAPER,
    example: { n: 4, alpha: 2, beta: 3, gamma: 5 },
    size: ({ n }) => n,
    shapes,
    shapesFor: { "is-totally-positive": { ...shapes, ...flipped, ...negativePivots, ...singular } },
    extremeShapesFor: {
      ...forProblems(UP_TO_SIGNS, flipped),
      ...forProblems(["bd", "determinant", "scaled-determinant"], {
        ...flipped,
        ...negativePivots,
        ...singular,
      }),
    },
    problems: [
      about(matrixProblems, ({ n, alpha, beta, gamma }) => latticePathMatrix(n, alpha, beta, gamma)),
    ],
    methods: nevilleMethods(
      ({ n, alpha, beta, gamma }) => latticePath(n, alpha, beta, gamma),
      ({ alpha, beta }) => ({ rows: beta, columns: alpha }),
      eigenvectorMethods,
    ),
  },
);

import { newtonChangeOfBasisMatrix } from "../../../oracle/interpolation/newton.js";
import { newtonChangeOfBasis } from "../../../src/interpolation/newton.js";
import { listOfLength, positiveShapes, scaled, signed, sometimesZero } from "../../generators/numbers.js";
import { anyShape, combineShapes, forProblems, type Shapes } from "../../generators/shapes.js";
import { about, defineFamily } from "../declarations/family.js";
import { reals } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import { nevilleMethods, UP_TO_SIGNS } from "../totally-positive/neville-methods.js";
import { NEWTON_PAPER } from "../totally-positive/sources.js";

type Params = { nodes: number[] };

const shapes: Shapes<Params> = combineShapes({
  nodes: {
    ...positiveShapes((n) => n - 1),
    zeros: ({ n }) => listOfLength(n, sometimesZero(scaled(-3, 3))),
  },
});

const negative: Shapes<Params> = {
  negative: (scope) => anyShape(shapes, scope).map(({ nodes }) => ({ nodes: nodes.map((t) => 0 - t) })),
};

const anySigns: Shapes<Params> = {
  "any-signs": ({ n }) => listOfLength(n, sometimesZero(signed(scaled(-3, 3)))).map((nodes) => ({ nodes })),
};

export default defineFamily(
  { nodes: reals },
  {
    summary:
      "h_{j−i}(t_0, …, t_i), the powers in the Newton basis; totally positive for nodes ≥ 0 in any order",
    source: NEWTON_PAPER,
    example: { nodes: [2, 1, 3] },
    size: ({ nodes }) => nodes.length,
    shapes,
    shapesFor: { "is-totally-positive": { ...shapes, ...negative, ...anySigns } },
    extremeShapesFor: {
      ...forProblems(UP_TO_SIGNS, negative),
      ...forProblems(["bd", "determinant", "scaled-determinant"], { ...negative, ...anySigns }),
    },
    problems: [about(matrixProblems, ({ nodes }) => newtonChangeOfBasisMatrix(nodes))],
    methods: nevilleMethods(
      ({ nodes }) => newtonChangeOfBasis(nodes),
      ({ nodes }) => {
        // The last node is in no entry.
        const direction = Math.min(...nodes.slice(0, -1));
        return { rows: direction, columns: direction };
      },
    ),
  },
);

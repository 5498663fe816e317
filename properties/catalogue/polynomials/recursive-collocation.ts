import { recursiveCoefficients } from "../../../oracle/polynomials/bases.js";
import { recursiveCollocation } from "../../../src/polynomials/coefficients.js";
import { nodeShapes } from "../../generators/nodes.js";
import { positiveShapes, withRandomSigns } from "../../generators/numbers.js";
import { anyShape, combineShapes, mapShapes } from "../../generators/shapes.js";
import { defineFamily, via } from "../declarations/family.js";
import { reals } from "../declarations/schema.js";
import { withEigenvectors } from "../totally-positive/bd-methods.js";
import { SCHUR_PAPER } from "../totally-positive/sources.js";
import { basisOrder, basisProblems, basisShapes, nodesOf, optionalNodes, sideMethod } from "./basis.js";

const sizes = positiveShapes((n) => 2 * n);
const right = combineShapes({ nodes: nodeShapes({ from: 0, degree: (n) => 2 * n }), b: sizes });
const left = mapShapes(right, ({ nodes, b }) => ({
  nodes: nodes.map((t) => 0 - t),
  b: b.map((c, k) => c * (-1) ** k),
}));

export default defineFamily(
  { ...optionalNodes, b: reals },
  {
    summary:
      "b_0 + b_1·t_i + … + b_j·t_i^j; totally positive for b > 0 and 0 ≤ t_0 < t_1 < …, and the same after t ↦ −t",
    source: SCHUR_PAPER,
    example: { nodes: [0.5, 1, 2], b: [1, 2, 3] },
    size: (params) => basisOrder(params, params.b.length),
    shapes: { ...right, left: (scope) => anyShape(left, scope), "left-random": left.random },
    shapesFor: basisShapes<{ b: number[] }>(
      mapShapes(
        {
          right: right.random,
          left: left.random,
          mixed: combineShapes({ b: withRandomSigns(sizes) }).random,
        },
        ({ b }) => ({ b }),
      ),
    ),
    problems: [basisProblems(({ b }) => recursiveCoefficients(b))],
    methods: [
      via(withEigenvectors, (params) => recursiveCollocation(nodesOf(params), params.b)),
      sideMethod(({ b }) => b),
    ],
  },
);

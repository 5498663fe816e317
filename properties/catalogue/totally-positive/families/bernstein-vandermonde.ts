import * as v from "valibot";
import { bernsteinVandermondeMatrix } from "../../../../oracle/totally-positive/families/bernstein-vandermonde.js";
import { bernsteinVandermonde } from "../../../../src/totally-positive/families/bernstein-vandermonde.js";
import { nodeShapes } from "../../../generators/nodes.js";
import { combineShapes } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer, reals } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { withEigenvectors } from "../bd-methods.js";
import { fitWithColumns, sizeOfFit, tallShapes } from "../degrees.js";

const shapes = combineShapes({ nodes: nodeShapes({ from: 0, to: 1 }) });

export default defineFamily(
  { nodes: reals, degree: v.optional(integer(0)) },
  {
    summary:
      "C(N, j)·x_i^j·(1 − x_i)^(N−j) for N = degree, by default n − 1; totally positive for 0 ≤ x_0 < x_1 < … ≤ 1",
    example: { nodes: [0.25, 0.5, 0.75] },
    size: sizeOfFit,
    shapes,
    withColumns: fitWithColumns,
    extremeShapesFor: tallShapes(shapes),
    problems: [about(matrixProblems, ({ nodes, degree }) => bernsteinVandermondeMatrix(nodes, degree))],
    methods: [via(withEigenvectors, ({ nodes, degree }) => bernsteinVandermonde(nodes, degree))],
  },
);

import * as v from "valibot";
import { vandermondeMatrix } from "../../../../oracle/totally-positive/families/vandermonde.js";
import { vandermonde } from "../../../../src/totally-positive/families/vandermonde.js";
import { nodeShapes } from "../../../generators/nodes.js";
import { combineShapes } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer, reals } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { fitMethods, fitShapes } from "../../polynomials/fit.js";
import { schurMethod, schurProblem, schurShapes } from "../../polynomials/schur.js";
import { withEigenvectors } from "../bd-methods.js";
import { fitWithColumns, sizeOfFit, tallShapes } from "../degrees.js";

const shapes = combineShapes({ nodes: nodeShapes({ from: 0 }) });

export default defineFamily(
  { nodes: reals, degree: v.optional(integer(0)) },
  {
    summary: "x_i^j for j up to degree, by default n − 1; totally positive for 0 ≤ x_0 < x_1 < …",
    example: { nodes: [1, 2, 4] },
    size: sizeOfFit,
    shapes,
    withColumns: fitWithColumns,
    extremeShapesFor: tallShapes(shapes),
    shapesFor: { "schur-polynomial": schurShapes, ...fitShapes },
    problems: [about(matrixProblems, ({ nodes, degree }) => vandermondeMatrix(nodes, degree)), schurProblem],
    methods: [via(withEigenvectors, ({ nodes, degree }) => vandermonde(nodes, degree)), schurMethod],
    laterMethods: [fitMethods],
  },
);

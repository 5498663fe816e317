import * as v from "valibot";
import { vandermondeMatrix } from "../../../../oracle/totally-positive/families/vandermonde.js";
import { MAX_ORDER } from "../../../../src/arguments.js";
import { vandermondeSingularValues } from "../../../../src/rank-revealing/sources/vandermonde.js";
import { vandermonde } from "../../../../src/totally-positive/families/vandermonde.js";
import { nodeShapes } from "../../../generators/nodes.js";
import { combineShapes } from "../../../generators/shapes.js";
import { HRA } from "../../declarations/claim.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer, reals } from "../../declarations/schema.js";
import type { Indexed } from "../../matrix/fields.js";
import { matrixProblems } from "../../matrix/problems.js";
import { fitShapes, momentsMethod } from "../../polynomials/fit.js";
import { schurMethod, schurProblem, schurShapes } from "../../polynomials/schur.js";
import { byNodes, increases, RANK_REVEALING } from "../../rank-revealing/methods.js";
import { vandermondeShapes } from "../../rank-revealing/node-shapes.js";
import { withEigenvectors } from "../bd-methods.js";
import { fitWithColumns, sizeOfFit, tallShapes } from "../degrees.js";

const shapes = combineShapes({ nodes: nodeShapes({ from: 0 }) });

type Nodes = { nodes: number[]; degree?: number };

const isTotallyPositive = ({ nodes }: Nodes): boolean => nodes[0] >= 0 && increases(nodes);

const hasBd = (fit: Nodes): boolean => isTotallyPositive(fit) && fit.nodes.length <= MAX_ORDER;

const byBd = via(withEigenvectors, ({ nodes, degree }: Nodes) => vandermonde(nodes, degree));

const anyNodes = {
  [RANK_REVEALING]: {
    compute: ({ nodes, degree }: Nodes, { indices }: Indexed) =>
      vandermondeSingularValues(nodes, degree, indices),
    claim: HRA,
  },
};

export default defineFamily(
  { nodes: reals, degree: v.optional(integer(0)) },
  {
    summary:
      "x_i^j for j up to degree, by default n − 1; totally positive for 0 ≤ x_0 < x_1 < …; singular values and least squares for any nodes",
    example: { nodes: [1, 2, 4] },
    size: sizeOfFit,
    shapes,
    withColumns: fitWithColumns,
    extremeShapesFor: tallShapes(shapes),
    shapesFor: {
      [`singular-values/${RANK_REVEALING}`]: vandermondeShapes,
      "schur-polynomial": schurShapes,
      ...fitShapes,
    },
    problems: [about(matrixProblems, ({ nodes, degree }) => vandermondeMatrix(nodes, degree)), schurProblem],
    methods: [byBd, schurMethod],
    laterMethods: [
      { "least-squares": byNodes(hasBd, byBd["least-squares"], momentsMethod) },
      { "singular-values": byNodes(isTotallyPositive, byBd["singular-values"], anyNodes) },
    ],
  },
);

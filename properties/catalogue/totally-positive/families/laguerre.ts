import * as v from "valibot";
import { laguerreCoefficientMatrix } from "../../../../oracle/totally-positive/families/laguerre.js";
import {
  isLaguerreTotallyPositive,
  laguerre,
  laguerreThreshold,
} from "../../../../src/totally-positive/families/laguerre.js";
import { nodeShapes, scalarShapes } from "../../../generators/nodes.js";
import { anyShape, combineShapes, type Shapes } from "../../../generators/shapes.js";
import { defineFamily, via } from "../../declarations/family.js";
import { real } from "../../declarations/schema.js";
import {
  basisOrder,
  basisProblems,
  basisShapes,
  geometricSigns,
  nodesOf,
  nodesOrOrder,
  orthogonalMethods,
  sideMethod,
} from "../../polynomials/basis.js";
import { thresholdShapes } from "../../polynomials/threshold-shapes.js";
import { withEigenvectors } from "../bd-methods.js";
import { decreasing } from "../parameter-shapes.js";
import { LAGUERRE_PAPER } from "../sources.js";

const negative = decreasing(nodeShapes({ below: 0 }));
const alpha = scalarShapes({ above: -1 });
const bases = combineShapes({ alpha });
const { inside, eitherSide } = thresholdShapes(bases, (basis, n) => laguerreThreshold(n, basis.alpha), -1);

const shapes: Shapes<{ nodes: number[]; alpha: number }> = {
  ...combineShapes({ nodes: decreasing(nodeShapes({ to: 0 })), alpha }),
  "alpha-minus-one": (scope) => anyShape(negative, scope).map((nodes) => ({ nodes, alpha: -1 })),
  "near-the-threshold": inside["near-the-threshold"],
  "ulps-from-the-threshold": inside["ulps-from-the-threshold"],
};

export default defineFamily(
  { ...nodesOrOrder, alpha: v.optional(real, 0) },
  {
    summary:
      "L_j^(α)(t_i), the generalized Laguerre polynomials; totally positive for α ≥ −1 and t_0 > t_1 > … below all their zeros",
    source: LAGUERRE_PAPER,
    example: { nodes: [-1, -2, -3], alpha: 0 },
    size: (params) => basisOrder(params),
    shapes,
    shapesFor: { ...basisShapes(bases), "is-totally-positive": eitherSide },
    problems: [
      basisProblems(
        (params) => laguerreCoefficientMatrix(basisOrder(params), params.alpha),
        (params) => params.alpha.compare(-1) > 0,
      ),
    ],
    methods: [
      via(withEigenvectors, (params) => laguerre(nodesOf(params), params.alpha)),
      sideMethod((params) => geometricSigns(params, -1)),
      orthogonalMethods(
        (params) => laguerreThreshold(basisOrder(params), params.alpha),
        (params) => isLaguerreTotallyPositive(nodesOf(params), params.alpha),
      ),
    ],
  },
);

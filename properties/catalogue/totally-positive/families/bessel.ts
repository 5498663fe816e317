import { besselCoefficientMatrix } from "../../../../oracle/totally-positive/families/bessel.js";
import { bessel } from "../../../../src/totally-positive/families/bessel.js";
import { nodeShapes } from "../../../generators/nodes.js";
import { combineShapes, orderShapes } from "../../../generators/shapes.js";
import { defineFamily, via } from "../../declarations/family.js";
import {
  basisOrder,
  basisProblems,
  basisShapes,
  geometricSigns,
  nodesOf,
  nodesOrOrder,
  sideMethod,
} from "../../polynomials/basis.js";
import { withEigenvectors } from "../bd-methods.js";
import { BESSEL_PAPER } from "../sources.js";

export default defineFamily(nodesOrOrder, {
  summary: "y_j(t_i), the Bessel polynomials; totally positive for 0 ≤ t_0 < t_1 < …",
  source: BESSEL_PAPER,
  example: { nodes: [1, 2, 3] },
  size: (params) => basisOrder(params),
  shapes: combineShapes({ nodes: nodeShapes({ from: 0 }) }),
  shapesFor: basisShapes(orderShapes),
  problems: [basisProblems((params) => besselCoefficientMatrix(basisOrder(params)))],
  methods: [
    via(withEigenvectors, (params) => bessel(nodesOf(params))),
    sideMethod((params) => geometricSigns(params)),
  ],
});

import fc from "fast-check";
import { hermiteCoefficients } from "../../../oracle/polynomials/bases.js";
import {
  HERMITE,
  hermite,
  hermiteThreshold,
  isTotallyPositiveAt,
} from "../../../src/polynomials/orthogonal.js";
import { defineFamily, via } from "../declarations/family.js";
import { withEigenvectors } from "../totally-positive/bd-methods.js";
import { SCHUR_PAPER } from "../totally-positive/sources.js";
import {
  basisOrder,
  basisProblems,
  basisShapes,
  geometricSigns,
  nodesOf,
  nodesOrOrder,
  orthogonalMethods,
  sideMethod,
} from "./basis.js";
import { thresholdShapes } from "./threshold-shapes.js";

const noParameters = { order: () => fc.constant({}) };
const { inside, eitherSide } = thresholdShapes(noParameters, (_, n) => hermiteThreshold(n));

export default defineFamily(nodesOrOrder, {
  summary:
    "H_j(t_i), the physicists' Hermite polynomials; totally positive for increasing nodes past all their zeros",
  source: SCHUR_PAPER,
  example: { nodes: [1, 2, 3] },
  size: (params) => basisOrder(params),
  shapes: inside,
  shapesFor: { ...basisShapes(noParameters), "is-totally-positive": eitherSide },
  problems: [
    basisProblems(
      (params) => hermiteCoefficients(basisOrder(params)),
      () => true,
    ),
  ],
  methods: [
    via(withEigenvectors, (params) => hermite(nodesOf(params))),
    sideMethod((params) => geometricSigns(params)),
    orthogonalMethods(
      (params) => hermiteThreshold(basisOrder(params)),
      (params) => isTotallyPositiveAt(nodesOf(params), HERMITE),
    ),
  ],
});

import fc from "fast-check";
import * as v from "valibot";
import { jacobiCoefficients } from "../../../oracle/polynomials/bases.js";
import {
  isTotallyPositiveAt,
  jacobi,
  jacobiRecurrence,
  jacobiThreshold,
  requireJacobiExponents,
} from "../../../src/polynomials/orthogonal.js";
import { scalarShapes } from "../../generators/nodes.js";
import { scaled } from "../../generators/numbers.js";
import { combineShapes } from "../../generators/shapes.js";
import { defineFamily, via } from "../declarations/family.js";
import { real } from "../declarations/schema.js";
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

const exponent = scalarShapes({ above: -1, degree: (n) => 8 * n });
const eighths = fc.integer({ min: -7, max: 7 }).map((k) => k / 8);

const bases = {
  ...combineShapes({ alpha: exponent, beta: exponent }),
  gegenbauer: () => eighths.map((alpha) => ({ alpha, beta: alpha })),
  /** Where the general recurrence is 0/0. */
  "sum-zero": () => eighths.map((alpha) => ({ alpha, beta: 0 - alpha })),
  "sum-minus-one": () => scaled(-8, -1).map((size) => ({ alpha: size - 1, beta: -1 - (size - 1) })),
};
const { inside, eitherSide } = thresholdShapes(bases, ({ alpha, beta }, n) =>
  jacobiThreshold(n, alpha, beta),
);

export default defineFamily(
  { ...nodesOrOrder, alpha: v.optional(real, 0), beta: v.optional(real, 0) },
  {
    summary:
      "P_j^(α,β)(t_i), the Jacobi polynomials; totally positive for α, β > −1 and increasing nodes past all their zeros",
    source: SCHUR_PAPER,
    example: { nodes: [1, 2, 3], alpha: 1, beta: 2 },
    size: (params) => basisOrder(params),
    shapes: inside,
    shapesFor: { ...basisShapes(bases), "is-totally-positive": eitherSide },
    problems: [
      basisProblems(
        (params) => jacobiCoefficients(basisOrder(params), params.alpha, params.beta),
        ({ alpha, beta }) => alpha.compare(-1) > 0 && beta.compare(-1) > 0,
      ),
    ],
    methods: [
      via(withEigenvectors, (params) => jacobi(nodesOf(params), params.alpha, params.beta)),
      sideMethod((params) => {
        requireJacobiExponents(params.alpha, params.beta);
        return geometricSigns(params);
      }),
      orthogonalMethods(
        (params) => jacobiThreshold(basisOrder(params), params.alpha, params.beta),
        (params) => isTotallyPositiveAt(nodesOf(params), jacobiRecurrence(params.alpha, params.beta)),
      ),
    ],
  },
);

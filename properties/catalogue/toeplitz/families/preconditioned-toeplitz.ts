import { combineShapes } from "../../../generators/shapes.js";
import { linearClaim } from "../../declarations/claim.js";
import { defineFamily } from "../../declarations/family.js";
import { integer, reals } from "../../declarations/schema.js";
import {
  eigenvaluesBy,
  extrapolationShapes,
  largeOrderShapes,
  toeplitzMethods,
  toeplitzOf,
  toeplitzProblems,
} from "../matrix-less.js";
import { atLargeOrder, withOrder } from "../orders.js";
import { THESIS } from "../problems.js";
import {
  anyPencils,
  disguised,
  gentlePreconditioner,
  gentleSymbol,
  type Pencil,
  vanishingPencils,
} from "../symbols.js";

const [regular, vanishing] = [disguised(anyPencils), disguised(vanishingPencils)];
const gentle = disguised(
  combineShapes<Pencil>({
    coefficients: { gentle: () => gentleSymbol },
    preconditioner: { gentle: () => gentlePreconditioner },
  }),
);

export default defineFamily(
  { n: integer(1), coefficients: reals, preconditioner: reals },
  {
    summary:
      "T(preconditioner)⁻¹·T(coefficients) for symmetric Toeplitz matrices, the first positive definite",
    source: THESIS,
    example: { n: 8, coefficients: [6, -4, 1], preconditioner: [3, 1] },
    size: ({ n }) => n,
    shapes: withOrder({ ...regular, ...vanishing }),
    shapesFor: { symbol: withOrder(regular), ...extrapolationShapes(gentle) },
    extremeShapesFor: largeOrderShapes({
      "large-order": atLargeOrder(regular),
      "large-vanishing": atLargeOrder(vanishing, 7),
    }),
    problems: toeplitzProblems,
    methods: [
      toeplitzMethods,
      {
        eigenvalues: { sampling: eigenvaluesBy("sampling") },
        matrix: {
          ldl: {
            compute: (params) => toeplitzOf(params).expand(),
            claim: linearClaim(0, 4, "observed", "normwise"),
          },
        },
      },
    ],
  },
);

import * as v from "valibot";
import { bMatrix as definition } from "../../../oracle/m-matrices/definitions.js";
import { type BMatrix, bMatrix } from "../../../src/m-matrices/b-matrices.js";
import { linearClaim } from "../declarations/claim.js";
import { about, defineFamily, type Methods, via } from "../declarations/family.js";
import { realRows, reals } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import { bShapes, withWeights } from "./shapes.js";
import { determinantAlgorithms, named, orderOf, THESIS } from "./tables.js";

const methods: Methods<BMatrix> = {
  ...named("subtraction-free", determinantAlgorithms),
  inverse: {
    deflated: {
      compute: (a) => a.inverse(),
      claim: { ...linearClaim(4, 8, "observed", "normwise"), caveat: "only without weights" },
    },
  },
};

export default defineFamily(
  { offDiagonal: realRows, margins: reals, weights: v.optional(reals) },
  {
    summary: "Z + r·eᵀ, where r_i is the largest of row i of offDiagonal and Z·weights = margins > 0",
    source: THESIS,
    example: {
      offDiagonal: [
        [0, 1, 1],
        [2, 0, -1],
        [1, 1, 0],
      ],
      margins: [1e-20, 1e-20, 1e-20],
    },
    size: orderOf,
    shapes: withWeights(bShapes),
    shapesFor: { inverse: bShapes },
    problems: [
      about(matrixProblems, ({ offDiagonal, margins, weights }) => definition(offDiagonal, margins, weights)),
    ],
    methods: [via(methods, ({ offDiagonal, margins, weights }) => bMatrix(offDiagonal, margins, weights))],
  },
);

import * as v from "valibot";
import { dominantMatrix } from "../../../oracle/rank-revealing/definitions.js";
import { diagonallyDominant } from "../../../src/rank-revealing/sources/dominant.js";
import { about, defineFamily, via } from "../declarations/family.js";
import { hollowRows, reals } from "../declarations/schema.js";
import { orderOf } from "../m-matrices/tables.js";
import { matrixProblems } from "../matrix/problems.js";
import { byDemand } from "./demands.js";
import { dominantShapes } from "./dominant-shapes.js";
import { rrdMethods, YE } from "./methods.js";

export default defineFamily(
  { offDiagonal: hollowRows, margins: reals, signs: v.optional(reals) },
  {
    summary:
      "offDiagonal of any signs, and a_ii = signs_i·(margins_i + Σ_j |a_ij|) for margins ≥ 0 and signs ±1, by default 1",
    source: YE,
    example: {
      offDiagonal: [
        [0, 1, -2],
        [1, 0, 3],
        [-2, 3, 0],
      ],
      margins: [1e-30, 0, 0],
    },
    size: orderOf,
    shapes: dominantShapes.nonsingular,
    shapesFor: byDemand(dominantShapes),
    keepsShapes: true,
    problems: [
      about(matrixProblems, ({ offDiagonal, margins, signs }) => dominantMatrix(offDiagonal, margins, signs)),
    ],
    methods: [
      via(rrdMethods(), ({ offDiagonal, margins, signs }) => diagonallyDominant(offDiagonal, margins, signs)),
    ],
  },
);

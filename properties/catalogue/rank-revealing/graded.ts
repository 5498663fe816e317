import * as v from "valibot";
import { requireLength } from "../../../core/size.js";
import { Matrix } from "../../../oracle/matrix.js";
import { scaledMatrix } from "../../../oracle/rank-revealing/definitions.js";
import { graded, gradedOf } from "../../../src/rank-revealing/sources/graded.js";
import { about, defineFamily, via } from "../declarations/family.js";
import { realRows, reals } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import { byDemand, sideOf } from "./demands.js";
import { gradedShapes } from "./graded-shapes.js";
import { DEMMEL, rrdMethods } from "./methods.js";
import { gradedVariants, variantShapes } from "./variants.js";

export default defineFamily(
  { left: sideOf(reals, "left"), core: realRows, right: v.optional(sideOf(reals, "right")) },
  {
    summary:
      "left_i·core_ij·right_j, for scales of any size and a core that is far from singular; right is left by default",
    source: DEMMEL,
    example: {
      left: [1e-20, 1, 1e20],
      core: [
        [4, 1, 1],
        [1, -3, 2],
        [1, 2, 5],
      ],
    },
    size: ({ left, core, right }) => {
      requireLength("params.left", left, core.length);
      requireLength(
        right ? "params.right" : "params.left, which stands for right too,",
        right ?? left,
        core[0].length,
      );
      return { rows: core.length, columns: core[0].length };
    },
    shapes: gradedShapes.square,
    shapesFor: { ...byDemand(gradedShapes), ...variantShapes },
    keepsShapes: true,
    problems: [
      about(matrixProblems, ({ left, core, right = left }) =>
        scaledMatrix(Matrix.fromRows(core), left, right),
      ),
    ],
    methods: [
      via(rrdMethods(undefined, "elimination"), ({ left, core, right }) => graded(left, core, right)),
      via(gradedVariants, ({ left, core, right }) => gradedOf(left, core, right)),
    ],
  },
);

import * as v from "valibot";
import { requireLength } from "../../../core/size.js";
import { rankOneUpdateMatrix } from "../../../oracle/secular/definitions.js";
import { rankOneUpdate } from "../../../src/secular/matrices.js";
import { about, defineFamily, via } from "../declarations/family.js";
import { ofKind } from "../declarations/kind.js";
import { real, reals } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import { SOURCE, secularMethods } from "./methods.js";
import { updateShapes } from "./shapes.js";

export default defineFamily(
  { diagonal: reals, vector: ofKind(reals, { alias: "paramsVector" }), rho: v.optional(real) },
  {
    summary: "diag(diagonal) + rho·vector·vectorᵀ, where rho is 1 by default",
    source: SOURCE,
    example: { diagonal: [1, 2, 3], vector: [1, 1e-20, 1], rho: -0.5 },
    size: ({ diagonal, vector }) => {
      requireLength("params.vector", vector, diagonal.length);
      return diagonal.length;
    },
    shapes: updateShapes,
    problems: [
      about(matrixProblems, ({ diagonal, vector, rho }) => rankOneUpdateMatrix(diagonal, vector, rho)),
    ],
    methods: [via(secularMethods, ({ diagonal, vector, rho }) => rankOneUpdate(diagonal, vector, rho))],
  },
);

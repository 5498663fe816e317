import * as v from "valibot";
import { requireLength } from "../../../core/size.js";
import { rankOneUpdateMatrix } from "../../../oracle/secular/definitions.js";
import { rankOneUpdate } from "../../../src/secular/matrices.js";
import { about, defineFamily, via } from "../declarations/family.js";
import { ofKind } from "../declarations/kind.js";
import { real, reals } from "../declarations/schema.js";
import { SOURCE, secularMethods } from "./methods.js";
import { secularProblems } from "./problems.js";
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
      about(secularProblems, ({ diagonal, vector, rho }) => ({
        matrix: rankOneUpdateMatrix(diagonal, vector, rho),
        d: diagonal,
        z: rho?.isZero ? vector.map(() => rho) : vector,
      })),
    ],
    methods: [via(secularMethods, ({ diagonal, vector, rho }) => rankOneUpdate(diagonal, vector, rho))],
  },
);

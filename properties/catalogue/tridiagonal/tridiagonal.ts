import * as v from "valibot";
import { mapValues } from "../../../core/record.js";
import { requireLength } from "../../../core/size.js";
import * as exact from "../../../oracle/tridiagonal/lu.js";
import { tridiagonalMatrix } from "../../../oracle/tridiagonal/tridiagonal.js";
import { signSkewTridiagonal, tridiagonalLu, tridiagonalLuCondition } from "../../../src/index.js";
import { about, defineFamily, via } from "../declarations/family.js";
import { real, reals, realsOrNone } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import { compensatedClaim, conditionClaim, luClaim } from "./lu-claims.js";
import { luShapes, moderateLuShapes } from "./lu-shapes.js";
import { pMatrixMethods, signSkewShapes } from "./p-matrix.js";

export default defineFamily(
  { subdiagonal: realsOrNone, diagonal: reals, superdiagonal: realsOrNone, shift: v.optional(real, 0) },
  {
    summary:
      "J − shift·I for a tridiagonal J of any signs; what needs accurate pivots needs it sign skew-symmetric",
    source: "C. Brittin and M. I. Bueno, Numerical properties of shifted tridiagonal LU factorizations",
    example: { subdiagonal: [-1, -1], diagonal: [2, 2, 2], superdiagonal: [-1, -1], shift: 0.5 },
    size: ({ subdiagonal, diagonal, superdiagonal }) => {
      requireLength("params.subdiagonal", subdiagonal, diagonal.length - 1);
      requireLength("params.superdiagonal", superdiagonal, diagonal.length - 1);
      return diagonal.length;
    },
    shapes: luShapes,
    shapesFor: { "lu/compensated": moderateLuShapes, ...mapValues(pMatrixMethods, () => signSkewShapes) },
    problems: [
      {
        lu: {
          summary: "the subdiagonal l of L and the diagonal u of U, without pivoting",
          truth: exact.tridiagonalLu,
        },
        "lu-condition": {
          summary: "the condition numbers condC and condB of each entry of l and u, and their maxima",
          truth: exact.tridiagonalLuCondition,
        },
      },
      about(matrixProblems, tridiagonalMatrix),
    ],
    methods: [
      {
        lu: {
          "shift-first": { compute: (matrix) => tridiagonalLu(matrix), claim: luClaim("observed") },
          "shift-last": {
            compute: (matrix) => tridiagonalLu(matrix, "shift-last"),
            claim: luClaim("proved"),
          },
          compensated: { compute: (matrix) => tridiagonalLu(matrix, "compensated"), claim: compensatedClaim },
        },
        "lu-condition": {
          recurrence: {
            compute: (matrix) => tridiagonalLuCondition(matrix),
            claim: conditionClaim,
            representations: ["lu"],
          },
        },
      },
      via(pMatrixMethods, signSkewTridiagonal),
    ],
  },
);

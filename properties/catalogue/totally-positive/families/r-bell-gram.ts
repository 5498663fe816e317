import { rBellGramMatrix } from "../../../../oracle/totally-positive/families/r-bell.js";
import { rBellGram } from "../../../../src/totally-positive/families/r-bell.js";
import { combineShapes, eachOf, theOrder } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer, oneOf, real } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { withEigenvectors } from "../bd-methods.js";
import { nonnegativeShapes } from "../parameter-shapes.js";
import { R_BELL_PAPER } from "../sources.js";

export default defineFamily(
  { kind: oneOf("first", "second"), r: real, n: integer(1) },
  {
    summary: "∫₀¹ B_i·B_j, for the r-Bell polynomials; totally positive for r ≥ 0",
    source: R_BELL_PAPER,
    example: { kind: "second", r: 1, n: 4 },
    size: ({ n }) => n,
    shapes: combineShapes({
      kind: eachOf("first", "second"),
      r: nonnegativeShapes((n) => 2 * n),
      n: theOrder,
    }),
    problems: [about(matrixProblems, ({ n, r, kind }) => rBellGramMatrix(n, r, kind))],
    methods: [via(withEigenvectors, ({ n, r, kind }) => rBellGram(n, r, kind))],
  },
);

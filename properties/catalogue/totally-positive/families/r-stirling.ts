import { rStirlingMatrix } from "../../../../oracle/totally-positive/families/r-bell.js";
import { rStirling } from "../../../../src/totally-positive/families/r-bell.js";
import { combineShapes, eachOf, theOrder } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer, oneOf, real } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { bdMethods } from "../bd-methods.js";
import { nonnegativeShapes } from "../parameter-shapes.js";
import { R_BELL_PAPER } from "../sources.js";

export default defineFamily(
  { kind: oneOf("first", "second"), r: real, n: integer(1) },
  {
    summary:
      "S[i+1][j] = S[i][j−1] + w·S[i][j], with w = r + i (first kind) or r + j (second); totally positive for r ≥ 0",
    source: R_BELL_PAPER,
    example: { kind: "second", r: 2, n: 5 },
    size: ({ n }) => n,
    shapes: combineShapes({ kind: eachOf("first", "second"), r: nonnegativeShapes((n) => n), n: theOrder }),
    problems: [about(matrixProblems, ({ n, r, kind }) => rStirlingMatrix(n, r, kind))],
    methods: [via(bdMethods, ({ n, r, kind }) => rStirling(n, r, kind))],
  },
);

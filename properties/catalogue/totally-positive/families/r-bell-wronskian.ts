import fc from "fast-check";
import { rBellWronskianMatrix } from "../../../../oracle/totally-positive/families/r-bell.js";
import { rBellWronskian } from "../../../../src/totally-positive/families/r-bell.js";
import { scalarShapes } from "../../../generators/nodes.js";
import { combineShapes, eachOf, theOrder } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer, oneOf, real } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { bdMethods } from "../bd-methods.js";
import { nonnegativeShapes } from "../parameter-shapes.js";
import { R_BELL_PAPER } from "../sources.js";

export default defineFamily(
  { kind: oneOf("first", "second"), r: real, n: integer(1), x: real },
  {
    summary: "derivative i of the r-Bell polynomial B_j at x; totally positive for r ≥ 0 and x ≥ 0",
    source: R_BELL_PAPER,
    example: { kind: "second", r: 1, n: 4, x: 2 },
    size: ({ n }) => n,
    shapes: combineShapes({
      kind: eachOf("first", "second"),
      r: nonnegativeShapes((n) => n),
      n: theOrder,
      x: { ...scalarShapes({ from: 0 }), "x-zero": () => fc.constant(0) },
    }),
    problems: [about(matrixProblems, ({ n, x, r, kind }) => rBellWronskianMatrix(n, x, r, kind))],
    methods: [via(bdMethods, ({ n, x, r, kind }) => rBellWronskian(n, x, r, kind))],
  },
);

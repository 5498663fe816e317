import { rBellCollocationMatrix } from "../../../../oracle/totally-positive/families/r-bell.js";
import { rBellCollocation } from "../../../../src/totally-positive/families/r-bell.js";
import { nodeShapes } from "../../../generators/nodes.js";
import { combineShapes, eachOf } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { oneOf, real, reals } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { withEigenvectors } from "../bd-methods.js";
import { nonnegativeShapes } from "../parameter-shapes.js";
import { R_BELL_PAPER } from "../sources.js";

const nodes = nodeShapes({ from: 0, degree: (n) => 2 * n });

export default defineFamily(
  { kind: oneOf("first", "second"), r: real, nodes: reals },
  {
    summary: "B_j(x_i), the r-Bell polynomials; totally positive for r ≥ 0 and 0 ≤ x_0 < x_1 < …",
    source: R_BELL_PAPER,
    example: { kind: "second", r: 1, nodes: [0.5, 1, 2, 4] },
    size: ({ nodes }) => nodes.length,
    shapes: combineShapes({
      kind: eachOf("first", "second"),
      r: nonnegativeShapes((n) => 2 * n),
      nodes: { ...nodes, "first-node-zero": nodes["at-the-ends"] },
    }),
    problems: [about(matrixProblems, ({ nodes, r, kind }) => rBellCollocationMatrix(nodes, r, kind))],
    methods: [via(withEigenvectors, ({ nodes, r, kind }) => rBellCollocation(nodes, r, kind))],
  },
);

import { reverseBesselMatrix } from "../../../../oracle/totally-positive/families/bessel.js";
import { reverseBessel } from "../../../../src/totally-positive/families/bessel.js";
import { nodeShapes } from "../../../generators/nodes.js";
import { combineShapes } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { reals } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { withEigenvectors } from "../bd-methods.js";
import { BESSEL_PAPER } from "../sources.js";

export default defineFamily(
  { nodes: reals },
  {
    summary: "θ_j(t_i), the reverse Bessel polynomials; totally positive for 0 ≤ t_0 < t_1 < …",
    source: BESSEL_PAPER,
    example: { nodes: [1, 2, 3] },
    size: ({ nodes }) => nodes.length,
    shapes: combineShapes({ nodes: nodeShapes({ from: 0 }) }),
    problems: [about(matrixProblems, ({ nodes }) => reverseBesselMatrix(nodes))],
    methods: [via(withEigenvectors, ({ nodes }) => reverseBessel(nodes))],
  },
);

import fc from "fast-check";
import { LastbitError } from "../../../../core/error.js";
import { cauchyVandermondeMatrix } from "../../../../oracle/totally-positive/families/cauchy-vandermonde.js";
import { cauchyVandermonde } from "../../../../src/totally-positive/families/cauchy-vandermonde.js";
import { nodeShapes } from "../../../generators/nodes.js";
import { scaled } from "../../../generators/numbers.js";
import { chainShapes, combineShapes, type Shapes } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { reals } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { withEigenvectors } from "../bd-methods.js";

type Nodes = { x: number[]; y: number[] };

const positive = combineShapes({ x: nodeShapes({ from: 0 }), y: nodeShapes({ above: 0 }) });

const square: Shapes<Nodes> = {
  ...positive,
  // The first pole lies just under the first node.
  "near-the-pole": (scope) =>
    positive
      .random(scope)
      .chain(({ x, y }) => scaled(-52, -2).map((gap) => ({ x, y: [-x[0] * (1 - gap), ...y.slice(1)] }))),
};

export default defineFamily(
  { x: reals, y: reals },
  {
    summary:
      "the columns 1/(x_i + y_j), and then 1, x_i, x_i², …; totally positive for increasing x ≥ 0 and y with x_0 + y_0 > 0",
    example: { x: [1, 2, 4], y: [0.5] },
    size: ({ x, y }) => {
      if (y.length <= x.length) return x.length;
      throw new LastbitError("invalid-input", `params.y has length ${y.length}, more than params.x has`);
    },
    shapes: chainShapes<Nodes, Nodes>(square, ({ x, y }, { n }) =>
      fc.integer({ min: 1, max: n }).map((poles) => ({ x, y: y.slice(0, poles) })),
    ),
    problems: [about(matrixProblems, ({ x, y }) => cauchyVandermondeMatrix(x, y))],
    methods: [via(withEigenvectors, ({ x, y }) => cauchyVandermonde(x, y))],
  },
);

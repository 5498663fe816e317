import fc from "fast-check";
import * as v from "valibot";
import { qLaguerreMatrix } from "../../../../oracle/totally-positive/families/q-laguerre.js";
import { qLaguerre } from "../../../../src/totally-positive/families/q-laguerre.js";
import { nodeShapes } from "../../../generators/nodes.js";
import { scaled, signed } from "../../../generators/numbers.js";
import { chainShapes, combineShapes } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { real, reals } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { eigenvectorMethods } from "../bd-methods.js";
import { baseShapesBelowOne, decreasing } from "../parameter-shapes.js";
import { preciseBdMethods } from "../precise-methods.js";
import { Q_INTEGERS_PAPER } from "../sources.js";

const moderate = combineShapes({
  nodes: decreasing(nodeShapes({ to: 0, degree: (n) => 2 * n })),
  q: baseShapesBelowOne((n) => n * (n + 8)),
  alpha: {
    integers: () => fc.nat(5),
    random: () => scaled(-2, 2).map((size) => size - 1),
    "near-minus-one": () => scaled(-53, -1).map((gap) => gap - 1),
    tiny: () => signed(scaled(-80, -1)),
  },
});

const shapes = {
  ...moderate,
  // Only a q near 1 keeps q^α in range.
  "large-alpha": chainShapes(moderate, (params) =>
    fc
      .tuple(scaled(6, 48), scaled(-3, 2))
      .map(([alpha, decay]) => ({ ...params, alpha: alpha + 0.25, q: 1 - decay / alpha })),
  ).random,
};

export default defineFamily(
  { nodes: reals, q: real, alpha: v.optional(real, 0) },
  {
    summary:
      "L_j^(α)(t_i; q), the q-Laguerre polynomials; totally positive for 0 < q < 1, α > −1 and 0 ≥ t_0 > t_1 > …",
    source: Q_INTEGERS_PAPER,
    example: { nodes: [-1, -2, -3], q: 0.5, alpha: 2 },
    size: ({ nodes }) => nodes.length,
    shapes,
    problems: [about(matrixProblems, ({ nodes, q, alpha }) => qLaguerreMatrix(nodes, q, alpha))],
    methods: [
      via({ ...preciseBdMethods, ...eigenvectorMethods }, ({ nodes, q, alpha }) =>
        qLaguerre(nodes, q, alpha),
      ),
    ],
  },
);

import { qStirlingSecondMatrix } from "../../../../oracle/totally-positive/families/q-integers.js";
import { qStirlingSecond } from "../../../../src/totally-positive/families/q-integers.js";
import { combineShapes, theOrder } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer, real } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { bdMethods } from "../bd-methods.js";
import { baseShapes } from "../parameter-shapes.js";
import { Q_INTEGERS_PAPER } from "../sources.js";

export default defineFamily(
  { n: integer(1), q: real },
  {
    summary: "the q-Stirling numbers of the second kind, from index (1, 1); totally positive for q > 0",
    source: Q_INTEGERS_PAPER,
    example: { n: 5, q: 0.5 },
    size: ({ n }) => n,
    shapes: combineShapes({ n: theOrder, q: baseShapes((n) => (n * n) / 2) }),
    problems: [about(matrixProblems, ({ n, q }) => qStirlingSecondMatrix(n, q))],
    methods: [via(bdMethods, ({ n, q }) => qStirlingSecond(n, q))],
  },
);

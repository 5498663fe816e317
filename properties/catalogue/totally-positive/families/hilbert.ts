import { hilbertMatrix } from "../../../../oracle/totally-positive/families/hilbert.js";
import { hilbert } from "../../../../src/totally-positive/families/hilbert.js";
import { orderShapes } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { withEigenvectors } from "../bd-methods.js";

export default defineFamily(
  { n: integer(1) },
  {
    summary: "1/(i + j + 1), exactly",
    example: { n: 8 },
    size: ({ n }) => n,
    shapes: orderShapes,
    problems: [about(matrixProblems, ({ n }) => hilbertMatrix(n))],
    methods: [via(withEigenvectors, ({ n }) => hilbert(n))],
  },
);

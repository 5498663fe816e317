import { pascalMatrix } from "../../../../oracle/totally-positive/families/pascal.js";
import { pascal } from "../../../../src/totally-positive/families/pascal.js";
import { orderShapes } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { withEigenvectors } from "../bd-methods.js";

export default defineFamily(
  { n: integer(1) },
  {
    summary: "C(i + j, i)",
    example: { n: 8 },
    size: ({ n }) => n,
    shapes: orderShapes,
    problems: [about(matrixProblems, ({ n }) => pascalMatrix(n))],
    methods: [via(withEigenvectors, ({ n }) => pascal(n))],
  },
);

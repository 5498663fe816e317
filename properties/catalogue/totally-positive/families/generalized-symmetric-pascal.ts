import * as v from "valibot";
import { generalizedSymmetricPascalMatrix } from "../../../../oracle/totally-positive/families/lattice-path.js";
import { generalizedSymmetricPascal } from "../../../../src/totally-positive/families/lattice-path.js";
import { forProblems } from "../../../generators/shapes.js";
import { about, defineFamily } from "../../declarations/family.js";
import { integer, real } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { eigenvectorMethods } from "../bd-methods.js";
import { nevilleMethods, UP_TO_SIGNS } from "../neville-methods.js";
import { pairsOfAnySigns, positivePairs } from "../parameter-shapes.js";
import { PASCAL_PAPER } from "../sources.js";

export default defineFamily(
  { n: integer(1), x: real, y: v.optional(real) },
  {
    summary: "x^j·y^i·C(i + j, j), where y is x unless given; totally positive for x, y > 0",
    source: PASCAL_PAPER,
    example: { n: 4, x: 2, y: 3 },
    size: ({ n }) => n,
    shapes: positivePairs,
    extremeShapesFor: forProblems(UP_TO_SIGNS, pairsOfAnySigns),
    problems: [about(matrixProblems, ({ n, x, y = x }) => generalizedSymmetricPascalMatrix(n, x, y))],
    methods: nevilleMethods(
      ({ n, x, y = x }) => generalizedSymmetricPascal(n, x, y),
      ({ x, y = x }) => ({ rows: y, columns: x }),
      eigenvectorMethods,
    ),
  },
);

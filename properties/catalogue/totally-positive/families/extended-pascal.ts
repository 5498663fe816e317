import { extendedPascalMatrix } from "../../../../oracle/totally-positive/families/lattice-path.js";
import { extendedPascal } from "../../../../src/totally-positive/families/lattice-path.js";
import { forProblems, mapShapes } from "../../../generators/shapes.js";
import { about, defineFamily } from "../../declarations/family.js";
import { integer, real } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { nevilleMethods, UP_TO_SIGNS } from "../neville-methods.js";
import { pairsOfAnySigns, pairsOfOneSign } from "../parameter-shapes.js";
import { PASCAL_PAPER } from "../sources.js";

export default defineFamily(
  { n: integer(1), x: real, y: real },
  {
    summary: "x^(i−j)·y^(i+j)·C(i, j); totally positive for xy ≥ 0",
    source: PASCAL_PAPER,
    example: { n: 4, x: 2, y: 3 },
    size: ({ n }) => n,
    shapes: {
      ...pairsOfOneSign,
      diagonal: mapShapes(pairsOfOneSign, (params) => ({ ...params, x: 0 })).random,
    },
    extremeShapesFor: forProblems([...UP_TO_SIGNS, "eigenvalues"], pairsOfAnySigns),
    problems: [about(matrixProblems, ({ n, x, y }) => extendedPascalMatrix(n, x, y))],
    methods: nevilleMethods(
      ({ n, x, y }) => extendedPascal(n, x, y),
      ({ x, y }) => ({ rows: x * y, columns: x * y }),
    ),
  },
);

import { extendedSymmetricPascalMatrix } from "../../../../oracle/totally-positive/families/lattice-path.js";
import { extendedSymmetricPascal } from "../../../../src/totally-positive/families/lattice-path.js";
import { forProblems } from "../../../generators/shapes.js";
import { about, defineFamily } from "../../declarations/family.js";
import { integer, real } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { eigenvectorMethods } from "../bd-methods.js";
import { nevilleMethods, UP_TO_SIGNS } from "../neville-methods.js";
import { pairsOfAnySigns, pairsOfOneSign } from "../parameter-shapes.js";
import { PASCAL_PAPER } from "../sources.js";

export default defineFamily(
  { n: integer(1), x: real, y: real },
  {
    summary: "x^(i−j)·y^(i+j)·C(i + j, j); totally positive for xy > 0",
    source: PASCAL_PAPER,
    example: { n: 4, x: 2, y: 3 },
    size: ({ n }) => n,
    shapes: pairsOfOneSign,
    extremeShapesFor: forProblems([...UP_TO_SIGNS, "eigenvalues"], pairsOfAnySigns),
    problems: [about(matrixProblems, ({ n, x, y }) => extendedSymmetricPascalMatrix(n, x, y))],
    methods: nevilleMethods(
      ({ n, x, y }) => extendedSymmetricPascal(n, x, y),
      ({ x, y }) => ({ rows: x * y, columns: x * y }),
      eigenvectorMethods,
    ),
  },
);

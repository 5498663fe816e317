import { requireLength } from "../../../../core/size.js";
import { productOfFactors } from "../../../../oracle/totally-positive/families/bd.js";
import { recursiveTriangleMatrix } from "../../../../oracle/totally-positive/families/recursive-triangle.js";
import { bd } from "../../../../src/totally-positive/builder.js";
import { factoredRecursiveTriangle } from "../../../../src/totally-positive/families/recursive-triangle.js";
import { combineShapes, mapShapes } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { realRows } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { bdMethods } from "../bd-methods.js";
import { bdShapes } from "../bd-shapes.js";
import { SCHRODER_PAPER } from "../sources.js";

const lowerShapes = mapShapes(bdShapes, (rows) => rows.map((row, i) => row.map((x, j) => (j > i ? 0 : x))));
const { integers, random, banded, holes, graded, clustered, lopsided } = lowerShapes;

export default defineFamily(
  { recurrenceBd: realRows },
  {
    summary:
      "A[i+1][j] = Σ_k A[i][k]·H[k+1][j], for the lower triangular H with this bidiagonal decomposition",
    source: SCHRODER_PAPER,
    example: {
      recurrenceBd: [
        [1, 0, 0],
        [2, 1, 0],
        [1, 3, 2],
      ],
    },
    size: ({ recurrenceBd }) => {
      requireLength("params.recurrenceBd[0]", recurrenceBd[0], recurrenceBd.length);
      return recurrenceBd.length;
    },
    shapes: combineShapes({ recurrenceBd: { integers, random, banded, holes, graded, clustered, lopsided } }),
    problems: [
      about(matrixProblems, ({ recurrenceBd }) => recursiveTriangleMatrix(productOfFactors(recurrenceBd))),
    ],
    methods: [via(bdMethods, ({ recurrenceBd }) => factoredRecursiveTriangle(bd(recurrenceBd)))],
  },
);

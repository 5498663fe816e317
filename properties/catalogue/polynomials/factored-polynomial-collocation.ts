import { requireLength } from "../../../core/size.js";
import { productOfFactors } from "../../../oracle/totally-positive/families/bd.js";
import { polynomialCollocation } from "../../../src/polynomials/coefficients.js";
import { bd } from "../../../src/totally-positive/builder.js";
import { alternatingSigns, signed } from "../../../src/totally-positive/signed.js";
import { nodeShapes } from "../../generators/nodes.js";
import { anyShape, combineShapes, mapShapes } from "../../generators/shapes.js";
import { defineFamily, via } from "../declarations/family.js";
import { realRows } from "../declarations/schema.js";
import { withEigenvectors } from "../totally-positive/bd-methods.js";
import { plainBdShapes } from "../totally-positive/bd-shapes.js";
import { SCHUR_PAPER } from "../totally-positive/sources.js";
import {
  basisOrder,
  basisProblems,
  basisShapes,
  diagonalOfTriangle,
  nodesOf,
  optionalNodes,
  sideMethod,
} from "./basis.js";

/** BD(C·J) from BD(C), and back: the pivots take alternating signs, and the upper multipliers change theirs. */
function reflected(rows: readonly number[][]): number[][] {
  return rows.map((row, i) => row.map((x, j) => (j > i || (j === i && i % 2) ? 0 - x : x)));
}

const right = combineShapes({
  nodes: nodeShapes({ from: 0, degree: (n) => 2 * n }),
  coefficientsBd: plainBdShapes,
});
const left = mapShapes(right, ({ nodes, coefficientsBd }) => ({
  nodes: nodes.map((t) => 0 - t),
  coefficientsBd: reflected(coefficientsBd),
}));
const triangles = mapShapes({ right: right.random, left: left.random }, ({ coefficientsBd }) => ({
  coefficientsBd: coefficientsBd.map((row, i) => row.map((x, j) => (j > i ? 0 : x))),
}));

export default defineFamily(
  { ...optionalNodes, coefficientsBd: realRows },
  {
    summary:
      "Σ_k C[j][k]·t_i^k, from the BD of C; totally positive for a totally nonnegative C and 0 ≤ t_0 < t_1 < …, and the same after t ↦ −t",
    source: SCHUR_PAPER,
    example: {
      nodes: [1, 2],
      coefficientsBd: [
        [1, 0],
        [2, 3],
      ],
    },
    size: (params) => {
      requireLength("params.coefficientsBd[0]", params.coefficientsBd[0], params.coefficientsBd.length);
      return basisOrder(params, params.coefficientsBd.length);
    },
    shapes: { ...right, left: (scope) => anyShape(left, scope) },
    shapesFor: basisShapes(triangles),
    problems: [basisProblems(({ coefficientsBd }) => productOfFactors(coefficientsBd))],
    methods: [
      via(withEigenvectors, (params) => {
        const rows = params.coefficientsBd;
        const coefficients =
          rows[1]?.[1] < 0
            ? signed(bd(reflected(rows)), { columns: alternatingSigns(rows.length) })
            : bd(rows);
        return polynomialCollocation(nodesOf(params), coefficients);
      }),
      sideMethod(({ coefficientsBd }) => diagonalOfTriangle("coefficientsBd", coefficientsBd)),
    ],
  },
);

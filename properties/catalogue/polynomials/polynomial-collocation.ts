import fc from "fast-check";
import { requireLength } from "../../../core/size.js";
import { Matrix } from "../../../oracle/matrix.js";
import { nodeShapes } from "../../generators/nodes.js";
import { gridOf } from "../../generators/numbers.js";
import { chainShapes, type Scope } from "../../generators/shapes.js";
import { defineFamily } from "../declarations/family.js";
import { realRows } from "../declarations/schema.js";
import { SCHUR_PAPER } from "../totally-positive/sources.js";
import {
  basisOrder,
  basisProblems,
  basisShapes,
  diagonalOfTriangle,
  optionalNodes,
  sideMethod,
} from "./basis.js";

const triangles =
  (sign: (i: number, drawn: number) => number) =>
  ({ n }: Scope) =>
    gridOf(n, n, fc.integer({ min: -9, max: 9 })).map((rows) => ({
      coefficients: rows.map((row, i) =>
        row.map((x, j) => (j < i ? x : j === i ? sign(i, x) * (Math.abs(x) + 1) : 0)),
      ),
    }));

const bases = {
  right: triangles(() => 1),
  left: triangles((i) => (-1) ** i),
  mixed: triangles((_, x) => Math.sign(x)),
};

export default defineFamily(
  { ...optionalNodes, coefficients: realRows },
  {
    summary: "Σ_k C[j][k]·t_i^k, from the entries of C, which do not give its BD to high relative accuracy",
    source: SCHUR_PAPER,
    example: {
      nodes: [1, 2],
      coefficients: [
        [1, 0],
        [-1, 2],
      ],
    },
    size: (params) => {
      requireLength("params.coefficients[0]", params.coefficients[0], params.coefficients.length);
      return basisOrder(params, params.coefficients.length);
    },
    shapes: chainShapes(bases, (basis, scope) =>
      nodeShapes({})
        .random(scope)
        .map((nodes) => ({ ...basis, nodes })),
    ),
    shapesFor: { ...basisShapes(bases), "positivity-threshold": { right: bases.right, left: bases.left } },
    problems: [basisProblems(({ coefficients }) => Matrix.fromRows(coefficients))],
    methods: [sideMethod(({ coefficients }) => diagonalOfTriangle("coefficients", coefficients))],
  },
);

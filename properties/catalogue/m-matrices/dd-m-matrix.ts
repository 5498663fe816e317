import * as v from "valibot";
import { ddMMatrix as definition } from "../../../oracle/m-matrices/definitions.js";
import { ddMMatrix } from "../../../src/m-matrices/dd-m-matrix.js";
import { mapShapes, type Shapes } from "../../generators/shapes.js";
import { about, defineFamily, via } from "../declarations/family.js";
import { realRows, reals } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import {
  type Drawn,
  negated,
  symmetricZShapes,
  withWeights,
  withZeroMargins,
  withZeroMarginsNonsingular,
  zShapes,
} from "./shapes.js";
import { ddAlgorithms, lduProblem, named, orderOf, smallestEigenvalueProblem, THESIS } from "./tables.js";

function asParams(shapes: Shapes<Drawn>): Shapes<{ offDiagonal: number[][]; rowSums: number[] }> {
  return mapShapes(shapes, ({ p, margins }) => ({ offDiagonal: negated(p), rowSums: margins }));
}

const dominant = asParams(withZeroMargins(zShapes));
const nonsingular = withWeights(asParams(withZeroMarginsNonsingular(zShapes)));

export default defineFamily(
  { offDiagonal: realRows, rowSums: reals, weights: v.optional(reals) },
  {
    summary:
      "the M-matrix with offDiagonal ≤ 0 and A·weights = rowSums ≥ 0; diagonally dominant without weights",
    source: THESIS,
    example: {
      offDiagonal: [
        [0, -1, -2],
        [-1, 0, -3],
        [-2, -3, 0],
      ],
      rowSums: [1e-30, 0, 0],
    },
    size: orderOf,
    shapes: withWeights(dominant),
    shapesFor: {
      inverse: nonsingular,
      solve: nonsingular,
      "singular-values": dominant,
      eigenvalues: withWeights(asParams(withZeroMargins(symmetricZShapes))),
    },
    problems: [
      about(
        { ...matrixProblems, ...lduProblem, ...smallestEigenvalueProblem },
        ({ offDiagonal, rowSums, weights }) => definition(offDiagonal, rowSums, weights),
      ),
    ],
    methods: [
      via(named("subtraction-free", ddAlgorithms), ({ offDiagonal, rowSums, weights }) =>
        ddMMatrix(offDiagonal, rowSums, weights),
      ),
    ],
  },
);

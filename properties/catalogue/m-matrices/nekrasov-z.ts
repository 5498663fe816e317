import { nekrasovZ as definition } from "../../../oracle/m-matrices/definitions.js";
import { nekrasovZ } from "../../../src/m-matrices/nekrasov-z.js";
import { mapShapes } from "../../generators/shapes.js";
import { about, defineFamily, via } from "../declarations/family.js";
import { realRows, reals } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import { negated, zShapes } from "./shapes.js";
import { mMatrixAlgorithms, named, orderOf, smallestEigenvalueProblem, THESIS } from "./tables.js";

export default defineFamily(
  { offDiagonal: realRows, margins: reals },
  {
    summary: "the Nekrasov matrix with offDiagonal ≤ 0 and the margins a_ii − h_i > 0",
    source: THESIS,
    example: {
      offDiagonal: [
        [0, -1, 0],
        [-8, 0, -1],
        [-2, -3, 0],
      ],
      margins: [1e-20, 1e-20, 1e-20],
    },
    size: orderOf,
    shapes: mapShapes(zShapes, ({ p, margins }) => ({ offDiagonal: negated(p), margins })),
    problems: [
      about({ ...matrixProblems, ...smallestEigenvalueProblem }, ({ offDiagonal, margins }) =>
        definition(offDiagonal, margins),
      ),
    ],
    methods: [
      via(named("subtraction-free", mMatrixAlgorithms), ({ offDiagonal, margins }) =>
        nekrasovZ(offDiagonal, margins),
      ),
    ],
  },
);

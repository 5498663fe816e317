import { bNekrasov as definition } from "../../../oracle/m-matrices/definitions.js";
import { bNekrasov } from "../../../src/m-matrices/b-matrices.js";
import { about, defineFamily, via } from "../declarations/family.js";
import { realRows, reals } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import { bShapes } from "./shapes.js";
import { determinantAlgorithms, named, orderOf, THESIS } from "./tables.js";

export default defineFamily(
  { offDiagonal: realRows, margins: reals },
  {
    summary: "Z + r·eᵀ, where r_i is the largest of row i of offDiagonal and Z is Nekrasov with margins > 0",
    source: THESIS,
    example: {
      offDiagonal: [
        [0, 9, 10],
        [4, 0, 9],
        [4, 10, 0],
      ],
      margins: [5, 0.1, 0.1],
    },
    size: orderOf,
    shapes: bShapes,
    problems: [about(matrixProblems, ({ offDiagonal, margins }) => definition(offDiagonal, margins))],
    methods: [
      via(named("subtraction-free", determinantAlgorithms), ({ offDiagonal, margins }) =>
        bNekrasov(offDiagonal, margins),
      ),
    ],
  },
);

import { requireLength } from "../../../core/size.js";
import { arrowheadMatrix } from "../../../oracle/secular/definitions.js";
import { arrowhead } from "../../../src/secular/matrices.js";
import { about, defineFamily, via } from "../declarations/family.js";
import { real, realsOrNone } from "../declarations/schema.js";
import { SOURCE, secularMethods } from "./methods.js";
import { secularProblems } from "./problems.js";
import { arrowheadShapes } from "./shapes.js";

export default defineFamily(
  { diagonal: realsOrNone, border: realsOrNone, corner: real },
  {
    summary:
      "symmetric, with diagonal and then corner on its diagonal, and border in its last row and column",
    source: SOURCE,
    example: { diagonal: [1, 2, 3], border: [1, 1e-20, 1], corner: 4 },
    size: ({ diagonal, border }) => {
      requireLength("params.border", border, diagonal.length);
      return diagonal.length + 1;
    },
    shapes: arrowheadShapes,
    problems: [
      about(secularProblems, ({ diagonal, border, corner }) => ({
        matrix: arrowheadMatrix(diagonal, border, corner),
        d: diagonal,
        z: border,
      })),
    ],
    methods: [via(secularMethods, ({ diagonal, border, corner }) => arrowhead(diagonal, border, corner))],
  },
);

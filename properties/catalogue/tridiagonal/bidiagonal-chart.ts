import { requireLength } from "../../../core/size.js";
import { chartConstants, chartMatrix } from "../../../oracle/tridiagonal/bidiagonal-chart.js";
import { normingConstantsFromChart } from "../../../src/tridiagonal/recovery/coordinates.js";
import { tridiagonalFromChart } from "../../../src/tridiagonal/recovery/recover.js";
import {
  listOfLength,
  positiveShapes,
  scaled,
  sometimesZero,
  withRandomSigns,
} from "../../generators/numbers.js";
import { combineShapes, resized } from "../../generators/shapes.js";
import { about, defineFamily } from "../declarations/family.js";
import { reals, realsOrNone } from "../declarations/schema.js";
import { eigenvalueShapes, GAPS_ONLY, recoveryMethods, recoveryProblems, SOURCE } from "./recovery.js";

const coordinates = withRandomSigns({
  ...positiveShapes((n) => 2 * n + 2),
  reduced: ({ n }) => listOfLength(n, sometimesZero(scaled(-3, 3))),
  "near-diagonal": ({ n }) => listOfLength(n, scaled(-40, -10)),
  "far-from-chart": ({ n }) => listOfLength(n, scaled(5, 20)),
});

export default defineFamily(
  { eigenvalues: reals, beta: realsOrNone },
  {
    summary:
      "the symmetric tridiagonal matrix with distinct eigenvalues and the bidiagonal coordinates beta of their order, of any signs",
    source: SOURCE,
    example: { eigenvalues: [1, 2, 4], beta: [2, 6] },
    size: ({ eigenvalues, beta }) => {
      requireLength("params.beta", beta, eigenvalues.length - 1);
      return eigenvalues.length;
    },
    shapes: combineShapes({ eigenvalues: eigenvalueShapes, beta: resized(coordinates, (n) => n - 1) }),
    problems: [
      about(recoveryProblems, chartMatrix),
      {
        "norming-constants": {
          summary: "the size of the first component of each unit eigenvector",
          truth: chartConstants,
        },
      },
    ],
    methods: [
      recoveryMethods((p, method) => tridiagonalFromChart(p.eigenvalues, p.beta, method)),
      {
        "norming-constants": {
          direct: { compute: (p) => normingConstantsFromChart(p.eigenvalues, p.beta), claim: GAPS_ONLY },
        },
      },
    ],
  },
);

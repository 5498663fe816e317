import { besselCoefficientMatrix } from "../../../../oracle/totally-positive/families/bessel.js";
import { besselCoefficients } from "../../../../src/totally-positive/families/bessel.js";
import { orderShapes } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { bdMethods } from "../bd-methods.js";
import { BESSEL_PAPER } from "../sources.js";

export default defineFamily(
  { n: integer(1) },
  {
    summary: "the coefficient of x^j in the Bessel polynomial y_i",
    source: BESSEL_PAPER,
    example: { n: 6 },
    size: ({ n }) => n,
    shapes: orderShapes,
    problems: [about(matrixProblems, ({ n }) => besselCoefficientMatrix(n))],
    methods: [via(bdMethods, ({ n }) => besselCoefficients(n))],
  },
);

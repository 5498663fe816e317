import { hyperbolicSpace as exactSpace } from "../../../../oracle/chebyshev/exponential-spaces.js";
import { hyperbolicSpace } from "../../../../src/index.js";
import { defineSpace, interval, measureOn, oddDimension, reachOf } from "../kind.js";
import { dimensionShapes, oddAtMost } from "../shapes.js";
import { spaceFamily } from "../space-family.js";

export const hyperbolic = defineSpace(
  { n: oddDimension, interval },
  {
    summary: "the span of 1, sinh u, cosh u, sinh 2u, cosh 2u, … on an interval",
    example: { n: 5, interval: [0, 1.5] },
    shapes: dimensionShapes(oddAtMost, 10),
    dimension: ({ n }) => n,
    exact: (p) => exactSpace(p.n, p.interval),
    inDoubles: {
      space: (p) => hyperbolicSpace(p.n, p.interval),
      matrix: {
        statement: "n(1+R)ε, R = max(|α|, |β|)",
        caveat: "normwise if 0 is inside the interval",
        allowance: (p) => ({ measure: measureOn(p.interval), epsilons: p.n * (1 + reachOf(p.interval)) }),
      },
      basisValues: {
        statement: "4n(1 + β − α)ε",
        allowance: ({ n, interval: [alpha, beta] }) => ({
          measure: "relative",
          epsilons: 4 * n * (1 + beta - alpha),
        }),
      },
    },
  },
);

export default spaceFamily(hyperbolic);

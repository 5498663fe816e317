import { polynomialSpace as exactSpace } from "../../../../oracle/chebyshev/polynomial-space.js";
import { polynomialSpace } from "../../../../src/index.js";
import { integer } from "../../declarations/schema.js";
import { defineSpace, interval, measureOn } from "../kind.js";
import { dimensionShapes } from "../shapes.js";
import { spaceFamily } from "../space-family.js";

export const polynomials = defineSpace(
  { n: integer(1), interval },
  {
    summary: "the span of 1, u, …, u^(n−1) on an interval",
    example: { n: 4, interval: [0, 1] },
    shapes: dimensionShapes((order) => order, 8),
    dimension: ({ n }) => n,
    exact: (p) => exactSpace(p.n, p.interval),
    inDoubles: {
      space: (p) => polynomialSpace(p.n, p.interval),
      matrix: {
        statement: "nε",
        caveat: "normwise if 0 is inside the interval",
        allowance: (p) => ({ measure: measureOn(p.interval), epsilons: p.n }),
      },
      basisValues: { statement: "4nε", allowance: ({ n }) => ({ measure: "relative", epsilons: 4 * n }) },
    },
  },
);

export default spaceFamily(polynomials);

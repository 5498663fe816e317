import { trigonometricSpace as exactSpace } from "../../../../oracle/chebyshev/exponential-spaces.js";
import { trigonometricSpace } from "../../../../src/index.js";
import { defineSpace, interval, oddDimension, reachOf } from "../kind.js";
import { dimensionShapes, oddAtMost } from "../shapes.js";
import { spaceFamily } from "../space-family.js";

export const trigonometric = defineSpace(
  { n: oddDimension, interval },
  {
    summary: "the span of 1, sin u, cos u, sin 2u, cos 2u, … on an interval shorter than π",
    example: { n: 5, interval: [0, 2] },
    shapes: dimensionShapes(oddAtMost, Math.PI),
    dimension: ({ n }) => n,
    exact: (p) => exactSpace(p.n, p.interval),
    inDoubles: {
      space: (p) => trigonometricSpace(p.n, p.interval),
      matrix: {
        statement: "n(1+R)ε normwise, R = max(|α|, |β|)",
        caveat: "nε in each entry if α = 0 and (n−1)β ≤ 3",
        allowance: ({ n, interval: ends }) =>
          ends[0] === 0 && (n - 1) * ends[1] <= 3
            ? { measure: "relative", epsilons: n }
            : { measure: "normwise", epsilons: n * (1 + reachOf(ends)) },
      },
      basisValues: { statement: "4nε", allowance: ({ n }) => ({ measure: "relative", epsilons: 4 * n }) },
    },
  },
);

export default spaceFamily(trigonometric);

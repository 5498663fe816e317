import fc from "fast-check";
import { requireLength } from "../../../../core/size.js";
import { tensorEigenvalues } from "../../../../oracle/toeplitz/spline.js";
import { igaTensorLaplacian } from "../../../../src/index.js";
import { linearClaim } from "../../declarations/claim.js";
import { defineFamily } from "../../declarations/family.js";
import { integer, listOf } from "../../declarations/schema.js";
import type { Indexed } from "../../matrix/fields.js";
import { gridOrders, largeGrid } from "../orders.js";
import { gridRules, THESIS } from "../problems.js";
import { degreeFor } from "../splines.js";

function withDegrees(
  grid: fc.Arbitrary<number[]>,
  most: number,
): fc.Arbitrary<Record<"orders" | "degrees", number[]>> {
  return grid.chain((orders) =>
    fc.tuple(...orders.map((order) => degreeFor(order, most))).map((degrees) => ({ orders, degrees })),
  );
}

export default defineFamily(
  { orders: listOf(integer(1), "orders"), degrees: listOf(integer(1), "degrees") },
  {
    summary: "the B-spline Laplacian on a cube, with one order and one degree for each direction",
    source: THESIS,
    example: { orders: [4, 5], degrees: [2, 3] },
    size: ({ orders, degrees }) => {
      requireLength("params.degrees", degrees, orders.length);
      return orders.reduce((product, order) => product * order);
    },
    shapes: {
      plane: (scope) => withDegrees(gridOrders(scope, 2), 8),
      space: (scope) => withDegrees(gridOrders(scope, 3), 8),
      // Equal directions give multiple eigenvalues.
      square: ({ n }) => {
        const side = Math.floor(Math.sqrt(n));
        return degreeFor(side, 8).map((p) => ({ orders: [side, side], degrees: [p, p] }));
      },
    },
    extremeShapesFor: { eigenvalues: { "large-order": (scope) => withDegrees(largeGrid(scope), 3) } },
    problems: [
      {
        eigenvalues: {
          ...gridRules,
          truth: (params, { indices }: Indexed, { digits }) => tensorEigenvalues(params, indices, digits),
        },
      },
    ],
    methods: [
      {
        eigenvalues: {
          sums: {
            compute: ({ orders, degrees }, { indices }: Indexed) =>
              igaTensorLaplacian(orders, degrees).eigenvalues(indices),
            claim: {
              ...linearClaim(0, 16, "observed"),
              caveat: "that of iga-laplacian where a direction has an order over 1000",
            },
          },
        },
      },
    ],
  },
);

import fc from "fast-check";
import { requireLength } from "../../../../core/size.js";
import { Rational } from "../../../../oracle/numbers/real.js";
import { twoLevelEigenvalues, twoLevelMatrix } from "../../../../oracle/toeplitz/two-level.js";
import { twoLevelToeplitz } from "../../../../src/index.js";
import { gridOf, listOfLength, scaled, signed, sometimesZero } from "../../../generators/numbers.js";
import { anyShape, chainShapes, type Scope, type Shapes } from "../../../generators/shapes.js";
import { largest } from "../../answers/truth.js";
import { type ErrorClaim, EXACT, linearClaim } from "../../declarations/claim.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer, listOf, realRows } from "../../declarations/schema.js";
import type { Indexed } from "../../matrix/fields.js";
import { gridOrders, largeGrid } from "../orders.js";
import { closedFormMethods, gridRules, THESIS, withVectorProblems } from "../problems.js";

const RELATIVE = linearClaim(0, 12, "observed");

const eigenvalueClaim: ErrorClaim = {
  ...RELATIVE,
  caveat: "HRA when the symbol has one sign; otherwise beside its largest value",
  allowance: (evidence) => {
    const { coefficients: t }: { coefficients: number[][] } = evidence.params;
    const edge = (row: number[], y: number): Rational => Rational.of(row[1]).times(y).plus(row[0]);
    const corners = [2, -2].flatMap((x) => [2, -2].map((y) => edge(t[1], y).times(x).plus(edge(t[0], y))));
    const hasOneSign = corners.every(({ sign }) => sign >= 0) || corners.every(({ sign }) => sign <= 0);
    const norm = largest(corners.map((corner) => corner.abs()));
    return { ...RELATIVE.allowance(evidence), ...(!hasOneSign && { measure: "normwise", norm }) };
  },
};

const random: Shapes<number[][]> = { random: () => gridOf(2, 2, signed(scaled(-2, 1))) };

const stencils: Shapes<number[][]> = {
  ...random,
  // The symbol has these values at its corners, some of them zero, as for the Laplacians.
  semidefinite: () =>
    listOfLength(4, sometimesZero(fc.integer({ min: 1, max: 999 }), 2)).map(([p, q, r, s]) => [
      [4 * (p + q + r + s), 2 * (p - q + r - s)],
      [2 * (p + q - r - s), p - q - r + s],
    ]),
  anisotropic: () =>
    fc.tuple(scaled(-40, 0), scaled(-500, 490)).map(([e, x]) => [
      [(2 + 2 * e) * x, -x],
      [-e * x, 0],
    ]),
};

const withOrders = (shapes: Shapes<number[][]>, orders = (scope: Scope) => gridOrders(scope, 2)) =>
  chainShapes(shapes, (coefficients, scope) =>
    orders(scope).map((drawn) => ({ orders: drawn, coefficients })),
  );

export default defineFamily(
  { orders: listOf(integer(1), "orders"), coefficients: realRows },
  {
    summary: "coefficients[|i₀ − k₀|][|i₁ − k₁|] for a 2×2 array, on a grid of orders[0] × orders[1] points",
    source: THESIS,
    example: {
      orders: [2, 3],
      coefficients: [
        [4, -1],
        [-1, 0],
      ],
    },
    size: ({ orders, coefficients }) => {
      requireLength("params.orders", orders, 2);
      requireLength("params.coefficients", coefficients, 2);
      requireLength("params.coefficients[0]", coefficients[0], 2);
      return orders[0] * orders[1];
    },
    shapes: withOrders(stencils),
    shapesFor: { eigenvectors: withOrders(random) },
    extremeShapesFor: {
      eigenvalues: { "large-order": (scope) => anyShape(withOrders(stencils, largeGrid), scope) },
    },
    problems: [
      {
        eigenvalues: {
          ...gridRules,
          truth: (params, { indices }: Indexed, { digits }) => twoLevelEigenvalues(params, indices, digits),
        },
      },
      about(withVectorProblems, twoLevelMatrix),
    ],
    methods: [
      via(closedFormMethods(eigenvalueClaim, EXACT), ({ orders, coefficients }) =>
        twoLevelToeplitz(orders, coefficients),
      ),
    ],
  },
);

import fc from "fast-check";
import { tabulate } from "../../../src/tabulate.js";
import type { TridiagonalPMatrix } from "../../../src/tridiagonal/p-matrix.js";
import {
  listOfLength,
  positiveShapes,
  scaled,
  sometimesZero,
  withRandomSigns,
} from "../../generators/numbers.js";
import { combineShapes, mapShapes, resized, type Shapes } from "../../generators/shapes.js";
import { alternatingVector, nonnegativeVector } from "../../generators/vectors.js";
import { linearClaim } from "../declarations/claim.js";
import type { Methods } from "../declarations/family.js";
import { unlessCancelling } from "../matrix/cancellation.js";
import type { Selection } from "../matrix/fields.js";

/** A pivot gathers a few roundings from each one before it, which mostly offset each other in a product. */
export const FROM_PIVOTS = linearClaim(4, 16, "observed");

/** What follows from accurate pivots. */
export const pMatrixMethods: Methods<TridiagonalPMatrix> = {
  matrix: { direct: { compute: (a) => a.expand(), claim: linearClaim(0, 1, "proved") } },
  bd: { pivots: { compute: (a) => a.bd(), claim: FROM_PIVOTS } },
  determinant: { pivots: { compute: (a) => a.determinant(), claim: FROM_PIVOTS } },
  "scaled-determinant": { pivots: { compute: (a) => ({ ...a.scaledDeterminant() }), claim: FROM_PIVOTS } },
  minor: {
    pivots: { compute: (a, { rows, columns }: Selection) => a.minor(rows, columns), claim: FROM_PIVOTS },
  },
  inverse: { pivots: { compute: (a) => a.inverse(), claim: FROM_PIVOTS } },
  solve: {
    pivots: {
      compute: (a, { rhs }: { rhs: number[] }) => a.solve(rhs),
      inputs: ({ rows }) =>
        fc.oneof(alternatingVector(rows), nonnegativeVector(rows)).map((rhs) => ({ rhs })),
      claim: unlessCancelling(FROM_PIVOTS, {
        matrix: "inverse",
        vector: "rhs",
        when: "no sum in A⁻¹·rhs cancels",
      }),
    },
  },
};

const sizes = positiveShapes((n) => 2 * n + 2);
const couplings = resized(
  { ...sizes, zeros: ({ n }) => listOfLength(n, sometimesZero(scaled(-3, 3))) },
  (n) => n - 1,
);

/** A positive diagonal, and opposite signs or a zero in each pair beside it. */
export const signSkewShapes: Shapes<Record<"subdiagonal" | "diagonal" | "superdiagonal", number[]>> =
  mapShapes(
    combineShapes({ subdiagonal: withRandomSigns(couplings), diagonal: sizes, superdiagonal: couplings }),
    (matrix, { n }) => ({
      ...matrix,
      superdiagonal: tabulate(n - 1, (k) =>
        matrix.subdiagonal[k] > 0 ? 0 - matrix.superdiagonal[k] : matrix.superdiagonal[k],
      ),
    }),
  );

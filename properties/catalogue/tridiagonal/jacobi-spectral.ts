import fc from "fast-check";
import { requireLength } from "../../../core/size.js";
import * as exact from "../../../oracle/tridiagonal/jacobi-spectral.js";
import { bidiagonalCoordinates, tightPermutation } from "../../../src/tridiagonal/recovery/coordinates.js";
import { jacobiFromSpectrum } from "../../../src/tridiagonal/recovery/recover.js";
import { mathOf } from "../../generators/draws.js";
import { fraction, listOfLength, positiveShapes, scaled } from "../../generators/numbers.js";
import { combineShapes, mapShapes, type Shapes } from "../../generators/shapes.js";
import { type Claim, EPSILON, EXACT } from "../declarations/claim.js";
import { about, defineFamily } from "../declarations/family.js";
import { reals } from "../declarations/schema.js";
import { eigenvalueShapes, GAPS_ONLY, recoveryMethods, recoveryProblems, SOURCE } from "./recovery.js";

type Params = { eigenvalues: number[]; normingConstants: number[] };

const shapes: Shapes<Params> = {
  ...combineShapes<Params>({ eigenvalues: eigenvalueShapes, normingConstants: positiveShapes(() => 2) }),
  // The diagonal is exactly zero.
  symmetric: ({ n }) =>
    listOfLength(n, fc.tuple(scaled(-3, 1), scaled(-3, 3))).map((draws) => {
      const depth = (i: number): number => Math.floor(Math.abs(i - (n - 1) / 2));
      const reach = (i: number): number => draws.slice(0, depth(i) + 1).reduce((sum, [gap]) => sum + gap, 0);
      return {
        eigenvalues: draws.map((_, i) => Math.sign(i - (n - 1) / 2) * reach(i)),
        normingConstants: draws.map((_, i) => draws[depth(i)][1]),
      };
    }),
  // The squares of the constants are out of range, but the matrix is not.
  "beyond-squares": (scope) =>
    fc
      .tuple(eigenvalueShapes.random(scope), listOfLength(scope.n, scaled(0, 0.8 * scope.binades)))
      .map(([eigenvalues, sizes]) => ({ eigenvalues, normingConstants: sizes.map((size) => 1 / size) })),
};

/** Rounding decides a near tie, so each constant gets an irrational factor of its own. */
const withoutTies = mapShapes(shapes, ({ eigenvalues, normingConstants }, scope) => ({
  eigenvalues,
  normingConstants: normingConstants.map((c, i) => c * (1 + mathOf(scope).log(i + 2) / Math.PI)),
}));

/** One eigenvalue in the middle half of each of n equal cells of [−1, 1]. */
const separated: Shapes<Params> = {
  separated: ({ n }) =>
    fc.tuple(listOfLength(n, fraction), listOfLength(n, scaled(-2, 1))).map(([places, normingConstants]) => ({
      eigenvalues: places.map((place, i) => (2 * i + 0.5 + place) / n - 1),
      normingConstants,
    })),
};

const rivalClaim: Claim = {
  statement: "10⁻¹¹ normwise",
  basis: "observed",
  caveat: "for n ≤ 40 and eigenvalues that are spread evenly; clusters cost most of the digits",
  allowance: () => ({ measure: "normwise", epsilons: 1e-11 / EPSILON }),
};

export default defineFamily(
  { eigenvalues: reals, normingConstants: reals },
  {
    summary:
      "the Jacobi matrix with distinct eigenvalues whose unit eigenvectors start with the positive normingConstants, to any scale",
    source: SOURCE,
    example: { eigenvalues: [1, 2, 4], normingConstants: [1, 2, 2] },
    size: ({ eigenvalues, normingConstants }) => {
      requireLength("params.normingConstants", normingConstants, eigenvalues.length);
      return eigenvalues.length;
    },
    shapes,
    shapesFor: {
      "tight-permutation": withoutTies,
      "tridiagonal/rkpw": separated,
      "tridiagonal/invbi": separated,
    },
    problems: [
      about(recoveryProblems, exact.jacobiMatrix),
      {
        "bidiagonal-coordinates": {
          summary: "the positive β, for the eigenvalues in the order given",
          truth: exact.bidiagonalCoordinates,
        },
        "tight-permutation": {
          summary: "the greedy order of the eigenvalues, in which each β is at most the gap that it spans",
          truth: exact.tightPermutation,
        },
      },
    ],
    methods: [
      recoveryMethods((p, method) => jacobiFromSpectrum(p.eigenvalues, p.normingConstants, method), {
        rkpw: rivalClaim,
        invbi: rivalClaim,
      }),
      {
        "bidiagonal-coordinates": {
          direct: {
            compute: (p) => bidiagonalCoordinates(p.eigenvalues, p.normingConstants),
            claim: GAPS_ONLY,
          },
        },
        "tight-permutation": {
          greedy: {
            compute: (p) => tightPermutation(p.eigenvalues, p.normingConstants),
            claim: { ...EXACT, caveat: "unless two candidates are within nε of a tie" },
          },
        },
      },
    ],
  },
);

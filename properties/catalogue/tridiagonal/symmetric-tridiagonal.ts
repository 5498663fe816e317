import fc from "fast-check";
import type { Result } from "../../../core/answer.js";
import { requireLength } from "../../../core/size.js";
import type { Real } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { normingConstants } from "../../../oracle/tridiagonal/norming-constants.js";
import { symmetricTridiagonalMatrix } from "../../../oracle/tridiagonal/symmetric-tridiagonal.js";
import { spectralData } from "../../../src/tridiagonal/spectral-data.js";
import {
  listOfLength,
  positiveShapes,
  scaled,
  sometimesZero,
  withRandomSigns,
} from "../../generators/numbers.js";
import { tridiagonalWithSpectrum } from "../../generators/prescribed.js";
import { combineShapes, resized, type Shapes } from "../../generators/shapes.js";
import { largestMagnitude, magnitude } from "../answers/truth.js";
import { type Claim, EPSILON, type Evidence, linearClaim, type Violation } from "../declarations/claim.js";
import { about, defineFamily } from "../declarations/family.js";
import { reals, realsOrNone } from "../declarations/schema.js";
import { amplified } from "../matrix/cancellation.js";
import { type Indexed, pickIndices } from "../matrix/fields.js";
import { matrixProblems } from "../matrix/problems.js";

type Params = { diagonal: number[]; offDiagonal: number[] };

const entries = withRandomSigns(positiveShapes((n) => n + 1));
const beside = withRandomSigns({
  ...positiveShapes((n) => n + 2),
  reduced: ({ n }) => listOfLength(n, sometimesZero(scaled(-3, 3))),
});

const shapes: Shapes<Params> = {
  ...combineShapes<Params>({ diagonal: entries, offDiagonal: resized(beside, (n) => n - 1) }),
  // Equal blocks joined by a small entry: eigenvalues in tight clusters.
  glued: ({ n }) =>
    fc.tuple(listOfLength(3, scaled(0, 2)), scaled(-50, -5)).map(([block, glue]) => ({
      diagonal: Array.from({ length: n }, (_, i) => block[i % 3]),
      offDiagonal: Array.from({ length: n - 1 }, (_, i) => (i % 3 === 2 ? glue : 1)),
    })),
};

const NORMWISE = linearClaim(4, 8, "observed", "normwise");

const eigenvalueClaim: Claim = {
  ...NORMWISE,
  caveat: "not HRA: the error is relative to the largest eigenvalue, also when indices leave it out",
  allowance: (evidence: Evidence<never, Indexed>) =>
    evidence.fields.indices
      ? amplified(NORMWISE, evidence as Evidence, largestMagnitude(evidence.ask("eigenvalues")))
      : NORMWISE.allowance(evidence as Evidence),
};

/** The absolute error that each constant is allowed, in units of ε. */
function constantAllowances(evidence: Evidence): number[] {
  const spectrum = evidence.ask("eigenvalues") as Real[];
  const norm = largestMagnitude(spectrum);
  const lambda = spectrum.map((value) => (norm.isZero ? 0 : toDouble(value.enclose(64).lower.over(norm))));
  const gap = (i: number): number =>
    Math.min(1, lambda[i] - (lambda[i - 1] ?? -2), (lambda[i + 1] ?? 2) - lambda[i]);
  return lambda.map((_, i) => NORMWISE.allowance(evidence).epsilons / Math.abs(gap(i)));
}

function constantFault(result: Result, evidence: Evidence): Violation | undefined {
  const found = result as number[];
  const truth = (evidence.truth as Real[]).map((c) => toDouble(magnitude(c)));
  const allowances = constantAllowances(evidence);
  const i = truth.findIndex((c, k) => Math.abs(found[k] - c) > allowances[k] * EPSILON);
  if (i >= 0)
    return { at: [i], flaw: `is ${found[i]}, but the truth is ${truth[i]}, further than its gap allows` };
  // In a tight cluster the single constants may be anything, but they still make up a unit vector.
  const length = Math.hypot(...found);
  const isUnit = Math.abs(length - 1) <= NORMWISE.allowance(evidence).epsilons * EPSILON;
  return isUnit ? undefined : `the result has length ${length}, not 1`;
}

const constantClaim: Claim = {
  statement: "4(n+2)ε·‖T‖/gap in each, absolutely",
  basis: "observed",
  caveat: "not HRA: the gap is that from its eigenvalue to the nearest other",
  allowance: (evidence) => ({
    measure: "normwise",
    epsilons: Math.max(...constantAllowances(evidence)) / toDouble(largestMagnitude(evidence.truth)),
  }),
  violation: constantFault,
};

export default defineFamily(
  { diagonal: reals, offDiagonal: realsOrNone },
  {
    summary: "symmetric tridiagonal, of any signs",
    example: { diagonal: [2, 2, 2], offDiagonal: [-1, -1] },
    size: ({ diagonal, offDiagonal }) => {
      requireLength("params.offDiagonal", offDiagonal, diagonal.length - 1);
      return diagonal.length;
    },
    shapes,
    withSpectrum: tridiagonalWithSpectrum,
    problems: [
      about(matrixProblems, ({ diagonal, offDiagonal }) => symmetricTridiagonalMatrix(diagonal, offDiagonal)),
      {
        "norming-constants": {
          summary: "the size of the first component of each unit eigenvector, by ascending eigenvalue",
          partial: true,
          truth: ({ diagonal, offDiagonal }) => normingConstants(diagonal, offDiagonal),
        },
      },
    ],
    methods: [
      {
        eigenvalues: {
          ql: {
            compute: (p, fields: Indexed) =>
              pickIndices(spectralData(p.diagonal, p.offDiagonal).eigenvalues, fields),
            claim: eigenvalueClaim,
          },
        },
        "norming-constants": {
          ql: {
            compute: (p) => spectralData(p.diagonal, p.offDiagonal).normingConstants,
            claim: constantClaim,
          },
        },
      },
    ],
  },
);

import fc from "fast-check";
import type { Matrix } from "../../../oracle/matrix.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import {
  type CountedPencil,
  countBelow,
  countedEigenvalues,
} from "../../../oracle/toeplitz/inertia/spectrum.js";
import { type DrawMath, mathOf } from "../../generators/draws.js";
import { fraction, listOfLength } from "../../generators/numbers.js";
import { type Claim, linearClaim } from "../declarations/claim.js";
import type { Methods, Problem, Problems } from "../declarations/family.js";
import { real, reals } from "../declarations/schema.js";
import { type Indexed, spectrumIndices } from "../matrix/fields.js";
import { matrixProblems } from "../matrix/problems.js";
import { anyIndex } from "./orders.js";

export const THESIS =
  "S.-E. Ekström, Matrix-Less Methods for Computing Eigenvalues of Large Structured Matrices";

/** Up to this order a drawn case asks for the whole spectrum. */
const WHOLE_SPECTRUM = 40;

/** The fields of a spectrum that can be asked for at any order. */
export const spectrumRules: Omit<Problem<never>, "truth"> = {
  ...matrixProblems.eigenvalues,
  summary: "ascending, repeated by multiplicity; with indices, at any order",
  reach: "any",
  inputs: ({ rows, draws }) =>
    rows <= WHOLE_SPECTRUM
      ? fc.constant({})
      : anyIndex(rows, { draws }).map((index) => ({ indices: [index] })),
};

/** What the oracle proves about a band pencil of any order. */
export const countedProblems: Problems<CountedPencil> = {
  eigenvalues: {
    ...spectrumRules,
    truth: (pencil, { indices }: Indexed) => countedEigenvalues(pencil, indices),
  },
  "count-below": {
    summary: "how many eigenvalues are less than bound, at any order",
    reach: "any",
    fields: { bound: real },
    truth: (pencil, { bound }: { bound: Rational }) => countBelow(pencil, bound),
  },
};

/** Inside the range, and at every scale of distance from its ends. */
const anyAngle = ({ pow }: DrawMath): fc.Arbitrary<number> =>
  fc.oneof(
    fraction.map((f) => (0.01 + 0.98 * f) * Math.PI),
    fraction.map((f) => pow(2, -40 * f)),
    fraction.map((f) => Math.PI - pow(2, -40 * f)),
  );

export const symbolRules: Omit<Problem<never>, "truth"> = {
  summary: "the symbol at each of angles, which lie in [0, π]",
  reach: "any",
  fields: { angles: reals },
  inputs: (scope) => listOfLength(2, anyAngle(mathOf(scope))).map((angles) => ({ angles })),
};

/** The same for a spectrum on a grid, which the oracle reaches from its ends. */
export const gridRules: Omit<Problem<never>, "truth"> = {
  ...spectrumRules,
  inputs: ({ rows }) =>
    rows <= WHOLE_SPECTRUM
      ? fc.constant({})
      : fc.tuple(fc.boolean(), fc.nat(3)).map(([isTop, k]) => ({ indices: [isTop ? rows - 1 - k : k] })),
};

export const vectorRules: Omit<Problem<never>, "truth"> = {
  summary:
    "one row for each eigenvalue: a right eigenvector of unit length, with its first nonzero component positive",
  reach: "any",
  needs: "square",
  ...spectrumIndices,
  answer: "ambiguous",
  residuals: matrixProblems.eigenvectors.residuals,
  inputs: ({ rows }) => fc.nat(rows - 1).map((index) => ({ indices: [index] })),
};

/** `matrixProblems`, where `verify` draws one eigenvector at a time and discards one of a multiple eigenvalue. */
export const withVectorProblems: Problems<Matrix> = {
  ...matrixProblems,
  eigenvectors: { ...matrixProblems.eigenvectors, ...vectorRules, reach: "band" },
};

export const VECTOR_CLAIM = linearClaim(0, 8, "observed");

interface ClosedForm {
  eigenvalues(indices?: readonly number[]): number[];
  eigenvectors(indices?: readonly number[]): number[][];
  expand(): number[][];
}

export function closedFormMethods(eigenvalueClaim: Claim, matrixClaim: Claim): Methods<ClosedForm> {
  return {
    eigenvalues: {
      "closed-form": { compute: (a, { indices }: Indexed) => a.eigenvalues(indices), claim: eigenvalueClaim },
    },
    eigenvectors: {
      "closed-form": { compute: (a, { indices }: Indexed) => a.eigenvectors(indices), claim: VECTOR_CLAIM },
    },
    matrix: { direct: { compute: (a) => a.expand(), claim: matrixClaim } },
  };
}

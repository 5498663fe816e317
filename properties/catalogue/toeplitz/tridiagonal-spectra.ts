/** The spectral tables that the plain and the sparse tridiagonal Toeplitz family share. */

import type { Complex } from "../../../core/answer.js";
import { Rational } from "../../../oracle/numbers/real.js";
import {
  type SparseToeplitz,
  sparseEigenvalues,
  sparseEigenvectors,
} from "../../../oracle/toeplitz/sparse.js";
import { type SparseTridiagonalToeplitz, sparseTridiagonalToeplitz } from "../../../src/index.js";
import { type ErrorClaim, EXACT, linearClaim } from "../declarations/claim.js";
import type { Methods, Problems } from "../declarations/family.js";
import { ofKind } from "../declarations/kind.js";
import { complex } from "../declarations/schema.js";
import type { Indexed } from "../matrix/fields.js";
import { spectrumRules, VECTOR_CLAIM, vectorRules } from "./problems.js";

type Entry = number | Complex<number>;
export type Params = SparseToeplitz<Entry>;

export const realOrComplex = ofKind(complex, { words: 'number, or {"re","im"} for eigenvalues' });

export const spectralProblems: Problems<SparseToeplitz> = {
  eigenvalues: {
    ...spectrumRules,
    truth: (params, { indices }: Indexed, { digits }) => sparseEigenvalues(params, indices, digits),
  },
  eigenvectors: {
    ...vectorRules,
    truth: (params, { indices }: Indexed, { digits }) => sparseEigenvectors(params, indices, digits),
  },
};

export const partsOf = (entry: Entry): Complex<number> =>
  typeof entry === "number" ? { re: entry, im: 0 } : entry;

const RELATIVE = linearClaim(0, 12, "observed");

const eigenvalueClaim: ErrorClaim = {
  ...RELATIVE,
  caveat: "with complex entries, beside |a| + 2√|bc|",
  allowance: (evidence) => {
    const { a, b, c }: Params = evidence.params;
    const relative = RELATIVE.allowance(evidence);
    const entries = [a, b, c].map(partsOf);
    if (entries.every(({ im }) => im === 0)) return relative;
    const [diagonal, below, above] = entries.map(({ re, im }) => Math.max(Math.abs(re), Math.abs(im)));
    const norm = Rational.of(Math.sqrt(below))
      .times(2 * Math.sqrt(above))
      .plus(diagonal);
    return { ...relative, measure: "normwise", norm };
  },
};

function matrixOf({ n, offset = 1, a, b, c }: Params): SparseTridiagonalToeplitz {
  return sparseTridiagonalToeplitz(n, offset, a, b, c);
}

export const spectralMethods: Methods<Params> = {
  eigenvalues: {
    "closed-form": {
      compute: (params, { indices }: Indexed) => {
        const matrix = matrixOf(params);
        return matrix.hasRealSpectrum ? matrix.eigenvalues(indices) : matrix.complexEigenvalues(indices);
      },
      claim: eigenvalueClaim,
    },
  },
  eigenvectors: {
    "closed-form": {
      compute: (params, { indices }: Indexed) => matrixOf(params).eigenvectors(indices),
      claim: VECTOR_CLAIM,
    },
  },
  matrix: { direct: { compute: (params) => matrixOf(params).expand(), claim: EXACT } },
};

import { transposed } from "../../../core/lists.js";
import { qr } from "../../../oracle/algebra/index.js";
import { cholesky, lu } from "../../../oracle/complex/factors.js";
import type { Matrix } from "../../../oracle/matrix.js";
import * as spectra from "../../../oracle/spectra/index.js";
import type { Problems } from "../declarations/family.js";
import { choleskyLadder, luLadder, qrLadder } from "./ladders/factors.js";
import { eigendecompositionLadder, svdLadder } from "./ladders/spectra.js";

const whole = { answer: "factorization", reach: "full", partial: true } as const;

/** Any right factorization passes. The truth is one of them, where the oracle can single one out. */
export const factorizations: Problems<Matrix> = {
  svd: {
    summary: "the thin A = u·diag(s)·vt, with s descending",
    ...whole,
    outputs: 3,
    ladder: svdLadder,
    truth: (a, _, { digits }) => {
      const { left, right } = spectra.singularVectors(a);
      return { u: transposed(left), s: spectra.singularValues(a, { digits }), vt: right };
    },
  },
  qr: {
    summary: "the thin A = q·r",
    ...whole,
    outputs: 2,
    ladder: qrLadder,
    truth: (a) => qr(a),
  },
  eigendecomposition: {
    summary: "the eigenvalues, and their vectors as the columns of a matrix",
    knownAs: ["eig", "eigh", "eigen"],
    ...whole,
    needs: "square",
    concerns: "eigenvalues",
    outputs: 2,
    ladder: eigendecompositionLadder,
    truth: (a, _, { digits }) => ({
      values: spectra.eigenvalues(a, { digits }),
      vectors: transposed<spectra.Eigenvalue>(spectra.eigenvectors(a, { digits })),
    }),
  },
  cholesky: {
    summary: "the lower triangular L with a positive diagonal and A = L·Lᴴ",
    knownAs: ["chol", "cho_factor", "potrf", "llt"],
    ...whole,
    needs: "positive-definite",
    complex: true,
    ladder: choleskyLadder,
    truth: (a) => cholesky(a),
  },
  lu: {
    summary: "by partial pivoting: row i of L·U is row permutation[i] of A",
    knownAs: ["lu_factor", "lup", "getrf"],
    ...whole,
    outputs: 3,
    complex: true,
    ladder: luLadder,
    truth: (a) => ({ ...lu(a) }),
  },
};

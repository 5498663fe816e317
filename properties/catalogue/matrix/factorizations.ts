import { transposed } from "../../../core/lists.js";
import { cholesky, lu } from "../../../oracle/complex/factors.js";
import * as complex from "../../../oracle/complex/index.js";
import { conjugate } from "../../../oracle/complex/value.js";
import type { Matrix } from "../../../oracle/matrix.js";
import type { Problems } from "../declarations/family.js";
import { choleskyCases, luCases } from "../equations/shapes.js";
import { eigendecompositionLadder } from "./ladders/eigenvalues.js";
import { choleskyLadder, luLadder, qrLadder } from "./ladders/factors.js";
import { svdLadder } from "./ladders/singular-values.js";

const whole = { answer: "factorization", reach: "full", partial: true, complex: true } as const;

/** Any right factorization passes. The truth is one of them, where the oracle can single one out. */
export const factorizations: Problems<Matrix> = {
  svd: {
    summary: "the thin A = u·diag(s)·vt, with s descending",
    ...whole,
    outputs: 3,
    ladder: svdLadder,
    truth: (a, _, { digits }) => {
      const { left, right } = complex.singularVectors(a);
      return {
        u: transposed(left),
        s: complex.singularValues(a, { digits }),
        vt: right.map((vector) => vector.map(conjugate)),
      };
    },
  },
  qr: {
    summary: "the thin A = q·r",
    ...whole,
    outputs: 2,
    ladder: qrLadder,
    truth: (a) => complex.qr(a),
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
      values: complex.eigenvalues(a, { digits }),
      vectors: transposed(complex.eigenvectors(a, { digits })),
    }),
  },
  cholesky: {
    summary: "the lower triangular L with a positive diagonal and A = L·Lᴴ",
    knownAs: ["chol", "cho_factor", "potrf", "llt"],
    ...whole,
    needs: "positive-definite",
    hardCases: choleskyCases,
    ladder: choleskyLadder,
    truth: (a) => cholesky(a),
  },
  lu: {
    summary: "by partial pivoting: row i of L·U is row permutation[i] of A",
    knownAs: ["lu_factor", "lup", "getrf"],
    ...whole,
    outputs: 3,
    hardCases: luCases,
    ladder: luLadder,
    truth: (a) => ({ ...lu(a) }),
  },
};

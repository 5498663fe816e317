/** What a family gets from a rank-revealing decomposition alone. */
import { mapValues } from "../../../core/record.js";
import type { Rrd } from "../../../src/rank-revealing/rrd.js";
import { type ErrorClaim, EXACT, HRA } from "../declarations/claim.js";
import type { Method, Methods } from "../declarations/family.js";
import type { Indexed } from "../matrix/fields.js";
import type { Algorithm } from "../matrix/structures.js";
import { leastSquaresClaim } from "../totally-positive/bd-methods.js";
import { oneVector, separatedClaim } from "../totally-positive/vector-methods.js";

export const RANK_REVEALING = "rank-revealing";

export const DEMMEL =
  "J. Demmel, M. Gu, S. Eisenstat, I. Slapničar, K. Veselić, Z. Drmač, Computing the singular value decomposition with high relative accuracy";

export const YE =
  "Q. Ye, Computing singular values of diagonally dominant matrices to high relative accuracy";

const SYMMETRIC = "only for a symmetric matrix";

type Rhs = { rhs: number[] };

/** For an answer whose every value is accurate. */
function values(compute: Method<Rrd>["compute"], claim: ErrorClaim): Algorithm<Rrd> {
  return { compute, claim, accuracy: (a) => ({ errorBound: a.errorBound() }) };
}

/** For one whose small entries need not be. */
function normwise(compute: Method<Rrd>["compute"], claim: ErrorClaim): Algorithm<Rrd> {
  const accuracyNotes = [`The error is within ${claim.statement}, as observed.`];
  return { compute, claim, accuracy: () => ({ accuracyNotes }) };
}

/** The claim of eigenvectors, from that of the values. */
export function eigenvectorClaim(claim: ErrorClaim): ErrorClaim {
  return { ...separatedClaim("eigenvalues", claim), caveat: SYMMETRIC };
}

/** By problem. `claim` is that of the values: HRA, unless the factors may be ill conditioned. */
export function rrdAlgorithms(claim: ErrorClaim = HRA): Record<string, Algorithm<Rrd>> {
  const ofInverse: ErrorClaim = {
    statement: `${claim.statement} normwise`,
    basis: "observed",
    allowance: (evidence) => ({ ...claim.allowance(evidence), measure: "normwise" }),
  };
  return {
    "singular-values": values((a, { indices }: Indexed) => a.singularValues(indices), claim),
    eigenvalues: values((a, { indices }: Indexed) => a.eigenvalues(indices), { ...claim, caveat: SYMMETRIC }),
    "singular-vectors": {
      ...normwise(
        (a, { indices }: Indexed) => ({ ...a.singularVectors(indices) }),
        separatedClaim("singular-values", claim),
      ),
      inputs: oneVector,
    },
    eigenvectors: {
      ...normwise((a, { indices }: Indexed) => a.eigenvectors(indices), eigenvectorClaim(claim)),
      inputs: oneVector,
    },
    determinant: values((a) => a.determinant(), claim),
    "scaled-determinant": values((a) => ({ ...a.scaledDeterminant() }), claim),
    solve: normwise((a, { rhs }: Rhs) => a.solve(rhs), leastSquaresClaim(claim)),
    "least-squares": normwise((a, { rhs }: Rhs) => a.leastSquares(rhs), leastSquaresClaim(claim)),
    inverse: normwise((a) => a.inverse(), ofInverse),
    pseudoinverse: normwise((a) => a.pseudoinverse(), ofInverse),
    rank: { compute: (a) => a.rank(), claim: EXACT },
  };
}

/** Borrow them with `via`. */
export function rrdMethods(claim?: ErrorClaim, name = RANK_REVEALING): Methods<Rrd> {
  return mapValues(rrdAlgorithms(claim), (method) => ({ [name]: method }));
}

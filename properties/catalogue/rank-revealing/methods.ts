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
  return { compute, claim, isNormwise: true, accuracy: () => ({ accuracyNotes }) };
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

export function increases(nodes: readonly number[]): boolean {
  return nodes.every((node, i) => i === 0 || nodes[i - 1] < node);
}

/** The methods of one problem, after a default that takes the first of `positive` where the nodes allow, and else of `general`. */
export function byNodes<Nodes>(
  isPositive: (nodes: Nodes) => boolean,
  positive: Methods<Nodes>[string],
  general: Methods<Nodes>[string],
): Methods<Nodes>[string] {
  const [usual, other] = [positive, general].map((named) => Object.entries(named)[0]);
  const pick = (nodes: Nodes): [string, Method<Nodes>] => (isPositive(nodes) ? usual : other);
  const chooser: Method<Nodes> = {
    ...usual[1],
    compute: (nodes, fields, onChoice) => {
      const [name, { compute }] = pick(nodes);
      onChoice?.(name);
      return compute(nodes, fields);
    },
    claim: {
      ...(usual[1].claim as ErrorClaim),
      ...(usual[1].claim !== other[1].claim && {
        caveat: `for a totally positive matrix; otherwise as ${other[0]}`,
      }),
      allowance: (evidence) => (pick(evidence.params)[1].claim as ErrorClaim).allowance(evidence),
    },
  };
  return { "by-nodes": chooser, ...positive, ...general };
}

/** What the two families of spectral data share: the problems about the recovered matrix, and its methods. */

import fc from "fast-check";
import type { Tridiagonal } from "../../../oracle/tridiagonal/jacobi-spectral.js";
import type { RecoveryMethod } from "../../../src/tridiagonal/recovery/recover.js";
import type { SymmetricTridiagonal } from "../../../src/tridiagonal/tridiagonal.js";
import { nodeShapes } from "../../generators/nodes.js";
import { withRandomSigns } from "../../generators/numbers.js";
import { chainShapes, mapShapes, type Shapes } from "../../generators/shapes.js";
import { type Claim, type Evidence, linearClaim } from "../declarations/claim.js";
import type { Method, Methods, Problems } from "../declarations/family.js";
import { hasOneSign } from "../matrix/cancellation.js";

export const SOURCE = "A. M. V. Mac Dowell da Costa, Recovery of tridiagonal matrices from spectral data";

export const GAPS_ONLY = linearClaim(8, 16, "observed");

const wholeMatrix: Claim = {
  ...GAPS_ONLY,
  caveat: "normwise if the eigenvalues have both signs",
  allowance: (evidence: Evidence<{ eigenvalues: number[] }>) => ({
    ...GAPS_ONLY.allowance(evidence as Evidence),
    measure: hasOneSign(evidence.params.eigenvalues) ? "relative" : "normwise",
  }),
};

export const recoveryProblems: Problems<Tridiagonal> = {
  tridiagonal: { summary: "the diagonal and the offDiagonal of the matrix", truth: (matrix) => matrix },
  "off-diagonal": { summary: "its offDiagonal alone", truth: ({ offDiagonal }) => offDiagonal },
};

const METHOD_NAMES: readonly RecoveryMethod[] = ["qd", "rkpw", "invbi", "invbi-tight", "de-boor-golub"];

/** `rivalClaims` are for the whole matrix. No rival has one for the off-diagonal alone. */
export function recoveryMethods<Params>(
  recover: (params: Params, method: RecoveryMethod) => SymmetricTridiagonal,
  rivalClaims: Partial<Record<RecoveryMethod, Claim>> = {},
): Methods<Params> {
  const each = (method: (name: RecoveryMethod) => Method<Params>): Record<string, Method<Params>> =>
    Object.fromEntries(METHOD_NAMES.map((name) => [name, method(name)]));
  return {
    tridiagonal: each((name) => ({
      compute: (params) => recover(params, name),
      claim: name === "qd" ? wholeMatrix : rivalClaims[name],
    })),
    "off-diagonal": each((name) => ({
      compute: (params) => recover(params, name).offDiagonal,
      claim: name === "qd" ? GAPS_ONLY : undefined,
    })),
  };
}

const increasing = nodeShapes({ degree: (n) => Math.min(n, 6) });

/** Distinct eigenvalues in any order. */
export const eigenvalueShapes: Shapes<number[]> = chainShapes(
  {
    ...increasing,
    "graded-signs": withRandomSigns(increasing).graded,
    ...mapShapes({ "from-zero": increasing.random }, (nodes) => nodes.map((node, i) => (i === 0 ? 0 : node))),
  },
  (nodes) => fc.shuffledSubarray(nodes, { minLength: nodes.length }),
);

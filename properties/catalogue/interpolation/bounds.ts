/** The claims of the Newton basis that are bounds of their own, and not a multiple of nε. */
import { barycentricWeights, newtonMatrix } from "../../../oracle/interpolation/newton.js";
import { product, sum } from "../../../oracle/numbers/arithmetic.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { gamma } from "../../../src/arithmetic/error-bounds.js";
import { newtonCoefficientsWithBounds } from "../../../src/interpolation/divided-differences.js";
import { JUDGING_BITS, largest } from "../answers/truth.js";
import { type Claim, EPSILON, type ErrorClaim, type Evidence, linearClaim } from "../declarations/claim.js";
import { alternates, amplified, hasOneSign } from "../matrix/cancellation.js";
import { bdPerturbationFault } from "../totally-positive/perturbation.js";

type Data = Evidence<{ nodes: number[] }, { rhs: number[]; points: number[] }>;

function isMonotone(nodes: readonly number[]): boolean {
  return [1, -1].some((sign) => nodes.every((node, i) => i === 0 || sign * node > sign * nodes[i - 1]));
}

export const roundingClaim: ErrorClaim = {
  statement: "γ(4n−9), about (2n−4.5)ε",
  basis: "proved",
  caveat: "γ(1) for n ≤ 2",
  allowance: ({ n }) => ({ measure: "relative", epsilons: gamma(Math.max(4 * n - 9, 1)) / EPSILON }),
};

/** Moves the nodes up and down by turns in sorted order, which changes the gaps between neighbours most. */
export const perturbationClaim: Claim = {
  ...linearClaim(0, 2, "proved"),
  statement: "2ε; nodes that move by a relative θ move the BD by at most Kθ/(1−Kθ)",
  violation: (result, { params: { nodes } }: Data) => {
    const rank = (node: number): number => nodes.filter((other) => other < node).length;
    const directions = nodes.map((node) => (-1) ** rank(node) * Math.sign(node));
    return bdPerturbationFault(newtonMatrix, nodes, directions, (result as { bd: number }).bd);
  },
};

/** The largest entry of the table of divided differences when every term is taken in absolute value. */
function tableSize({ params: { nodes }, fields: { rhs } }: Data): Rational {
  const size = (i: number, k: number): Rational => Rational.of(Math.abs(rhs[nodes.indexOf(nodes[i]) + k]));
  const rows = [nodes.map((_, i) => size(i, 0))];
  for (let k = 1; k < nodes.length; k++) {
    const entry = (later: Rational, i: number): Rational => {
      const span = Rational.of(nodes[i + k]).minus(nodes[i]);
      return span.isZero ? size(i, k) : later.plus(rows[k - 1][i]).over(span.abs());
    };
    rows.push(rows[k - 1].slice(1).map(entry));
  }
  return largest(rows.flat());
}

export function differencesClaim(claim: ErrorClaim): ErrorClaim {
  return {
    ...claim,
    caveat: "HRA for monotone nodes and alternating values; otherwise normwise, times the cancellation",
    allowance: (evidence: Evidence) => {
      const { params, fields }: Data = evidence;
      if (isMonotone(params.nodes) && alternates(fields.rhs)) return claim.allowance(evidence);
      return amplified(claim, evidence, tableSize(evidence));
    },
  };
}

export const runningBoundClaim: Claim = {
  ...differencesClaim(linearClaim(1.5, 0, "proved")),
  statement: "1.5nε, and each coefficient is within its running bound",
  invariant: (result, { params, fields, truth }: Data) => {
    const { bounds } = newtonCoefficientsWithBounds(params.nodes, fields.rhs);
    const fault = (result as number[]).findIndex((found, k) => {
      const { lower, upper } = (truth as Real[])[k].enclose(JUDGING_BITS);
      return largest([lower.minus(found), upper.minus(found).negated()]).compare(bounds[k]) > 0;
    });
    return fault < 0 ? undefined : `the error of result[${fault}] is past its bound of ${bounds[fault]}`;
  },
};

const LAGRANGE = linearClaim(3, 0, "proved");

export const interpolationClaim: ErrorClaim = {
  ...LAGRANGE,
  caveat: "HRA when the terms f_j·ℓ_j(x) have one sign; otherwise normwise, times their cancellation",
  allowance: (evidence: Evidence) => {
    const { params, fields }: Data = evidence;
    const nodes = params.nodes.map((node) => Rational.of(node));
    const weights = barycentricWeights(nodes);
    const termsAt = (x: number): Rational[] =>
      weights.map((weight, j) =>
        product([weight, fields.rhs[j], ...nodes.toSpliced(j, 1).map((node) => Rational.of(x).minus(node))]),
      );
    const terms = fields.points.map(termsAt);
    if (terms.every((row) => hasOneSign(row.map(({ sign }) => sign)))) return LAGRANGE.allowance(evidence);
    return amplified(LAGRANGE, evidence, largest(terms.map((row) => sum(row.map((term) => term.abs())))));
  },
};

import type { Rows } from "../../../core/answer.js";
import { stationaryVector } from "../../../oracle/markov/chain.js";
import type { Matrix } from "../../../oracle/matrix.js";
import { magnitude, realsIn } from "../answers/truth.js";
import { type ErrorClaim, type Evidence, linearClaim } from "../declarations/claim.js";
import type { Problems } from "../declarations/family.js";

export type Timed = { t?: number };

export const stationaryProblem: Problems<Matrix> = {
  stationary: {
    summary: "the x ≥ 0 of sum 1 with xᵀQ = 0, where Q is A with the diagonal that makes its rows sum to 0",
    reach: "full",
    needs: "square",
    truth: (a) => stationaryVector(a),
  },
};

export const STATIONARY = linearClaim(4, 8, "observed");

/**
 * An entry e⁻ᴸ has a condition number of about L. The roundings of a slow rate in K squarings add up at random.
 * `rho` is the largest row sum, and the diagonal of `rates` is not read.
 */
export function exponentialClaim<Params>(
  chainOf: (params: Params) => { rates: Rows<number>; rho: number },
): ErrorClaim {
  return {
    statement: "(16+2√K)(n+L)ε",
    basis: "observed",
    caveat:
      "the least nonzero entry is e^(ρt−L) for the largest row sum ρ, and t times the largest rate is at most 2^K",
    allowance: ({ n, params, fields: { t = 1 }, truth }: Evidence<Params, Timed>) => {
      const { rates, rho } = chainOf(params);
      const binades = realsIn(truth)
        .map((x) => magnitude(x).binade)
        .filter(Number.isFinite);
      const depth = rho * t - Math.LN2 * binades.reduce((least, binade) => Math.min(least, binade));
      const fastest = Math.max(...rates.map((row, i) => Math.max(...row.with(i, 0))));
      const squarings = Math.max(Math.log2(fastest) + Math.log2(t), 0);
      return { measure: "relative", epsilons: (16 + 2 * Math.sqrt(squarings)) * (n + Math.max(depth, 0)) };
    },
  };
}

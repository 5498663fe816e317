/** Claims that depend on the shape of a symbol, which is read here exactly and apart from the code under test. */

import { binomial } from "../../../oracle/numbers/combinatorics.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { tabulate } from "../../../src/tabulate.js";
import type { DrawMath } from "../../generators/draws.js";
import { largest } from "../answers/truth.js";
import type { ErrorClaim, Evidence } from "../declarations/claim.js";

export interface SymbolParams {
  readonly coefficients: readonly number[];
  readonly preconditioner?: readonly number[];
}

export function halfBandwidthOf({ coefficients, preconditioner = [1] }: SymbolParams): number {
  return Math.max(coefficients.length, preconditioner.length) - 1;
}

/** v(θ)·(1 + t)^m in powers of t = tan²(θ/2), from cos kθ·(1 + t)ᵏ = Σ_j C(2k, 2j)·(−t)ʲ. */
function inPowersOfT(v: readonly number[], m: number): Rational[] {
  return tabulate(m + 1, (power) =>
    v.reduce((sum, x, k) => {
      let weight = 0n;
      for (let j = 0; j <= power; j++)
        weight += (j % 2 ? -1n : 1n) * binomial(2 * k, 2 * j) * binomial(m - k, power - j);
      return sum.plus(Rational.of(x).times(k === 0 ? weight : 2n * weight));
    }, Rational.ZERO),
  );
}

function hasOneSign(values: readonly Rational[]): boolean {
  return values.every(({ sign }) => sign >= 0) || values.every(({ sign }) => sign <= 0);
}

/** Whether v has one sign in powers of t, so that it vanishes at most at 0 and π. */
export function isDefinite(params: SymbolParams): boolean {
  const { coefficients: v, preconditioner: u = [1] } = params;
  const m = halfBandwidthOf(params);
  return hasOneSign(inPowersOfT(v, m)) && inPowersOfT(u, m).every(({ sign }) => sign > 0);
}

/** Whether v′u − vu′ has one sign in powers of t too, so that f is monotone. */
export function isDefiniteAndMonotone(params: SymbolParams): boolean {
  const { coefficients, preconditioner = [1] } = params;
  const m = halfBandwidthOf(params);
  const [v, u] = [inPowersOfT(coefficients, m), inPowersOfT(preconditioner, m)];
  const slope = tabulate(2 * m + 1, (power) =>
    v.reduce((sum, x, a) => sum.plus(x.times(u[power - a] ?? 0).times(2 * a - power)), Rational.ZERO),
  );
  return isDefinite(params) && hasOneSign(slope);
}

const SAMPLES = 32;

/** Σ|v_k| over both sides of the diagonal, divided by the least of some samples of u: about max|f|. */
export function symbolSize(
  { coefficients, preconditioner: u = [1] }: SymbolParams,
  { cos }: DrawMath = Math,
): Rational {
  const norm = coefficients.reduce(
    (sum, x, k) => sum.plus(Rational.of(Math.abs(x)).times(k ? 2 : 1)),
    Rational.ZERO,
  );
  const sample = (i: number): number =>
    u.reduce((sum, x, k) => sum + (k ? 2 : 1) * x * cos((k * Math.PI * (i + 0.5)) / SAMPLES), 0);
  return largest(tabulate(SAMPLES, (i) => norm.over(Math.abs(sample(i)) || Math.abs(u[0]))));
}

/** The error is at most `epsilons`·ε·max|f|. */
export function absoluteClaim(epsilons: number, caveat = "not HRA"): ErrorClaim {
  return {
    statement: `${epsilons < 1e4 ? epsilons : epsilons.toExponential()}ε·max|f|`,
    basis: "observed",
    caveat,
    allowance: ({ params }) => ({ measure: "normwise", epsilons, norm: symbolSize(params) }),
  };
}

/**
 * Relative where `isRelative` holds, which `when` puts in words, and otherwise beside max|f|. A zero of order 2m
 * multiplies the rounding of an angle by as much.
 */
export function symbolClaim(when: string, isRelative: (params: SymbolParams) => boolean): ErrorClaim {
  return {
    statement: "8(m+2)ε",
    basis: "observed",
    caveat: `m is the half-bandwidth; HRA when ${when}, and otherwise beside max|f|`,
    allowance: (evidence: Evidence) => {
      const epsilons = 8 * (halfBandwidthOf(evidence.params) + 2);
      return isRelative(evidence.params)
        ? { measure: "relative", epsilons }
        : absoluteClaim(epsilons).allowance(evidence);
    },
  };
}

export const DEFINITE = "the symbol has one sign in powers of tan²(θ/2)";

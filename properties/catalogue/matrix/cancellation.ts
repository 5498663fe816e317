import type { Rows } from "../../../core/answer.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { JUDGING_BITS, largest, largestMagnitude, magnitude } from "../answers/truth.js";
import type { Allowance, ErrorClaim, Evidence } from "../declarations/claim.js";

/** An answer M·v, where the oracle gives M as the answer to `matrix` and v is the case's field `vector`. */
interface Product {
  readonly matrix: string;
  readonly vector: string;
  /** When nothing cancels, in words. */
  readonly when: string;
  /** A quick test for that, which saves asking for M. */
  readonly cannotCancel?: (vector: readonly number[]) => boolean;
}

export function hasOneSign(values: readonly number[]): boolean {
  return values.every((x) => x >= 0) || values.every((x) => x <= 0);
}

export function alternates(values: readonly number[]): boolean {
  return hasOneSign(values.map((x, i) => (i % 2 ? -x : x)));
}

/** `claim` made normwise and scaled by size/‖answer‖∞, where `size` is what the errors are small beside. */
export function amplified(claim: ErrorClaim, evidence: Evidence, size: Rational): Allowance {
  const answer = largestMagnitude(evidence.truth);
  const { epsilons } = claim.allowance(evidence);
  // Beside an answer of zeros any error is infinite, so it is measured against `size` itself.
  if (answer.isZero)
    return { measure: "normwise", epsilons: size.isZero ? Number.POSITIVE_INFINITY : epsilons, norm: size };
  return { measure: "normwise", epsilons: epsilons * Math.max(1, toDouble(size.over(answer))) };
}

/** The error is within `claim` of |M||v| in each entry. That is HRA exactly when no sum in M·v cancels. */
export function unlessCancelling(
  claim: ErrorClaim,
  { matrix, vector, when, cannotCancel }: Product,
): ErrorClaim {
  const allowance = (evidence: Evidence<never, Record<string, number[]>>): Allowance => {
    const values = evidence.fields[vector];
    const relative = claim.allowance(evidence as Evidence);
    if (cannotCancel?.(values)) return relative;
    const rows = evidence.ask(matrix) as Rows<Real>;
    const signs = rows.map((row) =>
      row.map((x, j) => x.enclose(JUDGING_BITS).lower.sign * Math.sign(values[j])),
    );
    if (signs.every(hasOneSign)) return relative;
    const sums = rows.map((row) =>
      row.reduce<Rational>((sum, x, j) => sum.plus(magnitude(x).times(Math.abs(values[j]))), Rational.ZERO),
    );
    return amplified(claim, evidence as Evidence, largest(sums));
  };
  return {
    ...claim,
    allowance,
    caveat: `HRA when ${when}; otherwise normwise, times the cancellation in the answer`,
  };
}

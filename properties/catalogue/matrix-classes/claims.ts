import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { toDecimal } from "../../../oracle/numbers/rounding.js";
import { magnitude } from "../answers/truth.js";
import { type Claim, type Evidence, EXACT, linearClaim } from "../declarations/claim.js";

/** For a membership test in guarded numbers. */
export const DECIDED: Claim = { ...EXACT, caveat: "a tie is decided exactly, or else refused" };

/** For a formula in guarded numbers, whose error is checked as it is computed. */
export const GUARDED: Claim = {
  ...linearClaim(4, 8, "proved"),
  caveat: "past the work limit, on a large input that cancels, only 8 digits may be right",
};

/** Irrational values are known to 20 digits, and a bound may be attained. */
const SLACK = Rational.ONE.scaled(-60).plus(1);

/** The result is near the exact bound, and that is on the right side of the quantity itself. */
export function boundClaim(
  claim: Claim,
  side: "upper" | "lower",
  quantity: (evidence: Evidence) => Real,
): Claim {
  const bounds = (bound: Real, value: Real): boolean => {
    const [low, high] = side === "upper" ? [value, bound] : [bound, value];
    return magnitude(low).compare(magnitude(high).times(SLACK)) <= 0;
  };
  const fault = (bound: Real, value: Real, name: string): string | undefined =>
    bounds(bound, value)
      ? undefined
      : `the ${side} bound ${toDecimal(bound, 19)} is on the wrong side of ${name} ${toDecimal(value, 19)}`;
  return {
    ...claim,
    statement: `${claim.statement}, and ${side === "upper" ? "an upper" : "a lower"} bound`,
    violation: (_, evidence) => fault(evidence.truth as Real, quantity(evidence), "the true value"),
    invariant: (result, { truth }) =>
      fault(Rational.of(result as number), truth as Real, "its exact formula"),
  };
}

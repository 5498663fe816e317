import { determinant } from "../../../oracle/algebra/index.js";
import type { Matrix } from "../../../oracle/matrix.js";
import { times } from "../../../oracle/numbers/arithmetic.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { JUDGING_BITS, magnitude, type Truth } from "../answers/truth.js";
import type { Problem } from "../declarations/family.js";

interface Scaled {
  readonly mantissa?: unknown;
  readonly exponent?: unknown;
}

/** ⌊log₂|x|⌋. */
function exponentOf(x: Rational): number {
  return x.binade - (x.abs().compare(Rational.ONE.scaled(x.binade)) < 0 ? 1 : 0);
}

export function scaledForm(value: Real): Truth {
  const { lower, upper } = value.enclose(JUDGING_BITS);
  if (lower.isZero) return { mantissa: lower, exponent: 0 };
  // The exact value may be far longer than its enclosure, and is needed only beside a power of two.
  const isClear = exponentOf(lower) === exponentOf(upper);
  const exponent = exponentOf(isClear ? lower : (value.exact() ?? magnitude(value)));
  return { mantissa: times(value, Rational.ONE.scaled(-exponent)), exponent };
}

/** Beside a power of two, an accurate result may lie in the next binade. */
function align(result: unknown, wanted: Truth): unknown {
  const { mantissa, exponent } = (result ?? {}) as Scaled;
  const trueExponent = Number((wanted as Scaled).exponent?.toString());
  if (typeof mantissa !== "number" || typeof exponent !== "number") return result;
  // A result far under the truth's binade must not underflow, or it would pass for a true zero.
  const aligned =
    mantissa && (mantissa * 2 ** (exponent - trueExponent) || Math.sign(mantissa) * Number.MIN_VALUE);
  return { mantissa: aligned, exponent: trueExponent };
}

export const scaledDeterminantProblem: Problem<Matrix> = {
  summary: "det A as mantissa·2^exponent with 1 ≤ |mantissa| < 2, which is never out of range",
  needs: "square",
  align,
  truth: (a) => scaledForm(determinant(a)),
};

import { determinant } from "../../oracle/algebra/index.js";
import type { Matrix } from "../../oracle/matrix.js";
import { times } from "../../oracle/numbers/arithmetic.js";
import { Rational, type Real } from "../../oracle/numbers/real.js";
import type { Problem } from "../family.js";
import { magnitude, type Truth } from "../judging/truth.js";
import { squareOnly } from "./fields.js";

interface Scaled {
  readonly mantissa?: unknown;
  readonly exponent?: unknown;
}

export function scaledForm(value: Real): Truth {
  const size = value.exact()?.abs() ?? magnitude(value);
  if (size.isZero) return { mantissa: size, exponent: 0 };
  const exponent = size.binade - (size.compare(Rational.ONE.scaled(size.binade)) < 0 ? 1 : 0);
  return { mantissa: times(value, Rational.ONE.scaled(-exponent)), exponent };
}

/** Beside a power of two, an accurate result may lie in the next binade. */
function align(result: unknown, wanted: Truth): unknown {
  const { mantissa, exponent } = (result ?? {}) as Scaled;
  const trueExponent = Number((wanted as Scaled).exponent?.toString());
  if (typeof mantissa !== "number" || typeof exponent !== "number") return result;
  return { mantissa: mantissa * 2 ** (exponent - trueExponent), exponent: trueExponent };
}

export const scaledDeterminantProblem: Problem<Matrix> = {
  summary: "det A as mantissa·2^exponent with 1 ≤ |mantissa| < 2, which is never out of range",
  validate: squareOnly,
  align,
  truth: (a) => scaledForm(determinant(a)),
};

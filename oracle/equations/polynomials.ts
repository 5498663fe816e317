/** Polynomials by their coefficients, the constant term first. */
import { LastbitError } from "../../core/error.js";
import { asPolynomial, type Gaussian, isZero, scaledValues } from "../complex/gaussian.js";
import { rootValues } from "../complex/roots.js";
import { fromParts, partsOf, type Value } from "../complex/value.js";
import { requireOrder } from "../limits.js";
import { Matrix } from "../matrix.js";
import { dotProduct, negate } from "../numbers/arithmetic.js";
import { Rational } from "../numbers/real.js";
import { bitsForDigits, DEFAULT_DIGITS } from "../numbers/rounding.js";
import { ordered } from "../spectra/eigenvalues.js";
import { rationalValues } from "../spectra/ties.js";

/** In the order of eigenvalues; undefined for the zero polynomial. */
export function orderedRoots(coefficients: readonly Gaussian[], digits: number): Value[] | undefined {
  const degree = coefficients.findLastIndex((c) => !isZero(c));
  if (degree <= 0) return degree < 0 ? undefined : [];
  // A root times the leading coefficient is an algebraic integer, as an eigenvalue is times its matrix's denominator.
  const { re, im } = coefficients[degree];
  const grid = Matrix.fromRows([[Rational.ratio(1n, im === 0n ? re : re * re + im * im)]]);
  const found = rootValues(asPolynomial(coefficients), bitsForDigits(digits), (parts) =>
    rationalValues(grid, parts),
  );
  return ordered(found, digits);
}

/** Repeated by multiplicity. Leading coefficients of zero are dropped. */
export function roots(coefficients: readonly Value[], digits = DEFAULT_DIGITS): Value[] {
  requireOrder(coefficients.length - 1, "bandOrder");
  const found = orderedRoots(scaledValues(coefficients, "the roots of a polynomial").integers, digits);
  if (found) return found;
  throw new LastbitError("outside-domain", "every number is a root of the zero polynomial");
}

/** By Horner's rule, which is exact for rationals. */
export function evaluate(coefficients: readonly Value[], points: readonly Value[]): Value[] {
  requireOrder(coefficients.length - 1, "bandOrder");
  return points.map(partsOf).map((x) =>
    coefficients.reduceRight((value, coefficient) => {
      const [{ re, im }, c] = [partsOf(value), partsOf(coefficient)];
      return fromParts(
        dotProduct([re, im, c.re], [x.re, negate(x.im), Rational.ONE]),
        dotProduct([re, im, c.im], [x.im, x.re, Rational.ONE]),
      );
    }, Rational.ZERO),
  );
}

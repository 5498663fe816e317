import { LastbitError } from "../../core/error.js";
import { requireSquare } from "../../core/size.js";
import { currentLimits } from "../limits.js";
import type { Matrix } from "../matrix.js";
import { once } from "../numbers/lazy.js";
import type { Rational, Real } from "../numbers/real.js";
import { bitsForDigits, DEFAULT_DIGITS } from "../numbers/rounding.js";
import { withScale } from "../numbers/scale.js";
import { squareFreeParts } from "../polynomials/integer-polynomial.js";
import { integerPolynomial } from "./characteristic/polynomial.js";
import { partsOf, scaledEigenvalue, unscaledEigenvalues } from "./eigenvalues.js";
import type { Eigenvalue } from "./general.js";
import { gram, singularValues, upright } from "./singular-values.js";
import { isJacobi, isRational, isZero, normalized, tightened } from "./structure.js";
import { overlapping } from "./ties.js";

export interface Repeated<Value> {
  readonly value: Value;
  readonly multiplicity: number;
}

/** Each eigenvalue once, in the order of `eigenvalues`, with its algebraic multiplicity. */
export function distinctEigenvalues(matrix: Matrix): Repeated<Eigenvalue>[] {
  requireSquare("a spectrum", matrix);
  const form = normalized(matrix);
  const values = unscaledEigenvalues(form);
  return repeated(
    values.map((value) => scaledEigenvalue(value, form.scale)),
    equalEigenvalues(form.a, values),
  );
}

/** Each singular value once, in descending order, with its multiplicity. */
export function distinctSingularValues(matrix: Matrix): Repeated<Real>[] {
  const { a, scale } = normalized(matrix);
  const values = singularValues(a);
  return repeated(
    values.map((value) => withScale(value, scale)),
    equalSingularValues(a, values),
  );
}

function repeated<Value>(values: readonly Value[], classes: readonly number[][]): Repeated<Value>[] {
  return classes.map((indices) => ({ value: values[indices[0]], multiplicity: indices.length }));
}

/** The indices of all eigenvalues of a tightened matrix, in classes of equal ones. */
export function equalEigenvalues(a: Matrix, values: readonly Eigenvalue[]): number[][] {
  const isCoupled = (i: number): boolean => i === 0 || !(isZero(a.at(i, i - 1)) || isZero(a.at(i - 1, i)));
  // The eigenvalues of an unreduced Jacobi matrix are simple, however close they are.
  if (isJacobi(a) && values.every((_, i) => isCoupled(i))) return values.map((_, i) => [i]);
  return equalClasses(values, () => (isRational(a) ? a : undefined));
}

export function equalSingularValues(matrix: Matrix, values: readonly Real[]): number[][] {
  const a = upright(matrix);
  return equalClasses(values, () => (isRational(a) ? (tightened(gram(a)) as Matrix<Rational>) : undefined));
}

/**
 * Equal values always overlap. So once there are as many groups of overlapping values as the matrix has distinct
 * eigenvalues, each group is one value.
 */
function equalClasses(
  values: readonly Eigenvalue[],
  rationalMatrix: () => Matrix<Rational> | undefined,
): number[][] {
  const parts = values.map(partsOf);
  // Most values need no look at the entries, of which a triangular matrix may have millions.
  const distinct = once(() => {
    const a = rationalMatrix();
    return a && squareFreeParts(integerPolynomial(a)).reduce((sum, { factor }) => sum + factor.length - 1, 0);
  });
  // Most values part at a precision that is already known, which needs no exact count.
  const usualBits = bitsForDigits(DEFAULT_DIGITS);
  for (let bits = usualBits / 2; ; bits *= 2) {
    const [res, ims] = [parts.map(({ re }) => re.enclose(bits)), parts.map(({ im }) => im.enclose(bits))];
    const classes = overlapping([...values.keys()], res).flatMap((indices) => overlapping(indices, ims));
    const isPoint = (i: number): boolean => [res[i], ims[i]].every(({ lower, upper }) => lower.equals(upper));
    const isOneValue = (indices: number[]): boolean =>
      indices.every((i) => values[i] === values[indices[0]]) || indices.every(isPoint);
    if (classes.every(isOneValue) || (bits >= usualBits && classes.length === distinct())) {
      return classes.map((indices) => indices.sort((i, j) => i - j)).sort((x, y) => x[0] - y[0]);
    }
    if (bits >= Math.max(usualBits, currentLimits().zeroBits) && distinct() === undefined) {
      throw new LastbitError(
        "undecided",
        `two values agree to ${bits} bits, and with irrational entries it cannot be decided whether they are equal`,
      );
    }
  }
}

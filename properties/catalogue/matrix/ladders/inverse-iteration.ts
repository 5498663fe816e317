/**
 * The vectors behind the condition number of a complex matrix's value. A bound needs only their moduli, and the oracle's
 * vectors would spend minutes on proving parts zero.
 */
import { transposed } from "../../../../core/lists.js";
import { solve } from "../../../../oracle/complex/index.js";
import { matrixOf } from "../../../../oracle/complex/matrix.js";
import type { Value } from "../../../../oracle/complex/value.js";
import { Rational } from "../../../../oracle/numbers/real.js";
import { add, type Exact, eachPart, isZero, multiply, nearValue, subtract } from "../../answers/exact.js";
import { adjoint, diagonal, type Grid, minus, times } from "../../answers/grids.js";
import type { Specimen } from "./ladder.js";
import { frobenius, length, modulus, near, quotient } from "./sizes.js";

/** The shift is this near to its value, and values that share half as many bits count as one. */
const SHIFT_BITS = 96;

/** One exact step from a start with no pattern, as a unit vector. */
function vectorNear(a: Grid<Exact>, value: Exact): Exact[] {
  const offset = isZero(value) ? frobenius(a).scaled(-4 * SHIFT_BITS) : modulus(value).scaled(4 - SHIFT_BITS);
  const shifted = minus(a, diagonal(a.length, add(value, offset)));
  const start = a.map((_, k) => ({ re: Rational.of(Math.sin(k + 1)), im: Rational.of(Math.cos(k * k)) }));
  const x = solve(matrixOf(shifted), start).map(near);
  const size = length(x);
  return x.map((entry) => eachPart(entry, (part) => part.over(size)));
}

/** The value at `index`, or undefined if it is repeated. */
function simpleValue(values: readonly Value[], index: number): Exact | undefined {
  const all = values.map((value) => nearValue(value, SHIFT_BITS));
  const equal = all.filter(
    (other) => quotient(subtract(other, all[index]), all[index]) < 2 ** (-SHIFT_BITS / 2),
  );
  return equal.length === 1 ? all[index] : undefined;
}

/** The eigenvectors of Aᵀ and of A. */
export function eigenvectorPair(
  { a }: Specimen,
  values: readonly Value[],
  index: number,
): Exact[][] | undefined {
  const value = simpleValue(values, index);
  return value && [transposed(a), a].map((side) => vectorNear(side, value));
}

/** The left and the right vector, up to their phases. */
export function singularVectorPair(
  { a }: Specimen,
  values: readonly Value[],
  index: number,
): Exact[][] | undefined {
  const value = simpleValue(values, index);
  if (value === undefined || isZero(value)) return undefined;
  return [times(a, adjoint(a)), times(adjoint(a), a)].map((gram) => vectorNear(gram, multiply(value, value)));
}

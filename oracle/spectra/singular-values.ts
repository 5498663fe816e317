import { LastbitError } from "../../core/error.js";
import { transposed } from "../../core/lists.js";
import { rank } from "../algebra/rank.js";
import { Matrix } from "../matrix.js";
import { over } from "../numbers/arithmetic.js";
import { encloseSquareRoot } from "../numbers/ball.js";
import { lazyReals, once } from "../numbers/lazy.js";
import { type Enclosure, Rational, type Real } from "../numbers/real.js";
import { withScale } from "../numbers/scale.js";
import { verifiedSingularValues } from "../verified/spectra.js";
import type { SpectrumOptions } from "./eigenvalues.js";
import { bandPencil } from "./inertia/band.js";
import type { Pencil } from "./inertia/pencil.js";
import { gramPencil } from "./inertia/reflectors.js";
import { encloseByInertia, equalsByInertia, type SymmetricProblem } from "./inertia/spectrum.js";
import { tridiagonalPencil } from "./inertia/tridiagonal.js";
import { chosenIndices, isRational, normalized, tightened } from "./structure.js";
import { byRanks, staysBanded } from "./symmetric.js";
import { rationalValues } from "./ties.js";

/** The min(rows, columns) singular values in descending order, zeros included. */
export function singularValues(matrix: Matrix, options: SpectrumOptions = {}): Real[] {
  const count = Math.min(matrix.rows, matrix.columns);
  const indices = chosenIndices(options.indices, count);
  return verifiedSingularValues(matrix, indices, () => singularValuesInIntegers(matrix, indices));
}

function singularValuesInIntegers(matrix: Matrix, indices: readonly number[]): Real[] {
  const { a, scale } = normalized(matrix.rows < matrix.columns ? matrix.transposed() : matrix);
  const isBanded = staysBanded(a.rows, a.band.below + a.band.above, indices.length);
  return singularValuesByInertia(a, isBanded ? bandGramProblem(a) : fullGramProblem(a), indices).map(
    (value) => withScale(value, scale),
  );
}

/** The matrix or its transpose, tightened, with at least as many rows as columns. */
export function upright(matrix: Matrix): Matrix {
  return tightened(matrix.rows < matrix.columns ? matrix.transposed() : matrix);
}

/** Enough for the few digits that a condition number is usually wanted to, so that one pass serves. */
const USUAL_BITS = 34;

/** The condition number in the 2-norm: the greatest singular value over the least. */
export function spectralCondition(a: Matrix): Real {
  const [greatest, least] = singularValues(a, { indices: [0, Math.min(a.rows, a.columns) - 1] });
  if (least.enclose(USUAL_BITS).lower.isZero)
    throw new LastbitError("singular", "the least singular value is 0, so the condition number is infinite");
  // A quotient of balls would ask both values for 128 bits, however few are wanted.
  const enclose = (bits: number): Enclosure[] => {
    const [above, below] = [greatest.enclose(bits + 3), least.enclose(bits + 3)];
    return [{ lower: above.lower.over(below.upper), upper: above.upper.over(below.lower) }];
  };
  return lazyReals(1, { enclose, exact: () => [over(greatest, least).exact()] })[0];
}

/** `problem` is that of AᵀA. */
export function singularValuesByInertia(
  a: Matrix,
  problem: SymmetricProblem,
  indices: readonly number[],
): Real[] {
  const places = indices.map((index) => a.columns - 1 - index);
  const values: Real[] = lazyReals(indices.length, {
    enclose: (bits) =>
      encloseByInertia(problem, places, bits).map((square) => encloseSquareRoot(square, bits)),
    equals: (k, t) => t.sign >= 0 && equalsByInertia(problem, places[k], t.times(t)),
    exact: () => rationalValues(a, values),
  });
  return values;
}

/** AᵀA, as a band matrix. */
export function gram(a: Matrix<Rational>): Matrix<Rational> {
  const { below, above } = a.band;
  const entry = (i: number, j: number): Rational => {
    const end = Math.min(Math.min(i, j) + below + 1, a.rows);
    let sum = Rational.ZERO;
    for (let k = Math.max(i - above, j - above, 0); k < end; k++)
      sum = sum.plus(a.at(k, i).times(a.at(k, j)));
    return sum;
  };
  const width = Math.min(below + above, a.columns - 1);
  return new Matrix(a.columns, a.columns, entry, { below: width, above: width });
}

/** Zeros and ties of AᵀA. */
function byGramRanks(a: Matrix): Omit<SymmetricProblem, "pencil"> {
  return {
    zeros: once(() => a.columns - rank(a)),
    multiplicity: (t) => (isRational(a) ? byRanks(tightened(gram(a))).multiplicity(t) : undefined),
  };
}

/** For the band AᵀA, which is tridiagonal if A is bidiagonal. */
export function bandGramProblem(a: Matrix): SymmetricProblem {
  const width = a.band.below + a.band.above;
  const pencil = (precision: number): Pencil => {
    // A relative change of η in the entries moves AᵀA by under 3η·(width + 1) times its largest entry: under a unit.
    const bits = precision + Math.ceil(Math.log2(width + 1)) + 3;
    const rounded = new Matrix(a.rows, a.columns, (i, j) => a.at(i, j).enclose(bits).lower, a.band);
    const nearby = (width <= 1 ? tridiagonalPencil : bandPencil)(tightened(gram(rounded)), precision);
    return { ...nearby, error: nearby.error + 1n };
  };
  return { ...byGramRanks(a), pencil };
}

export function fullGramProblem(a: Matrix): SymmetricProblem {
  const columns = transposed(a.toRows());
  return { ...byGramRanks(a), pencil: (precision) => gramPencil(columns, precision) };
}

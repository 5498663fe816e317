import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireList, requireVector } from "../arguments.js";
import { MIN_NORMAL } from "../arithmetic/range.js";
import { outOfRange, Wide } from "../arithmetic/wide.js";
import { chosenIndices, type IndexChoice, valueIndicesOf } from "../indices.js";
import { tabulate } from "../tabulate.js";

/** Bisection takes about 60n² steps on wide numbers. */
const MAX_BISECTION_ORDER = 1000;

/**
 * How many singular values are less than x > 0. With their negatives they are the eigenvalues of the
 * tridiagonal matrix with a zero diagonal and a_0, b_0, a_1, … beside it, so count its negative pivots.
 */
function countBelow(squares: readonly Wide[], x: Wide | number): number {
  const shift = Wide.of(x).negated();
  // A zero pivot is replaced as if its diagonal entry were larger by far less than a rounding of x.
  const nudge = Wide.of(x).times(2 ** -200);
  let pivot = shift;
  let negatives = 1;
  for (const square of squares) {
    pivot = shift.minus(square.over(pivot.sign === 0 ? nudge : pivot));
    if (pivot.sign < 0) negatives++;
  }
  return negatives - (squares.length + 1) / 2;
}

/** The normal double at or just under the singular value that has `rank` others below it. */
function bisect(squares: readonly Wide[], rank: number): number {
  let low = MIN_NORMAL;
  let high = Number.MAX_VALUE;
  for (;;) {
    const middle = high > 4 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2;
    if (middle === low || middle === high) return low;
    if (countBelow(squares, middle) > rank) high = middle;
    else low = middle;
  }
}

/** Each block between zeros of the superdiagonal loses one in rank if its diagonal has a zero. */
function nullity(diagonal: readonly number[], superdiagonal: readonly number[]): number {
  let count = 0;
  let singular = false;
  diagonal.forEach((entry, i) => {
    if (entry === 0 && !singular) count++;
    singular = (singular || entry === 0) && superdiagonal[i] !== 0;
  });
  return count;
}

/**
 * The singular values of an upper bidiagonal matrix, descending, to high relative accuracy. It is far slower
 * than `singularValues` and shares no step with it, which makes it a cross-check.
 */
export function singularValuesByBisection(
  diagonal: Numbers,
  superdiagonal: Numbers,
  indices?: IndexChoice,
): number[] {
  diagonal = plain(diagonal);
  superdiagonal = plain(superdiagonal);
  requireList("diagonal", diagonal, MAX_BISECTION_ORDER);
  const n = diagonal.length;
  requireVector("superdiagonal", superdiagonal, n - 1);
  const squares = tabulate(2 * n - 1, (k) =>
    Wide.of(k % 2 === 0 ? diagonal[k / 2] : superdiagonal[(k - 1) / 2]).pow(2),
  );
  const zeros = nullity(diagonal, superdiagonal);
  if (countBelow(squares, MIN_NORMAL) > zeros) {
    throw outOfRange("a singular value is positive but under", Wide.of(MIN_NORMAL));
  }
  const overflow = Wide.of(2).pow(1024);
  if (countBelow(squares, overflow) < n) throw outOfRange("a singular value is at least", overflow);
  const ranks = chosenIndices(valueIndicesOf(indices), n).map((index) => n - 1 - index);
  return ranks.map((rank) => (rank < zeros ? 0 : bisect(squares, rank)));
}

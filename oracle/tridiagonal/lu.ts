/** The LU factors of a shifted tridiagonal matrix as ratios of its leading minors D, and their exact derivatives. */

import { LastbitError } from "../../core/error.js";
import { requireOrder, requireTime } from "../limits.js";
import { sum } from "../numbers/arithmetic.js";
import { FREE_MINOR_BITS, requireTotalBits } from "../numbers/range.js";
import { Rational } from "../numbers/real.js";
import type { ShiftedTridiagonal } from "./tridiagonal.js";

type Factors = { readonly l: Rational[]; readonly u: Rational[] };
type Condition = Factors & { readonly max: Rational };

/** D[0] = 1, …, D[n]. `known` holds the first few, where they are those of another matrix. */
export function leadingMinors(matrix: ShiftedTridiagonal, known = [Rational.ONE]): Rational[] {
  const { subdiagonal: c, diagonal: a, superdiagonal: b, shift } = matrix;
  const rowBits = a.map((x, k) => Math.max(...[x, shift, b[k] ?? x, c[k] ?? x].map((y) => y.termBits)));
  const longest = rowBits.reduce((total, bits) => total + bits, 0);
  requireTotalBits(longest, (longest * a.length) / 2, FREE_MINOR_BITS);
  const minors = [...known];
  for (let k = known.length - 1; k < a.length; k++) {
    requireTime();
    const coupled = k === 0 ? Rational.ZERO : b[k - 1].times(c[k - 1]).times(minors[k - 1]);
    minors.push(a[k].minus(shift).times(minors[k]).minus(coupled));
  }
  return minors;
}

function factorableMinors(matrix: ShiftedTridiagonal): Rational[] {
  const minors = leadingMinors(matrix);
  const k = minors.findIndex((minor) => minor.isZero) - 1;
  if (k < 0 || k === matrix.diagonal.length - 1) return minors;
  throw new LastbitError("singular", `the pivot u[${k}] is zero, so there is no LU without pivoting`);
}

export function tridiagonalLu(matrix: ShiftedTridiagonal): Factors {
  requireOrder(matrix.diagonal.length, "bandOrder");
  const minors = factorableMinors(matrix);
  const u = matrix.diagonal.map((_, k) => minors[k + 1].over(minors[k]));
  return { l: matrix.subdiagonal.map((c, k) => c.over(u[k])), u };
}

/**
 * Σ|x·∂y/∂x|/|y| over the inputs x, for each entry y of the factors. A minor is affine in each entry of the matrix,
 * so a difference of two minors is its exact derivative. That takes O(n²) operations in all.
 */
export function tridiagonalLuCondition(matrix: ShiftedTridiagonal): { condC: Condition; condB: Condition } {
  const { subdiagonal: c, diagonal: a, superdiagonal: b, shift } = matrix;
  const n = a.length;
  requireOrder(n);
  const minors = factorableMinors(matrix);
  if (minors[n].isZero) {
    throw new LastbitError("singular", `the pivot u[${n - 1}] is zero, so its condition number is infinite`);
  }

  /** D[k]·D[k+1]·(∂u[k]/∂x)/u[k] for each k, times the step that `change` adds to an entry x of `row`. */
  const slopes = (row: number, change: Partial<ShiftedTridiagonal>): Rational[] => {
    const moved = leadingMinors({ ...matrix, ...change }, minors.slice(0, row + 1));
    return a.map((_, k) =>
      k < row ? Rational.ZERO : moved[k + 1].times(minors[k]).minus(moved[k].times(minors[k + 1])),
    );
  };
  const byDiagonal = a.map((x, i) => slopes(i, { diagonal: a.with(i, x.plus(1)) }));
  // The minors hold b[i] and c[i] only as a product, so the two have one relative derivative.
  const byCoupling = c.map((x, i) => slopes(i + 1, { subdiagonal: c.with(i, x.scaled(1)) }));
  // The entry of |L||U| at (i, i), times |D[i]|.
  const growth = a.map((_, i) =>
    minors[i + 1].abs().plus(
      i === 0
        ? 0
        : b[i - 1]
            .times(c[i - 1])
            .times(minors[i - 1])
            .abs(),
    ),
  );

  const condC: Rational[] = [];
  const condB: Rational[] = [];
  for (let k = 0; k < n; k++) {
    requireTime();
    const own = byDiagonal.map((slope) => slope[k]);
    // The shift is one input that moves the whole diagonal, so its terms are summed with their signs.
    const byShift = sum(own).times(shift).abs();
    const entries = sum(own.map((slope, i) => slope.times(a[i]).abs()));
    const couplings = sum(byCoupling.map((slope) => slope[k].abs().scaled(1)));
    // The derivative by a[i] has the factor D[i]², so this quotient leaves no large denominator.
    const grown = sum(own.map((slope, i) => exactQuotient(slope, minors[i]).abs().times(growth[i])));
    const scale = minors[k].times(minors[k + 1]).abs();
    const common = sum([byShift, entries, couplings]);
    condC.push(common.over(scale));
    condB.push(common.plus(grown).over(scale));
  }
  return { condC: withMultipliers(condC, c), condB: withMultipliers(condB, c) };
}

/** x/y, by one division of integers where that leaves no remainder. */
function exactQuotient(x: Rational, y: Rational): Rational {
  const quotient = x.numerator / y.numerator;
  if (quotient * y.numerator !== x.numerator) return x.over(y).reduced();
  return Rational.ratio(quotient * y.denominator, x.denominator, x.exponent - y.exponent);
}

/** l[k] = c[k]/u[k], and u[k] does not depend on c[k]. No relative change moves a zero. */
function withMultipliers(u: Rational[], subdiagonal: readonly Rational[]): Condition {
  const l = subdiagonal.map((c, k) => (c.isZero ? Rational.ZERO : u[k].plus(1)));
  return { max: [...l, ...u].reduce((x, y) => (x.compare(y) >= 0 ? x : y)), l, u };
}

/**
 * How far the double-double elimination can have moved a singular value. With L and U in pivot order, and completed by
 * the identity, its rounding errors give A = L·(D ± F)·U. Eliminating F too gives A = (I + Δ₁)·L·D·U·(I + Δ₂), and such
 * factors change each singular value by a relative ‖Δ₁‖ + ‖Δ₂‖ at most. The inverses are rounded, so this is no proof.
 */
import { range } from "../../../core/lists.js";
import { Wide } from "../../arithmetic/wide.js";
import { Row } from "../../m-matrices/row.js";
import { tabulate } from "../../tabulate.js";
import type { Factor, Factors } from "../factors.js";
import { addMultiple, dot } from "../scaled-vector.js";

export interface Uncertainty {
  /** η ≥ ‖Δ₁‖ + ‖Δ₂‖. It is infinite where a pivot, or a block of zeros, may be rounding error alone. */
  readonly perturbation: number;
  /** κ̂, from above: the larger condition number of L and U. */
  readonly condition: number;
}

/** The first columns of |L| and of |L⁻¹|, or the same for the transpose of U. */
export interface Magnitudes {
  readonly length: number;
  readonly itself: readonly Float64Array[];
  readonly inverse: readonly Float64Array[];
}

/** The first columns of E, and the first rows of H. */
type Multipliers = readonly [lower: readonly Float64Array[], upper: readonly Float64Array[]];

/** The error of an entry of L·D·U, beside that of |L|·|D|·|U|. */
export const errorUnit = (rank: number): number => (rank + 2) * 2 ** -102;

const magnitudes = (row: Row): Row => new Row(row.length, (i) => row.at(i).abs());

const inDoubles = (row: Row): Float64Array =>
  Float64Array.from({ length: row.length }, (_, i) => row.at(i).nearestDouble());

/** A lower triangular matrix ≥ 0 by its first columns. The others are those of `rest`·I. */
interface Lower {
  readonly columns: readonly Float64Array[];
  readonly rest: 0 | 1;
}

function times({ columns, rest }: Lower, x: Float64Array): Float64Array {
  const y = x.map((entry, i) => (i < columns.length ? 0 : rest * entry));
  for (const [k, column] of columns.entries()) addMultiple(y, x[k], column, k);
  return y;
}

function transposedTimes({ columns, rest }: Lower, x: Float64Array): Float64Array {
  return x.map((entry, k) => (k < columns.length ? dot(columns[k], x, k) : rest * entry));
}

/** √(‖M‖₁·‖M‖∞) ≥ ‖M‖₂ for their product M, in O(n²). */
function normOf(length: number, ...product: Lower[]): number {
  const ones: Float64Array = new Float64Array(length).fill(1);
  const rowSums = product.reduceRight((x, matrix) => times(matrix, x), ones);
  const columnSums = product.reduce((x, matrix) => transposedTimes(matrix, x), ones);
  return Math.sqrt(Math.max(...rowSums) * Math.max(...columnSums));
}

/** Without multipliers the perturbation is infinite. O(n²). */
export function uncertaintyFrom(
  l: Magnitudes,
  u: Magnitudes,
  multipliers: Multipliers | undefined,
): Uncertainty {
  let [perturbation, condition] = [0, 0];
  for (const [side, { length, itself, inverse }] of [l, u].entries()) {
    const [forth, back] = [itself, inverse].map((columns): Lower => ({ columns, rest: 1 }));
    condition = Math.max(condition, normOf(length, forth) * normOf(length, back));
    perturbation += multipliers
      ? normOf(length, forth, { columns: multipliers[side], rest: 0 }, back)
      : Number.POSITIVE_INFINITY;
  }
  // An overflow that meets a zero leaves NaN.
  const orInfinite = (x: number): number => (Number.isNaN(x) ? Number.POSITIVE_INFINITY : x);
  return { perturbation: orInfinite(perturbation), condition: orInfinite(condition) };
}

interface Triangle extends Magnitudes {
  /** The first columns of |L⁻¹|·|L|. */
  readonly spread: readonly Row[];
}

function triangleOf({ length, at, pivots = [] }: Factor): Triangle {
  const order = [...new Set([...pivots, ...range(0, length)])];
  const rank = pivots.length;
  const columns = pivots.map((_, k) => new Row(length, (i) => at(order[i], k)));
  // Column k of L⁻¹·L = I, from the last to the first.
  const inverse = columns.map(
    (column, k) => new Row(length, (i) => (i < rank ? Wide.of(Number(i === k)) : column.at(i).negated())),
  );
  for (let k = rank - 1; k >= 0; k--) {
    for (let j = k + 1; j < rank; j++) inverse[k].addMultiple(columns[k].at(j).negated(), inverse[j], j);
  }
  const [sizes, inverseSizes] = [columns.map(magnitudes), inverse.map(magnitudes)];
  const spread = sizes.map((column, k) => {
    const sum = new Row(length, (i) => (i < rank ? Wide.ZERO : column.at(i)));
    for (let j = k; j < rank; j++) sum.addMultiple(column.at(j), inverseSizes[j], j);
    return sum;
  });
  return { length, itself: sizes.map(inDoubles), inverse: inverseSizes.map(inDoubles), spread };
}

/** The multipliers E and H of the elimination of |D| − F, as a bound on those of any D ± F. undefined if a pivot is in doubt. */
function errorMultipliers(l: Triangle, diagonal: readonly Wide[], u: Triangle): Multipliers | undefined {
  const rank = diagonal.length;
  const sizes = diagonal.map((d) => d.over(diagonal[0]).abs());
  const errors = sizes.map((size) => size.times(errorUnit(rank)));
  const lower = tabulate(rank, () => new Float64Array(l.length));
  const [rows, pivots]: [Row[], Wide[]] = [[], []];
  for (let i = 0; i < l.length; i++) {
    const f = new Row(u.length, () => Wide.ZERO);
    for (let k = 0; k <= i && k < rank; k++)
      f.addMultiple(l.spread[k].at(i).times(errors[k]), u.spread[k], k);
    for (const [k, row] of rows.entries()) {
      const multiplier = f.at(k).over(pivots[k]);
      lower[k][i] = multiplier.nearestDouble();
      f.addMultiple(multiplier, row, k + 1);
    }
    if (i >= rank) {
      if (range(rank, u.length).some((j) => f.at(j).sign > 0)) return undefined;
      continue;
    }
    if (f.at(i).times(2).compare(sizes[i]) >= 0) return undefined;
    pivots.push(sizes[i].minus(f.at(i)));
    lower[i][i] = f.at(i).over(pivots[i]).nearestDouble();
    rows.push(f);
  }
  const upper = rows.map((row, k) =>
    Float64Array.from({ length: u.length }, (_, j) =>
      j > k ? row.at(j).over(pivots[k]).nearestDouble() : 0,
    ),
  );
  return [lower, upper];
}

/** O(n³), at any range and rank. */
export function uncertaintyOf({ left, diagonal, right }: Factors): Uncertainty {
  const [l, u] = [left, right].map(triangleOf);
  return uncertaintyFrom(l, u, errorMultipliers(l, diagonal, u));
}

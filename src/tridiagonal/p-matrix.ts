/**
 * Tridiagonal matrices whose pivots are known to high relative accuracy, and all that follows from those with no
 * subtraction. After Delgado, Orera and Peña, "Characterizations and accurate computations for tridiagonal Toeplitz
 * matrices". b_k is entry (k + 1, k), c_k is entry (k, k + 1), and δ_k are the pivots.
 */
import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireMinor, requireOrder, requireVector } from "../arguments.js";
import { type Scaled, toEntry, Wide } from "../arithmetic/wide.js";
import { tabulate, tabulateRows } from "../tabulate.js";
import type { Bd } from "../totally-positive/bd.js";
import { bd } from "../totally-positive/builder.js";

/** The limit for the operations that take O(n) time. Those that return a full matrix have the usual one. */
export const MAX_PIVOTS = 10_000_000;

function product(factors: Iterable<Wide>): Wide {
  let total = Wide.ONE;
  for (const factor of factors) total = total.times(factor);
  return total;
}

/** δ₀ = a₀ and δ_k = a_k − coupling_k/δ_{k−1}, which only adds where a coupling b·c is not positive. */
export function* plainPivots(
  length: number,
  diagonal: (k: number) => Wide,
  coupling: (k: number) => Wide,
): Generator<Wide> {
  for (let k = 0, pivot = Wide.ONE; k < length; k++) {
    const product = k === 0 ? Wide.ZERO : coupling(k);
    pivot = product.sign === 0 ? diagonal(k) : diagonal(k).minus(product.over(pivot));
    yield pivot;
  }
}

export function nonzeroPivot(pivot: Wide): Wide {
  if (pivot.sign !== 0) return pivot;
  throw new LastbitError("singular", "a pivot is zero: the matrix is singular");
}

export abstract class TridiagonalPMatrix {
  abstract readonly order: number;

  /** Entry (i, k) for |i − k| ≤ 1. */
  protected abstract entry(i: number, k: number): Wide | number;

  /** The pivots of the diagonal block of this length that starts at row `first`. */
  protected abstract pivots(first: number, length: number): Iterable<Wide>;

  /** The pivots δ′_k of an elimination from the bottom up, by row. */
  protected abstract upwardPivots(): Wide[];

  get rows(): number {
    return this.order;
  }

  get columns(): number {
    return this.order;
  }

  expand(): number[][] {
    requireOrder("the order", this.order);
    return tabulateRows(this.order, this.order, (i, k) => toEntry(this.#at(i, k), "matrix", i, k));
  }

  /** The bidiagonal decomposition, as rows. Its multipliers keep their signs. */
  bd(): number[][] {
    requireOrder("the order", this.order);
    const pivots = [...this.pivots(0, this.order)];
    const entry = (i: number, k: number): Wide | number =>
      i === k ? pivots[i] : Math.abs(i - k) > 1 ? 0 : this.#over(i, k, pivots[Math.min(i, k)]);
    return tabulateRows(this.order, this.order, (i, k) => toEntry(entry(i, k), "bd", i, k));
  }

  /** The matrix as a Bd. It must be totally nonnegative. */
  toBd(): Bd {
    return bd(this.bd());
  }

  determinant(): number {
    return this.#pivotProduct().toNumber("the determinant");
  }

  /** The determinant as mantissa·2^exponent, which is never out of range. */
  scaledDeterminant(): Scaled {
    return this.#pivotProduct().toScaled();
  }

  /** A product of entries beside the diagonal, and of the determinants of diagonal blocks. */
  minor(rows: Numbers, columns: Numbers): number {
    rows = plain(rows);
    columns = plain(columns);
    requireMinor({ rows: this.order, columns: this.order }, rows, columns);
    let minor = Wide.ONE;
    for (let k = 0, length = 1; k < rows.length; k += length) {
      const isInBlock = (l: number): boolean => rows[k + l] === rows[k] + l && columns[k + l] === rows[k] + l;
      length = 1;
      while (isInBlock(0) && isInBlock(length)) length++;
      minor = minor.times(
        isInBlock(0) ? product(this.pivots(rows[k], length)) : this.#at(rows[k], columns[k]),
      );
    }
    return minor.toNumber("the minor");
  }

  /** O(n²). Along a row, each entry is the last one times a multiplier, outward from the diagonal. */
  inverse(): number[][] {
    requireOrder("the order", this.order);
    const { diagonal, left, right } = this.#inverseFactors();
    return tabulate(this.order, (i) => {
      const row = new Array<number>(this.order);
      for (const [step, factors] of [
        [-1, left],
        [1, right],
      ] as const) {
        for (let k = i, entry = diagonal[i]; k >= 0 && k < this.order; k += step) {
          if (k !== i) entry = entry.times(factors[k]);
          row[k] = toEntry(entry, "inverse", i, k);
        }
      }
      return row;
    });
  }

  /** A⁻¹·rhs in O(n), with an error of O(n)·ε·|A⁻¹||rhs|: high relative accuracy where no sum in it cancels. */
  solve(rhs: Numbers): number[] {
    rhs = plain(rhs);
    requireVector("rhs", rhs, this.order);
    const { diagonal, left, right } = this.#inverseFactors();
    const upTo = rhs.map(Wide.of);
    for (let i = 1; i < this.order; i++) upTo[i] = upTo[i].plus(upTo[i - 1].times(left[i - 1]));
    const solution = new Array<number>(this.order);
    for (let i = this.order - 1, after = Wide.ZERO; i >= 0; i--) {
      solution[i] = toEntry(upTo[i].plus(after).times(diagonal[i]), "solution", i);
      after = after.plus(rhs[i]).times(right[i]);
    }
    return solution;
  }

  #at(i: number, k: number): Wide | number {
    return Math.abs(i - k) > 1 || Math.min(i, k) < 0 || Math.max(i, k) >= this.order ? 0 : this.entry(i, k);
  }

  #over(i: number, k: number, pivot: Wide): Wide {
    return Wide.of(this.#at(i, k)).over(nonzeroPivot(pivot));
  }

  #pivotProduct(): Wide {
    requireOrder("the order", this.order, MAX_PIVOTS);
    return product(this.pivots(0, this.order));
  }

  /** A⁻¹[i][k] is diagonal[i] times the factors left[k…i − 1] = −b/δ, or right[i + 1…k] = −c/δ′. */
  #inverseFactors(): Record<"diagonal" | "left" | "right", Wide[]> {
    const [down, up] = [[...this.pivots(0, this.order)], this.upwardPivots()];
    const left = down.map((pivot, k) => this.#over(k + 1, k, pivot).negated());
    const right = up.map((pivot, k) => this.#over(k - 1, k, pivot).negated());
    const diagonal = [Wide.ONE.over(up[0])];
    for (let k = 1; k < this.order; k++) diagonal.push(diagonal[k - 1].times(down[k - 1]).over(up[k]));
    return { diagonal, left, right };
  }
}

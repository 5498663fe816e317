import type { Complex } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { requireFinite, requireOrder } from "../arguments.js";
import { toEntry, Wide } from "../arithmetic/wide.js";
import { type IndexChoice, valueIndicesOf } from "../indices.js";
import { tabulateRows } from "../tabulate.js";
import { buildBd } from "../totally-positive/builder.js";
import { bdSingularValues } from "../totally-positive/spectrum.js";
import { MAX_PIVOTS, nonzeroPivot, plainPivots, TridiagonalPMatrix } from "../tridiagonal/p-matrix.js";
import type { TridiagonalFactors } from "../tridiagonal/tridiagonal.js";
import { sinPi } from "./closed-forms/angles.js";
import { realModes } from "./closed-forms/modes.js";
import { SparseTridiagonalToeplitz } from "./closed-forms/sparse.js";

/** With a² at least this times bc, the plain recurrence damps its errors, and has none from a root or a sine. */
const DAMPED_RATIO = 4.25;

/**
 * a on the diagonal, b below it and c above it. Spectra and tests take any entries. The rest needs a P-matrix, and
 * stays accurate however near that is to singular, because all the cancellation goes into one number. Immutable.
 */
export class TridiagonalToeplitz extends TridiagonalPMatrix {
  readonly order: number;
  readonly #a: number;
  readonly #b: number;
  readonly #c: number;
  readonly #product: Wide;
  /** The least real part of an eigenvalue. The principal minors are all positive exactly when it is. */
  readonly #least: Wide;
  readonly #spectrum: SparseTridiagonalToeplitz;

  constructor(n: number, a: number, b: number, c: number) {
    super();
    for (const [name, entry] of Object.entries({ a, b, c })) requireFinite(name, entry);
    this.#spectrum = new SparseTridiagonalToeplitz(n, 1, a, b, c);
    this.order = n;
    this.#a = a;
    this.#b = n > 1 ? b : 0;
    this.#c = n > 1 ? c : 0;
    this.#product = Wide.of(this.#b).times(this.#c);
    this.#least = this.#product.sign > 0 ? realModes(a, b, c)(1, n + 1) : Wide.of(a);
  }

  /** Whether every principal minor is positive. Exact, in O(1). */
  isPMatrix(): boolean {
    return this.#least.sign > 0;
  }

  /** Whether no minor is negative. Exact, in O(1). */
  isTotallyNonnegative(): boolean {
    return this.#least.sign >= 0 && this.#b >= 0 && this.#c >= 0;
  }

  /** The same as `isTotallyNonnegative`. */
  isTotallyPositive(): boolean {
    return this.isTotallyNonnegative();
  }

  /** Whether it is an M-matrix, which may be singular. Exact, in O(1). */
  isMMatrix(): boolean {
    return this.#least.sign >= 0 && this.#b <= 0 && this.#c <= 0;
  }

  /** The eigenvalues at `indices` of the ascending list, or all, for bc ≥ 0. O(1) each; high relative accuracy. */
  eigenvalues(indices?: IndexChoice): number[] {
    return this.#spectrum.eigenvalues(indices);
  }

  /** The same for any signs, by real and then imaginary part. */
  complexEigenvalues(indices?: IndexChoice): Complex<number>[] {
    return this.#spectrum.complexEigenvalues(indices);
  }

  /** Right eigenvectors of unit length, as rows, for bc > 0. O(n) each; high relative accuracy in every component. */
  eigenvectors(indices?: IndexChoice): number[][] {
    return this.#spectrum.eigenvectors(indices);
  }

  /** The multipliers and the pivots, in O(n). */
  lu(): TridiagonalFactors {
    requireOrder("n", this.order, MAX_PIVOTS);
    const [l, u] = [new Array<number>(this.order - 1), new Array<number>(this.order)];
    let k = 0;
    for (const pivot of this.pivots(0, this.order)) {
      if (k < l.length) l[k] = toEntry(Wide.of(this.#b).over(nonzeroPivot(pivot)), "l", k);
      u[k] = toEntry(pivot, "u", k);
      k++;
    }
    return { l, u };
  }

  /** The BD of the inverse, as rows. For an M-matrix it has no negative entry. */
  inverseBd(): number[][] {
    requireOrder("n", this.order);
    const pivots = this.upwardPivots().map(nonzeroPivot);
    return tabulateRows(this.order, this.order, (i, k) => {
      const numerator = i === k ? 1 : k === 0 ? -this.#b : i === 0 ? -this.#c : 0;
      return toEntry(Wide.of(numerator).over(pivots[Math.max(i, k)]), "bd", i, k);
    });
  }

  /** Descending, for bc ≥ 0. Changing the signs of b and c together keeps them, and gives a totally positive matrix. */
  singularValues(indices?: IndexChoice): number[] {
    if (this.#product.sign < 0) {
      throw new LastbitError(
        "outside-domain",
        `singular values need bc ≥ 0, but b is ${this.#b} and c is ${this.#c}`,
      );
    }
    const rows = this.bd();
    return bdSingularValues(
      buildBd(this.order, this.order, (set) => {
        for (const [i, row] of rows.entries())
          for (const [k, entry] of row.entries()) set(i, k, Math.abs(entry));
      }),
      valueIndicesOf(indices),
    );
  }

  protected entry(i: number, k: number): number {
    return i === k ? this.#a : i > k ? this.#b : this.#c;
  }

  protected pivots(_first: number, length: number): Iterable<Wide> {
    const sign = this.#product.sign;
    if (this.#least.sign < 0 || (this.#least.sign === 0 && sign < 0)) {
      const fault = `an eigenvalue has real part ${this.#least}`;
      throw new LastbitError("outside-domain", `the pivots are accurate for a P-matrix only, but ${fault}`);
    }
    const diagonal = Wide.of(this.#a);
    const isDamped = diagonal.times(diagonal).compare(this.#product.times(DAMPED_RATIO)) >= 0;
    return isDamped
      ? plainPivots(
          length,
          () => diagonal,
          () => this.#product,
        )
      : this.#shiftedPivots(length);
  }

  protected upwardPivots(): Wide[] {
    return [...this.pivots(0, this.order)].reverse();
  }

  /**
   * With s = √(bc) and λ the least eigenvalue, A − λI has the pivots s·sin((k + 2)φ)/sin((k + 1)φ), φ = π/(n + 1).
   * Adding λ back is a step of the qd algorithm with a positive shift, which subtracts nothing.
   */
  *#shiftedPivots(length: number): Generator<Wide> {
    const [root, parts] = [this.#product.sqrt(), this.order + 1];
    for (let k = 0, gain = this.#least; k < length; k++) {
      const ratio = sinPi(k + 2, parts) / sinPi(k + 1, parts);
      const pivot = root.times(ratio).plus(gain);
      yield pivot;
      if (ratio > 0) gain = this.#least.plus(gain.times(root).over(pivot).over(ratio));
    }
  }
}

/** The tridiagonal Toeplitz matrix of order n ≤ 10¹⁴ with a on its diagonal, b below it and c above it. */
export function tridiagonalToeplitz(n: number, a: number, b: number, c: number): TridiagonalToeplitz {
  return new TridiagonalToeplitz(n, a, b, c);
}

import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import {
  requireList,
  requireMinor,
  requireNonnegative,
  requireOrder,
  requirePositive,
  requireVector,
} from "../arguments.js";
import { productOf, toEntry, toNumbers, Wide } from "../arithmetic/wide.js";
import { chosenValues, type IndexChoice } from "../indices.js";
import { tabulate, tabulateRows } from "../tabulate.js";
import type { Bd } from "../totally-positive/bd.js";
import { buildBd } from "../totally-positive/builder.js";
import { bidiagonalLeastSquares, bidiagonalPseudoinverse, bidiagonalRank } from "./pseudoinverse.js";
import { wideSingularValues } from "./singular-values.js";

/** The limit for the operations that take O(n) time. Those that return a full matrix have the usual one. */
const MAX_BIDIAGONAL_ORDER = 1_000_000;

/** The limit for singular values, which take O(n²) time. */
const MAX_DQDS_ORDER = 20_000;

/** An upper bidiagonal matrix with diagonal a and superdiagonal b, of any signs. Immutable. */
export class Bidiagonal {
  readonly rows: number;
  readonly columns: number;
  readonly #a: readonly number[];
  readonly #b: readonly number[];

  constructor(diagonal: readonly number[], superdiagonal: readonly number[]) {
    requireList("diagonal", diagonal, MAX_BIDIAGONAL_ORDER);
    requireVector("superdiagonal", superdiagonal, diagonal.length - 1);
    this.rows = diagonal.length;
    this.columns = diagonal.length;
    this.#a = [...diagonal];
    this.#b = [...superdiagonal];
  }

  expand(): number[][] {
    requireOrder("the order", this.rows);
    return tabulateRows(this.rows, this.columns, (i, j) => toEntry(this.#entry(i, j), "matrix", i, j));
  }

  multiply(x: Numbers): number[] {
    x = plain(x);
    requireVector("x", x, this.columns);
    const term = (i: number, j: number): Wide =>
      j < x.length ? Wide.of(x[j]).times(this.#entry(i, j)) : Wide.ZERO;
    return tabulate(this.rows, (i) => toEntry(term(i, i).plus(term(i, i + 1)), "product", i));
  }

  determinant(): number {
    return productOf(this.rows, (i) => this.#a[i]).toNumber("the determinant");
  }

  /** Every minor of a bidiagonal matrix is the product of the diagonal of its submatrix. */
  minor(rows: Numbers, columns: Numbers): number {
    rows = plain(rows);
    columns = plain(columns);
    requireMinor(this, rows, columns);
    return productOf(rows.length, (k) => this.#entry(rows[k], columns[k])).toNumber("the minor");
  }

  /** Back substitution: high relative accuracy where it never cancels, as with a, b ≥ 0 and alternating signs. */
  solve(rhs: Numbers): number[] {
    rhs = plain(rhs);
    requireVector("rhs", rhs, this.rows);
    this.#requireNonsingular("solve");
    const x = rhs.map(Wide.of);
    for (let i = this.rows - 1; i >= 0; i--) {
      if (i < this.#b.length) x[i] = x[i].minus(x[i + 1].times(this.#b[i]));
      x[i] = x[i].over(this.#a[i]);
    }
    return toNumbers(x, "solution");
  }

  /** Each entry is one product, A⁻¹[i][j] = −A⁻¹[i][j−1]·b_{j−1}/a_j, so signs do no harm. */
  inverse(): number[][] {
    requireOrder("the order", this.rows);
    this.#requireNonsingular("inverse");
    let entry = Wide.ZERO;
    return tabulateRows(this.rows, this.columns, (i, j) => {
      if (j < i) return 0;
      entry = (j === i ? Wide.ONE : entry.times(-this.#b[j - 1])).over(this.#a[j]);
      return toEntry(entry, "inverse", i, j);
    });
  }

  rank(): number {
    return bidiagonalRank(this.#a, this.#b);
  }

  pseudoinverse(): number[][] {
    requireOrder("the order", this.rows);
    return bidiagonalPseudoinverse(this.#a, this.#b);
  }

  /** The shortest solution, for any rank, in O(n). The error of entry i is at most (5n+4)ε·(|A⁺||rhs|)[i]. */
  leastSquares(rhs: Numbers): number[] {
    rhs = plain(rhs);
    requireVector("rhs", rhs, this.rows);
    return bidiagonalLeastSquares(this.#a, this.#b, rhs);
  }

  eigenvalues(indices?: IndexChoice): number[] {
    const ascending = this.#a.toSorted((x, y) => x - y);
    return chosenValues(ascending, "eigenvalues", indices);
  }

  singularValues(indices?: IndexChoice): number[] {
    requireOrder("the order", this.rows, MAX_DQDS_ORDER);
    return chosenValues(
      wideSingularValues(this.#a.map(Wide.of), this.#b.map(Wide.of)),
      "singular values",
      indices,
    );
  }

  /** The same matrix as a totally nonnegative one, for a > 0 and b ≥ 0. */
  toBd(): Bd {
    requireOrder("the order", this.rows);
    requirePositive("diagonal", this.#a);
    requireNonnegative("superdiagonal", this.#b);
    return buildBd(this.rows, this.columns, (set) => {
      for (const [i, a] of this.#a.entries()) set(i, i, a);
      for (const [i, b] of this.#b.entries()) set(i, i + 1, Wide.of(b).over(this.#a[i]));
    });
  }

  #entry(i: number, j: number): number {
    if (j === i) return this.#a[i];
    return j === i + 1 ? this.#b[i] : 0;
  }

  #requireNonsingular(operation: string): void {
    const i = this.#a.indexOf(0);
    if (i >= 0) {
      throw new LastbitError(
        "singular",
        `${operation} needs a nonsingular matrix, but diagonal[${i}] is zero`,
      );
    }
  }
}

/** The upper bidiagonal matrix with n diagonal and n − 1 superdiagonal entries, of any signs, zeros included. */
export function bidiagonal(diagonal: Numbers, superdiagonal: Numbers): Bidiagonal {
  return new Bidiagonal(plain(diagonal), plain(superdiagonal));
}

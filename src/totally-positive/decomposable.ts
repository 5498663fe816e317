import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireOrder } from "../arguments.js";
import { productOf, type Scaled, toEntry, type Wide } from "../arithmetic/wide.js";
import type { IndexChoice } from "../indices.js";
import * as operations from "../operations.js";
import { tabulateRows } from "../tabulate.js";
import type { Bd } from "./bd.js";
import { buildBd, type SetEntry } from "./builder.js";
import type { SignedBd } from "./signed.js";

/** The decomposition of order n whose nonzero entries `fill` sets, with any signs. */
export function signedRows(n: number, fill: (set: SetEntry) => void): number[][] {
  const rows = tabulateRows(n, n, () => 0);
  fill((i, j, value) => {
    rows[i][j] = toEntry(value, "bd", i, j);
  });
  return rows;
}

/**
 * A square matrix whose entries, determinant and Neville decomposition have formulas that are accurate with
 * any signs. The other operations go through the decomposition, and refuse a matrix whose signs do not suit.
 */
export abstract class Decomposable implements operations.Operations {
  readonly rows: number;
  readonly columns: number;
  #bd: Bd | undefined;

  constructor(n: number) {
    this.rows = n;
    this.columns = n;
  }

  /** Whether every minor is ≥ 0, decided exactly. */
  abstract isTotallyNonnegative(): boolean;
  abstract expand(): number[][];
  /** Sets the pivots and multipliers that are not zero, with their signs. */
  protected abstract fill(set: SetEntry): void;
  /** Throws "outside-domain", naming the cause, unless every minor is ≥ 0. */
  protected abstract requireTotallyPositive(): void;
  /** The i-th of n numbers whose product is the determinant. */
  protected abstract determinantFactor(i: number): Wide;

  /** The same as `isTotallyNonnegative`: a minor may be zero. */
  isTotallyPositive(): boolean {
    return this.isTotallyNonnegative();
  }

  /** The pivots and multipliers of Neville elimination, with their signs. For the matrix, use `expand`. */
  decompositionRows(): number[][] {
    requireOrder("the order", this.rows);
    return signedRows(this.rows, (set) => this.fill(set));
  }

  /** The same as `decompositionRows`. */
  toRows(): number[][] {
    return this.decompositionRows();
  }

  /** The matrix as a Bd. It must be totally nonnegative. */
  toBd(): Bd {
    requireOrder("the order", this.rows);
    this.requireTotallyPositive();
    this.#bd ??= buildBd(this.rows, this.rows, (set) => this.fill(set));
    return this.#bd;
  }

  /** What the borrowed operations work on. */
  protected decomposed(): Bd | SignedBd {
    return this.toBd();
  }

  determinant(): number {
    return productOf(this.rows, (i) => this.determinantFactor(i)).toNumber("the determinant");
  }

  scaledDeterminant(): Scaled {
    return productOf(this.rows, (i) => this.determinantFactor(i)).toScaled();
  }

  multiply(x: Numbers): number[] {
    return operations.multiply(this.decomposed(), plain(x));
  }

  solve(rhs: Numbers): number[] {
    return operations.solve(this.decomposed(), plain(rhs));
  }

  inverse(): number[][] {
    return operations.inverse(this.decomposed());
  }

  minor(rows: Numbers, columns: Numbers): number {
    return operations.minor(this.decomposed(), plain(rows), plain(columns));
  }

  eigenvalues(indices?: IndexChoice): number[] {
    return operations.eigenvalues(this.decomposed(), indices);
  }

  singularValues(indices?: IndexChoice): number[] {
    return operations.singularValues(this.decomposed(), indices);
  }

  leastSquares(rhs: Numbers): number[] {
    return operations.leastSquares(this.decomposed(), plain(rhs));
  }

  conditionInfinity(): number {
    return operations.conditionInfinity(this.decomposed());
  }
}

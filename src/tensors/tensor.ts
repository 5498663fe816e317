import { LastbitError } from "../../core/error.js";
import { isList, type Numbers, plain } from "../../core/typed-arrays.js";
import { invalid, requireNonnegative, requireVector } from "../arguments.js";
import type { Guarded, Lift } from "../arithmetic/guarded/guarded.js";
import { tabulate } from "../tabulate.js";

/** Lists of one length n, nested m deep. */
export type TensorInput = Numbers | readonly TensorInput[];

/** The same in plain arrays. */
export type TensorEntries = readonly number[] | readonly TensorEntries[];

export const MAX_TENSOR_ORDER = 20;
export const MAX_TENSOR_ENTRIES = 2 ** MAX_TENSOR_ORDER;

export function tooLargeTensor(): LastbitError {
  return new LastbitError("too-large", `a tensor may have at most ${MAX_TENSOR_ENTRIES} entries`);
}

function flattenInto(values: number[], name: string, entries: TensorInput, depth: number, n: number): void {
  if (depth === 1) {
    const line = plain(entries as Numbers);
    requireVector(name, line, n);
    values.push(...line);
    return;
  }
  if (!Array.isArray(entries) || entries.length !== n)
    throw invalid(name, `an array of length ${n}`, entries);
  for (let i = 0; i < n; i++) flattenInto(values, `${name}[${i}]`, entries[i], depth - 1, n);
}

/** A tensor of order m and dimension n, as n rows. A column stands for the m − 1 indices after the first. */
export class Tensor {
  readonly m: number;
  readonly n: number;
  readonly rows: readonly (readonly number[])[];

  constructor(entries: TensorInput) {
    let m = 0;
    for (let level: unknown = entries; isList(level) && m <= MAX_TENSOR_ORDER; level = level[0]) m++;
    if (m < 2 || entries.length < 2) {
      throw new LastbitError("invalid-input", "entries must be lists of at least 2, nested at least 2 deep");
    }
    [this.m, this.n] = [m, entries.length];
    if (this.n ** m > MAX_TENSOR_ENTRIES) throw tooLargeTensor();
    this.rows = tabulate(this.n, (i) => {
      const row: number[] = [];
      flattenInto(row, `entries[${i}]`, entries[i] as TensorInput, m - 1, this.n);
      return row;
    });
  }

  /** The column of the entry whose indices are all i. */
  diagonalColumn(i: number): number {
    return (i * (this.rows[0].length - 1)) / (this.n - 1);
  }

  diagonal(i: number): number {
    return this.rows[i][this.diagonalColumn(i)];
  }

  /** max(0, the largest entry of row i off the diagonal). */
  largestOffDiagonal(i: number): number {
    return this.rows[i].with(this.diagonalColumn(i), 0).reduce((most, entry) => Math.max(most, entry), 0);
  }

  /** For each column, x_j combined over its indices j in order. */
  byColumn<T>(x: readonly T[], combine: (earlier: T, last: T) => T): T[] {
    let values = [...x];
    for (let k = 2; k < this.m; k++)
      values = values.flatMap((earlier) => x.map((last) => combine(earlier, last)));
    return values;
  }

  /** For each column, the product of x over its indices. */
  monomials<T extends { times(other: T): T }>(x: readonly T[]): T[] {
    return this.byColumn(x, (earlier, last) => earlier.times(last));
  }

  /** For each column, its indices. */
  columnIndices(): number[][] {
    return this.byColumn(
      tabulate(this.n, (j) => [j]),
      (earlier, last) => [...earlier, ...last],
    );
  }

  requirePi(pi: readonly number[] | undefined): void {
    if (pi === undefined) return;
    requireVector("pi", pi, this.n);
    requireNonnegative("pi", pi);
  }

  /** The default is exactly 1/n in each place. */
  liftedPi(pi: readonly number[] | undefined, lift: Lift): Guarded[] {
    return tabulate(this.n, (j) => (pi ? lift(pi[j]) : lift(1).over(lift(this.n))));
  }
}

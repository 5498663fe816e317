import { INFINITESIMAL } from "../../arithmetic/infinitesimal.js";
import { isZero, Wide } from "../../arithmetic/wide.js";
import type { Entries } from "../bd.js";

/** The identity but for the block [[y, 0], [x, 1/y]] at rows and columns k−1 and k; x ≥ 0 and y > 0. */
export interface Bulge {
  readonly k: number;
  readonly x: Wide | number;
  readonly y: Wide | number;
}

/**
 * A bidiagonal decomposition of A that is updated in place, with no subtraction. Every algorithm is written
 * against this interface; only these loops exist twice, in doubles and in wide numbers.
 */
export interface Workspace extends Entries<Wide> {
  set(i: number, j: number, value: Wide | number): void;

  /** A view of the same storage as the decomposition of Aᵀ. */
  transposed(): Workspace;

  /** Zeroes B[k][c] for k ≥ first, from the last one down, and returns E_k of each that was not zero as a bulge. */
  factorsOf(c: number, first: number): Bulge[];

  /**
   * Zeroes B[r][k] for k ≥ first, from the last one down, and returns a bulge for each that was not zero. With u the
   * entry times the y of the bulge before it, and h = √(1 + u²), [[1, u], [0, 1]] times a rotation is [[h, 0], [u/h, 1/h]].
   */
  rotationsOf(r: number, first: number): Bulge[];

  /**
   * A ← A·M·M′·…, for bulges in order of decreasing k. Pivots must be positive. Rows of B above
   * `firstRow` are left alone, which is right if they are zero in the columns that the bulges touch.
   *
   * Each bulge moves left through the R's and D, and is absorbed by the C's, by two identities:
   *
   *     [[1, u], [0, 1]]·[[y, 0], [x, 1/y]] = [[z, 0], [x, 1/z]]·[[1, u/(yz)], [0, 1]]     z = y + xu
   *     E_k(v) E_{k+1}(b) E_k(w) = E_{k+1}(bw/s) E_k(s) E_{k+1}(bv/s)                      s = v + w
   *
   * All bulges advance together, one diagonal of B at a time, from the top right corner to the bottom left.
   * Steps on one diagonal do not wait for each other's divisions, and they touch consecutive memory.
   */
  chase(bulges: readonly Bulge[], firstRow?: number): void;

  /** A ← E_k(x)·A. B must be canonical, and stays so. Its columns before `firstColumn` must have no multipliers. */
  prepend(k: number, x: Wide, firstColumn?: number): void;
}

/** Makes a workspace of zeros. */
export type Allocate = (rows: number, columns: number) => Workspace;

/** A workspace that holds B. A zero pivot becomes an infinitesimal, so that bulges can pass it. */
export function load(b: Entries<Wide | number>, allocate: Allocate): Workspace {
  const work = allocate(b.rows, b.columns);
  for (let i = 0; i < b.rows; i++) {
    for (let j = 0; j < b.columns; j++) {
      const entry = b.at(i, j);
      work.set(i, j, i === j && isZero(entry) ? INFINITESIMAL : entry);
    }
  }
  return work;
}

/** The product E_last(x(last)) … E_first(x(first)) as bulges, without the factors that are the identity. */
export function descendingFactors(last: number, first: number, x: (k: number) => Wide | number): Bulge[] {
  const bulges: Bulge[] = [];
  for (let k = last; k >= first; k--) {
    const multiplier = x(k);
    if (!isZero(multiplier)) bulges.push({ k, x: multiplier, y: 1 });
  }
  return bulges;
}

/** A ← C_c·A, where C_c is the factor that column c of B stands for. */
export function prependColumn(work: Workspace, b: Entries<Wide | number>, c: number, firstColumn = 0): void {
  for (let i = c + 1; i < b.rows; i++) {
    const multiplier = b.at(i, c);
    if (!isZero(multiplier)) work.prepend(i, Wide.of(multiplier), firstColumn);
  }
}

/** A ← diag(f)·A, for f > 0. */
export function scaleRows(work: Workspace, f: (i: number) => Wide): void {
  for (let i = 0; i < work.rows; i++) {
    if (i < work.columns) work.set(i, i, work.at(i, i).times(f(i)));
    if (i === 0) continue;
    const ratio = f(i).over(f(i - 1));
    for (let j = 0; j < Math.min(i, work.columns); j++) work.set(i, j, work.at(i, j).times(ratio));
  }
}

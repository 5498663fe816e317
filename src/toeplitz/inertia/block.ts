import { DoubleDouble } from "../../arithmetic/double-double.js";
import { twoProduct, twoSum } from "../../arithmetic/error-free.js";
import type { Eliminator } from "./band-model.js";

/** The lower triangle of a small symmetric matrix in double-double, and what its eliminated pivots tell. */
export class Block implements Eliminator<DoubleDouble, Block> {
  /** How many pivots were negative. */
  below = 0;
  logDeterminant = 0;
  /** The largest term that was subtracted. The backward error is a few ε² times this. */
  growth = 0;
  readonly size: number;
  /** The high and the low part of each entry, side by side. A plain array is far cheaper to allocate than a typed one. */
  readonly #parts: number[];

  constructor(size: number) {
    this.size = size;
    this.#parts = new Array<number>(size * (size + 1)).fill(0);
  }

  set(i: number, k: number, { high, low }: DoubleDouble): void {
    const at = place(i, k);
    this.#parts[at] = high;
    this.#parts[at + 1] = low;
  }

  adopt(other: Block, rows: readonly number[]): void {
    this.below += other.below;
    this.logDeterminant += other.logDeterminant;
    this.growth = Math.max(this.growth, other.growth);
    const first = other.size - rows.length;
    for (let i = 0; i < rows.length; i++) {
      for (let k = 0; k <= i; k++) {
        const to = place(rows[i], rows[k]);
        const from = place(first + i, first + k);
        this.#parts[to] = other.#parts[from];
        this.#parts[to + 1] = other.#parts[from + 1];
      }
    }
  }

  eliminate(count: number): Block {
    const parts = this.#parts;
    for (let p = 0; p < count; p++) {
      let column = 0;
      for (let i = p + 1; i < this.size; i++) column = Math.max(column, Math.abs(parts[place(i, p)]));
      // Raising a pivot to ε times its column does as much harm as the growth that is then left.
      const given = this.#at(p, p);
      const least = Math.max(Number.EPSILON * column, 2 ** -500);
      const pivot = Math.abs(given.high) >= least ? given : DoubleDouble.of(given.high < 0 ? -least : least);
      if (pivot.high < 0) this.below++;
      this.logDeterminant += Math.log(Math.abs(pivot.high));
      this.growth = Math.max(this.growth, (column * column) / Math.abs(pivot.high));
      for (let i = p + 1; i < this.size; i++) {
        if (parts[place(i, p)] !== 0) this.#subtractRow(i, p, this.#at(i, p).over(pivot));
      }
    }
    return this;
  }

  #at(i: number, k: number): DoubleDouble {
    return DoubleDouble.of(this.#parts[place(i, k)]).plus(this.#parts[place(i, k) + 1]);
  }

  /** M[i][k] −= multiplier·M[k][p]. Nearly all the time goes here, so it makes no objects. */
  #subtractRow(i: number, p: number, { high, low }: DoubleDouble): void {
    const parts = this.#parts;
    for (let k = p + 1; k <= i; k++) {
      const from = k * (k + 1) + 2 * p;
      const to = i * (i + 1) + 2 * k;
      const product = twoProduct(high, parts[from]);
      const difference = twoSum(parts[to], -product[0]);
      const rest = difference[1] + parts[to + 1] - (product[1] + high * parts[from + 1] + low * parts[from]);
      const entry = twoSum(difference[0], rest);
      parts[to] = entry[0];
      parts[to + 1] = entry[1];
    }
  }
}

function place(i: number, k: number): number {
  return i >= k ? i * (i + 1) + 2 * k : k * (k + 1) + 2 * i;
}

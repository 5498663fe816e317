import { range } from "../../../core/lists.js";
import { DoubleDouble } from "../../arithmetic/double-double.js";
import { Wide } from "../../arithmetic/wide.js";
import type { Complement, Place } from "./pivoting.js";

/** The entries left_i·core_ij·right_j. */
export interface Graded {
  readonly left: readonly number[];
  readonly core: readonly (readonly number[])[];
  readonly right: readonly number[];
}

const SPLITTER = 2 ** 27 + 1;
const [FLOOR, CEILING] = [2 ** -128, 2 ** 128];
/** The exponent of 0. Twice this still fits an Int32Array. */
const BOTTOM = -(2 ** 28);
/** What restates a product for an exponent that is larger by −2, …, 2. Past that, one term of a sum is under 2⁻²⁵⁶ of the other. */
const ALIGNMENTS = Float64Array.of(2 ** 512, 2 ** 256, 1, 2 ** -256, 2 ** -512);

/** Double-doubles with the exponents of wide numbers, in typed arrays. */
class PreciseRow {
  readonly highs: Float64Array;
  readonly lows: Float64Array;
  readonly exponents: Int32Array;

  constructor(length: number) {
    this.highs = new Float64Array(length);
    this.lows = new Float64Array(length);
    this.exponents = new Int32Array(length).fill(BOTTOM);
  }

  set(j: number, high: number, low: number, exponent: number): void {
    const centered = Wide.fromParts(high, exponent);
    this.highs[j] = centered.significand;
    this.lows[j] = high === 0 ? 0 : low * (centered.significand / high);
    this.exponents[j] = Math.max(BOTTOM, centered.exponent);
  }

  rounded(j: number): Wide {
    return Wide.fromParts(this.highs[j], this.exponents[j]);
  }

  significand(j: number): DoubleDouble {
    return DoubleDouble.of(this.highs[j]).plus(this.lows[j]);
  }

  /** this[j] −= factor[0]·source[j] at these places. All the O(n³) work is here, so Dekker's product and Knuth's sum are spelt out. */
  subtract(factor: PreciseRow, source: PreciseRow, places: readonly number[]): void {
    const { highs, lows, exponents } = this;
    const a = -factor.highs[0];
    const aLow = -factor.lows[0];
    const a1 = SPLITTER * a - (SPLITTER * a - a);
    const a2 = a - a1;
    for (const j of places) {
      const exponent = factor.exponents[0] + source.exponents[j];
      const gap = exponents[j] - exponent;
      if (gap > 2) continue;
      const alignment = gap < -2 ? 1 : ALIGNMENTS[gap + 2];
      const b = source.highs[j] * alignment;
      const b1 = SPLITTER * b - (SPLITTER * b - b);
      const b2 = b - b1;
      const product = a * b;
      const tail =
        a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2 + (a * (source.lows[j] * alignment) + aLow * b);
      if (gap < -2) {
        this.set(j, product + tail, tail - (product + tail - product), exponent);
        continue;
      }
      const sum = highs[j] + product;
      const part = sum - highs[j];
      const error = highs[j] - (sum - part) + (product - part) + (lows[j] + tail);
      const high = sum + error;
      const low = error - (high - sum);
      highs[j] = high;
      lows[j] = low;
      if (!(Math.abs(high) >= FLOOR && Math.abs(high) < CEILING)) this.set(j, high, low, exponents[j]);
    }
  }

  /** The first of these places with the largest entry. */
  largestAmong(places: readonly number[]): number {
    const { highs, exponents } = this;
    let best = places[0];
    for (const j of places) {
      const gap = exponents[j] - exponents[best];
      if (gap > 0 || (gap === 0 && Math.abs(highs[j]) > Math.abs(highs[best]))) best = j;
    }
    return best;
  }
}

/** Complete pivoting in double-double arithmetic, at any range. */
export class PreciseComplement implements Complement {
  readonly rows: number;
  readonly columns: number;
  readonly #g: PreciseRow[];
  #rowsLeft: number[];
  #columnsLeft: number[];

  constructor({ left, core, right }: Graded) {
    [this.rows, this.columns] = [left.length, right.length];
    [this.#rowsLeft, this.#columnsLeft] = [range(0, this.rows), range(0, this.columns)];
    this.#g = core.map((entries, i) => {
      const row = new PreciseRow(this.columns);
      for (const [j, entry] of entries.entries()) {
        const [x, y, z] = [Wide.of(left[i]), Wide.of(entry), Wide.of(right[j])];
        const { high, low } = DoubleDouble.of(x.significand).times(y.significand).times(z.significand);
        row.set(j, high, low, x.exponent + y.exponent + z.exponent);
      }
      return row;
    });
  }

  at(i: number, j: number): Wide {
    return this.#g[i].rounded(j);
  }

  nextPivot(): Place | undefined {
    if (this.#columnsLeft.length === 0) return undefined;
    let place: Place | undefined;
    let largest = Wide.ZERO;
    for (const i of this.#rowsLeft) {
      const j = this.#g[i].largestAmong(this.#columnsLeft);
      if (this.at(i, j).abs().compare(largest) > 0) [place, largest] = [[i, j], this.at(i, j).abs()];
    }
    return place;
  }

  eliminate(p: number, q: number): void {
    this.#rowsLeft = this.#rowsLeft.filter((i) => i !== p);
    this.#columnsLeft = this.#columnsLeft.filter((j) => j !== q);
    const pivotRow = this.#g[p];
    const pivot = pivotRow.significand(q);
    const met = this.#columnsLeft.filter((j) => pivotRow.highs[j] !== 0);
    const multiplier = new PreciseRow(1);
    for (const row of this.#rowsLeft.map((i) => this.#g[i])) {
      if (row.highs[q] === 0) continue;
      const { high, low } = row.significand(q).over(pivot);
      multiplier.set(0, high, low, row.exponents[q] - pivotRow.exponents[q]);
      row.subtract(multiplier, pivotRow, met);
      row.set(q, 0, 0, 0);
    }
    this.#g[p] = new PreciseRow(this.columns);
  }
}

/** The entries of a rational matrix, read once, and cut into slices to any depth. */
import { range } from "../../core/lists.js";
import type { Size } from "../../core/size.js";
import { currentLimits, requireTime } from "../limits.js";
import type { Band, Matrix } from "../matrix.js";
import { abs, bitLength, exponentOf, lcm, shift } from "../numbers/integer.js";
import { powerOfTwo } from "../numbers/power-of-two.js";
import { Rational, type Real } from "../numbers/real.js";
import { isOrdinary } from "../numbers/scale.js";
import { reportProgress } from "../progress.js";
import { largestOf } from "./doubles.js";
import { BASE, DIGIT_BITS, peel, requireRoom, type Sliced, units } from "./sliced.js";
import { term, total } from "./sums.js";

/** Entry (i, j) is multiplied by 2^(rows[i] + columns[j]). */
export interface Scaling {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** A double from 2^−SAFE to 2^SAFE can be scaled within that range with no rounding. */
const SAFE = 900;
const SIGNIFICAND = 1n << 53n;
const NONE = Number.NEGATIVE_INFINITY;

export function isReadable(x: Real): x is Rational {
  return x instanceof Rational && isOrdinary(x);
}

/** NaN for any other rational. */
function asDouble({ numerator, denominator, exponent }: Rational): number {
  const fits = denominator === 1n && abs(numerator) < SIGNIFICAND && Math.abs(exponent) < SAFE;
  return fits ? Number(numerator) * powerOfTwo(exponent) : Number.NaN;
}

export class Entries implements Size {
  readonly rows: number;
  readonly columns: number;
  /** Row after row, with NaN where the entry is in `rationals`. */
  private readonly doubles: Float64Array;
  private rationals: Rational[] | undefined;
  /** For each entry an e with |entry| < 2^e, nearly the least; −∞ for zero. */
  readonly tops: Float32Array;

  private constructor({ rows, columns }: Size) {
    this.rows = rows;
    this.columns = columns;
    this.doubles = new Float64Array(rows * columns);
    this.tops = new Float32Array(rows * columns).fill(NONE);
  }

  /** Undefined as soon as an entry is irrational or long. */
  static of(a: Matrix): Entries | undefined {
    const { rows, columns, band, doubles } = a;
    // The slower routes then find them computed.
    if (!doubles && Math.max(rows, columns) <= currentLimits().order) a.toRows();
    const entries = new Entries(a);
    for (let i = 0; i < rows; i++) {
      reportProgress("reading the entries", i, rows);
      const end = Math.min(i + band.above + 1, columns);
      for (let j = Math.max(i - band.below, 0); j < end; j++) {
        const x = doubles ? doubles[i][j] : a.at(i, j);
        if (typeof x === "number") entries.setDouble(i * columns + j, x);
        else if (isReadable(x)) entries.setRational(i * columns + j, x);
        else return undefined;
      }
    }
    return entries;
  }

  private setDouble(place: number, x: number): void {
    if (x === 0) return;
    this.doubles[place] = x;
    this.tops[place] = exponentOf(x);
  }

  private setRational(place: number, x: Rational): void {
    const double = asDouble(x);
    this.setDouble(place, double);
    if (!Number.isNaN(double)) return;
    this.rationals ??= new Array(this.doubles.length);
    this.rationals[place] = x;
    this.tops[place] = x.binade + 1;
  }

  private at(place: number): Rational {
    return this.rationals?.[place] ?? Rational.of(this.doubles[place]);
  }

  isZero(i: number, j: number): boolean {
    return this.doubles[i * this.columns + j] === 0;
  }

  /** Whether Aᵀ = sign·A. */
  isSymmetric(sign: 1 | -1 = 1): boolean {
    const { rows: n, doubles } = this;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        const [below, above] = [i * n + j, j * n + i];
        if (doubles[below] === sign * doubles[above]) continue;
        if (!this.at(below).equals(sign < 0 ? this.at(above).negated() : this.at(above))) return false;
      }
    }
    return true;
  }

  /** The narrowest band. */
  band(): Band {
    let [below, above] = [0, 0];
    for (let i = 0; i < this.rows; i++) {
      for (let j = 0; j < Math.min(i - below, this.columns); j++) if (!this.isZero(i, j)) below = i - j;
      for (let j = this.columns - 1; j > i + above; j--) if (!this.isZero(i, j)) above = j - i;
    }
    return { below, above };
  }

  /** Whether Hadamard's bound is under 2^bits, once each row is made of integers. It is only a measure of cost. */
  hasMinorsUnder(bits: number): boolean {
    let left = bits;
    for (let i = 0; i < this.rows && left >= 0; i++) {
      const row = range(i * this.columns, (i + 1) * this.columns)
        .filter((place) => this.doubles[place] !== 0)
        .map((place) => this.at(place));
      const denominator = row.reduce((common, x) => lcm(common, x.denominator), 1n);
      const [lowest, top] = [extremes(row.map((x) => x.exponent))[0], extremes(row.map((x) => x.binade))[1]];
      left -= top - lowest + bitLength(denominator) + Math.log2(row.length + 1) / 2;
    }
    return left >= 0;
  }

  /** The largest of `tops` in each row and in each column, after a scaling. */
  lineTops(scaling?: Partial<Scaling>): Scaling {
    const [rows, columns] = [this.rows, this.columns].map((count) => new Float64Array(count).fill(NONE));
    const { rows: ofRows, columns: ofColumns } = this.completed(scaling);
    for (let i = 0, place = 0; i < this.rows; i++) {
      for (let j = 0; j < this.columns; j++) {
        const top = this.tops[place++] + ofRows[i] + ofColumns[j];
        if (top > rows[i]) rows[i] = top;
        if (top > columns[j]) columns[j] = top;
      }
    }
    return { rows: Array.from(rows), columns: Array.from(columns) };
  }

  private completed(scaling: Partial<Scaling> = {}): Scaling {
    const { rows = new Array(this.rows).fill(0), columns = new Array(this.columns).fill(0) } = scaling;
    return { rows, columns };
  }

  /** The scaled matrix, whose entries must be under ½, down to a level. */
  sliced(scaling: Partial<Scaling>, floor: number): Sliced {
    const { rows, columns, doubles, tops } = this;
    const { rows: ofRows, columns: ofColumns } = this.completed(scaling);
    const rest = new Float64Array(doubles.length);
    let long: LongDigits | undefined;
    for (let i = 0, place = 0; i < rows; i++) {
      requireTime();
      for (let j = 0; j < columns; j++, place++) {
        const x = doubles[place];
        const places = ofRows[i] + ofColumns[j];
        if (x === 0) continue;
        if (Math.abs(places) < SAFE && tops[place] + places > -SAFE && !Number.isNaN(x)) {
          rest[place] = x * powerOfTwo(places);
        } else {
          long ??= new LongDigits(this, floor);
          long.set(place, this.at(place), places);
        }
      }
    }
    const slices = peel(rest, 0, floor);
    const short = { rows, columns, slices, radius: units(largestOf(rest) > 0 ? 1 : 0, floor) };
    if (!long) return short;
    return slices.length === 0 && short.radius.isZero
      ? long.sliced()
      : total([term(short), term(long.sliced())]);
  }
}

/** The digits of the entries that doubles do not hold, from the level `floor` up to 0. */
class LongDigits {
  private readonly size: Size;
  private readonly floor: number;
  private readonly digits: Int32Array[];
  private readonly largest: Int32Array;
  private isExact = true;

  constructor({ rows, columns }: Size, floor: number) {
    this.size = { rows, columns };
    this.floor = floor;
    requireRoom(-floor, this.size);
    this.digits = Array.from({ length: 1 - floor }, () => new Int32Array(rows * columns));
    this.largest = new Int32Array(1 - floor);
  }

  /** For x·2^places, which the shift and the division together cut by less than a unit. */
  set(place: number, { numerator, denominator, exponent }: Rational, places: number): void {
    const twos = exponent + places - DIGIT_BITS * this.floor;
    this.isExact &&= denominator === 1n && twos >= 0;
    const sign = numerator < 0n ? -1 : 1;
    let rest = shift(abs(numerator), twos) / denominator;
    // Two digits at a time, since each operation on a BigInt makes a new one.
    for (let k = 0, window = 0; k < this.digits.length; k++) {
      if (k % 2 === 0) {
        window += Number(BigInt.asUintN(2 * DIGIT_BITS, rest));
        rest = shift(rest, -2 * DIGIT_BITS);
      }
      const carry = Math.floor(window / BASE + 0.5);
      const digit = window - carry * BASE;
      window = carry;
      if (digit === 0) continue;
      this.digits[k][place] = sign * digit;
      this.largest[k] = Math.max(this.largest[k], Math.abs(digit));
    }
  }

  sliced(): Sliced {
    const all = this.digits.map((digits, k) => ({ level: this.floor + k, digits, largest: this.largest[k] }));
    const slices = all.filter(({ largest }) => largest > 0).reverse();
    return { ...this.size, slices, radius: units(this.isExact ? 0 : 1, this.floor) };
  }
}

/** The shifts that bring lines with these tops under ½. A line of zeros stays as it is. */
export function underHalf(tops: readonly number[]): number[] {
  return tops.map((top) => (top === NONE ? 0 : -top - 1));
}

/** The least and the largest of the finite values, or 0 twice. */
export function extremes(values: readonly number[]): [number, number] {
  const finite = values.filter(Number.isFinite).sort((x, y) => x - y);
  return [finite[0] ?? 0, finite.at(-1) ?? 0];
}

export function spreadOf(values: readonly number[]): number {
  const [least, largest] = extremes(values);
  return largest - least;
}

/** What the binary forms of a sparse matrix share. */
import { complexEntry, type Entry, entryCount, integerEntry, type NumericArray, refusal } from "./array.js";
import type { NumberType } from "./binary.js";

type Real = number | string;

function sumIn(type: NumberType, x: Real, y: Real): Real {
  if (type === "b1") return Number(x !== 0 || y !== 0);
  if (type === "f8") return Number(x) + Number(y);
  if (type === "f4") return Math.fround(Number(x) + Number(y));
  if (type === "f2") throw refusal("a sparse matrix of half floats has an entry twice");
  const wrapped = type[0] === "i" ? BigInt.asIntN : BigInt.asUintN;
  return integerEntry(wrapped(8 * Number(type[1]), BigInt(x) + BigInt(y)));
}

/** Entries of one place add up in their own type and in their order, as in SciPy's `toarray`. */
export class SparseSum implements NumericArray {
  readonly shape: readonly number[];
  readonly entries: Entry[];
  readonly isSingle: boolean;
  private readonly type: NumberType;

  /** A shape of one length is a row. */
  constructor(shape: readonly number[], type: NumberType) {
    this.shape = shape;
    this.entries = new Array<Entry>(entryCount(shape)).fill(0);
    this.isSingle = type === "f4";
    this.type = type;
  }

  add(i: number, j: number, value: Entry): void {
    const [rows, columns] = [1, ...this.shape].slice(-2);
    if (!(Number.isInteger(i) && Number.isInteger(j) && i >= 0 && i < rows && j >= 0 && j < columns))
      throw refusal(`the sparse matrix is damaged: [${i}][${j}] is not a place in it`);
    const place = i * columns + j;
    if (this.entries[place] === 0) {
      this.entries[place] = value;
      return;
    }
    const [x, y] = [this.entries[place], value].map((z) => (typeof z === "object" ? z : { re: z, im: 0 }));
    this.entries[place] = complexEntry(sumIn(this.type, x.re, y.re), sumIn(this.type, x.im, y.im));
  }
}

/** The row or column of each value, from where each of `length` starts among at most `room` values. */
export function compressedPlaces(starts: readonly number[], length: number, room: number): Uint32Array {
  const isSound = starts.every(
    (start, k) => Number.isInteger(start) && (k === 0 ? start === 0 : start >= starts[k - 1]),
  );
  if (!isSound || starts.length !== length + 1 || starts[length] > room)
    throw refusal("the sparse matrix is damaged: its offsets do not fit its values");
  const places = new Uint32Array(starts[length] && entryCount([starts[length]]));
  for (let k = 0; k < length; k++) places.fill(k, starts[k], starts[k + 1]);
  return places;
}

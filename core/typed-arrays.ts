/** Typed arrays become plain ones at the entry points, since their `map` and `with` would round what is put in them. */
import type { Rows } from "./answer.js";
import { isRecord, mapValues } from "./record.js";

export type TypedArray = ArrayLike<number> & Iterable<number> & ArrayBufferView;

/** A list of numbers: an array, or a typed array such as a Float64Array. */
export type Numbers = readonly number[] | TypedArray;

export type NumberRows = readonly Numbers[];

/** A record in which each list of numbers may be a typed array. */
export type WithTypedArrays<Fields> = {
  [Key in keyof Fields]: Fields[Key] | (readonly number[] extends Fields[Key] ? TypedArray : never);
};

export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && "length" in value;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || isTypedArray(value);
}

/** A typed array as an array. Anything else is left as it is, for the checks that follow. */
export function plain<Other>(value: Other | TypedArray): Exclude<Other, TypedArray> | readonly number[] {
  return isTypedArray(value) ? Array.from(value) : (value as Exclude<Other, TypedArray>);
}

export function plainRows(rows: NumberRows): Rows<number> {
  return Array.isArray(rows) ? rows.map(plain) : (rows as Rows<number>);
}

export function plainFields<Fields>(record: WithTypedArrays<Fields>): Fields {
  const hasTyped = isRecord(record) && Object.values(record).some(isTypedArray);
  return (hasTyped ? mapValues(record, plain) : record) as Fields;
}

import { LastbitError } from "../../core/error.js";
import { larger, Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";

/** scale·entries, with scale > 0. The grading is all in the scale, so the entries can be squared. */
export interface ScaledVector {
  readonly scale: Wide;
  readonly entries: Float64Array;
}

/** With a largest entry of 1. One that then underflows is far too small beside it to matter. */
export function scaledVector(length: number, entry: (i: number) => Wide): ScaledVector {
  const values = tabulate(length, entry);
  const largest = values.map((value) => value.abs()).reduce(larger);
  const scale = largest.sign === 0 ? Wide.ONE : largest;
  return { scale, entries: Float64Array.from(values, (value) => value.over(scale).nearestDouble()) };
}

/** Σ x_i·y_i for i ≥ from. */
export function dot(x: Float64Array, y: Float64Array, from = 0): number {
  let sum = 0;
  for (let i = from; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** y_i += factor·x_i for i ≥ from. */
export function addMultiple(y: Float64Array, factor: number, x: Float64Array, from = 0): void {
  for (let i = from; i < y.length; i++) y[i] += factor * x[i];
}

/** Overwrites x with x/divisor. */
export function divide(x: Float64Array, divisor: number): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] /= divisor;
  return x;
}

export function unitVector(length: number, place: number): Float64Array {
  return new Float64Array(length).fill(1, place, place + 1);
}

/** A vector that shrinks below this has cancelled half its digits, which well-conditioned factors never let it. */
export const LEAST_NORM = 2 ** -26;

/** The norm of entries with this sum of squares. */
export function soundNorm(squares: number): number {
  const norm = Math.sqrt(squares);
  if (norm >= LEAST_NORM) return norm;
  throw new LastbitError(
    "outside-domain",
    "the factors do not reveal the rank: left or right is ill conditioned",
  );
}

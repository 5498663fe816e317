/** An instance of the kernel, and the vectors of one computation in its memory. */
import { tabulate } from "../tabulate.js";
import { type Functions, newKernel } from "./compiled.js";

/** Below this rank an instance costs more than it saves. */
const LEAST_KERNEL_RANK = 24;

export interface Arena {
  readonly kernel: Functions;
  /** Of zeros, and followed by one more. */
  readonly vector: (length: number) => Float64Array;
}

/** With room for vectors of these lengths. undefined where a kernel is not worth having, or not to be had. */
export function arenaFor(rank: number, lengths: readonly number[]): Arena | undefined {
  const kernel = rank < LEAST_KERNEL_RANK ? undefined : newKernel();
  if (kernel === undefined) return undefined;
  const bytesOf = (length: number): number => 16 * ((length >> 1) + 1);
  const buffer = kernel.reserve(lengths.reduce((bytes, length) => bytes + bytesOf(length), 0));
  let used = 0;
  const vector = (length: number): Float64Array => {
    used += bytesOf(length);
    return new Float64Array(buffer, used - bytesOf(length), length);
  };
  return { kernel, vector };
}

/** Views of the first `length` entries of each row of a table. */
export function rowsOf(table: Float64Array, count: number, length: number, width = length): Float64Array[] {
  return tabulate(count, (k) => table.subarray(k * width, k * width + length));
}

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

/** Fresh memory costs a tenth of the time at order 200, so an instance that has no more than this is used again. */
const MOST_KEPT_BYTES = 2 ** 24;

let kept: ReturnType<typeof newKernel>;

/**
 * With room for vectors of these lengths, which last until the next call. undefined where a kernel is not worth having, or
 * not to be had.
 */
export function arenaFor(rank: number, lengths: readonly number[]): Arena | undefined {
  if (rank < LEAST_KERNEL_RANK) return undefined;
  const bytesOf = (length: number): number => 16 * ((length >> 1) + 1);
  const bytes = lengths.reduce((sum, length) => sum + bytesOf(length), 0);
  if (bytes <= MOST_KEPT_BYTES) kept ??= newKernel();
  const kernel = bytes <= MOST_KEPT_BYTES ? kept : newKernel();
  if (kernel === undefined) return undefined;
  const buffer = kernel.reserve(bytes);
  new Uint8Array(buffer, 0, bytes).fill(0);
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

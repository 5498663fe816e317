import type { Kernel } from "../../core/kernel.js";
import { giveUpPrecision } from "../numbers/ball.js";
import { once } from "../numbers/lazy.js";
import { type Functions, newKernel } from "./compiled.js";

/** Matrices live in JavaScript and are copied in for each operation, so one instance serves every problem. */
const sharedKernel = once(newKernel);

/** Clear of the module's own data. */
const FIRST_ADDRESS = 65536;
const CACHE_LINE = 64;

export function hasKernel(): boolean {
  return sharedKernel() !== undefined;
}

export function kernel(): Kernel<Functions> {
  return sharedKernel() ?? giveUpPrecision();
}

/**
 * Lists of these lengths in the kernel's memory, which hold anything at first, and are valid until the next call.
 * The address of each is its `byteOffset`.
 */
export function borrow(...lengths: number[]): Float64Array[] {
  let end = FIRST_ADDRESS;
  const addresses = lengths.map((length) => {
    const address = end;
    end += CACHE_LINE * Math.ceil((8 * length) / CACHE_LINE);
    return address;
  });
  const memory = kernel().reserve(end);
  return lengths.map((length, k) => new Float64Array(memory, addresses[k], length));
}

/** The length of the list that a product of this size needs as scratch space. */
export function scratchLength(rows: number, columns: number): number {
  return kernel().panelBytes(rows, columns) / 8;
}

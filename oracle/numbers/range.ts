/** The sizes of numbers that the oracle works with. Each is checked where such a number would be made. */
import { LastbitError } from "../../core/error.js";

/** Sums of a few such exponents are exact in doubles, and a logarithm of this size keeps 12 bits after its point. */
export const MAX_EXPONENT = 2 ** 40;

/** About 20 million digits. One product of this length takes a second, and nothing can interrupt it. */
export const MAX_EXACT_BITS = 2 ** 26;

/** Minors up to this length are not counted against `MAX_TOTAL_BITS`. Only the last few are so long. */
export const FREE_MINOR_BITS = 2 ** 24;

/** The cost of residues grows as the square of this, and the primes that they use run out at three times as much. */
export const MAX_RESIDUE_BITS = 2 ** 22;

/** Numbers up to this length are not counted against `MAX_TOTAL_BITS`. */
const FREE_BITS = 2 ** 22;

/** For all the long numbers of a matrix or of a recurrence together: half a gigabyte, and minutes of products. */
const MAX_TOTAL_BITS = 2 ** 32;

const LONG = 1n << 500_000n;
const MINUS_LONG = -LONG;

/** Whether an integer is long enough for its exact length to be worth finding. This takes no time. */
export function isLong(a: bigint): boolean {
  return a > LONG || a < MINUS_LONG;
}

export function requireExponent(exponent: number): void {
  if (!(Math.abs(exponent) <= MAX_EXPONENT)) refuseExponent(exponent);
}

/** Apart, so that the check is short enough for V8 to inline into every constructor. */
function refuseExponent(exponent: number): never {
  throw new LastbitError(
    "too-large",
    `a number near 2^${exponent} is past the oracle's range of exponents, ±2^${Math.log2(MAX_EXPONENT)}`,
  );
}

export function requireExactBits(bits: number, limit = MAX_EXACT_BITS): void {
  if (bits <= limit) return;
  throw new LastbitError(
    "too-large",
    `this needs exact numbers of ${Math.ceil(bits)} bits, past the oracle's limit of ${limit} bits`,
  );
}

/** For many numbers, by the length of the longest and an estimate of their total. */
export function requireTotalBits(longest: number, total: number, free = FREE_BITS): void {
  if (longest <= free) return;
  requireExactBits(longest);
  if (total <= MAX_TOTAL_BITS) return;
  throw new LastbitError(
    "too-large",
    `this needs exact numbers of about ${Math.ceil(total)} bits in all, past the oracle's limit of ${MAX_TOTAL_BITS} bits`,
  );
}

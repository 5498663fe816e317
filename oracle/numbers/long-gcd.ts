import { countStep } from "../limits.js";
import { workspace } from "./workspace.js";

/** Under this, the way into the kernel and out of it costs more than it saves. */
const KERNEL_BOUND = 1n << 256n;

const WORD_DIGITS = 8;
/** The kernel returns after this many steps, so that the clock is watched. */
const KERNEL_STEPS = 2048;

/** A descending pair with the same gcd, whose second is short if the kernel can be had. */
export function shortenedInKernel(larger: bigint, smaller: bigint): [bigint, bigint] {
  const space = smaller >= KERNEL_BOUND && workspace();
  if (!space) return [larger, smaller];
  // The kernel stops at a long quotient, so a division comes before and after it.
  let [a, b] = [smaller, larger % smaller];
  while (b >= KERNEL_BOUND) {
    countStep();
    const digits = a.toString(16);
    const words = Math.ceil(digits.length / WORD_DIGITS);
    const padded = (text: string): string => text.padStart(words * WORD_DIGITS, "0");
    space.begin();
    const address = space.placeText(padded(digits) + padded(b.toString(16)));
    const length =
      WORD_DIGITS * space.kernel.shortenPair(address, words, KERNEL_STEPS, space.allocate(words));
    const text = space.text(address, 2 * length);
    [a, b] = [BigInt(`0x${text.slice(0, length)}`), BigInt(`0x${text.slice(length)}`)];
    if (b !== 0n) [a, b] = [b, a % b];
  }
  return [a, b];
}

/**
 * A plain number is taken to be exact. That is so only if the run has seen where it came from: an input, a literal or
 * an exact operation. Any other was computed out of sight, as by a native addon or a library of big numbers.
 */

/** Past this many, a new number counts as unexplained, which errs on the safe side. */
const MOST_KNOWN = 4_000_000;

const known = new Set<number>([Number.MAX_VALUE]);

export function isPowerOfTwo(x: number): boolean {
  return 2 ** Math.round(Math.log2(Math.abs(x))) === Math.abs(x);
}

/** Counters, lengths and scale factors arise in too many ways to be watched. */
export function hasOrigin(x: number): boolean {
  return Number.isSafeInteger(x) || !Number.isFinite(x) || known.has(Math.abs(x)) || isPowerOfTwo(x);
}

/** Admits every number of a tree as exact, and those that its strings spell. */
export function admit(tree: unknown): void {
  if (typeof tree === "number") {
    if (!hasOrigin(tree) && known.size < MOST_KNOWN) known.add(Math.abs(tree));
  } else if (typeof tree === "string") admit(Number(tree));
  else if (typeof tree === "object" && tree !== null) Object.values(tree).forEach(admit);
}

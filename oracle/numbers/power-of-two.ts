const POWERS = new Float64Array(2098).fill(Number.MIN_VALUE);
for (let k = 1; k < POWERS.length; k++) POWERS[k] = 2 * POWERS[k - 1];

/** 2^k for an integer k, exactly: 0 below the range of doubles, and ∞ above it. */
export function powerOfTwo(k: number): number {
  return k < -1074 ? 0 : k > 1023 ? Number.POSITIVE_INFINITY : POWERS[k + 1074];
}

import { countStep, requireTime } from "../limits.js";
import { shortenedInKernel } from "./long-gcd.js";
import { requireExactBits } from "./range.js";

const bytes = new DataView(new ArrayBuffer(8));

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** The e with 2^(e−1) ≤ |x| < 2^e, for a normal double. */
export function exponentOf(x: number): number {
  bytes.setFloat64(0, x);
  return ((bytes.getUint16(0) >>> 4) & 0x7ff) - 1022;
}

/** The number of bits of |a|, and 0 for 0. */
export function bitLength(a: bigint): number {
  const rounded = Math.abs(Number(a));
  if (rounded < 2 ** 32) return 32 - Math.clz32(rounded);
  if (rounded === Number.POSITIVE_INFINITY) return longBitLength(abs(a));
  bytes.setFloat64(0, rounded);
  const high = bytes.getUint32(0);
  const length = (high >>> 20) - 1022;
  // Only a conversion that gave a power of two can have rounded up into the next binade.
  const isPowerOfTwo = (high & 0xfffff) === 0 && bytes.getUint32(4) === 0;
  return isPowerOfTwo && shift(abs(a), 1 - length) === 0n ? length - 1 : length;
}

/** Bisects by shifts, which cost only as much as they keep, until a double holds what is left. */
function longBitLength(magnitude: bigint): number {
  let step = 1000;
  while (shift(magnitude, -2 * step) !== 0n) step *= 2;
  let [head, dropped] = [magnitude, 0];
  for (; step >= 1000; step /= 2) {
    const shorter = shift(head, -step);
    if (shorter !== 0n) [head, dropped] = [shorter, dropped + step];
  }
  return dropped + bitLength(head);
}

/** log₂|a| for a ≠ 0, to the precision of a double. */
export function log2(a: bigint): number {
  const rounded = Math.abs(Number(a));
  if (rounded < Number.POSITIVE_INFINITY) return Math.log2(rounded);
  const dropped = bitLength(a) - 64;
  return dropped + log2(shift(a, -dropped));
}

/** The exponent of 2 in a nonzero integer. */
export function trailingZeros(a: bigint): number {
  const low = Number(BigInt.asIntN(32, a));
  return low === 0 ? bitLength(a & -a) - 1 : 31 - Math.clz32(low & -low);
}

/** Converting the count costs as much as a short shift does. */
const COUNTS = Array.from({ length: 2048 }, (_, count) => BigInt(count));

/** ⌊a·2^places⌋, for places of either sign. */
export function shift(a: bigint, places: number): bigint {
  if (places === 0) return a;
  if (places < 0) return a >> (-places < COUNTS.length ? COUNTS[-places] : BigInt(-places));
  if (places < COUNTS.length) return a << COUNTS[places];
  if (a !== 0n) requireExactBits(places);
  return a << BigInt(places);
}

/** From this length on, one gcd takes long enough to watch the clock. */
const SLOW_GCD_BITS = 50_000;
const LEADING_BITS = 52;
const LEADING_BOUND = 1n << BigInt(LEADING_BITS);

export function gcd(first: bigint, second: bigint): bigint {
  const [a, b] = [abs(first), abs(second)];
  if (a < LEADING_BOUND || b < LEADING_BOUND) return a < b ? lehmer(b, a) : lehmer(a, b);
  // Integers made from doubles end in long runs of zeros, which Euclid would take the slow way.
  const [twosOfA, twosOfB] = [trailingZeros(a), trailingZeros(b)];
  const [x, y] = [shift(a, -twosOfA), shift(b, -twosOfB)];
  return shift(x < y ? lehmer(y, x) : lehmer(x, y), Math.min(twosOfA, twosOfB));
}

function lehmer(larger: bigint, smaller: bigint): bigint {
  let [a, b] = shortenedInKernel(larger, smaller);
  let dropped = -1;
  while (b >= LEADING_BOUND) {
    // a only shrinks, so the head at the last cut gives the new length without a pass over all of it.
    const head = dropped < 0 ? 0n : shift(a, -dropped);
    dropped = (head === 0n ? bitLength(a) : dropped + bitLength(head)) - LEADING_BITS;
    const steps = leadingSteps(a, b, dropped);
    [a, b] = steps ? afterSteps(steps, a, b) : [b, a % b];
  }
  if (b === 0n) return a;
  return b === 1n ? b : BigInt(shortGcd(Number(b), Number(a % b)));
}

/** Some steps of Euclid's algorithm, as the matrix [p q; r s]. */
type Steps = readonly [bigint, bigint, bigint, bigint];

function afterSteps([p, q, r, s]: Steps, a: bigint, b: bigint): [bigint, bigint] {
  return [p * a + q * b, r * a + s * b];
}

/** Euclid runs on the leading bits in doubles for as long as they decide each quotient. */
function leadingSteps(a: bigint, b: bigint, dropped: number): Steps | undefined {
  if (dropped > SLOW_GCD_BITS) requireTime();
  let x = Number(shift(a, -dropped));
  let y = Number(shift(b, -dropped));
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y !== 0) {
    const quotient = Math.floor(x / y);
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    const nextY = x - quotient * y;
    // Collins's condition: the bits that were dropped cannot change this quotient.
    if (nextY < Math.abs(nextS) || y - nextY < Math.abs(nextS - s)) break;
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  return q === 0 ? undefined : [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}

/** Rational reconstruction: the q of the p/q ≡ residue with |p| and q at most about √modulus. */
export function guessDenominator(residue: bigint, modulus: bigint): bigint {
  const bound = isqrt(modulus);
  // The steps on the leading bits shorten the pair by fewer bits than these, so they cannot pass the bound.
  const far = shift(bound, LEADING_BITS);
  let [a, b, u, v] = [modulus, abs(residue), 0n, 1n];
  while (b > bound) {
    countStep();
    const leading = b > far ? leadingSteps(a, b, bitLength(a) - LEADING_BITS) : undefined;
    const steps = leading ?? [0n, 1n, 1n, -(a / b)];
    [a, b] = afterSteps(steps, a, b);
    [u, v] = afterSteps(steps, u, v);
  }
  return abs(v);
}

function shortGcd(a: number, b: number): number {
  return b === 0 ? a : shortGcd(b, a - Math.floor(a / b) * b);
}

/** The least common multiple of two positive integers. */
export function lcm(a: bigint, b: bigint): bigint {
  return a === b || b === 1n ? a : a * (b / gcd(a, b));
}

/** ⌊√a⌋ for a ≥ 0, by one Newton step from the root of the top half. */
export function isqrt(a: bigint): bigint {
  if (a < LEADING_BOUND) return BigInt(Math.floor(Math.sqrt(Number(a))));
  const half = (bitLength(a) >> 2) - 1;
  const guess = shift(isqrt(shift(a, -2 * half)), half);
  let root = (guess + a / guess) >> 1n;
  while (root * root > a) root--;
  return root;
}

/** ⌊a^(1/degree)⌋ for a ≥ 0, by Newton's iteration from above. */
export function iroot(a: bigint, degree: number): bigint {
  if (degree === 2) return isqrt(a);
  if (a === 0n) return a;
  const length = Math.ceil(bitLength(a) / degree);
  if (length === 1) return 1n;
  const half = length >> 1;
  const k = BigInt(degree);
  let root = shift(iroot(shift(a, -half * degree), degree) + 1n, half);
  for (;;) {
    const next = ((k - 1n) * root + a / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

/** A finite double as significand·2^exponent, exactly. */
export function decodeDouble(x: number): { significand: bigint; exponent: number } {
  bytes.setFloat64(0, x);
  const biased = (bytes.getUint16(0) >>> 4) & 0x7ff;
  const fraction = bytes.getBigUint64(0) & 0xfffffffffffffn;
  const magnitude = biased === 0 ? fraction : fraction | 0x10000000000000n;
  return { significand: x < 0 ? -magnitude : magnitude, exponent: Math.max(biased, 1) - 1075 };
}

import { LastbitError } from "../../core/error.js";
import { countStep, requireTime } from "../limits.js";
import { abs, shift, trailingZeros } from "../numbers/integer.js";
import { type Workspace, workspace } from "../numbers/workspace.js";

/** Residues lie in about [−2²², 2²²], so this many products and one more residue sum exactly in a double. */
export const MAX_PRODUCTS = 500;

/** Adding and subtracting this rounds a double under 2⁵¹ to an integer. */
const ROUNDER = 1.5 * 2 ** 52;

/** Arithmetic modulo a prime under 2²³, on doubles in about [−p/2, p/2]. A residue is zero only as 0. */
export class Modulus {
  readonly prime: number;
  /** log₂ of the prime, rounded down a little. */
  readonly bits: number;
  private readonly reciprocal: number;

  constructor(prime: number) {
    this.prime = prime;
    this.bits = Math.log2(prime) - 1e-9;
    this.reciprocal = 1 / prime;
  }

  /** The residue of an integer no larger than a sum of `MAX_PRODUCTS` products. */
  reduce(x: number): number {
    return x - this.prime * (x * this.reciprocal + ROUNDER - ROUNDER);
  }

  /** The residue of one integer. For many integers and many primes, `SplitIntegers` is faster. */
  of(value: bigint): number {
    return this.reduce(Number(value % BigInt(this.prime)));
  }

  /** The inverse of a nonzero residue, by the extended Euclidean algorithm. */
  invert(x: number): number {
    let a = this.prime | 0;
    let b = (x < 0 ? x + this.prime : x) | 0;
    let u = 0;
    let v = 1;
    while (b > 1) {
      const quotient = (a / b) | 0;
      const remainder = a - quotient * b;
      const cofactor = u - quotient * v;
      a = b;
      b = remainder;
      u = v;
      v = cofactor;
    }
    return this.reduce(v);
  }

  /** Σ_{k<count} x[xStart + k]·y[yStart + k], reduced. */
  dot(x: Float64Array, xStart: number, y: Float64Array, yStart: number, count: number): number {
    let sum = 0;
    for (let k = 0; k < count; ) {
      const end = Math.min(count, k + MAX_PRODUCTS);
      for (; k < end; k++) sum += x[xStart + k] * y[yStart + k];
      sum = this.reduce(sum);
    }
    return sum;
  }
}

const moduli: Modulus[] = [];

/** The primes below 2²³, from the largest down. */
export function modulus(index: number): Modulus {
  for (let odd = (moduli.at(-1)?.prime ?? 2 ** 23 + 1) - 2; moduli.length <= index; odd -= 2) {
    if (odd < 3)
      throw new LastbitError("too-large", "this needs exact numbers too long for the oracle's primes");
    let divisor = 3;
    while (divisor * divisor <= odd && odd % divisor !== 0) divisor += 2;
    if (divisor * divisor > odd) moduli.push(new Modulus(odd));
  }
  return moduli[index];
}

export const LIMB_BITS = 20;
export const LIMB_DIGITS = LIMB_BITS / 4;

/** The kernels' memory never shrinks, so more entries than this stay out of it. */
const MAX_KERNEL_ENTRIES = 2 ** 24;

const LIMB_MASK = 2 ** LIMB_BITS - 1;

/** Values of three limbs, such as a row of doubles mostly gives, are read through one word with no BigInt arithmetic. */
const WORD_LIMBS = 3;
const [LEAST_WORD, MOST_WORD] = [-1n, 1n].map((sign) => sign << BigInt(WORD_LIMBS * LIMB_BITS));
const word = new DataView(new ArrayBuffer(8));

/** The lower limbs are positive, and the last carries the sign. */
function pushWord(limbs: number[], value: bigint): void {
  word.setBigInt64(0, value);
  const [high, low] = [word.getInt32(0), word.getInt32(4)];
  const upper = (high << (32 - LIMB_BITS)) | (low >>> LIMB_BITS);
  const top = high >> (2 * LIMB_BITS - 32);
  if (top !== 0 && top !== -1) limbs.push(low & LIMB_MASK, upper & LIMB_MASK, top);
  else if (upper !== 0 && upper !== -1) limbs.push(low & LIMB_MASK, upper);
  else limbs.push(low);
}

/** Appends the limbs of a positive integer, the lowest first, each times a sign. */
function pushLimbs(limbs: number[], magnitude: bigint, sign: number): void {
  const hex = magnitude.toString(16);
  for (let end = hex.length; end > 0; end -= LIMB_DIGITS) {
    let limb = 0;
    for (let k = Math.max(end - LIMB_DIGITS, 0); k < end; k++) {
      const code = hex.charCodeAt(k);
      limb = (limb << 4) | ((code & 15) + 9 * (code >> 6));
    }
    limbs.push((sign * limb) | 0);
  }
}

/** Integers cut once into limbs, so that a residue is a dot product in doubles and not a BigInt division. */
export class SplitIntegers {
  /** How many limbs the longest value has. */
  readonly limbCount: number;
  /** The kernels, if they can be had and these values suit them. */
  readonly space: Workspace | undefined;
  /** The limbs of value i are those from starts[i] to starts[i + 1], after skipped[i] limbs of zeros. */
  private readonly parts: readonly [limbs: Float64Array, starts: Int32Array, skipped: Int32Array];
  private readonly powers: Float64Array;

  constructor(values: readonly bigint[]) {
    const limbs: number[] = [];
    const [starts, skipped] = [new Int32Array(values.length + 1), new Int32Array(values.length)];
    let longest = 0;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value <= LEAST_WORD || value >= MOST_WORD) {
        countStep();
        skipped[i] = Math.floor(trailingZeros(value) / LIMB_BITS);
        pushLimbs(limbs, shift(abs(value), -LIMB_BITS * skipped[i]), value < 0n ? -1 : 1);
      } else if (value !== 0n) pushWord(limbs, value);
      starts[i + 1] = limbs.length;
      longest = Math.max(longest, skipped[i] + limbs.length - starts[i]);
    }
    this.limbCount = longest;
    this.space = limbs.length + values.length <= MAX_KERNEL_ENTRIES ? workspace() : undefined;
    this.parts = [new Float64Array(limbs), starts, skipped];
    this.powers = new Float64Array(longest);
  }

  /** For values that are rows of length n: limb l of entry (i, j), at (i·limbCount + l)·n + j. */
  planes(n: number): Float64Array {
    const [limbs, starts, skipped] = this.parts;
    const planes = new Float64Array(skipped.length * this.limbCount);
    for (let at = 0; at < skipped.length; at++) {
      const first = (Math.floor(at / n) * this.limbCount + skipped[at]) * n + (at % n);
      for (let k = starts[at]; k < starts[at + 1]; k++) planes[first + (k - starts[at]) * n] = limbs[k];
    }
    return planes;
  }

  /** Begins the kernels' work modulo a prime, and returns the address of the residues. */
  placeResidues(space: Workspace, field: Modulus): number {
    requireTime();
    const [limbs, starts, skipped] = space.beginWith(this.parts);
    const { limbCount } = this;
    const count = this.parts[2].length;
    const residues = space.allocate(count);
    space.kernel.usePrime(field.prime);
    space.kernel.residuesOfLimbs(
      residues,
      count,
      limbs,
      starts,
      skipped,
      space.allocate(limbCount),
      limbCount,
    );
    return residues;
  }

  /** The residue of each value. */
  residues(field: Modulus): Float64Array {
    const [limbs, starts, skipped] = this.parts;
    const { powers } = this;
    const into = new Float64Array(skipped.length);
    for (let k = 0; k < powers.length; k++) {
      powers[k] = k === 0 ? 1 : field.reduce(powers[k - 1] * 2 ** LIMB_BITS);
    }
    for (let i = 0; i < skipped.length; i++) {
      into[i] = field.dot(limbs, starts[i], powers, skipped[i], starts[i + 1] - starts[i]);
    }
    return into;
  }
}

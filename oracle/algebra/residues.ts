import { LastbitError } from "../../core/error.js";
import { countStep, requireTime } from "../limits.js";
import { abs, shift, trailingZeros } from "../numbers/integer.js";

/** Residues lie in about [−2²², 2²²], so this many products and one more residue sum exactly in a double. */
export const MAX_PRODUCTS = 500;

/** Adding and subtracting this rounds a double under 2⁵¹ to an integer. */
const ROUNDER = 1.5 * 2 ** 52;

/** Arithmetic modulo a prime under 2²³, on doubles in about [−p/2, p/2]. A residue is zero only as 0. */
export class Modulus {
  readonly prime: number;
  private readonly reciprocal: number;

  constructor(prime: number) {
    this.prime = prime;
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

const LIMB_BITS = 20;
const LIMB_DIGITS = LIMB_BITS / 4;

/** Integers cut once into limbs, so that a residue is a dot product in doubles and not a BigInt division. */
export class SplitIntegers {
  private readonly limbs: Float64Array;
  /** The limbs of value i are those from starts[i] to starts[i + 1], after skipped[i] limbs of zeros. */
  private readonly starts: Int32Array;
  private readonly skipped: Int32Array;
  private readonly powers: Float64Array;

  constructor(values: readonly bigint[]) {
    const limbs: number[] = [];
    this.starts = new Int32Array(values.length + 1);
    this.skipped = new Int32Array(values.length);
    let longest = 0;
    values.forEach((value, i) => {
      countStep();
      if (value !== 0n) {
        this.skipped[i] = Math.floor(trailingZeros(value) / LIMB_BITS);
        const hex = shift(abs(value), -LIMB_BITS * this.skipped[i]).toString(16);
        for (let end = hex.length; end > 0; end -= LIMB_DIGITS) {
          const limb = Number.parseInt(hex.substring(end - LIMB_DIGITS, end), 16);
          limbs.push(value < 0n ? -limb : limb);
        }
      }
      this.starts[i + 1] = limbs.length;
      longest = Math.max(longest, this.skipped[i] + limbs.length - this.starts[i]);
    });
    this.limbs = Float64Array.from(limbs);
    this.powers = new Float64Array(longest);
  }

  /** The residue of each value, written into `into` if that is given. */
  residues(field: Modulus, into: Float64Array = new Float64Array(this.skipped.length)): Float64Array {
    const { limbs, starts, skipped, powers } = this;
    for (let k = 0; k < powers.length; k++) {
      powers[k] = k === 0 ? 1 : field.reduce(powers[k - 1] * 2 ** LIMB_BITS);
    }
    for (let i = 0; i < skipped.length; i++) {
      into[i] = field.dot(limbs, starts[i], powers, skipped[i], starts[i + 1] - starts[i]);
    }
    return into;
  }
}

/** From this many primes on, their weights take long enough to watch the clock. */
const SLOW_PRIME_COUNT = 10_000;

/** Rebuilds integers from their residues modulo one or more distinct primes, by a product tree. */
export class ChineseRemainder {
  /** The product M of the primes. An integer is rebuilt if its magnitude is under M/2. */
  readonly product: bigint;
  private readonly half: bigint;
  private readonly fields: readonly Modulus[];
  /** (M/p)⁻¹ mod p. */
  private readonly weights: number[];
  /** The products of 2, 4, 8… neighbouring primes. */
  private readonly levels: bigint[][];

  constructor(fields: readonly Modulus[]) {
    this.fields = fields;
    this.weights = fields.map((field) => {
      if (fields.length > SLOW_PRIME_COUNT) requireTime();
      let others = 1;
      for (const other of fields) if (other !== field) others = field.reduce(others * other.prime);
      return field.invert(others);
    });
    let level: bigint[] = [];
    for (let k = 0; k < fields.length; k += 2)
      level.push(BigInt(fields[k].prime * (fields[k + 1]?.prime ?? 1)));
    this.levels = [];
    while (level.length > 1) {
      const below = level;
      this.levels.push(below);
      level = [];
      for (let k = 0; k < below.length; k += 2) level.push(below[k] * (below[k + 1] ?? 1n));
    }
    this.product = level[0];
    this.half = this.product >> 1n;
  }

  /** The integer of least magnitude that is `residue(k)` modulo prime number k. */
  lift(residue: (k: number) => number): bigint {
    countStep();
    const { fields, weights } = this;
    const sums: bigint[] = [];
    for (let k = 0; k < fields.length; k += 2) {
      let sum = fields[k].reduce(residue(k) * weights[k]);
      if (k + 1 < fields.length) {
        const next = fields[k + 1].reduce(residue(k + 1) * weights[k + 1]);
        sum = sum * fields[k + 1].prime + next * fields[k].prime;
      }
      sums.push(BigInt(sum));
    }
    for (const level of this.levels) {
      for (let k = 0; k < level.length; k += 2) {
        sums[k >> 1] = k + 1 < level.length ? sums[k] * level[k + 1] + sums[k + 1] * level[k] : sums[k];
      }
    }
    const value = sums[0] % this.product;
    return value > this.half ? value - this.product : value < -this.half ? value + this.product : value;
  }
}

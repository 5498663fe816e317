import { range } from "../../core/lists.js";
import { countStep, requireTime } from "../limits.js";
import { bitLength } from "../numbers/integer.js";
import { type Workspace, workspace } from "../numbers/workspace.js";
import { LIMB_BITS, LIMB_DIGITS, type Modulus } from "./residues.js";

/** A limb times a residue is under 2⁴², so the kernel's sums are exact for twice as many. The tree is as fast by then. */
const MAX_KERNEL_PRIMES = 1000;
/** Fewer integers do not pay for the limbs of the cofactors. */
const LEAST_KERNEL_VALUES = 8;
/** The kernel takes this many integers at a time, so that the clock is watched. */
const BATCH = 512;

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

  /**
   * For each i, the integer that is images[k][i]·factors[k] modulo prime number k. It is the one of least magnitude,
   * unless that is within a billionth of M/2.
   */
  liftAll(images: readonly Int32Array[], factors = images.map(() => 1)): bigint[] {
    const { fields } = this;
    const count = images[0].length;
    const space = count >= LEAST_KERNEL_VALUES && fields.length <= MAX_KERNEL_PRIMES && workspace();
    if (space) return this.liftInKernel(space, images, factors);
    return range(0, count).map((i) => this.lift((k) => fields[k].reduce(images[k][i] * factors[k])));
  }

  private liftInKernel(
    space: Workspace,
    images: readonly Int32Array[],
    factors: readonly number[],
  ): bigint[] {
    const count = this.fields.length;
    const limbCount = Math.ceil(bitLength(this.product) / LIMB_BITS);
    const length = 1 + LIMB_DIGITS * limbCount;
    space.begin();
    const primes = space.place(Float64Array.from(this.fields, ({ prime }) => prime));
    const weights = space.place(
      Float64Array.from(this.fields, (field, k) => field.reduce(this.weights[k] * factors[k])),
    );
    const cofactors = space.allocate((count + 1) * limbCount);
    const scratch = space.allocate(count + 1 + limbCount);
    const [residues, text] = [space.allocate((count * BATCH) / 2), space.allocateText(length * BATCH)];
    space.kernel.splitCofactors(cofactors, primes, count, limbCount);
    const integers: bigint[] = [];
    for (let start = 0; start < images[0].length; start += BATCH) {
      requireTime();
      const values = Math.min(BATCH, images[0].length - start);
      const batch = space.integers(residues, count * values);
      for (const [k, image] of images.entries()) batch.set(image.subarray(start, start + values), k * values);
      space.kernel.writeIntegers(
        text,
        values,
        residues,
        primes,
        weights,
        count,
        cofactors,
        limbCount,
        scratch,
      );
      const digits = space.text(text, length * values);
      for (let at = 0; at < digits.length; at += length) {
        const magnitude = BigInt(`0x${digits.slice(at + 1, at + length)}`);
        integers.push(digits[at] === "-" ? -magnitude : magnitude);
      }
    }
    return integers;
  }
}

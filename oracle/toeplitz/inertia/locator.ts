import { abs, bitLength, isqrt, shift } from "../../numbers/integer.js";
import { Rational } from "../../numbers/real.js";
import type { FixedPencil } from "./count.js";
import type { Count } from "./links.js";

type Probe = { readonly x: bigint; readonly count: Count };

/** Up to this many eigenvalues that stay together are taken for one multiple root of the determinant. */
const MAX_CLUSTER = 64;

/** Finds eigenvalues in ascending order, each from the probes that the earlier ones left. It proves nothing. */
export class Locator {
  private readonly pencil: FixedPencil;
  /** Eigenvalues smaller than this need more precision. */
  private readonly floor: bigint;
  private lower: Probe;
  /** The nearest one is last. */
  private readonly uppers: Probe[];

  constructor(pencil: FixedPencil, floor: bigint) {
    this.pencil = pencil;
    this.floor = floor;
    this.lower = this.beyond(-1n, 0);
    this.uppers = [this.beyond(1n, pencil.order)];
  }

  /** A point within 2^−bits of the eigenvalue, relatively; 0 if that is under the floor. */
  find(index: number, bits: number): bigint {
    while (this.upper.count.below <= index) this.lower = this.uppers.pop() as Probe;
    for (const x of [this.floor, -this.floor]) if (this.isInside(x)) this.cut(x, index);
    if (this.lower.x < 0n && this.upper.x > 0n) return 0n;
    let [older, newer] = [this.lower, this.upper];
    let stepBefore: bigint | undefined;
    for (let lastInside = 0; ; ) {
      const inside = this.upper.count.below - this.lower.count.below;
      const [near, far] = this.lower.x > 0n ? [this.lower.x, this.upper.x] : [this.upper.x, this.lower.x];
      const tolerance = shift(abs(near), -bits) + 1n;
      if (abs(far - near) <= tolerance) return near;
      const isNarrow = abs(far) <= 4n * abs(near);
      const isCluster = inside === 1 || (inside === lastInside && inside <= MAX_CLUSTER);
      let x = isNarrow ? secant(older, newer, index, isCluster ? inside : 0) : undefined;
      // Once the secant has settled, a step just past it closes the bracket.
      if (x !== undefined && 2n * abs(x - newer.x) < tolerance) {
        x = newer.x + ((newer === this.lower ? 3n : -3n) * tolerance) / 4n;
      }
      if (
        x === undefined ||
        !this.isInside(x) ||
        (stepBefore !== undefined && 2n * abs(x - newer.x) >= stepBefore)
      ) {
        x = isNarrow ? (near + far) / 2n : (near > 0n ? 1n : -1n) * isqrt(near * far);
      }
      [stepBefore, lastInside] = [abs(newer.x - older.x), inside];
      [older, newer] = [newer, this.cut(x, index)];
    }
  }

  private get upper(): Probe {
    return this.uppers[this.uppers.length - 1];
  }

  private isInside(x: bigint): boolean {
    return x > this.lower.x && x < this.upper.x;
  }

  private cut(x: bigint, index: number): Probe {
    const probe = { x, count: this.pencil.count(x) };
    if (probe.count.below <= index) this.lower = probe;
    else this.uppers.push(probe);
    return probe;
  }

  /** A probe past one end of the spectrum. It is no round number, which could be an eigenvalue of a leading block. */
  private beyond(sign: bigint, below: number): Probe {
    const start = (sign * shift(1021n, this.pencil.precision)) / 473n;
    for (let x = start; ; x = shift(x, bitLength(x / start))) {
      const count = this.pencil.count(x);
      if (count.below === below) return { x, count };
    }
  }
}

/** The zero of the line through two probes: in the root of det that a cluster makes simple, or else in the count. */
function secant(older: Probe, newer: Probe, index: number, cluster: number): bigint | undefined {
  const [a, b] = [older.count, newer.count];
  let ratio = (a.below - index - 0.5) / (b.below - index - 0.5);
  if (cluster > 0)
    ratio = Math.sign(ratio) * 2 ** ((a.wholeLog - b.wholeLog + (a.fractionLog - b.fractionLog)) / cluster);
  if (ratio === 1) return undefined;
  const { numerator, exponent } = Rational.of(1 / (1 - ratio));
  return newer.x + shift((older.x - newer.x) * numerator, exponent);
}

import { Wide } from "./wide.js";

/** Integers under this convert to doubles with no overflow. */
const LONG = 1n << 1000n;

const bytes = new DataView(new ArrayBuffer(8));

/** The number of bits of a positive integer, or up to 15 more. By bisection, where each shift costs what it leaves. */
function roughLength(size: bigint): number {
  let [below, above] = [0, 2 ** 31];
  while (above - below > 16) {
    const middle = (below + above) / 2;
    if (size >> BigInt(middle) === 0n) above = middle;
    else below = middle;
  }
  return above;
}

/**
 * integer·2^exponent: sums and products of doubles with no rounding and no limit of range. For the few values
 * whose sign or zero decides a domain, or which may cancel to any depth. Immutable.
 */
export class Dyadic {
  static readonly ZERO = new Dyadic(0n, 0);
  static readonly ONE = new Dyadic(1n, 0);

  readonly integer: bigint;
  readonly exponent: number;

  private constructor(integer: bigint, exponent: number) {
    this.integer = integer;
    this.exponent = exponent;
  }

  /** Exactly x, which must be finite. */
  static of(x: Dyadic | Wide | number): Dyadic {
    if (x instanceof Wide) {
      const { mantissa, exponent } = x.toScaled();
      return Dyadic.of(mantissa).times(new Dyadic(1n, exponent));
    }
    if (typeof x !== "number") return x;
    if (x === 0) return Dyadic.ZERO;
    bytes.setFloat64(0, x);
    const biased = (bytes.getUint16(0) >> 4) & 0x7ff;
    let integer = (bytes.getUint32(0) & 0xfffff) * 2 ** 32 + bytes.getUint32(4) + (biased > 0 ? 2 ** 52 : 0);
    let exponent = Math.max(biased, 1) - 1075;
    for (; integer % 2 === 0; exponent++) integer /= 2;
    return new Dyadic(BigInt(Math.sign(x) * integer), exponent);
  }

  /** integer·2^exponent. */
  static scaled(integer: bigint, exponent: number): Dyadic {
    return new Dyadic(integer, exponent);
  }

  get sign(): number {
    return this.integer > 0n ? 1 : this.integer < 0n ? -1 : 0;
  }

  negated(): Dyadic {
    return new Dyadic(-this.integer, this.exponent);
  }

  plus(term: Dyadic | number): Dyadic {
    const other = Dyadic.of(term);
    if (other.integer === 0n) return this;
    if (this.integer === 0n) return other;
    const [low, high] = this.exponent <= other.exponent ? [this, other] : [other, this];
    return new Dyadic(low.integer + (high.integer << BigInt(high.exponent - low.exponent)), low.exponent);
  }

  minus(term: Dyadic | number): Dyadic {
    return this.plus(Dyadic.of(term).negated());
  }

  times(factor: Dyadic | number): Dyadic {
    const { integer, exponent } = Dyadic.of(factor);
    return new Dyadic(this.integer * integer, this.exponent + exponent);
  }

  /** With a long integer cut to its leading bits: the relative error is under 2⁻²⁴⁰. */
  private shortened(): Dyadic {
    const size = this.integer < 0n ? -this.integer : this.integer;
    if (size < LONG) return this;
    const dropped = roughLength(size) - 260;
    return new Dyadic(this.integer >> BigInt(dropped), this.exponent + dropped);
  }

  /** The power for an integer k ≥ 0, with 0⁰ = 1. Not exact, but within k·2⁻²³⁸. */
  pow(k: number): Dyadic {
    if (k === 0) return Dyadic.ONE;
    const root = this.pow(Math.floor(k / 2));
    return root
      .times(root)
      .times(k % 2 ? this : Dyadic.ONE)
      .shortened();
  }

  /** Rounded to 53 bits. */
  toWide(): Wide {
    const { integer, exponent } = this.shortened();
    return Wide.of(2).pow(exponent).times(Number(integer));
  }
}

export function exactSum(terms: readonly number[]): Dyadic {
  return terms.reduce((sum, term) => sum.plus(term), Dyadic.ZERO);
}

/** a·b + c with one rounding, so with the right sign, and zero only if it is. */
export function multiplyAdd(a: number, b: number, c: number): Wide {
  return Dyadic.of(a).times(b).plus(c).toWide();
}

import { ChineseRemainder } from "../algebra/remainder.js";
import { type Modulus, modulus, SplitIntegers } from "../algebra/residues.js";
import { countStep, requireTime } from "../limits.js";
import { gcd } from "../numbers/integer.js";

/** Integer coefficients, the constant term first and the last one not zero. The zero polynomial is empty. */
export type Polynomial = readonly bigint[];

export function trimmed<T extends bigint | number>(coefficients: readonly T[]): T[] {
  return coefficients.slice(0, coefficients.findLastIndex(Boolean) + 1);
}

export function derivative(f: Polynomial): Polynomial {
  return f.slice(1).map((c, k) => c * BigInt(k + 1));
}

/** f(−x). */
export function mirrored(f: Polynomial): Polynomial {
  return f.map((c, k) => (k % 2 === 0 ? c : -c));
}

export function product(f: Polynomial, g: Polynomial): Polynomial {
  const h = new Array<bigint>(f.length + g.length - 1).fill(0n);
  for (let i = 0; i < f.length; i++) {
    countStep();
    for (let j = 0; j < g.length; j++) h[i + j] += f[i] * g[j];
  }
  return h;
}

/** f/g, or undefined if that is not a polynomial with integer coefficients. */
export function quotient(f: Polynomial, g: Polynomial): Polynomial | undefined {
  const rest = [...f];
  const degree = g.length - 1;
  const q: bigint[] = [];
  for (let k = f.length - g.length; k >= 0; k--) {
    requireTime();
    q[k] = rest[k + degree] / g[degree];
    for (let j = 0; j <= degree; j++) rest[k + j] -= q[k] * g[j];
    if (rest[k + degree] !== 0n) return undefined;
  }
  return rest.some(Boolean) ? undefined : q;
}

export function primitive(f: Polynomial): Polynomial {
  const content = f.reduce((common, c) => (common === 1n ? common : gcd(common, c)), 0n);
  return content === 1n ? f : f.map((c) => c / content);
}

/** The monic greatest common divisor of two polynomials over the residues, not both zero, by Euclid's algorithm. */
export function gcdModulo(field: Modulus, first: readonly number[], second: readonly number[]): number[] {
  let [f, g] = [trimmed(first), trimmed(second)];
  while (g.length > 0) {
    const inverse = field.invert(g[g.length - 1]);
    for (let k = f.length - g.length; k >= 0; k--) {
      const factor = field.reduce(f[k + g.length - 1] * inverse);
      for (let j = 0; j < g.length; j++) f[k + j] = field.reduce(f[k + j] - factor * g[j]);
    }
    [f, g] = [g, trimmed(f)];
  }
  const inverse = field.invert(f[f.length - 1]);
  return f.map((c) => field.reduce(c * inverse));
}

/**
 * The greatest common divisor of f ≠ 0 and g, and f over it, both up to a constant factor. Modulo a prime that
 * spares f's leading coefficient the degree can only be too high, so a lift that divides both is the greatest.
 */
export function commonFactor(f: Polynomial, g: Polynomial): { common: Polynomial; rest: Polynomial } {
  if (g.length === 0) return { common: primitive(f), rest: [1n] };
  const split = new SplitIntegers([...f, ...g]);
  let images: { field: Modulus; image: Int32Array }[] = [];
  for (let index = 0; ; index++) {
    requireTime();
    const field = modulus(index);
    const residues = Array.from(split.residues(field));
    const leading = residues[f.length - 1];
    if (leading === 0) continue;
    const monic = gcdModulo(field, residues.slice(0, f.length), residues.slice(f.length));
    if (monic.length === 1) return { common: [1n], rest: f };
    const least = images[0]?.image.length ?? monic.length;
    if (monic.length > least) continue;
    if (monic.length < least) images = [];
    images.push({ field, image: new Int32Array(monic.map((c) => field.reduce(c * leading))) });
    if (!Number.isInteger(Math.log2(images.length))) continue;
    const remainder = new ChineseRemainder(images.map(({ field }) => field));
    const lifted = remainder.liftAll(images.map(({ image }) => image));
    if (lifted.at(-1) !== f.at(-1)) continue;
    const common = primitive(lifted);
    const rest = quotient(f, common);
    if (rest && quotient(g, common)) return { common, rest };
  }
}

/** f ≠ 0 as a constant times ∏ factor^multiplicity, the factors square-free, coprime and not constant. */
export function squareFreeParts(f: Polynomial): { factor: Polynomial; multiplicity: number }[] {
  const parts: { factor: Polynomial; multiplicity: number }[] = [];
  if (f.length === 1) return parts;
  // `left` has each root whose multiplicity is not yet reached once, and `excess` has its remaining copies.
  let { common: excess, rest: left } = commonFactor(f, derivative(f));
  for (let multiplicity = 1; left.length > 1; multiplicity++) {
    const { common, rest } = commonFactor(left, excess);
    if (rest.length > 1) parts.push({ factor: rest, multiplicity });
    excess = quotient(excess, common) as Polynomial;
    left = common;
  }
  return parts;
}

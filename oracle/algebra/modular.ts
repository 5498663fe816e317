import type { Rows } from "../../core/answer.js";
import { flatten, range } from "../../core/lists.js";
import { countStep } from "../limits.js";
import { abs, bitLength, gcd, isqrt } from "../numbers/integer.js";
import { MAX_RESIDUE_BITS, requireExactBits } from "../numbers/range.js";
import { Rational } from "../numbers/real.js";
import { determinantOf, type Factors, factor, type Profile, singular, solutionOf } from "./crout.js";
import { minorBits } from "./denominators.js";
import { ResidueField } from "./fields.js";
import { Layout } from "./layout.js";
import { LIMB_BITS, liftedComponent, MAX_LIFTED_ORDER } from "./lifting.js";
import { ChineseRemainder, type Modulus, modulus, SplitIntegers } from "./residues.js";

interface Image {
  readonly modulus: Modulus;
  readonly field: ResidueField;
  readonly factors: Factors<number>;
  /** log₂ of the prime, rounded down a little. */
  readonly bits: number;
}

function copyAsIntegers(residues: Float64Array, start: number, row: number[]): void {
  for (let j = 0; j < row.length; j++) row[j] = residues[start + j] | 0;
}

/** The factors of a full integer system modulo one prime after another. */
function* images(system: Rows<bigint>, layout: Layout): Generator<Image, never> {
  const split = new SplitIntegers(flatten(system));
  const width = layout.columns + layout.sides;
  const residues = new Float64Array(layout.rows * width);
  const rows = system.map((row) => row.map(() => 0));
  for (let index = 0; ; index++) {
    const prime = modulus(index);
    split.residues(prime, residues);
    for (let i = 0; i < rows.length; i++) copyAsIntegers(residues, i * width, rows[i]);
    const field = new ResidueField(prime);
    yield {
      modulus: prime,
      field,
      factors: factor(field, rows, layout),
      bits: Math.log2(prime.prime) - 1e-9,
    };
  }
}

/**
 * A divisor of the determinant, and mostly nearly all of it: the denominator of one component of a solution.
 * It is 1 where lifting that solution would cost more than the primes that it saves.
 */
function largeDivisor(system: Rows<bigint>): bigint {
  const n = system.length;
  const longest = flatten(system).reduce((bits, entry) => Math.max(bits, bitLength(entry)), 1);
  const limbCount = Math.ceil(longest / LIMB_BITS);
  if (n < 24 || n > MAX_LIFTED_ORDER || 4 * limbCount > n) return 1n;
  const withIdentity = system.map((row, i) => [...row, ...row.map((_, j) => (i === j ? 1n : 0n))]);
  const { modulus, field, factors, bits } = images(withIdentity, new Layout(n, n, n)).next().value;
  if (factors.pivots.length < n) return 1n;
  const inverse = Float64Array.from(solutionOf(field, factors, n));
  const b = range(0, n).map((i) => ((i * i) % 7) - 3);
  // By Cramer's rule both terms of the fraction are minors of [Z | b], so they are under the root of the modulus.
  const augmented = system.map((row, i) => [...row, BigInt(b[i])]);
  const steps = Math.ceil((2 * minorBits(augmented, n)) / bits);
  const product = BigInt(modulus.prime) ** BigInt(steps);
  return guessDenominator(liftedComponent(system, limbCount, inverse, b, modulus, steps) % product, product);
}

export function modularDeterminant(system: Rows<bigint>, layout: Layout): Rational {
  const bound = minorBits(system, layout.rows);
  requireExactBits(bound, MAX_RESIDUE_BITS);
  const divisor = largeDivisor(system);
  const source = images(system, layout);
  const [moduli, residues]: [Modulus[], number[]] = [[], []];
  for (let missing = bound - (bitLength(divisor) - 1); missing > 0; ) {
    const { modulus, field, factors, bits } = source.next().value;
    const known = modulus.of(divisor);
    if (known === 0) continue;
    moduli.push(modulus);
    residues.push(field.divider(known)(determinantOf(field, factors, layout.rows)));
    missing -= bits;
  }
  return Rational.of(divisor * new ChineseRemainder(moduli).lift((k) => residues[k]));
}

/**
 * A prime can only lose pivots or put them off. One that does not divide the minor on the true pivots
 * finds them all, and primes whose product passes Hadamard's bound cannot all divide it.
 */
export function modularProfile(system: Rows<bigint>, layout: Layout): Profile {
  const source = images(system, layout);
  let best: Profile = { rows: [], columns: [], isOdd: false };
  const bound = minorBits(system, layout.columns);
  requireExactBits(bound, MAX_RESIDUE_BITS);
  for (let missing = bound; missing > 0; ) {
    const { factors, bits } = source.next().value;
    const differs = factors.columns.findIndex((column, k) => column !== best.columns[k]);
    if (differs >= 0 && factors.columns[differs] < (best.columns[differs] ?? layout.columns)) {
      best = factors;
    }
    missing -= bits;
  }
  return best;
}

/** A⁻¹B row after row, in lowest terms. */
export function modularSolution(system: Rows<bigint>, layout: Layout): Rational[] {
  const order = layout.rows;
  const source = images(system, layout);
  const bound = minorBits(system, order);
  const entryBits = flatten(system).reduce((bits, entry) => Math.max(bits, bitLength(entry)), 0);
  const [moduli, determinants, solutions]: [Modulus[], number[], Int32Array[]] = [[], [], []];
  let [covered, wasted, nextTry] = [0, 0, entryBits + 32];
  while (covered < bound) {
    // A short solution is found whatever the bound is.
    if (nextTry + wasted > MAX_RESIDUE_BITS / 64) requireExactBits(bound, MAX_RESIDUE_BITS);
    const { modulus, field, factors, bits } = source.next().value;
    if (factors.pivots.length < order) {
      wasted += bits;
      if (wasted >= bound) throw singular();
      continue;
    }
    moduli.push(modulus);
    determinants.push(determinantOf(field, factors, order));
    solutions.push(Int32Array.from(solutionOf(field, factors, order)));
    covered += bits;
    if (covered >= nextTry && 1.4 * covered < bound) {
      const early = shortSolution(moduli, solutions, entryBits + Math.ceil(Math.log2(order + 1)));
      if (early) return early;
      nextTry = 1.25 * covered;
    }
  }
  // By Cramer's rule det·A⁻¹B is made of minors of [A | B], so the bound covers it.
  const remainder = new ChineseRemainder(moduli);
  const numerators = range(0, solutions[0].length).map((at) =>
    remainder.lift((k) => moduli[k].reduce(solutions[k][at] * determinants[k])),
  );
  return inLowestTerms(
    numerators,
    remainder.lift((k) => determinants[k]),
  );
}

/**
 * Seeks a common denominator d for which N ≡ d·A⁻¹B is short. A·N − d·B is a multiple of the primes'
 * product M, so if a bound on its entries is under M it is zero, and N/d is the solution.
 */
function shortSolution(moduli: Modulus[], solutions: Int32Array[], rowBits: number): Rational[] | undefined {
  const remainder = new ChineseRemainder(moduli);
  const room = bitLength(remainder.product) - 1 - rowBits;
  const numerators: bigint[] = [];
  let denominator = 1n;
  let scales = moduli.map(() => 1);
  while (numerators.length < solutions[0].length) {
    const at = numerators.length;
    const numerator = remainder.lift((k) => moduli[k].reduce(solutions[k][at] * scales[k]));
    if (bitLength(numerator) <= room) {
      numerators.push(numerator);
      continue;
    }
    const missing = guessDenominator(numerator, remainder.product);
    if (missing === 1n || bitLength(denominator * missing) > room) return undefined;
    denominator *= missing;
    scales = moduli.map((prime) => prime.of(denominator));
    for (let k = 0; k < at; k++) numerators[k] *= missing;
    if (numerators.some((earlier) => bitLength(earlier) > room)) return undefined;
  }
  return inLowestTerms(numerators, denominator);
}

/** Rational reconstruction: the q of the p/q ≡ residue with |p| and q at most about √product. */
function guessDenominator(residue: bigint, product: bigint): bigint {
  const bound = isqrt(product);
  let [a, b, u, v] = [product, abs(residue), 0n, 1n];
  while (b > bound) {
    countStep();
    const quotient = a / b;
    [a, b, u, v] = [b, a - quotient * b, v, u - quotient * v];
  }
  return abs(v);
}

/** One long gcd serves all: whatever d shares with a numerator, it shares with their product. */
function inLowestTerms(numerators: readonly bigint[], denominator: bigint): Rational[] {
  const all = numerators.reduce((total, x) => {
    countStep();
    return x === 0n ? total : (total * x) % denominator;
  }, 1n);
  const shared = gcd(all, denominator);
  return numerators.map((numerator) => {
    if (numerator === 0n) return Rational.ZERO;
    const common = gcd(numerator, shared);
    return Rational.ratio(numerator / common, denominator / common, 0, true);
  });
}

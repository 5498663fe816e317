import type { Rows } from "../../core/answer.js";
import { flatten } from "../../core/lists.js";
import { countStep } from "../limits.js";
import { bitLength, gcd, guessDenominator } from "../numbers/integer.js";
import { MAX_RESIDUE_BITS, requireExactBits } from "../numbers/range.js";
import { Rational } from "../numbers/real.js";
import { type Pivots, singular } from "./crout.js";
import { minorBits } from "./denominators.js";
import { type Image, images } from "./images.js";
import type { Layout } from "./layout.js";
import { largeDivisor } from "./lifting.js";
import { ChineseRemainder } from "./remainder.js";
import { type Modulus, SplitIntegers } from "./residues.js";

export function modularDeterminant(system: Rows<bigint>, layout: Layout): Rational {
  const bound = minorBits(system, layout.rows);
  requireExactBits(bound, MAX_RESIDUE_BITS);
  const split = new SplitIntegers(flatten(system));
  const divisor = largeDivisor(split, layout.rows, bound);
  const source = images(split, layout);
  const [moduli, residues]: [Modulus[], number[]] = [[], []];
  for (let missing = bound - (bitLength(divisor) - 1); missing > 0; ) {
    const { modulus, determinant } = source.next().value;
    const known = modulus.of(divisor);
    if (known === 0) continue;
    moduli.push(modulus);
    residues.push(modulus.reduce(determinant * modulus.invert(known)));
    missing -= modulus.bits;
  }
  return Rational.of(divisor * new ChineseRemainder(moduli).lift((k) => residues[k]));
}

/**
 * A prime can only lose pivots or put them off. One that does not divide the minor on the true pivots
 * finds them all, and primes whose product passes Hadamard's bound cannot all divide it.
 */
export function modularProfile(system: Rows<bigint>, layout: Layout): Pivots {
  const bound = minorBits(system, layout.columns);
  requireExactBits(bound, MAX_RESIDUE_BITS);
  const source = images(new SplitIntegers(flatten(system)), layout);
  let best: Pivots = { rows: [], columns: [] };
  for (let missing = bound; missing > 0; ) {
    const { modulus, rows, columns } = source.next().value;
    const differs = columns.findIndex((column, k) => column !== best.columns[k]);
    if (differs >= 0 && columns[differs] < (best.columns[differs] ?? layout.columns))
      best = { rows, columns };
    missing -= modulus.bits;
  }
  return best;
}

/** A⁻¹B row after row, in lowest terms. */
export function modularSolution(system: Rows<bigint>, layout: Layout): Rational[] {
  const order = layout.rows;
  const entries = flatten(system);
  const source = images(new SplitIntegers(entries), layout);
  const bound = minorBits(system, order);
  const entryBits = entries.reduce((bits, entry) => Math.max(bits, bitLength(entry)), 0);
  const found: Image[] = [];
  let [covered, wasted, nextTry] = [0, 0, entryBits + 32];
  while (covered < bound) {
    // A short solution is found whatever the bound is.
    if (nextTry + wasted > MAX_RESIDUE_BITS / 64) requireExactBits(bound, MAX_RESIDUE_BITS);
    const image = source.next().value;
    if (image.determinant === 0) {
      wasted += image.modulus.bits;
      if (wasted >= bound) throw singular();
      continue;
    }
    found.push(image);
    covered += image.modulus.bits;
    if (covered >= nextTry && 1.4 * covered < bound) {
      const early = shortSolution(found, entryBits + Math.ceil(Math.log2(order + 1)));
      if (early) return early;
      nextTry = 1.25 * covered;
    }
  }
  // By Cramer's rule det·A⁻¹B is made of minors of [A | B], so the bound covers it.
  const remainder = new ChineseRemainder(found.map(({ modulus }) => modulus));
  const determinants = found.map(({ determinant }) => determinant);
  const numerators = remainder.liftAll(
    found.map(({ solution }) => solution),
    determinants,
  );
  // The minors of order 2 of those numerators are multiples of det, so N_ij·N_00 ≡ N_i0·N_0j.
  const border = numerators.filter((_, at) => at < layout.sides || at % layout.sides === 0);
  return inLowestTerms(
    numerators,
    remainder.lift((k) => determinants[k]),
    border.includes(0n) ? numerators : border,
  );
}

/**
 * Seeks a common denominator d for which N ≡ d·A⁻¹B is short. A·N − d·B is a multiple of the primes'
 * product M, so if a bound on its entries is under M it is zero, and N/d is the solution.
 */
function shortSolution(found: readonly Image[], rowBits: number): Rational[] | undefined {
  const remainder = new ChineseRemainder(found.map(({ modulus }) => modulus));
  const room = bitLength(remainder.product) - 1 - rowBits;
  const isLong = (numerator: bigint): boolean => bitLength(numerator) > room;
  const count = found[0].solution.length;
  let numerators: bigint[] = [];
  let denominator = 1n;
  while (numerators.length < count) {
    // Most tries fail on their first values, so the batches start small.
    const [start, end] = [numerators.length, 4 * numerators.length + 1];
    const batch = remainder.liftAll(
      found.map(({ solution }) => solution.subarray(start, end)),
      found.map(({ modulus }) => modulus.of(denominator)),
    );
    const long = batch.findIndex(isLong);
    numerators = numerators.concat(long < 0 ? batch : batch.slice(0, long));
    if (long < 0) continue;
    const missing = guessDenominator(batch[long], remainder.product);
    denominator *= missing;
    numerators = numerators.map((numerator) => numerator * missing);
    if (missing === 1n || isLong(denominator) || numerators.some(isLong)) return undefined;
  }
  return inLowestTerms(numerators, denominator, numerators);
}

/** One long gcd serves all, if whatever d shares with a numerator it shares with the product of the nonzero `witnesses`. */
function inLowestTerms(
  numerators: readonly bigint[],
  denominator: bigint,
  witnesses: readonly bigint[],
): Rational[] {
  const all = witnesses.reduce((total, x) => {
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

/** Spectra of sums of Kronecker products of commuting factors, from the spectra of the factors. */
import { LastbitError } from "../../core/error.js";
import { currentLimits } from "../limits.js";
import { product, sum } from "../numbers/arithmetic.js";
import { Rational, type Real } from "../numbers/real.js";
import { bitsForDigits, toDouble } from "../numbers/rounding.js";
import { greatestCeiling } from "../spectra/fixed-point.js";
import { ascending } from "../spectra/ties.js";
import { countedIndices } from "./inertia/spectrum.js";

/** The most combinations that are sorted in doubles. */
const MAX_POINTS = 4_000_000;

export interface Factor {
  readonly order: number;
  /** At places of its ascending list. They must lie well within the range of doubles. */
  readonly eigenvalues: (indices: readonly number[]) => Real[];
}

/** A coefficient times one eigenvalue of each of some factors. */
export interface Term {
  readonly coefficient: Rational;
  readonly factors: readonly number[];
}

/** A sum of terms, as a function of one eigenvalue of each factor. */
interface GridSum {
  readonly terms: readonly Term[];
  /** Whether it rises in every factor. */
  readonly rises: boolean;
  /** Whether it is exactly zero at these places of the factors' lists, which no enclosure could prove. */
  readonly isZero?: (places: readonly number[]) => boolean;
}

/**
 * The values of these ranks among the sums of `terms` over all combinations. Doubles, with a bound on their error,
 * tell which combinations can have a rank, and only those are put in order by enclosures.
 */
function ranked(
  factors: readonly Factor[],
  places: readonly number[][],
  { terms, isZero }: GridSum,
  ranks: readonly number[],
  bits: number,
): Real[] {
  const lists = factors.map((factor, r) => factor.eigenvalues(places[r]));
  const near = lists.map((list) => list.map((x) => toDouble(x.enclose(bits).lower)));
  const top = greatestCeiling(terms.map(({ coefficient }) => coefficient));
  const weights = terms.map(({ coefficient }) =>
    coefficient.isZero ? 0 : toDouble(coefficient.scaled(-top)),
  );
  const strides = lists.map((_, r) => lists.slice(r + 1).reduce((stride, list) => stride * list.length, 1));
  const place = (point: number, r: number): number => Math.floor(point / strides[r]) % lists[r].length;
  const approximate = new Float64Array(strides[0] * lists[0].length);
  let slack = 2 ** -1000;
  for (let point = 0; point < approximate.length; point++) {
    for (const [t, { factors: used }] of terms.entries()) {
      const term = used.reduce((value, r) => value * near[r][place(point, r)], weights[t]);
      approximate[point] += term;
      slack = Math.max(slack, terms.length ** 2 * 2 ** -46 * Math.abs(term));
    }
  }
  const points = Uint32Array.from(approximate.keys()).sort((p, q) => approximate[p] - approximate[q]);
  const isApart = (rank: number): boolean =>
    !(approximate[points[rank]] - approximate[points[rank - 1]] <= slack);
  const value = (point: number): Real => {
    const mayVanish = Math.abs(approximate[point]) <= slack;
    if (mayVanish && isZero?.(places.map((list, r) => list[place(point, r)]))) return Rational.ZERO;
    return sum(
      terms.map((term) => product([term.coefficient, ...term.factors.map((r) => lists[r][place(point, r)])])),
    );
  };

  const clusters = new Map<number, Real[]>();
  return ranks.map((rank) => {
    let [first, end] = [rank, rank + 1];
    while (!isApart(first)) first--;
    while (!isApart(end)) end++;
    const cluster = clusters.get(first) ?? ascending(Array.from(points.subarray(first, end), value), bits);
    clusters.set(first, cluster);
    return cluster[rank - first];
  });
}

/**
 * The sum is monotone in each factor while the others are held, so the k values at an end of its spectrum need only
 * the k at each end of a factor's; only those at the same end, if it `rises` in all of them.
 */
export function gridEigenvalues(
  factors: readonly Factor[],
  gridSum: GridSum,
  indices: readonly number[] | undefined,
  digits: number,
): Real[] {
  const { terms, rises } = gridSum;
  const order = factors.reduce((total, factor) => total * factor.order, 1);
  const chosen = countedIndices(indices, order);
  if (terms.every(({ coefficient }) => coefficient.isZero)) return chosen.map(() => Rational.ZERO);
  const bits = Math.max(bitsForDigits(digits), 64);
  const found = new Map<number, Real>();
  const isLow = (index: number): boolean => indices === undefined || 2 * index < order;
  for (const fromBelow of [true, false]) {
    const wanted = chosen.filter((index) => isLow(index) === fromBelow);
    if (wanted.length === 0) continue;
    const reach = Math.max(...wanted.map((index) => (fromBelow ? index + 1 : order - index)));
    const counts = factors.map((factor) => Math.min(factor.order, rises ? reach : 2 * reach));
    const points = counts.reduce((total, count) => total * count, 1);
    if (points > MAX_POINTS || Math.max(...counts) > currentLimits().bandOrder) {
      const message = `an index ${reach} places from an end of this spectrum is past the oracle's limit; ask for one nearer an end`;
      throw new LastbitError("too-large", message);
    }
    const places = factors.map((factor, r) => {
      const low = rises ? (fromBelow ? counts[r] : 0) : counts[r] / 2;
      return Array.from({ length: counts[r] }, (_, i) => (i < low ? i : factor.order - counts[r] + i));
    });
    const ranks = wanted.map((index) => (fromBelow ? index : points - (order - index)));
    for (const [k, value] of ranked(factors, places, gridSum, ranks, bits).entries())
      found.set(wanted[k], value);
  }
  return chosen.map((index) => found.get(index) as Real);
}

import type { Matrix } from "../matrix.js";
import { bitLength, lcm, shift } from "../numbers/integer.js";
import { lazyReals } from "../numbers/lazy.js";
import { type Enclosure, Rational, type Real } from "../numbers/real.js";
import { bandEntries, isRational } from "./structure.js";

/** Past this, looking for a rational value costs more than the digits that anyone asks for. */
const CHEAP_BITS = 512;

export function holds({ lower, upper }: Enclosure, t: Rational): boolean {
  return lower.compare(t) <= 0 && upper.compare(t) >= 0;
}

/** Whether values[index] is t, given that exactly `count` of the values are: narrow them until no others hold t. */
export function equalsAmong(values: readonly Real[], index: number, t: Rational, count: number): boolean {
  for (let bits = 64; count > 0 && holds(values[index].enclose(bits), t); bits *= 2) {
    if (values.filter((value) => holds(value.enclose(bits), t)).length === count) return true;
  }
  return false;
}

/**
 * Those of `values` that are rational, where each is a singular value of `a` or a part of an eigenvalue. If s·A is an
 * integer matrix, 2s times such a value is an algebraic integer, so it is rational only if it is an integer.
 */
export function rationalValues(a: Matrix, values: readonly Real[]): (Rational | undefined)[] {
  const grid = isRational(a) ? shortDenominator(bandEntries(a)) : undefined;
  if (!grid) return [];
  const places = values.map((value) => value.enclose(16).upper.times(grid).binade + 34);
  const bits = Math.max(16, ...places.filter((needed) => needed <= CHEAP_BITS));
  return values.map((value, index) => {
    if (places[index] > CHEAP_BITS) return undefined;
    const enclosure = value.enclose(bits);
    const [p, q] = enclosure.lower.times(grid).abs().toIntegers();
    const candidate = Rational.ratio(
      BigInt(enclosure.lower.sign) * ((2n * p + q) / (2n * q)),
      grid,
    ).reduced();
    return holds(enclosure, candidate) && value.equals(candidate) ? candidate : undefined;
  });
}

/** Twice a common denominator. */
function shortDenominator(entries: readonly Rational[]): bigint | undefined {
  let [odd, places] = [1n, 0];
  for (const { denominator, exponent } of entries) {
    odd = lcm(odd, denominator);
    places = Math.max(places, -exponent);
    if (bitLength(odd) > CHEAP_BITS) return undefined;
  }
  return shift(odd, places + 1);
}

/** The sign of x − t, or undefined if it cannot be decided. */
function compare(x: Real, t: Rational): number | undefined {
  for (let bits = 64; ; bits *= 2) {
    const enclosure = x.enclose(bits);
    if (!holds(enclosure, t)) return enclosure.lower.compare(t);
    if (bits > 64) continue;
    const isEqual = x.equals(t);
    if (isEqual !== false) return isEqual ? 0 : undefined;
  }
}

/**
 * The values in ascending order. Close or equal ones need no separating: the k-th least value lies between the
 * k-th least lower end and the k-th least upper end.
 */
export function ascending(values: readonly Real[], bits: number): Real[] {
  const byLower = values
    .map((value) => ({ value, ...value.enclose(bits) }))
    .sort((x, y) => x.lower.compare(y.lower));
  if (byLower.every(({ lower }, k) => k === 0 || byLower[k - 1].upper.compare(lower) <= 0)) {
    return byLower.map(({ value }) => value);
  }
  const sortedEnds = (end: keyof Enclosure, finer: number): Rational[] =>
    values.map((value) => value.enclose(finer + 2)[end]).sort((x, y) => x.compare(y));
  const equals = (index: number, t: Rational): boolean | undefined => {
    const signs = values.map((value) => compare(value, t));
    if (signs.includes(undefined)) return undefined;
    return signs.toSorted((x = 0, y = 0) => x - y)[index] === 0;
  };
  const sorted: Real[] = lazyReals(values.length, {
    enclose: (finer) => {
      const uppers = sortedEnds("upper", finer);
      return sortedEnds("lower", finer).map((lower, k) => ({ lower, upper: uppers[k] }));
    },
    equals,
    exact: () => {
      const known = values.flatMap((value) => value.exact() ?? []);
      return sorted.map((value, k) => known.find((t) => holds(value.enclose(bits), t) && equals(k, t)));
    },
  });
  return sorted;
}

/** `indices` in groups whose enclosures chain together. */
export function overlapping(indices: readonly number[], enclosures: readonly Enclosure[]): number[][] {
  const groups: number[][] = [];
  let reach: Rational | undefined;
  for (const index of indices.toSorted((i, j) => enclosures[i].lower.compare(enclosures[j].lower))) {
    const { lower, upper } = enclosures[index];
    if (!reach || lower.compare(reach) > 0) groups.push([]);
    groups[groups.length - 1].push(index);
    if (!reach || upper.compare(reach) > 0) reach = upper;
  }
  return groups;
}

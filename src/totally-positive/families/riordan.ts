/**
 * The Riordan array with A-sequence a and Z-sequence z is the recursive triangle with H[0][0] = 1,
 * H[i][0] = z_{i−1} and H[i][j] = a_{i−j}. The last value of each list repeats for ever.
 */
import { LastbitError } from "../../../core/error.js";
import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { outsideDomain, requireList, requireNonnegative, requireOrder } from "../../arguments.js";
import { Dyadic } from "../../arithmetic/dyadic.js";
import { tabulate } from "../../tabulate.js";
import type { Bd } from "../bd.js";
import { recursiveEntries } from "../recursive/entries.js";
import type { Recurrence } from "../recursive/recurrence.js";
import { recursiveTriangle } from "./recursive-triangle.js";

/** The first `count` terms of a sequence that must be constant from the last of them on. */
function leadingTerms(name: string, sequence: readonly number[], count: number): number[] {
  requireList(name, sequence);
  const fault = sequence.findIndex((term, k) => k >= count && term !== sequence[count - 1]);
  if (fault >= 0) {
    const rule = `${name} must be constant from ${name}[${count - 1}] on`;
    throw new LastbitError("outside-domain", `${rule}, but ${name}[${fault}] is ${sequence[fault]}`);
  }
  return tabulate(count, (k) => sequence[Math.min(k, sequence.length - 1)]);
}

function checkedTerms(a: readonly number[], z: readonly number[]): number[] {
  const terms = [...leadingTerms("a", a, 3), ...leadingTerms("z", z, 2)];
  if (a[0] === 0) throw outsideDomain("a[0]", "nonzero in a Riordan array", 0);
  return terms;
}

/** The recurrence of order n for a = a₀, a₁, a₂, a₂, … and z = z₀, z₁, z₁, … */
export function riordanRecurrence(n: number, a: Numbers, z: Numbers): Recurrence {
  requireOrder("n", n);
  const [a0, a1, a2, z0, z1] = checkedTerms(plain(a), plain(z));
  return {
    r: tabulate(n, (j) => (j === 0 ? 1 : a0)),
    s: tabulate(n - 1, (j) => (j === 0 ? z0 : a1)),
    t: tabulate(n - 2, (j) => (j === 0 ? z1 : a2)),
  };
}

/** The Riordan array of order n for such sequences, in O(n²). Its recurrence must be totally nonnegative. */
export function riordan(n: number, a: Numbers, z: Numbers): Bd {
  return recursiveTriangle(riordanRecurrence(n, a, z));
}

/** The entries of the Riordan array, as rows, for nonnegative lists of any length m. O(mn²). */
export function riordanEntries(n: number, a: Numbers, z: Numbers): number[][] {
  a = plain(a);
  z = plain(z);
  requireOrder("n", n);
  requireList("a", a);
  requireList("z", z);
  requireNonnegative("a", a);
  requireNonnegative("z", z);
  const first = [1, ...z];
  return recursiveEntries(n, (j) => (j === 0 ? first : a));
}

/**
 * Whether the recurrence is totally nonnegative at every order, decided exactly in O(1). From
 * β₁ = a₁ − a₀z₁/z₀ its elimination iterates β ← c − d/β, with c = a₁ − a₀ and d = a₀(a₂ − a₁). That stays
 * nonnegative exactly when it has fixed points ≥ 0 and starts from at least the smaller, (c − √(c² − 4d))/2.
 */
export function isRiordanRecurrenceAlwaysTotallyNonnegative(a: Numbers, z: Numbers): boolean {
  const terms = checkedTerms(plain(a), plain(z));
  if (terms.some((term) => term < 0)) return false;
  const [a0, a1, a2] = terms;
  // With z₁ = 0, column 0 is bidiagonal and column 1 takes its place.
  const [z0, z1] = terms[4] > 0 ? terms.slice(3) : [a1, a2];
  if (z1 === 0) return true;
  const c = Dyadic.of(a1).minus(a0);
  const d = Dyadic.of(a2).minus(a1).times(a0);
  const discriminant = c.times(c).minus(d.times(4));
  if (z0 === 0 || c.sign < 0 || d.sign < 0 || discriminant.sign < 0) return false;
  const start = Dyadic.of(a1).times(z0).minus(Dyadic.of(a0).times(z1)); // z₀·β₁
  const shortfall = c.times(z0).minus(start.times(2)); // z₀·(c − 2β₁), which must not exceed z₀·√discriminant
  return shortfall.sign <= 0 || discriminant.times(z0).times(z0).minus(shortfall.times(shortfall)).sign >= 0;
}

/** The same as `isRiordanRecurrenceAlwaysTotallyNonnegative`. */
export function isRiordanRecurrenceAlwaysTotallyPositive(a: Numbers, z: Numbers): boolean {
  return isRiordanRecurrenceAlwaysTotallyNonnegative(a, z);
}

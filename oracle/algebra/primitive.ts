import type { Rows } from "../../core/answer.js";
import { flatten } from "../../core/lists.js";
import { requireTime } from "../limits.js";
import { bitLength, gcd, shift, trailingZeros } from "../numbers/integer.js";
import { Rational } from "../numbers/real.js";
import { type Profile, singular } from "./crout.js";
import type { Layout } from "./layout.js";

/**
 * A rational scale times integers with no common factor. The rows of a structured matrix gain huge
 * common factors in an elimination, which Bareiss's method would drag along.
 */
export class PrimitiveRow {
  readonly integers: bigint[];
  scale: Rational;

  constructor(integers: readonly bigint[], scale = Rational.ONE) {
    this.integers = [...integers];
    this.scale = scale;
  }

  at(k: number): Rational {
    return this.scale.times(this.integers[k]);
  }

  isZeroAt(k: number): boolean {
    return this.integers[k] === 0n;
  }

  signAt(k: number): number {
    return this.isZeroAt(k) ? 0 : this.integers[k] > 0n ? this.scale.sign : -this.scale.sign;
  }

  /** Subtracts the multiple of `other` that clears entry k, and returns that multiplier. */
  clear(k: number, other: PrimitiveRow): Rational {
    requireTime();
    const [own, others] = [this.integers, other.integers];
    const common = gcd(own[k], others[k]);
    const [a, b] = [others[k] / common, own[k] / common];
    const multiplier = Rational.ratio(b, a).times(this.scale).over(other.scale);
    own[k] = 0n;
    for (let j = 0; j < own.length; j++) {
      if (j === k) continue;
      if (others[j] !== 0n) own[j] = a * own[j] - b * others[j];
      else if (own[j] !== 0n) own[j] *= a;
    }
    const growth = Rational.of(a);
    // Only a power of two has come in, so a long gcd can wait for a step that needs it.
    const isDyadic = growth.numerator === 1n || growth.numerator === -1n;
    const content = isDyadic ? removeTwos(own) : removeContent(own);
    this.scale = this.scale.timesReduced(Rational.of(content)).timesReduced(growth.reciprocal());
    return multiplier;
  }
}

function removeTwos(integers: bigint[]): bigint {
  let twos = Number.POSITIVE_INFINITY;
  for (let j = 0; j < integers.length && twos > 0; j++) {
    if (integers[j] !== 0n) twos = Math.min(twos, trailingZeros(integers[j]));
  }
  if (twos === 0 || twos === Number.POSITIVE_INFINITY) return 1n;
  for (let j = 0; j < integers.length; j++) integers[j] = shift(integers[j], -twos);
  return shift(1n, twos);
}

/** Divides by the gcd of all entries: guessed from two sums, and lowered whenever it leaves a remainder. */
function removeContent(integers: bigint[]): bigint {
  const first = integers.findIndex((integer) => integer !== 0n);
  if (first < 0) return 1n;
  let [total, weighted] = [0n, 0n];
  for (let j = first; j < integers.length; j++) {
    total += integers[j];
    weighted += total;
  }
  let content = gcd(gcd(integers[first], total), weighted);
  for (let j = first; j < integers.length && content !== 1n; j++) {
    if (integers[j] === 0n) continue;
    const quotient = integers[j] / content;
    const remainder = integers[j] - quotient * content;
    if (remainder === 0n) {
      integers[j] = quotient;
      continue;
    }
    const lower = gcd(content, remainder);
    const excess = content / lower;
    for (let done = first; done < j; done++) integers[done] *= excess;
    integers[j] /= lower;
    content = lower;
  }
  return content;
}

export interface Echelon extends Profile {
  readonly upper: PrimitiveRow[];
}

/**
 * Elimination on the rows of a full matrix. Undefined as soon as the pivots grow as those of a
 * matrix with no structure do, to `growth` times the longest entry: the gcds then buy nothing.
 */
export function primitiveEchelon(system: Rows<bigint>, layout: Layout, growth = 2.5): Echelon | undefined {
  const longest = flatten(system).reduce((bits, entry) => Math.max(bits, bitLength(entry)), 16);
  const waiting = system.map((integers, index) => ({ index, row: new PrimitiveRow(integers) }));
  const [upper, rows, columns]: [PrimitiveRow[], number[], number[]] = [[], [], []];
  let isOdd = false;
  for (let k = 0; k < layout.columns; k++) {
    const chosen = waiting.findIndex(({ row }) => !row.isZeroAt(k));
    if (chosen < 0) continue;
    const [{ index, row: top }] = waiting.splice(chosen, 1);
    if (waiting.length > 1 && bitLength(top.integers[k]) > growth * longest) return undefined;
    // Neighbouring rows of a structured matrix are alike, so Neville's order has the shortest multipliers.
    const active = [top, ...waiting.map(({ row }) => row).filter((row) => !row.isZeroAt(k))];
    for (let i = active.length - 1; i > 0; i--) active[i].clear(k, active[i - 1]);
    isOdd = isOdd !== (chosen % 2 === 1);
    upper.push(top);
    rows.push(index);
    columns.push(k);
  }
  return { rows, columns, isOdd, upper };
}

export function primitiveDeterminant({ upper, isOdd }: Echelon, layout: Layout): Rational {
  if (upper.length < layout.rows) return Rational.ZERO;
  return upper.reduce((total, row, k) => total.timesReduced(row.at(k)), Rational.of(isOdd ? -1 : 1));
}

/** A⁻¹B row after row, by clearing above the pivots too. */
export function primitiveSolution({ upper }: Echelon, layout: Layout): Rational[] {
  const order = layout.rows;
  if (upper.length < order) throw singular();
  for (let k = order - 1; k > 0; k--) {
    for (let i = 0; i < k; i++) if (!upper[i].isZeroAt(k)) upper[i].clear(k, upper[k]);
  }
  return flatten(
    upper.map(({ integers }, i) => integers.slice(order).map((x) => Rational.ratio(x, integers[i]))),
  );
}

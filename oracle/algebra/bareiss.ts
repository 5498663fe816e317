import type { Rows } from "../../core/answer.js";
import { requireTime } from "../limits.js";
import { once } from "../numbers/lazy.js";
import { FREE_MINOR_BITS, isLong, requireTotalBits } from "../numbers/range.js";
import { Rational } from "../numbers/real.js";
import { type Profile, singular } from "./crout.js";
import { minorBits } from "./denominators.js";
import type { Layout } from "./layout.js";

interface Row {
  readonly index: number;
  /** From the column at hand to the end of the band. */
  entries: bigint[];
  sides: bigint[];
  /** The pivot of the last step that changed this row. The true row is this one over it. */
  divisor: bigint;
}

export interface FractionFree extends Profile {
  /** Each pivot row, from its pivot on. Its entries are minors, and the last pivot is ± the determinant. */
  readonly upper: readonly Readonly<Row>[];
}

/** Hadamard's bound can be far too high, as for a triangular matrix, so it is heeded only once a minor is long. */
function growthGuard(system: Rows<bigint>, layout: Layout): (minor: bigint) => void {
  const check = once(() => {
    const longest = minorBits(system, Math.min(layout.rows, layout.columns));
    const entries = system.reduce((count, row) => count + row.length, 0);
    requireTotalBits(longest, longest * entries, FREE_MINOR_BITS);
  });
  return (minor) => {
    if (isLong(minor)) check();
  };
}

/**
 * Fraction-free elimination: z_ij ← (z_ij·z_kk − z_ik·z_kj)/(the pivot before). A row with z_ik = 0 would
 * only be rescaled, and those factors telescope, so it is left alone and keeps its own divisor.
 */
export function fractionFree(system: Rows<bigint>, layout: Layout): FractionFree {
  const [upper, columns]: [Row[], number[]] = [[], []];
  const guard = growthGuard(system, layout);
  let waiting: Row[] = [];
  let [entered, isOdd, previous] = [0, false, 1n];
  for (let k = 0; k < layout.columns; k++) {
    for (; entered < layout.rows && layout.start(entered) <= k; entered++) {
      const [row, width] = [system[entered], layout.width(entered)];
      waiting.push({ index: entered, entries: row.slice(0, width), sides: row.slice(width), divisor: 1n });
    }
    const chosen = waiting.findIndex((row) => row.entries[0] !== 0n);
    if (chosen >= 0) {
      const [top] = waiting.splice(chosen, 1);
      if (top.divisor !== previous) {
        const rescale = (entry: bigint): bigint => (entry * previous) / top.divisor;
        [top.entries, top.sides, top.divisor] = [top.entries.map(rescale), top.sides.map(rescale), previous];
      }
      guard(top.entries[0]);
      for (const row of waiting) if (row.entries[0] !== 0n) clear(row, top);
      previous = top.entries[0];
      isOdd = isOdd !== (chosen % 2 === 1);
      upper.push(top);
      columns.push(k);
    }
    for (const row of waiting) row.entries.shift();
    waiting = waiting.filter((row) => row.entries.length > 0);
  }
  return { rows: upper.map((row) => row.index), columns, isOdd, upper };
}

function clear(row: Row, top: Row): void {
  requireTime();
  const [pivot, head, divisor] = [top.entries[0], row.entries[0], row.divisor];
  const combine = (own = 0n, other = 0n): bigint => (own * pivot - head * other) / divisor;
  const length = Math.max(row.entries.length, top.entries.length);
  for (let j = 1; j < length; j++) row.entries[j] = combine(row.entries[j], top.entries[j]);
  row.sides = row.sides.map((side, j) => combine(side, top.sides[j]));
  row.divisor = pivot;
}

export function bareissDeterminant(system: Rows<bigint>, layout: Layout): Rational {
  const { upper, isOdd } = fractionFree(system, layout);
  if (upper.length < layout.rows) return Rational.ZERO;
  const last = upper[layout.rows - 1].entries[0];
  return Rational.of(isOdd ? -last : last);
}

/** A⁻¹B row after row. By Cramer's rule det·A⁻¹B has integer entries, so every division is exact. */
export function bareissSolution(system: Rows<bigint>, layout: Layout): Rational[] {
  const { upper } = fractionFree(system, layout);
  const { rows: order, sides: count } = layout;
  if (upper.length < order) throw singular();
  const determinant = upper[order - 1].entries[0];
  const guard = growthGuard(system, layout);
  const numerators = new Array<bigint>(order * count);
  for (let i = order - 1; i >= 0; i--) {
    const { entries, sides } = upper[i];
    for (let j = 0; j < count; j++) {
      requireTime();
      let rest = determinant * sides[j];
      for (let k = 1; k < entries.length; k++) rest -= entries[k] * numerators[(i + k) * count + j];
      numerators[i * count + j] = rest / entries[0];
      guard(numerators[i * count + j]);
    }
  }
  return numerators.map((numerator) => Rational.ratio(numerator, determinant));
}

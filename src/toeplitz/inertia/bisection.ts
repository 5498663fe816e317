/** Any eigenvalue of a band pencil A·x = λ·B·x, from the signs of the pivots of A − σB in double-double. */

import { LastbitError } from "../../../core/error.js";
import type { DoubleDouble } from "../../arithmetic/double-double.js";
import { type BandModel, eliminateByDoubling, halfBandwidth, mapBand } from "./band-model.js";
import { Block } from "./block.js";

/** Entries are of moderate size, and B is positive definite. */
export type BandPencil = BandModel<{ readonly a: DoubleDouble; readonly b: DoubleDouble }> & {
  /** Points that are likely to lie on either side of an eigenvalue. They only save time. */
  readonly guesses?: (index: number) => number[];
};

/** Double-double cannot tell anything under this from zero. */
const NOISE = 2 ** -110;

/** No eigenvalue is as large as this, since B is not nearer than 2⁻⁵⁰ to a singular matrix. */
export const RADIUS = 2 ** 64;

/** A minute or two, in eliminated rows times (m + 1)². */
const MAX_WORK = 1e8;

type Probe = { readonly x: number; readonly below: number; readonly logDeterminant: number };

/** Eliminates A − σB + shift·I. */
export function inertia(pencil: BandPencil, sigma: number, shift = 0): Block {
  const matrix = mapBand(pencil, ({ a, b }, distance) =>
    a.minus(b.times(sigma)).plus(distance === 0 ? shift : 0),
  );
  return eliminateByDoubling(matrix, (size) => new Block(size));
}

/** How many eigenvalues one call may ask for. */
export function bisectionLimit(pencil: BandPencil): number {
  const m = halfBandwidth(pencil);
  const rows = Math.min(pencil.order, 4 * m * Math.log2(2 * pencil.order) * (pencil.rows.length > 1 ? 2 : 1));
  return Math.floor(MAX_WORK / (rows * (m + 1) ** 2));
}

/** `instead` says what else can be had. */
export function requireBisectable(pencil: BandPencil, count: number, instead = ""): void {
  const limit = bisectionLimit(pencil);
  if (count <= limit) return;
  throw new LastbitError(
    "too-large",
    `${count} eigenvalues would each need a bisection, past the limit of ${limit} for this matrix; ask for fewer with indices${instead}`,
  );
}

/** The zero of the line through the determinants at two probes, which change sign at eigenvalue `index`. */
function secant(older: Probe, newer: Probe, index: number): number {
  const sign = older.below <= index === newer.below <= index ? 1 : -1;
  return newer.x + (older.x - newer.x) / (1 - sign * Math.exp(older.logDeterminant - newer.logDeterminant));
}

/** First the sign, then the binade, then the digits. */
function midpoint(low: number, high: number): number {
  if (low < -NOISE && high >= NOISE) return -NOISE;
  if (low < NOISE && high > NOISE) return NOISE;
  return high / low > 4 || low / high > 4 ? Math.sign(low) * Math.sqrt(low * high) : (low + high) / 2;
}

/**
 * The eigenvalues at `indices` of the ascending list. Bisection isolates one, and the secant method finishes it.
 * The error is ε·|λ| plus the backward error of a count: a few ε²·‖A‖ as a rule, and a few ε·‖A‖ at worst.
 */
export function bisect(pencil: BandPencil, indices: readonly number[]): number[] {
  requireBisectable(pencil, indices.length);
  // Earlier probes serve later eigenvalues. `uppers` has the nearest one last.
  let lower: Probe = { x: -RADIUS, below: 0, logDeterminant: Number.NaN };
  const uppers: Probe[] = [{ x: RADIUS, below: pencil.order, logDeterminant: Number.NaN }];

  const find = (index: number): number => {
    while (uppers[uppers.length - 1].below <= index) lower = uppers.pop() as Probe;
    let [older, newer] = [lower, uppers[uppers.length - 1]];
    let stepBefore = Number.POSITIVE_INFINITY;
    const guesses = pencil.guesses?.(index) ?? [];
    for (;;) {
      const upper = uppers[uppers.length - 1];
      const middle = midpoint(lower.x, upper.x);
      if (lower.x === -NOISE && upper.x === NOISE) return 0;
      if (middle <= lower.x || middle >= upper.x) return lower.x;
      const isIsolated = upper.below - lower.below === 1 && upper.x - lower.x < 4 * Math.abs(middle);
      let guess = isIsolated ? secant(older, newer, index) : Number.NaN;
      // Once the secant has settled, a step to the next double closes the bracket.
      if (guess === newer.x) guess += Math.sign(middle - guess) * 0.6 * Number.EPSILON * Math.abs(guess);
      const isConverging = guess > lower.x && guess < upper.x && Math.abs(guess - newer.x) < stepBefore / 2;
      const x =
        guesses.find((point) => point > lower.x && point < upper.x) ?? (isConverging ? guess : middle);
      const { below, logDeterminant } = inertia(pencil, x);
      stepBefore = Math.abs(newer.x - older.x);
      [older, newer] = [newer, { x, below, logDeterminant }];
      if (below <= index) lower = newer;
      else uppers.push(newer);
    }
  };
  const found = new Map(indices.toSorted((i, j) => i - j).map((index) => [index, find(index)]));
  return indices.map((index) => found.get(index) as number);
}

/** How many eigenvalues lie below σ, if counts on both sides of it agree beyond their own errors. */
export function countBelow(pencil: BandPencil, sigma: number): number {
  const roundings = 4 * halfBandwidth(pencil) * Math.log2(2 * pencil.order);
  const size = 1 + Math.abs(sigma);
  for (let shift = 2 ** -88 * size; shift < 2 ** -36 * size; shift *= 2 ** 8) {
    const counts = [inertia(pencil, sigma, shift), inertia(pencil, sigma, -shift)];
    if (counts.some(({ growth }) => roundings * (growth + size) * Number.EPSILON ** 2 > shift)) continue;
    if (counts[0].below === counts[1].below) return counts[0].below;
    break;
  }
  throw new LastbitError(
    "undecided",
    'bound is an eigenvalue, or within rounding of one; "truth" gives the count',
  );
}

/** Fills in, by bisection, those of the eigenvalues at `indices` that are NaN. Without indices, they are all in order. */
export function withBisection(
  pencil: BandPencil,
  indices: readonly number[] | undefined,
  values: number[],
): number[] {
  const missing: number[] = [];
  for (let k = 0; k < values.length; k++) if (Number.isNaN(values[k])) missing.push(k);
  const found = bisect(
    pencil,
    missing.map((k) => indices?.[k] ?? k),
  );
  for (const [i, k] of missing.entries()) values[k] = found[i];
  return values;
}

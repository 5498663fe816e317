/** What every shape of a class is drawn from, and the few draws that they share. */
import fc from "fast-check";
import type { Precision } from "../../../../core/case.js";
import { range } from "../../../../core/lists.js";
import type { Size } from "../../../../core/size.js";
import type { Versioned } from "../../../generators/draws.js";
import { fraction, listOfLength } from "../../../generators/numbers.js";
import type { Demands } from "../../declarations/family.js";

export type Grid = number[][];

export interface Blueprint extends Size, Versioned {
  /** The shorter side. */
  readonly k: number;
  readonly demands: Demands;
  readonly precision?: Precision;
  /** The shape will be turned by Gaussian integers, which take up to four more bits. */
  readonly isComplex?: boolean;
}

export type Shape = (blueprint: Blueprint) => fc.Arbitrary<Grid>;

/** The shapes of small integers that are often exactly singular. */
export const MAY_LOSE_RANK: readonly string[] = ["integers", "sparse", "banded", "deficient"];

/** One of these counts of a double's bits, as the same share of the format's. */
export function bits({ precision }: Blueprint, ...counts: number[]): fc.Arbitrary<number> {
  return fc.constantFrom(
    ...counts.map((count) => (precision === "single" ? Math.round(0.44 * count) : count)),
  );
}

/** A span of a double's binades, cut down to leave room for a scale in the format's range. */
export function span({ precision }: Blueprint, binades: number): number {
  return precision === "single" ? Math.round(binades / 4) : binades;
}

/** The largest shift, up to `wanted`, that leaves integers below `size` exact in the format, and 1 added to them. */
export function exactShift({ precision, isComplex }: Blueprint, size: number, wanted: number): number {
  const room = (precision === "single" ? 24 : 53) - (isComplex ? 4 : 0) - (32 - Math.clz32(size));
  return Math.max(0, Math.min(wanted, room));
}

export function gridBy({ rows, columns }: Size, entry: (i: number, j: number) => number): Grid {
  return range(0, rows).map((i) => range(0, columns).map((j) => entry(i, j)));
}

export function mapGrid(a: Grid, entry: (x: number, i: number, j: number) => number): Grid {
  return a.map((row, i) => row.map((x, j) => entry(x, i, j)));
}

/** The lower triangle, and its mirror image above. */
export function mirrored(a: Grid): Grid {
  return mapGrid(a, (x, i, j) => (i < j ? a[j][i] : x));
}

export function dot(x: readonly number[], y: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** X·diag(weights)·Yᵀ, of as many columns of each as there are weights. */
export function weightedProduct(x: Grid, weights: readonly number[], y: Grid): Grid {
  return x.map((row) => {
    const weighted = weights.map((weight, p) => weight * row[p]);
    return y.map((other) => dot(weighted, other));
  });
}

export function upTo(most: number): fc.Arbitrary<number> {
  return fc.integer({ min: -most, max: most });
}

export const sign: fc.Arbitrary<number> = fc.constantFrom(1, -1);

/** In [−1, 1). Shrinks toward 0. */
export const centred: fc.Arbitrary<number> = fraction.map((f) => 2 * (f < 0.5 ? f : f - 1));

/** By Fisher and Yates. Shrinks toward the identity. */
export function permutation(length: number): fc.Arbitrary<number[]> {
  return fc.tuple(...range(0, length).map((i) => fc.nat(length - 1 - i))).map((skips) => {
    const places = range(0, length);
    for (const [i, skip] of skips.entries()) [places[i], places[i + skip]] = [places[i + skip], places[i]];
    return places;
  });
}

/** Shuffled powers of two around 1, evenly spread over so many binades. */
export function grading(length: number, binades: number): fc.Arbitrary<number[]> {
  return permutation(length).map((places) =>
    places.map((place) => 2 ** Math.round(binades * (place / Math.max(1, length - 1) - 0.5))),
  );
}

/** Each is 2^−(0…binades). */
export function smallPowers(length: number, binades: number): fc.Arbitrary<number[]> {
  return listOfLength(length, fc.nat(binades)).map((exponents) => exponents.map((e) => 2 ** -e));
}

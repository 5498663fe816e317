import fc from "fast-check";
import type { Complex } from "../../core/answer.js";
import { listOfLength, scaled, signed, sometimesZero } from "./numbers.js";
import type { Scope } from "./shapes.js";
import { mapShapes, resized, type Shapes } from "./shapes.js";

/** Nonnegative entries: of one size, graded, or with zeros among them. */
export function nonnegativeVector(length: number): fc.Arbitrary<number[]> {
  const entries = [scaled(-1, 1), scaled(-30, 30), sometimesZero(scaled(-4, 4))];
  return fc.oneof({ withCrossShrink: true }, ...entries.map((entry) => listOfLength(length, entry)));
}

/** (−1)^i·v_i has one sign, as the right-hand side of an HRA solve with a totally positive matrix needs. */
export function alternatingVector(length: number): fc.Arbitrary<number[]> {
  return fc
    .tuple(fc.nat(1), nonnegativeVector(length))
    .map(([start, sizes]) => sizes.map((size, i) => ((i + start) % 2 ? 0 - size : size)));
}

export function signedVector(length: number): fc.Arbitrary<number[]> {
  return listOfLength(length, signed(scaled(-4, 4)));
}

/** `count` increasing indices below `bound`. */
export function increasingIndices(count: number, bound: number): fc.Arbitrary<number[]> {
  return listOfLength(count, fc.nat(bound - count)).map((skips) =>
    skips.toSorted((a, b) => a - b).map((skip, i) => skip + i),
  );
}

/** n rows of n, from shapes of lists. */
export function asRows<T>(shapes: Shapes<T[]>): Shapes<T[][]> {
  return mapShapes(
    resized(shapes, (n) => n * n),
    (entries, { n }) => Array.from({ length: n }, (_, i) => entries.slice(i * n, (i + 1) * n)),
  );
}

/** For a complex class two draws make the parts, and any other gets the real draw as it is. */
export function inClass(
  { isComplex }: Scope,
  real: fc.Arbitrary<number[]>,
): fc.Arbitrary<(number | Complex<number>)[]> {
  if (!isComplex) return real;
  return fc.tuple(real, real).map(([res, ims]) => res.map((re, k) => ({ re, im: ims[k] })));
}

import { Rational } from "../../../../oracle/numbers/real.js";
import { type Grid, mapGrid } from "./blueprint.js";
import { triangleOf } from "./spectra.js";

/** Of the binades that a determinant may span, the shares that are left to a shape and to its scale. */
const SHAPE_SHARE = 0.35;
export const SCALE_SHARE = 0.6;

/** About log₂|det A|, if A is far from singular. */
function determinantBinade(a: Grid): number {
  let [significand, exponent] = [1, 0];
  for (const [i, row] of triangleOf(a).entries()) {
    if (row[i] === 0) return 0;
    const { binade } = Rational.of(significand * row[i]);
    significand *= row[i] * 2 ** -binade;
    exponent += binade;
  }
  return exponent;
}

/** A, or else A times the power of two that brings its determinant near 1, which has the n-th power of A's size. */
export function withDeterminantInRange(a: Grid, binades: number): Grid {
  const exponent = determinantBinade(a);
  if (Math.abs(exponent) <= SHAPE_SHARE * binades) return a;
  const factor = 2 ** -Math.round(exponent / a.length);
  return mapGrid(a, (x) => x * factor);
}

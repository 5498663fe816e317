/** Frobenius norms and quotients of exact values. They keep a double's digits, at any exponent. */

import { bitLength, shift } from "../../../../oracle/numbers/integer.js";
import { Rational, type Real } from "../../../../oracle/numbers/real.js";
import type { Grid } from "../../answers/grids.js";
import { JUDGING_BITS } from "../../answers/truth.js";

export const near = (x: Real): Rational => x.enclose(JUDGING_BITS).lower;

/** x/2^binade, to about an ulp. */
function scaledDown({ numerator, denominator, exponent }: Rational, binade: number): number {
  if (numerator === 0n) return 0;
  const [above, below] = [bitLength(numerator), bitLength(denominator)];
  const head = Number(shift(numerator, 64 - above)) / Number(shift(denominator, 64 - below));
  return head * 2 ** (above - below + exponent - binade);
}

/** The entries over a power of two that brings the largest near 1. */
export function inUnitRange(a: Grid): { entries: number[][]; binade: number } {
  const top = a.reduce(
    (most, row) => row.reduce((m, x) => Math.max(m, x.binade), most),
    Number.NEGATIVE_INFINITY,
  );
  const binade = Number.isFinite(top) ? top : 0;
  return { entries: a.map((row) => row.map((x) => scaledDown(x, binade))), binade };
}

export function frobenius(a: Grid): Rational {
  const { entries, binade } = inUnitRange(a);
  const square = entries.reduce((total, row) => row.reduce((part, x) => part + x * x, total), 0);
  return Rational.of(Math.sqrt(square)).scaled(binade);
}

export const length = (x: readonly Rational[]): Rational => frobenius([x]);

/** |gap/size|. No gap is 0 whatever the size, and any other is infinite against a size of 0. */
export function quotient(gap: Rational, size: Rational): number {
  if (gap.isZero) return 0;
  return size.isZero ? Number.POSITIVE_INFINITY : Math.abs(scaledDown(gap.over(size), 0));
}

export const greatest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

/** The largest quotient, entry by entry. */
export function entrywise(gaps: Grid, sizes: Grid): number {
  return greatest(gaps.map((row, i) => greatest(row.map((gap, j) => quotient(gap, sizes[i][j])))));
}

/** ln|x|, for x ≠ 0. */
export function logarithm(x: Rational): number {
  return Math.log(Math.abs(scaledDown(x, x.binade))) + x.binade * Math.LN2;
}

export function squareRoot(x: Rational): Rational {
  if (x.isZero) return x;
  const half = Math.floor(x.binade / 2);
  return Rational.of(Math.sqrt(Math.abs(scaledDown(x, 2 * half)))).scaled(half);
}

/** |x| entry by entry, cut to a double's digits: a bound needs no more, and its products stay short. */
export function moduli(a: Grid): Grid {
  return a.map((row) =>
    row.map((x) => (x.isZero ? x : Rational.of(Math.abs(scaledDown(x, x.binade))).scaled(x.binade))),
  );
}

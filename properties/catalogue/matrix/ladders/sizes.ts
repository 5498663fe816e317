/** Frobenius norms and quotients of exact values. They keep a double's digits, at any exponent. */

import type { Value } from "../../../../oracle/complex/value.js";
import { bitLength, shift } from "../../../../oracle/numbers/integer.js";
import { Rational, type Real } from "../../../../oracle/numbers/real.js";
import { type Exact, isComplexGrid, nearValue } from "../../answers/exact.js";
import { type Grid, gridParts } from "../../answers/grids.js";
import { JUDGING_BITS } from "../../answers/truth.js";

export function near<T extends Value>(x: T): T extends Real ? Rational : Exact;
export function near(x: Value): Exact {
  return nearValue(x, JUDGING_BITS);
}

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

export function frobenius(a: Grid<Exact>): Rational {
  const { entries, binade } = inUnitRange(isComplexGrid(a) ? gridParts(a).flat() : (a as Grid));
  const square = entries.reduce((total, row) => row.reduce((part, x) => part + x * x, total), 0);
  return Rational.of(Math.sqrt(square)).scaled(binade);
}

export const length = (x: readonly Exact[]): Rational => frobenius([x]);

/** |x|, which is exact for a real. */
export const modulus = (x: Exact): Rational => (x instanceof Rational ? x.abs() : length([x]));

/** A gap over a size, in modulus. No gap is 0 whatever the size, and any other is infinite against a size of 0. */
export function quotient(above: Exact, below: Exact): number {
  const [gap, size] = [modulus(above), modulus(below)];
  if (gap.isZero) return 0;
  return size.isZero ? Number.POSITIVE_INFINITY : Math.abs(scaledDown(gap.over(size), 0));
}

export const greatest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

/** The largest quotient, entry by entry. */
export function entrywise(gaps: Grid<Exact>, sizes: Grid<Exact>): number {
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
export function moduli(a: Grid<Exact>): Grid {
  return a.map((row) =>
    row
      .map(modulus)
      .map((x) => (x.isZero ? x : Rational.of(Math.abs(scaledDown(x, x.binade))).scaled(x.binade))),
  );
}

/** Exact matrices, as a residual needs them, and how a result is read into one. */
import type { Rows } from "../../../core/answer.js";
import { transposed } from "../../../core/lists.js";
import { scaledRow } from "../../../oracle/algebra/denominators.js";
import { requireTime } from "../../../oracle/limits.js";
import { sum } from "../../../oracle/numbers/arithmetic.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { exactValue, listOf, type Path } from "./measure.js";
import { asComplex } from "./spectrum.js";

export type Grid = Rows<Rational>;

/** Entries that are not rational are taken to this many bits, far below any error that is reported. */
const ENTRY_BITS = 160;

export const entriesNear = (entries: Rows<Real>): Grid =>
  entries.map((row) => row.map((entry) => entry.enclose(ENTRY_BITS).lower));

export const dot = (x: readonly Rational[], y: readonly Rational[]): Rational =>
  sum(x.map((entry, k) => entry.times(y[k])));

/** Each row and each column is put on one scale, so that the n³ steps are on plain integers. */
export function times(a: Grid, b: Grid): Grid {
  const columns = transposed(b).map(scaledRow);
  return a.map(scaledRow).map((row) => {
    requireTime();
    return columns.map(({ integers, scale }) => {
      let total = 0n;
      for (let k = 0; k < integers.length; k++) total += row.integers[k] * integers[k];
      return Rational.ratio(
        total,
        scale.denominator * row.scale.denominator,
        scale.exponent + row.scale.exponent,
      );
    });
  });
}

export const plus = (a: Grid, b: Grid): Grid => a.map((row, i) => row.map((entry, j) => entry.plus(b[i][j])));
export const minus = (a: Grid, b: Grid): Grid =>
  a.map((row, i) => row.map((entry, j) => entry.minus(b[i][j])));
export const diagonal = (n: number, value: Rational): Grid =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => (i === j ? value : Rational.ZERO)));
export const column = (x: readonly Rational[]): Grid => x.map((entry) => [entry]);

export function vectorIn(found: unknown, length: number, at: Path = []): Rational[] {
  return listOf(found, length, at).map((entry, i) => exactValue(entry, [...at, i]));
}

export function gridIn(found: unknown, rows: number, columns: number, at: Path = []): Grid {
  return listOf(found, rows, at).map((row, i) => vectorIn(row, columns, [...at, i]));
}

/** Real parts, then imaginary parts. */
export function complexVectorIn(found: unknown, length: number, at: Path): [Rational[], Rational[]] {
  const entries = listOf(found, length, at).map(asComplex);
  return [
    vectorIn(
      entries.map(({ re }) => re),
      length,
      at,
    ),
    vectorIn(
      entries.map(({ im }) => im),
      length,
      at,
    ),
  ];
}

/** Exact matrices, as a residual needs them, and how a result is read into one. */
import type { Rows } from "../../../core/answer.js";
import { transposed } from "../../../core/lists.js";
import { scaledRow } from "../../../oracle/algebra/denominators.js";
import { fromParts, type Value } from "../../../oracle/complex/value.js";
import { requireTime } from "../../../oracle/limits.js";
import { sum } from "../../../oracle/numbers/arithmetic.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { add, conjugate, type Exact, exactParts, isComplexGrid, nearValue, subtract } from "./exact.js";
import { exactValue, listOf, type Path } from "./measure.js";
import { asComplex } from "./spectrum.js";

export type Grid<Entry extends Exact = Rational> = Rows<Entry>;

/** Entries that are not rational are taken to this many bits, far below any error that is reported. */
const ENTRY_BITS = 160;

export function entriesNear(entries: Rows<Real>): Grid;
export function entriesNear(entries: Rows<Value>): Grid<Exact>;
export function entriesNear(entries: Rows<Value>): Grid<Exact> {
  return entries.map((row) => row.map((entry) => nearValue(entry, ENTRY_BITS)));
}

export const dot = (x: readonly Rational[], y: readonly Rational[]): Rational =>
  sum(x.map((entry, k) => entry.times(y[k])));

/** Each row and each column is put on one scale, so that the n³ steps are on plain integers. */
function realProduct(a: Grid, b: Grid): Grid {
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

/** (P + iQ)(R + iS) is [P Q]·[R; −S] + i·[P Q]·[S; R]. */
export function times<Entry extends Exact>(a: Grid<Entry>, b: Grid<Entry>): Grid<Entry> {
  if (!isComplexGrid(a) && !isComplexGrid(b)) return realProduct(a as Grid, b as Grid) as Grid<Entry>;
  const [[p, q], [r, s]] = [gridParts(a), gridParts(b)];
  const left = p.map((row, i) => [...row, ...q[i]]);
  const re = realProduct(left, [...r, ...s.map((row) => row.map((x) => x.negated()))]);
  const im = realProduct(left, [...s, ...r]);
  return re.map((row, i) => row.map((x, j) => fromParts(x, im[i][j]) as Entry));
}

/** The real parts and the imaginary parts. */
export const gridParts = (a: Grid<Exact>): Grid[] =>
  (["re", "im"] as const).map((part) => a.map((row) => row.map((x) => exactParts(x)[part])));

/** φ(A), with the block [[a, −b], [b, a]] for each a + ib. It acts on pairs of parts as A does on numbers. */
export const embedded = (a: Grid<Exact>): Grid =>
  a.flatMap((row) => [
    row.map(exactParts).flatMap(({ re, im }) => [re, im.negated()]),
    row.map(exactParts).flatMap(({ re, im }) => [im, re]),
  ]);

/** Aᴴ, which for real entries is Aᵀ. */
export const adjoint = <Entry extends Exact>(a: Grid<Entry>): Grid<Entry> =>
  transposed(a).map((row) => row.map(conjugate));

export const plus = <Entry extends Exact>(a: Grid<Entry>, b: Grid<Entry>): Grid<Entry> =>
  a.map((row, i) => row.map((entry, j) => add(entry, b[i][j])));
export const minus = <Entry extends Exact>(a: Grid<Entry>, b: Grid<Entry>): Grid<Entry> =>
  a.map((row, i) => row.map((entry, j) => subtract(entry, b[i][j])));
export const diagonal = <Entry extends Exact>(n: number, value: Entry): Grid<Entry | Rational> =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => (i === j ? value : Rational.ZERO)));
export const column = <Entry extends Exact>(x: readonly Entry[]): Grid<Entry> => x.map((entry) => [entry]);

export function vectorIn(found: unknown, length: number, at: Path = []): Rational[] {
  return listOf(found, length, at).map((entry, i) => exactValue(entry, [...at, i]));
}

export function gridIn(found: unknown, rows: number, columns: number, at: Path = []): Grid {
  return listOf(found, rows, at).map((row, i) => vectorIn(row, columns, [...at, i]));
}

/** A number of a result that may be complex. */
export function valueIn(found: unknown, at: Path = []): Exact {
  const { re, im } = asComplex(found);
  return fromParts(exactValue(re, at), exactValue(im, at));
}

export function valuesIn(found: unknown, length: number, at: Path = []): Exact[] {
  return listOf(found, length, at).map((entry, i) => valueIn(entry, [...at, i]));
}

export function valueGridIn(found: unknown, rows: number, columns: number, at: Path = []): Grid<Exact> {
  return listOf(found, rows, at).map((row, i) => valuesIn(row, columns, [...at, i]));
}

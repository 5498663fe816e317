import { LastbitError, UnprovableZero } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { components } from "../graph.js";
import { currentLimits, requireOrder, requireTime } from "../limits.js";
import { Matrix } from "../matrix.js";
import { sign } from "../numbers/arithmetic.js";
import { Rational, type Real } from "../numbers/real.js";
import { sharedScale, withoutScale } from "../numbers/scale.js";
import { ceilingOf } from "./fixed-point.js";

/** Known to be zero. An irrational entry is taken as it comes. */
export function isZero(x: Real): boolean {
  return x instanceof Rational && x.isZero;
}

/** The same matrix with its narrowest band, each entry computed once, and as a rational where it can be. */
export function tightened(a: Matrix): Matrix {
  requireOrder(Math.max(a.rows, a.columns), "bandOrder");
  const known = Array.from({ length: a.rows }, (): Real[] => []);
  const entry = (i: number, j: number): Real => {
    const k = j - Math.max(i - a.band.below, 0);
    if (known[i][k]) return known[i][k];
    const value = a.at(i, j);
    const simplest = value.exact() ?? value;
    if (!isZero(simplest)) known[i][k] = simplest;
    return simplest;
  };
  // Neither narrow nor triangular, so no route takes it past the limit. The other corner may cost far more to compute.
  if (a.rows > Math.max(currentLimits().order, 2) && a.columns > 1) {
    if (!isZero(entry(0, 1)) && !isZero(entry(a.rows - 1, 0))) requireOrder(a.rows);
  }
  // From the corners inward, so that a full matrix is known as such after two entries.
  const isEmpty = (offset: number): boolean => {
    requireTime();
    for (let i = Math.max(-offset, 0); i < a.rows && i + offset < a.columns; i++) {
      if (!isZero(entry(i, i + offset))) return false;
    }
    return true;
  };
  let [below, above] = [Math.min(a.band.below, a.rows - 1), Math.min(a.band.above, a.columns - 1)];
  while (below > 0 && isEmpty(-below)) below--;
  while (above > 0 && isEmpty(above)) above--;
  return new Matrix(a.rows, a.columns, entry, { below: Math.max(below, 0), above: Math.max(above, 0) });
}

/** A matrix as scale·a, where `a` is tightened and the scale is positive. */
export interface Normalized {
  readonly a: Matrix;
  readonly scale: Rational;
}

/** Takes out a long factor that all entries share. */
export function normalized(matrix: Matrix): Normalized {
  const a = tightened(matrix);
  // A full matrix past the limit is refused later, and must not be filled in here.
  const isStorable = Math.min(a.rows, a.columns, a.band.below + a.band.above + 1) <= currentLimits().order;
  const scale = isStorable ? sharedScale(entriesOf(a)) : Rational.ONE;
  if (scale === Rational.ONE) return { a, scale };
  const entry = (i: number, j: number): Rational => withoutScale(a.at(i, j) as Rational, scale);
  return { a: tightened(new Matrix(a.rows, a.columns, entry, a.band)), scale };
}

/** [0 Aᵀ; A 0]. */
export function augmented(a: Matrix): Matrix {
  const { rows, columns } = a;
  const entry = (i: number, j: number): Real =>
    i < columns === j < columns ? Rational.ZERO : a.at(Math.max(i, j) - columns, Math.min(i, j));
  return new Matrix(rows + columns, rows + columns, entry);
}

/** The places (i, j) of the band, row by row. */
function* places(a: Matrix): Generator<readonly [number, number]> {
  for (let i = 0; i < a.rows; i++) {
    const end = Math.min(i + a.band.above + 1, a.columns);
    for (let j = Math.max(i - a.band.below, 0); j < end; j++) yield [i, j];
  }
}

function everyInBand(a: Matrix, holds: (i: number, j: number) => boolean): boolean {
  for (const [i, j] of places(a)) if (!holds(i, j)) return false;
  return true;
}

function* entriesOf<Entry extends Real>(a: Matrix<Entry>): Generator<Entry | Rational> {
  for (const [i, j] of places(a)) yield a.at(i, j);
}

export function bandEntries<Entry extends Real>(a: Matrix<Entry>): (Entry | Rational)[] {
  return [...entriesOf(a)];
}

/** For a tightened matrix. */
export function isRational(a: Matrix): a is Matrix<Rational> {
  return everyInBand(a, (i, j) => a.at(i, j) instanceof Rational);
}

/** Two irrational entries are known to be equal only if they are one object. */
export function isSymmetric(a: Matrix): boolean {
  if (a.rows !== a.columns || a.band.below !== a.band.above) return false;
  return everyInBand(a, (i, j) => {
    if (j >= i) return true;
    const [x, y] = [a.at(i, j), a.at(j, i)];
    return x === y || (x instanceof Rational && y instanceof Rational && x.equals(y));
  });
}

/** Tridiagonal with a(i, i+1)·a(i+1, i) ≥ 0, and so with the eigenvalues of a symmetric matrix. */
export function isJacobi(a: Matrix): boolean {
  if (a.band.below > 1 || a.band.above > 1) return false;
  return everyInBand(a, (i, j) => j >= i || sign(a.at(i, j)) * sign(a.at(j, i)) >= 0);
}

/** The diagonal blocks of the finest block triangular form. Their eigenvalues are the matrix's. */
export function irreducibleBlocks(a: Matrix): Matrix[] {
  const rows = a.toRows();
  const classes = components(a.rows, (i, j) => !isZero(rows[i][j]));
  return classes.length === 1 ? [a] : classes.map((indices) => tightened(a.submatrix(indices, indices)));
}

/** How many binades lie between the largest and the least nonzero entry. */
export function grading(a: Matrix): number {
  const binades = bandEntries(a)
    .map(ceilingOf)
    .filter(Number.isFinite)
    .sort((x, y) => x - y);
  return binades.length === 0 ? 0 : binades[binades.length - 1] - binades[0];
}

/**
 * With irrational entries nothing proves that more precision will help. So the bits that may be `lost` are limited:
 * to `zeroBits` beyond what a matrix of this order and grading commonly costs.
 */
export function requireDecidable(a: Matrix, lost: number): void {
  const { zeroBits } = currentLimits();
  if (lost <= zeroBits || isRational(a) || lost <= zeroBits + a.rows * (100 + grading(a))) return;
  throw new UnprovableZero(
    `with irrational entries, a value that is zero or repeated cannot be told from one that is nearly so (the zeroBits limit is ${zeroBits})`,
  );
}

/** The given indices into a list of `count` values, checked, or else all of them. */
export function chosenIndices(indices: readonly number[] | undefined, count: number): readonly number[] {
  const wrong = indices?.find((index) => !Number.isInteger(index) || index < 0 || index >= count);
  if (wrong !== undefined) {
    throw new LastbitError("invalid-input", `indices: ${wrong} is not an integer from 0 to ${count - 1}`);
  }
  if (indices) return indices;
  requireOrder(count, "bandOrder");
  return range(0, count);
}

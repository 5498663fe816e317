import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { flatten, range, toRows, transposed } from "../../core/lists.js";
import { requireOrder, requireValues } from "../limits.js";
import type { Matrix } from "../matrix.js";
import { once } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import { seemsStructured } from "./exact.js";
import { modularElimination } from "./initial-minors.js";
import { residueRows, solveLazily } from "./routes.js";
import { fieldRows, fractionFreeRows, primitiveRows, type Row } from "./rows.js";

/** Clears column k from the bottom up, each row with the one above it. Returns the multipliers from row k + 1 on. */
function clearColumn<T>(rows: readonly Row<T>[], k: number, zero: T, isTransposed = false): T[] {
  const multipliers: T[] = [];
  for (let i = rows.length - 1; i > k; i--) {
    if (rows[i].isZeroAt(k)) multipliers.push(zero);
    else if (!rows[i - 1].isZeroAt(k)) multipliers.push(rows[i].clear(k, rows[i - 1]));
    else if (rows[i].signAt(k) !== 0) {
      const place = isTransposed ? `(${k}, ${i}) has a zero to its left` : `(${i}, ${k}) has a zero above it`;
      throw new LastbitError(
        "outside-domain",
        `the matrix has no bidiagonal decomposition: in Neville elimination, the nonzero entry ${place}`,
      );
    }
  }
  return multipliers.reverse();
}

/** For each column, its pivot and then its multipliers. */
function eliminate<T>(rows: readonly Row<T>[], columns: number, zero: T, isTransposed: boolean): T[][] {
  return range(0, Math.min(rows.length, columns)).map((k) => [
    rows[k].at(k),
    ...clearColumn(rows, k, zero, isTransposed),
  ]);
}

/** The BD row after row, from the eliminations of A and of Aᵀ. */
function joined<T>(entries: Rows<unknown>, lower: Rows<T>, upper: Rows<T>): T[] {
  return flatten(entries.map((row, i) => row.map((_, j) => (i >= j ? lower[j][i - j] : upper[i][j - i]))));
}

function decompose<T>(
  entries: Rows<T>,
  prepare: (entries: Rows<T>) => Row<T>[],
  zero: T,
  isSymmetric: boolean,
): T[] {
  const lower = eliminate(prepare(entries), entries[0].length, zero, false);
  const upper = isSymmetric ? lower : eliminate(prepare(transposed(entries)), entries.length, zero, true);
  return joined(entries, lower, upper);
}

function isKnownSymmetric(entries: Rows<Real>): boolean {
  const same = (x: Real, y: Real): boolean =>
    x === y || (x instanceof Rational && y instanceof Rational && x.equals(y));
  return (
    entries.length === entries[0].length &&
    entries.every((row, i) => row.every((x, j) => j >= i || same(x, entries[j][i])))
  );
}

/** Proved by residues, of which a zero proves nothing. */
function hasFullBd(entries: Rows<Rational>, isSymmetric: boolean): boolean {
  const { field, residues } = residueRows(entries);
  try {
    return !decompose(residues, (rows) => fieldRows(field, rows), 0, isSymmetric).includes(0);
  } catch (error) {
    if (error instanceof LastbitError && error.code === "outside-domain") return false;
    throw error;
  }
}

/** Above this order residues beat fraction-free rows. */
const SMALL_ORDER = 16;

function modularBd(entries: Rows<Rational>, isSymmetric: boolean): Rational[] | undefined {
  if (Math.min(entries.length, entries[0].length) <= SMALL_ORDER) return undefined;
  const lower = modularElimination(entries);
  const upper = lower && !isSymmetric ? modularElimination(transposed(entries)) : lower;
  return lower && upper && joined(entries, lower, upper);
}

function exactBd(entries: Rows<Rational>, isSymmetric: boolean): Rational[] {
  const isStructured = seemsStructured(entries);
  const byResidues = isStructured ? undefined : modularBd(entries, isSymmetric);
  if (byResidues) return byResidues;
  const isGeneric = !isStructured && hasFullBd(entries, isSymmetric);
  return decompose(entries, isGeneric ? fractionFreeRows : primitiveRows, Rational.ZERO, isSymmetric);
}

/** Neville's pivots on the diagonal, the multipliers of A below it and those of Aᵀ above it. */
export function bd(a: Matrix): Real[][] {
  requireOrder(Math.max(a.rows, a.columns));
  const isSymmetric = once(() => isKnownSymmetric(a.toRows()));
  const values = solveLazily(a.rows * a.columns, () => a.toRows(), {
    inField: (field, entries) =>
      decompose(entries, (rows) => fieldRows(field, rows), field.zero, isSymmetric()),
    exactly: (entries) => exactBd(entries, isSymmetric()),
  });
  return toRows(values, a.rows);
}

/** The clearing of one column. */
export interface NevilleStep<Value = Real> {
  readonly column: number;
  /** The column before the step, from the diagonal down. */
  readonly pivots: Value[];
  /** Row column + 1 + t loses multipliers[t] times the row above it. */
  readonly multipliers: Value[];
  /** The matrix after the step. */
  readonly matrix: Value[][];
}

/** Neville elimination of the rows, one step for each column that has entries below the diagonal. */
export function nevilleSteps(a: Matrix): NevilleStep[] {
  requireOrder(Math.max(a.rows, a.columns));
  const steps = range(0, Math.min(a.rows - 1, a.columns));
  const count = steps.reduce((total, k) => total + 2 * (a.rows - k) - 1 + a.rows * a.columns, 0);
  requireValues(count, "the stages of this elimination");
  const record = <T>(rows: Row<T>[], zero: T): T[] =>
    steps.flatMap((k) => [
      ...rows.slice(k).map((row) => row.at(k)),
      ...clearColumn(rows, k, zero),
      ...rows.flatMap((row) => range(0, a.columns).map((j) => row.at(j))),
    ]);
  const values = solveLazily(count, () => a.toRows(), {
    inField: (field, entries) => record(fieldRows(field, entries), field.zero),
    exactly: (entries) => record(primitiveRows(entries), Rational.ZERO),
  });
  return steps.map((column) => ({
    column,
    pivots: values.splice(0, a.rows - column),
    multipliers: values.splice(0, a.rows - column - 1),
    matrix: toRows(values.splice(0, a.rows * a.columns), a.rows),
  }));
}

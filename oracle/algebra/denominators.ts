import type { Rows } from "../../core/answer.js";
import { flatten } from "../../core/lists.js";
import { countStep } from "../limits.js";
import { Matrix } from "../matrix.js";
import { exactValues } from "../numbers/arithmetic.js";
import { bitLength, lcm, shift } from "../numbers/integer.js";
import { requireExactBits } from "../numbers/range.js";
import { Rational, type Real } from "../numbers/real.js";
import { sharedScale, withoutScale } from "../numbers/scale.js";
import type { Layout } from "./layout.js";

/** The values integers[k]·scale. */
export interface ScaledRow {
  readonly integers: bigint[];
  readonly scale: Rational;
}

/** The entries as rationals, or undefined if one of them has no exact route. */
export function exactRows(rows: Rows<Real>): Rational[][] | undefined {
  const exact: Rational[][] = [];
  for (const row of rows) {
    const values = exactValues(row);
    if (!values) return undefined;
    exact.push(values);
  }
  return exact;
}

/** A shorter shift takes less time than a look at the clock. */
const SHORT_SHIFT = 2048;

/** Integers with no common factor 2, and a scale whose numerator is 1. */
export function scaledRow(values: readonly Rational[]): ScaledRow {
  let denominator = 1n;
  let exponent = Number.POSITIVE_INFINITY;
  for (const value of values) {
    if (value.isZero) continue;
    exponent = Math.min(exponent, value.exponent);
    if (value.denominator === 1n) continue;
    countStep();
    denominator = lcm(denominator, value.denominator);
  }
  if (exponent === Number.POSITIVE_INFINITY) return { integers: values.map(() => 0n), scale: Rational.ONE };
  const integers = values.map((value) => {
    const places = value.exponent - exponent;
    if (denominator === 1n && places < SHORT_SHIFT) return shift(value.numerator, places);
    countStep();
    return shift(value.numerator * (denominator / value.denominator), places);
  });
  return { integers, scale: Rational.ratio(1n, denominator, exponent) };
}

/** The values as integers[k]/denominator, over one positive denominator. */
export function clearDenominators(values: readonly Rational[]): { integers: bigint[]; denominator: bigint } {
  const { integers, scale } = scaledRow(values);
  const [factor, denominator] = scale.toIntegers();
  return { integers: factor === 1n ? integers : integers.map((integer) => integer * factor), denominator };
}

/** A full matrix as scale·a, without a long factor that all its entries share. */
export function unscaled(matrix: Matrix): { a: Matrix; scale: Rational } {
  const rows = matrix.toRows();
  const scale = sharedScale(flatten(rows));
  if (scale === Rational.ONE) return { a: matrix, scale };
  return { a: Matrix.fromRows(rows.map((row) => row.map((x) => withoutScale(x as Rational, scale)))), scale };
}

/** Entry (i, j) of a system is integers[i][j]·rowScales[i]·columnScales[j]. */
export interface IntegerSystem {
  readonly integers: bigint[][];
  readonly rowScales: Rational[];
  readonly columnScales: Rational[];
}

/** The system without the long factor that the entries of A share in each row, or then in each column. */
function withoutSharedScales(
  given: Rows<Rational>,
  layout: Layout,
): { system: Rows<Rational>; ofRows: Rational[]; ofColumns: Rational[] } {
  const ofRows = given.map((row, i) => sharedScale(row.slice(0, layout.width(i))));
  const columns = Array.from({ length: layout.columns + layout.sides }, (): Rational[] => []);
  // One row of a full matrix shows that no column has such a factor, if none of its own entries is zero or long.
  const isShort = (x: Rational): boolean => !x.isZero && sharedScale([x]) === Rational.ONE;
  if (layout.isFull && ofRows.every((scale) => scale === Rational.ONE) && given[0]?.every(isShort))
    return { system: given, ofRows, ofColumns: columns.map(() => Rational.ONE) };
  const rows = given.map((row, i) =>
    row.map((value, position) => {
      const divides = position < layout.width(i) || ofRows[i] === Rational.ONE;
      const rest = divides ? withoutScale(value, ofRows[i]) : value.over(ofRows[i]);
      columns[layout.columnAt(i, position)].push(rest);
      return rest;
    }),
  );
  const ofColumns = columns.map(sharedScale);
  const system = rows.map((row, i) =>
    row.map((value, position) => withoutScale(value, ofColumns[layout.columnAt(i, position)])),
  );
  return { system, ofRows, ofColumns };
}

/** Powers of two come out of the columns as well, so a graded matrix is as short as a plain one. */
export function integerSystem(given: Rows<Rational>, layout: Layout): IntegerSystem {
  const { system, ofRows, ofColumns } = withoutSharedScales(given, layout);
  const denominatorBits = (row: readonly Rational[]): number =>
    row.reduce((most, x) => (x.denominator === 1n ? most : Math.max(most, bitLength(x.denominator))), 1);
  requireExactBits(system.reduce((bits, row) => bits + denominatorBits(row), 0));
  const finite = (power: number): number => (Number.isFinite(power) ? power : 0);
  const least = new Array<number>(layout.columns + layout.sides).fill(Number.POSITIVE_INFINITY);
  system.forEach((row, i) => {
    const power = (position: number): number =>
      row[position].isZero ? Number.POSITIVE_INFINITY : row[position].exponent;
    let rowPower = Number.POSITIVE_INFINITY;
    for (let position = layout.width(i) - 1; position >= 0; position--)
      rowPower = Math.min(rowPower, power(position));
    for (let position = 0; position < row.length; position++) {
      const j = layout.columnAt(i, position);
      least[j] = Math.min(least[j], power(position) - finite(rowPower));
    }
  });
  const columnPowers = least.map(finite);
  const rows = system.map((row, i) =>
    scaledRow(row.map((value, position) => value.scaled(-columnPowers[layout.columnAt(i, position)]))),
  );
  return {
    integers: rows.map((row) => row.integers),
    rowScales: rows.map((row, i) => row.scale.times(ofRows[i])),
    columnScales: ofColumns.map((scale, j) => scale.scaled(columnPowers[j])),
  };
}

/** An upper bound on log₂ of the Euclidean length, and 0 for a zero row. Sums of these are Hadamard's bound. */
export function lengthBits(integers: readonly bigint[]): number {
  const squaresOver = (places: number): number =>
    integers.reduce((sum, integer) => sum + Number(shift(integer, -places)) ** 2, 0);
  const plain = squaresOver(0);
  if (plain === 0) return 0;
  const dropped = Number.isFinite(plain)
    ? 0
    : integers.reduce((most, x) => Math.max(most, bitLength(x)), 0) - 60;
  const squares = dropped === 0 ? plain : squaresOver(dropped);
  return dropped + Math.log2(squares) / 2 + 1e-6;
}

/** Hadamard: no minor with k rows reaches half of 2 to the power at index k. */
export function minorBitsByOrder(system: Rows<bigint>): number[] {
  const bounds = [1.01];
  for (const length of system.map(lengthBits).sort((a, b) => b - a))
    bounds.push(bounds[bounds.length - 1] + length);
  return bounds;
}

export function minorBits(system: Rows<bigint>, order: number): number {
  return minorBitsByOrder(system)[Math.min(order, system.length)];
}

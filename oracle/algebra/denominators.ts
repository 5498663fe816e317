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

/** Integers with no common factor 2, and a scale whose numerator is 1. */
export function scaledRow(values: readonly Rational[]): ScaledRow {
  let denominator = 1n;
  let exponent = Number.POSITIVE_INFINITY;
  for (const value of values) {
    if (value.isZero) continue;
    countStep();
    denominator = lcm(denominator, value.denominator);
    exponent = Math.min(exponent, value.exponent);
  }
  if (exponent === Number.POSITIVE_INFINITY) return { integers: values.map(() => 0n), scale: Rational.ONE };
  const integers = values.map((value) => {
    countStep();
    const odd = denominator === 1n ? value.numerator : value.numerator * (denominator / value.denominator);
    return shift(odd, value.exponent - exponent);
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
  const denominatorBits = system.map((row) => Math.max(0, ...row.map((x) => bitLength(x.denominator))));
  requireExactBits(denominatorBits.reduce((total, bits) => total + bits, 0));
  const finite = (power: number): number => (Number.isFinite(power) ? power : 0);
  const least = new Array<number>(layout.columns + layout.sides).fill(Number.POSITIVE_INFINITY);
  system.forEach((row, i) => {
    const powers = row.map((value) => (value.isZero ? Number.POSITIVE_INFINITY : value.exponent));
    const rowPower = finite(Math.min(...powers.slice(0, layout.width(i))));
    powers.forEach((power, position) => {
      const j = layout.columnAt(i, position);
      least[j] = Math.min(least[j], power - rowPower);
    });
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
  const lengths = integers.map(bitLength);
  const longest = lengths.reduce((a, b) => Math.max(a, b), 0);
  if (longest === 0) return 0;
  const dropped = Math.max(longest - 60, 0);
  let squares = 0;
  for (const integer of integers) squares += Number(shift(integer, -dropped)) ** 2;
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

import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { requireTime, requireValues } from "../limits.js";
import { greatest, type Vector } from "../matrix-classes/quantities.js";
import { product, sum } from "../numbers/arithmetic.js";
import { Rational } from "../numbers/real.js";

export interface Entry {
  /** All m indices, the row's first. */
  readonly indices: readonly number[];
  readonly value: Rational;
}

/** A tensor of order m, as a list of entries for each of its n rows. */
export interface Tensor {
  readonly m: number;
  readonly rows: readonly (readonly Entry[])[];
}

/** From lists of one length, nested m deep. */
export function tensorOf(nested: readonly unknown[], m: number): Tensor {
  requireValues(nested.length ** m, "the entries of this tensor");
  const entries = (level: unknown, indices: number[]): Entry[] =>
    Array.isArray(level)
      ? level.flatMap((inner, j) => entries(inner, [...indices, j]))
      : [{ indices, value: level as Rational }];
  return { m, rows: nested.map((row, i) => entries(row, [i])) };
}

export function isDiagonal({ indices }: Entry): boolean {
  return indices.every((j) => j === indices[0]);
}

export function offDiagonal(row: readonly Entry[]): Entry[] {
  return row.filter((entry) => !isDiagonal(entry));
}

export function rowSum(row: readonly Entry[]): Rational {
  requireTime();
  return sum(row.map(({ value }) => value));
}

/** max(0, the largest `size` of a positive entry off the diagonal). */
export function largestPositive(
  row: readonly Entry[],
  size = (entry: Entry): Rational => entry.value,
): Rational {
  return greatest([
    Rational.ZERO,
    ...offDiagonal(row)
      .filter(({ value }) => value.sign > 0)
      .map(size),
  ]);
}

export function monomial(x: Vector, indices: readonly number[]): Rational {
  return product(indices.map((j) => x[j]));
}

export function mapEntries({ m, rows }: Tensor, value: (entry: Entry) => Rational): Tensor {
  return {
    m,
    rows: rows.map((row) => row.map((entry) => ({ indices: entry.indices, value: value(entry) }))),
  };
}

/** A·xᵐ⁻¹. */
export function apply(a: Tensor, x: Vector): Rational[] {
  return mapEntries(a, ({ indices, value }) => value.times(monomial(x, indices.slice(1)))).rows.map(rowSum);
}

/** A·xᵐ. */
export function form(a: Tensor, x: Vector): Rational {
  return sum(apply(a, x).map((y, i) => y.times(x[i])));
}

export function piOrDefault(a: Tensor, pi: Vector | undefined): Vector {
  const n = a.rows.length;
  const j = pi?.findIndex((x) => x.sign < 0) ?? -1;
  if (j >= 0) throw new LastbitError("outside-domain", `pi[${j}] must be nonnegative`);
  return pi ?? range(0, n).map(() => Rational.ONE.over(n));
}

import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { range, transposed } from "../../core/lists.js";
import { requireTime } from "../../oracle/limits.js";
import { constant, type Factored, isZero, negated, over, type RationalFunctions, times } from "./factored.js";

/** Subtracts from `row` the multiple of `other` that clears entry k, and returns that multiplier. */
function clear(field: RationalFunctions, row: Factored[], other: readonly Factored[], k: number): Factored {
  if (isZero(row[k])) return row[k];
  requireTime();
  const multiplier = field.over(row[k], other[k]);
  for (let j = k; j < row.length; j++) row[j] = field.minus(row[j], times(multiplier, other[j]));
  return multiplier;
}

/** Neville elimination, with each multiplier left in the place of the entry that it cleared. */
function eliminated(field: RationalFunctions, a: Rows<Factored>): Factored[][] {
  const rows = a.map((row) => [...row]);
  for (let k = 0; k < a[0].length; k++) {
    for (let i = rows.length - 1; i > k; i--) {
      if (isZero(rows[i - 1][k]) && !isZero(rows[i][k])) {
        throw new LastbitError(
          "outside-domain",
          "the matrix has no bidiagonal decomposition: Neville elimination meets a nonzero entry next to a zero",
        );
      }
      rows[i][k] = clear(field, rows[i], rows[i - 1], k);
    }
  }
  return rows;
}

/** Neville's pivots on the diagonal, the multipliers of A below it and those of Aᵀ above it. */
export function bd(field: RationalFunctions, a: Rows<Factored>): Factored[][] {
  const [lower, upper] = [eliminated(field, a), eliminated(field, transposed(a))];
  return lower.map((row, i) => row.map((entry, j) => (i >= j ? entry : upper[j][i])));
}

export function minor(
  field: RationalFunctions,
  a: Rows<Factored>,
  rowIndices: readonly number[],
  columnIndices: readonly number[],
): Factored {
  const rows = rowIndices.map((i) => columnIndices.map((j) => a[i][j]));
  let product = constant(1);
  for (let k = 0; k < rows.length; k++) {
    const place = rows.findIndex((row, i) => i >= k && !isZero(row[k]));
    if (place < 0) return constant(0);
    [rows[k], rows[place]] = [rows[place], rows[k]];
    product = times(product, place === k ? rows[k][k] : negated(rows[k][k]));
    for (const row of rows.slice(k + 1)) clear(field, row, rows[k], k);
  }
  return product;
}

export function determinant(field: RationalFunctions, a: Rows<Factored>): Factored {
  return minor(field, a, range(0, a.length), range(0, a.length));
}

/** By cofactors, which keep their factors where back substitution would add long sums. */
export function inverse(field: RationalFunctions, a: Rows<Factored>): Factored[][] {
  const whole = determinant(field, a);
  if (isZero(whole))
    throw new LastbitError("singular", "the matrix is singular for all values of its parameters");
  const all = range(0, a.length);
  return all.map((i) =>
    all.map((j) =>
      over(minor(field, a, all.toSpliced(j, 1), all.toSpliced(i, 1)), (i + j) % 2 ? negated(whole) : whole),
    ),
  );
}

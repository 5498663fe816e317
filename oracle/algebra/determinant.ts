import { LastbitError } from "../../core/error.js";
import { requireSquare } from "../../core/size.js";
import { requireOrder, requireValues } from "../limits.js";
import type { Matrix } from "../matrix.js";
import { binomial, subsets } from "../numbers/combinatorics.js";
import { Rational, type Real } from "../numbers/real.js";
import { determinantOf, factor } from "./crout.js";
import { exactDeterminant } from "./exact.js";
import { Layout } from "./layout.js";
import { solveLazily } from "./routes.js";

export function determinant(a: Matrix): Real {
  requireSquare("a determinant", a);
  if (a.rows === 0) return Rational.ONE;
  const layout = Layout.of(a);
  return solveLazily(1, () => layout.store(a), {
    inField: (field, rows) => [determinantOf(field, factor(field, rows, layout), a.rows)],
    exactly: (rows) => [exactDeterminant(rows, layout)],
  })[0];
}

function requireIndices(name: string, indices: readonly number[], count: number): void {
  indices.forEach((index, k) => {
    if (Number.isInteger(index) && index >= 0 && index < count) return;
    throw new LastbitError("invalid-input", `${name}[${k}] is ${index}, not an index from 0 to ${count - 1}`);
  });
}

/** The determinant of these rows and columns, in the order given. */
export function minor(a: Matrix, rows: readonly number[], columns: readonly number[]): Real {
  requireIndices("rows", rows, a.rows);
  requireIndices("columns", columns, a.columns);
  if (rows.length !== columns.length) {
    throw new LastbitError(
      "invalid-input",
      `a minor needs as many rows as columns, not ${rows.length} and ${columns.length}`,
    );
  }
  if (new Set(rows).size < rows.length || new Set(columns).size < columns.length) return Rational.ZERO;
  return determinant(a.submatrix(rows, columns));
}

/** The compound matrix: all minors of an order, with the sets of rows and of columns in lexicographic order. */
export function minors(a: Matrix, order: number): Real[][] {
  const most = Math.min(a.rows, a.columns);
  if (!Number.isInteger(order) || order < 0 || order > most) {
    throw new LastbitError("invalid-input", `the order of a minor must be from 0 to ${most}, not ${order}`);
  }
  requireOrder(Math.max(a.rows, a.columns));
  requireValues(Number(binomial(a.rows, order) * binomial(a.columns, order)), `the minors of order ${order}`);
  a.toRows(); // Each entry is in many minors, and is computed once.
  const columnSets = subsets(a.columns, order);
  return subsets(a.rows, order).map((rows) =>
    columnSets.map((columns) => determinant(a.submatrix(rows, columns))),
  );
}

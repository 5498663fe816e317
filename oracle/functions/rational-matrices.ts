/** Square matrices of rationals, for the exact side of a matrix function. */
import type { Rows } from "../../core/answer.js";
import { range, transposed } from "../../core/lists.js";
import { exactRows } from "../algebra/denominators.js";
import { rationalField } from "../algebra/fields.js";
import { solveMany } from "../algebra/solve.js";
import { Matrix } from "../matrix.js";
import { Rational } from "../numbers/real.js";

export type Exact = Rows<Rational>;

export function scalarMatrix(order: number, value: Rational): Exact {
  return range(0, order).map((i) => range(0, order).map((j) => (i === j ? value : Rational.ZERO)));
}

export function isZeroMatrix(a: Exact): boolean {
  return a.every((row) => row.every((x) => x.isZero));
}

/** A + weight·B. */
export function plus(a: Exact, b: Exact, weight = Rational.ONE): Exact {
  return a.map((row, i) => row.map((x, j) => x.plus(b[i][j].times(weight)).reduced()));
}

export function minus(a: Exact, b: Exact): Exact {
  return plus(a, b, Rational.ONE.negated());
}

export function apply(a: Exact, x: readonly Rational[]): Rational[] {
  return a.map((row) => rationalField.minusDot(Rational.ZERO, row, x).negated());
}

export function times(a: Exact, b: Exact): Exact {
  const columns = transposed(b);
  return a.map((row) => apply(columns, row));
}

/** A⁻¹B. */
export function leftDivide(a: Exact, b: Exact): Exact {
  return exactRows(solveMany(Matrix.fromRows(a), Matrix.fromRows(b))) as Exact;
}

/** Σ coefficients[k]·Aᵏ. */
export function polynomialAt(coefficients: readonly (Rational | bigint)[], a: Exact): Exact {
  const constants = coefficients.map((c) => scalarMatrix(a.length, Rational.of(c)));
  return constants.reduceRight((value, constant) => plus(times(value, a), constant));
}

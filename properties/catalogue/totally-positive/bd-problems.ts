import fc from "fast-check";
import * as v from "valibot";
import { LastbitError } from "../../../core/error.js";
import { requireLength } from "../../../core/size.js";
import * as algebra from "../../../oracle/algebra/index.js";
import { Matrix } from "../../../oracle/matrix.js";
import { negate } from "../../../oracle/numbers/arithmetic.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { productOfFactors } from "../../../oracle/totally-positive/families/bd.js";
import { listOfLength, scaled, sometimesZero } from "../../generators/numbers.js";
import { anyShape } from "../../generators/shapes.js";
import { magnitude } from "../answers/truth.js";
import type { Problems } from "../declarations/family.js";
import { integer, real, realRows, reals } from "../declarations/schema.js";
import { type Selection, selection } from "../matrix/fields.js";
import { ofBd } from "../matrix/residuals.js";
import { plainBdShapes } from "./bd-shapes.js";

const { ZERO, ONE } = Rational;

function diagonal(entries: readonly Rational[]): Matrix {
  return new Matrix(entries.length, entries.length, (i) => entries[i], { below: 0, above: 0 });
}

/** The identity but for the block [[y, 0], [x, 1/y]] in rows and columns k − 1 and k. */
function elementary(n: number, k: number, x: Rational, y: Rational): Matrix {
  const pivot = (i: number): Rational => (i === k - 1 ? y : i === k ? ONE.over(y) : ONE);
  return new Matrix(n, n, (i, j) => (i === j ? pivot(i) : i === k ? x : ZERO), { below: 1, above: 0 });
}

function requireLess(name: string, value: number, bound: number): void {
  if (value >= bound)
    throw new LastbitError("invalid-input", `${name} must be less than ${bound}, but is ${value}`);
}

/** With a zero pivot a BD is not unique, so there would be nothing to compare. */
function uniqueBd(a: Matrix): Real[][] {
  const bd = algebra.bd(a);
  const zero = bd.findIndex((row, i) => i < a.columns && magnitude(row[i]).isZero);
  if (zero >= 0)
    throw new LastbitError("singular", `pivot ${zero} of the submatrix is zero, so its BD is not unique`);
  return bd;
}

const factor = scaled(-20, 20);
const position = (count: number): fc.Arbitrary<number> => fc.integer({ min: 1, max: count - 1 });

/** Problems whose answer is a BD. The oracle forms the new matrix entry by entry, then eliminates it. */
export const bdProblems: Problems<Matrix> = {
  bd: {
    summary:
      "the pivots and multipliers of Neville elimination: those of A below the diagonal, of Aᵀ above it",
    reach: "full",
    truth: (a) => algebra.bd(a),
    answer: "ambiguous",
    residuals: ofBd,
    standard: 1,
  },
  "neville-steps": {
    summary: "Neville elimination column by column: the matrix, pivots and multipliers of each stage",
    reach: "full",
    truth: (a) => algebra.nevilleSteps(a).map((step) => ({ ...step })),
  },
  "transpose-bd": { summary: "the BD of Aᵀ", reach: "full", truth: (a) => algebra.bd(a.transposed()) },
  "scaled-bd": {
    summary: "the BD of diag(left)·A·diag(right)",
    reach: "full",
    fields: { left: reals, right: reals },
    validate: ({ left, right }: Record<string, unknown[]>, { rows, columns }) => {
      requireLength("left", left, rows);
      requireLength("right", right, columns);
    },
    inputs: ({ rows, columns }) =>
      fc.record({ left: listOfLength(rows, factor), right: listOfLength(columns, factor) }),
    truth: (a, { left, right }: Record<string, Rational[]>) =>
      algebra.bd(algebra.product(diagonal(left), algebra.product(a, diagonal(right)))),
  },
  "chase-bd": {
    summary: "the BD of A·M, where M is the identity but for [[y, 0], [x, 1/y]] in columns k − 1 and k",
    reach: "full",
    fields: { k: integer(1), x: real, y: v.optional(real, 1) },
    validate: ({ k }: { k: number }, { columns }) => requireLess("k", k, columns),
    leastOrder: 2,
    inputs: ({ columns }) => fc.record({ k: position(columns), x: sometimesZero(factor, 8), y: factor }),
    truth: (a, { k, x, y }: { k: number; x: Rational; y: Rational }) =>
      algebra.bd(algebra.product(a, elementary(a.columns, k, x, y))),
  },
  "prepend-bd": {
    summary: "the BD of A with x times row k − 1 added to row k",
    reach: "full",
    fields: { k: integer(1), x: real },
    validate: ({ k }: { k: number }, { rows }) => requireLess("k", k, rows),
    leastOrder: 2,
    inputs: ({ rows }) => fc.record({ k: position(rows), x: sometimesZero(factor, 8) }),
    truth: (a, { k, x }: { k: number; x: Rational }) =>
      algebra.bd(algebra.product(elementary(a.rows, k, x, ONE), a)),
  },
  "product-bd": {
    summary: "the BD of A·B, where other is the BD of B",
    reach: "full",
    fields: { other: realRows },
    validate: ({ other }: { other: unknown[] }, { columns }) => requireLength("other", other, columns),
    inputs: (scope) => fc.record({ other: anyShape(plainBdShapes, { ...scope, n: scope.columns }) }),
    truth: (a, { other }: { other: Rational[][] }) => algebra.bd(algebra.product(a, productOfFactors(other))),
  },
  "j-inverse-bd": {
    summary: "the BD of J·A⁻¹·J, with J = diag(1, −1, 1, …)",
    reach: "full",
    needs: "square",
    truth: (a) => {
      const inverse = algebra.inverse(a);
      return algebra.bd(
        new Matrix(a.rows, a.rows, (i, j) => ((i + j) % 2 ? negate(inverse[i][j]) : inverse[i][j])),
      );
    },
  },
  "inverse-bd": {
    summary: "the BD of A⁻¹, with its signs",
    reach: "full",
    needs: "square",
    truth: (a) => algebra.bd(Matrix.fromRows(algebra.inverse(a))),
  },
  "converse-bd": {
    summary: "the BD of A with its rows and its columns reversed",
    reach: "full",
    needs: "square",
    truth: (a) => algebra.bd(new Matrix(a.rows, a.rows, (i, j) => a.at(a.rows - 1 - i, a.rows - 1 - j))),
  },
  "schur-complement-bd": {
    summary: "the BD of the Schur complement of the leading size×size block",
    reach: "full",
    fields: { size: v.optional(integer(1), 1) },
    validate: ({ size }: { size: number }, { rows, columns }) =>
      requireLess("size", size, Math.min(rows, columns)),
    leastOrder: 2,
    inputs: ({ rows, columns }) => fc.record({ size: position(Math.min(rows, columns)) }),
    truth: (a, { size }: { size: number }) => algebra.bd(algebra.schurComplement(a, size)),
  },
  "submatrix-bd": {
    summary: "the BD of a submatrix, where it has exactly one",
    reach: "any",
    ...selection,
    validate: (fields: Selection, size) => {
      if (fields.rows.length * fields.columns.length === 0)
        throw new LastbitError("invalid-input", "rows and columns must not be empty");
      selection.validate(fields, size);
    },
    partial: true,
    truth: (a, { rows, columns }: Selection) => uniqueBd(a.submatrix(rows, columns)),
  },
  "qr-r-bd": { summary: "the BD of R in the QR factorization", reach: "full", truth: (a) => algebra.qrBd(a) },
};

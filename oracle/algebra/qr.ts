import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { flatten, range, toRows, transposed } from "../../core/lists.js";
import { requireOrder } from "../limits.js";
import { Matrix } from "../matrix.js";
import { over } from "../numbers/arithmetic.js";
import { giveUpPrecision } from "../numbers/ball.js";
import { sqrt } from "../numbers/elementary.js";
import { Rational, type Real } from "../numbers/real.js";
import { withScale } from "../numbers/scale.js";
import { fractionFree } from "./bareiss.js";
import { factor } from "./crout.js";
import { integerSystem, unscaled } from "./denominators.js";
import { Layout } from "./layout.js";
import { bd } from "./neville.js";
import { product } from "./product.js";
import { rank } from "./rank.js";
import { solveLazily } from "./routes.js";

/** AᵀA, with one object for each pair of mirrored entries. */
function gramMatrix(a: Matrix): Matrix {
  requireOrder(Math.max(a.rows, a.columns));
  const found = rank(a);
  if (found < a.columns) {
    throw new LastbitError(
      "singular",
      `QR needs independent columns, but the rank is ${found} with ${a.columns} columns`,
    );
  }
  const gram = product(a.transposed(), a);
  const lower = range(0, a.columns).map((i) => range(0, i + 1).map((j) => gram.at(i, j)));
  return new Matrix(a.columns, a.columns, (i, j) => lower[Math.max(i, j)][Math.min(i, j)]);
}

/** The rows of L⁻¹·[G | B], where G = LDLᵀ is positive definite and so needs no exchanges. */
export function eliminated(system: Rows<Real>): Real[][] {
  const [order, width] = [system.length, system[0].length];
  const layout = new Layout(order, width);
  const padded = <T>(rows: T[][], zero: T): T[] =>
    flatten(rows.map((row, i) => [...new Array(i).fill(zero), ...row]));
  const values = solveLazily(order * width, () => system, {
    inField: (field, entries) => {
      const { rows, columns, pivots, upper } = factor(field, entries, layout);
      if (range(0, order).some((k) => rows[k] !== k || columns[k] !== k)) giveUpPrecision();
      return padded(
        upper.map((row, i) => [pivots[i], ...row]),
        field.zero,
      );
    },
    exactly: (entries) => {
      const { integers, rowScales, columnScales } = integerSystem(entries, layout);
      const upper = fractionFree(integers, layout).upper.map(({ entries, divisor }, i) =>
        entries.map((entry, k) =>
          Rational.ratio(entry, divisor)
            .times(columnScales[i + k])
            .times(rowScales[i]),
        ),
      );
      return padded(upper, Rational.ZERO);
    },
  });
  return toRows(values, order);
}

/**
 * The thin QR with a positive diagonal in R. With AᵀA = LDLᵀ, [R | Qᵀ] = D^(−½)·L⁻¹·[AᵀA | Aᵀ].
 * Only the square roots are irrational, so zeros are exact.
 */
export function qr(matrix: Matrix): { q: Real[][]; r: Real[][] } {
  const { a, scale } = unscaled(matrix);
  const gram = gramMatrix(a).toRows();
  const columns = a.transposed().toRows();
  const upper = eliminated(gram);
  const roots = upper.map((row, i) => sqrt(row[i]));
  const orthogonal = eliminated(gram.map((row, i) => [...row, ...columns[i]]));
  return {
    q: transposed(orthogonal.map((row, i) => row.slice(a.columns).map((entry) => over(entry, roots[i])))),
    r: upper.map((row, i) =>
      row.map((entry, j) =>
        j < i ? Rational.ZERO : withScale(j === i ? roots[i] : over(entry, roots[i]), scale),
      ),
    ),
  };
}

/** The BD of R = D^½·Lᵀ: it has the upper multipliers of AᵀA, and the square roots of its pivots. */
export function qrBd(a: Matrix): Real[][] {
  return bd(gramMatrix(a)).map((row, i) =>
    row.map((entry, j) => (j < i ? Rational.ZERO : j === i ? sqrt(entry) : entry)),
  );
}

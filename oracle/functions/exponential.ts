import type { Rows } from "../../core/answer.js";
import { transposed } from "../../core/lists.js";
import { requireSquare } from "../../core/size.js";
import { exactRows } from "../algebra/denominators.js";
import { ballRows } from "../algebra/routes.js";
import { normCeiling } from "../ball-matrices/arithmetic.js";
import { exponential } from "../ball-matrices/functions.js";
import { throughEmbedding } from "../complex/embedding.js";
import { type GeneralMatrix, matrixOf } from "../complex/matrix.js";
import { dotOfValues, type Value } from "../complex/value.js";
import { requireBits } from "../limits.js";
import { Matrix } from "../matrix.js";
import { once } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import { commonFactor, derivative } from "../polynomials/integer-polynomial.js";
import { integerPolynomial } from "../spectra/characteristic/polynomial.js";
import { isSymmetric } from "../spectra/structure.js";
import { entriesFromBalls, type Knowledge } from "./entries.js";
import {
  apply,
  type Exact,
  isZeroMatrix,
  leftDivide,
  minus,
  plus,
  polynomialAt,
  scalarMatrix,
  times,
} from "./rows.js";

/** The diagonalizable S of A = S + N, by Newton's iteration on the polynomial that has each eigenvalue once. */
function semisimplePart(a: Exact): { s: Exact; distinct: number } {
  const characteristic = integerPolynomial(Matrix.fromRows(a));
  const g = commonFactor(characteristic, derivative(characteristic)).rest;
  const distinct = g.length - 1;
  if (distinct === a.length) return { s: a, distinct };
  for (let s = a; ; ) {
    const residual = polynomialAt(g, s);
    if (isZeroMatrix(residual)) return { s, distinct };
    s = minus(s, leftDivide(polynomialAt(derivative(g), s), residual));
  }
}

function nilpotentExponential(n: Exact): Exact {
  let [sum, power, weight] = [scalarMatrix(n.length), n, Rational.ONE];
  for (let k = 2; !isZeroMatrix(power); k++) {
    sum = plus(sum, power, weight);
    [power, weight] = [times(power, n), weight.over(k)];
  }
  return sum;
}

/**
 * With E = e^N, an entry of e^A is Σ c_λ·e^λ for algebraic c_λ, and that of E·Sᵏ is Σ c_λ·λᵏ. If these vanish for
 * k ≥ 1, only c_0 is left, which is E's entry. Otherwise it is transcendental, by Lindemann and Weierstrass.
 */
function decideEntries(a: Exact): (i: number, j: number) => Knowledge {
  const { s, distinct } = semisimplePart(a);
  const e = nilpotentExponential(minus(a, s));
  const columnsOfS = transposed(s);
  const rowsOfPowers = e.map((row) => [row]);
  return (i, j) => {
    const rows = rowsOfPowers[i];
    for (let k = 1; k <= distinct; k++) {
      rows[k] ??= apply(columnsOfS, rows[k - 1]);
      if (!rows[k][j].isZero) return "irrational";
    }
    return e[i][j];
  };
}

function realExponential(a: Rows<Real>, isEmbedded: boolean): Real[][] {
  const decide = once(() => {
    const rationals = exactRows(a);
    return rationals && decideEntries(rationals);
  });
  const isHermitian = once(() => isEmbedded && isSymmetric(Matrix.fromRows(a)));
  const squarings = once(() => Math.max(normCeiling(ballRows(a, 64)), 0));
  return entriesFromBalls({
    order: a.length,
    isEmbedded,
    name: "the exponential",
    balls: (precision) => {
      requireBits(squarings());
      const working = precision + squarings();
      return exponential(ballRows(a, working), working);
    },
    know: (i, j) => (i === (j ^ 1) && isHermitian() ? Rational.ZERO : decide()?.(i, j)),
  });
}

/** e^(tA). For rational input every zero and every tie is decided. */
export function matrixExponential(a: GeneralMatrix, t: Value = Rational.ONE): Value[][] {
  requireSquare("a matrix exponential", a);
  const timed =
    t === Rational.ONE ? a : matrixOf(a.toRows().map((row) => row.map((x) => dotOfValues([x], [t]))));
  return throughEmbedding([timed], (real) => realExponential(real.toRows(), real !== timed));
}

import { transposed } from "../../core/lists.js";
import { requireSquare } from "../../core/size.js";
import { exactRows } from "../algebra/denominators.js";
import { ballRows } from "../algebra/routes.js";
import { exponential, halvings } from "../ball-matrices/exponential.js";
import { requireBits } from "../limits.js";
import { Matrix } from "../matrix.js";
import * as arithmetic from "../numbers/arithmetic.js";
import { once } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import { commonFactor, derivative } from "../polynomials/integer-polynomial.js";
import { integerPolynomial } from "../spectra/characteristic/polynomial.js";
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
} from "./rational-matrices.js";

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
  let [sum, power, weight] = [scalarMatrix(n.length, Rational.ONE), n, Rational.ONE];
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

/** e^(tA). For rational input every zero and every tie is decided. */
export function matrixExponential(a: Matrix, t: Real = Rational.ONE): Real[][] {
  requireSquare("a matrix exponential", a);
  const rows = a.toRows().map((row) => row.map((x) => arithmetic.times(x, t)));
  const decide = once(() => {
    const rationals = exactRows(rows);
    return rationals && decideEntries(rationals);
  });
  return entriesFromBalls({
    rows: a.rows,
    columns: a.rows,
    balls: (precision) => {
      const squarings = halvings(ballRows(rows, precision), precision);
      requireBits(squarings);
      return exponential(ballRows(rows, precision + squarings), precision + squarings);
    },
    know: (i, j) => decide()?.(i, j),
    name: (i, j) => `entry (${i}, ${j}) of the exponential`,
  });
}

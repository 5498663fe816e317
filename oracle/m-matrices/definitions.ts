/** Four families of matrices Z + r·eᵀ, each given by its entries off the diagonal and a rule for the diagonal of Z. */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { requireOrder, requireTime } from "../limits.js";
import { Matrix } from "../matrix.js";
import { largestOffDiagonal, type Vector } from "../matrix-classes/quantities.js";
import { dotProduct, over, plus, sum } from "../numbers/arithmetic.js";
import { Ball } from "../numbers/ball.js";
import { bitLength } from "../numbers/integer.js";
import { Rational, type Real } from "../numbers/real.js";
import { Computed } from "../numbers/rising.js";

/** The exact diagonal of a full Nekrasov matrix doubles in length with every row. Past this it is only enclosed. */
const MAX_EXACT_BITS = 2048;

function requireSigns(name: string, values: Vector, expected: string, test: (sign: number) => boolean): void {
  const at = values.findIndex((value) => !test(value.sign));
  if (at >= 0) throw new LastbitError("outside-domain", `${name}[${at}] must be ${expected}`);
}

function requireZ(offDiagonal: Rows<Rational>): void {
  requireOrder(offDiagonal.length);
  for (const [i, row] of offDiagonal.entries())
    requireSigns(`offDiagonal[${i}]`, row, "at most 0", (sign) => sign <= 0);
}

/** `diagonalOfZ` gets the magnitudes p_ij = r_i − a_ij of the other entries of Z, with zeros on the diagonal. */
function assembled(offDiagonal: Rows<Rational>, diagonalOfZ: (p: Rows<Rational>) => Real[]): Matrix {
  return Matrix.built(offDiagonal.length, offDiagonal.length, () => {
    const r = offDiagonal.map(largestOffDiagonal);
    const diagonal = diagonalOfZ(
      offDiagonal.map((row, i) => row.map((a, j) => (i === j ? Rational.ZERO : r[i].minus(a)))),
    );
    return offDiagonal.map((row, i) => row.map((a, j) => (i === j ? plus(r[i], diagonal[i]) : a)));
  });
}

/** Z·weights = sums. */
function weighted(
  offDiagonal: Rows<Rational>,
  sums: Vector,
  weights: Vector = sums.map(() => Rational.ONE),
): Matrix {
  requireSigns("weights", weights, "positive", (sign) => sign > 0);
  return assembled(offDiagonal, (p) =>
    p.map((row, i) =>
      sum(row.map((pij, j) => pij.times(weights[j])))
        .plus(sums[i])
        .over(weights[i])
        .reduced(),
    ),
  );
}

export function ddMMatrix(offDiagonal: Rows<Rational>, rowSums: Vector, weights?: Vector): Matrix {
  requireZ(offDiagonal);
  requireSigns("rowSums", rowSums, "nonnegative", (sign) => sign >= 0);
  return weighted(offDiagonal, rowSums, weights);
}

export function bMatrix(offDiagonal: Rows<Rational>, margins: Vector, weights?: Vector): Matrix {
  requireSigns("margins", margins, "positive", (sign) => sign > 0);
  return weighted(offDiagonal, margins, weights);
}

function exactIfShort(x: Real): Real {
  if (!(x instanceof Rational)) return x;
  const reduced = x.reduced();
  return bitLength(reduced.denominator) <= MAX_EXACT_BITS
    ? reduced
    : new Computed((bits) => Ball.of(reduced, bits));
}

/** z_ii = h_i + margins_i, where h_i = Σ_{j<i} p_ij·h_j/z_jj + Σ_{j>i} p_ij. */
export function bNekrasov(offDiagonal: Rows<Rational>, margins: Vector): Matrix {
  requireSigns("margins", margins, "positive", (sign) => sign > 0);
  return assembled(offDiagonal, (p) => {
    const shares: Real[] = margins.map(() => Rational.ONE);
    return p.map((row, i) => {
      requireTime();
      const h = dotProduct(row, shares);
      const diagonal = plus(h, margins[i]);
      shares[i] = exactIfShort(over(h, diagonal));
      return diagonal;
    });
  });
}

export function nekrasovZ(offDiagonal: Rows<Rational>, margins: Vector): Matrix {
  requireZ(offDiagonal);
  return bNekrasov(offDiagonal, margins);
}

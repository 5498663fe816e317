import { Matrix } from "../../matrix.js";
import { requireTotalBits } from "../../numbers/range.js";
import type { Rational } from "../../numbers/real.js";

/** x_i^(e_j) for any nodes and natural exponents, with 0⁰ = 1. */
export function generalizedVandermondeMatrix(
  nodes: readonly Rational[],
  exponents: readonly number[],
): Matrix<Rational> {
  const total = nodes.reduce((bits, x) => bits + x.termBits, 0) * exponents.reduce((sum, e) => sum + e, 0);
  return new Matrix(nodes.length, exponents.length, (i, j) => {
    requireTotalBits(exponents[j] * nodes[i].termBits, total);
    return nodes[i].pow(exponents[j]);
  });
}

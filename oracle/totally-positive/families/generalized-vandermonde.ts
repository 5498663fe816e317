import { Matrix } from "../../matrix.js";
import { MAX_ENTRY_BITS, requireExactBits } from "../../numbers/range.js";
import type { Rational } from "../../numbers/real.js";

/** x_i^(e_j) for any nodes and natural exponents, with 0⁰ = 1. */
export function generalizedVandermondeMatrix(
  nodes: readonly Rational[],
  exponents: readonly number[],
): Matrix<Rational> {
  return new Matrix(nodes.length, exponents.length, (i, j) => {
    requireExactBits(exponents[j] * nodes[i].termBits, MAX_ENTRY_BITS);
    return nodes[i].pow(exponents[j]);
  });
}

import { Matrix } from "../../matrix.js";
import { MAX_ENTRY_BITS, requireExactBits } from "../../numbers/range.js";
import type { Rational } from "../../numbers/real.js";

/** x_i^j for any nodes, with 0⁰ = 1. */
export function vandermondeMatrix(nodes: readonly Rational[], degree = nodes.length - 1): Matrix<Rational> {
  return new Matrix(nodes.length, degree + 1, (i, j) => {
    requireExactBits(degree * nodes[i].termBits, MAX_ENTRY_BITS);
    return nodes[i].pow(j);
  });
}

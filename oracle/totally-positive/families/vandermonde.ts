import { Matrix } from "../../matrix.js";
import { requireTotalBits } from "../../numbers/range.js";
import type { Rational } from "../../numbers/real.js";

/** x_i^j for any nodes, with 0⁰ = 1. */
export function vandermondeMatrix(nodes: readonly Rational[], degree = nodes.length - 1): Matrix<Rational> {
  const total = (nodes.reduce((bits, x) => bits + x.termBits, 0) * degree * (degree + 1)) / 2;
  return new Matrix(nodes.length, degree + 1, (i, j) => {
    requireTotalBits(j * nodes[i].termBits, total);
    return nodes[i].pow(j);
  });
}

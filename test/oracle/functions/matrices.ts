// Matrices whose functions are known by another route: the scalar function of their eigenvalues.
import { range } from "../../../core/lists.js";
import { dotProduct, times } from "../../../oracle/numbers/arithmetic.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";

/** S·diag(values)·S⁻¹ for S = I + u·vᵀ with vᵀu = 0, so that S⁻¹ = I − u·vᵀ. The order is even. */
export function similar(values: readonly Real[]): Real[][] {
  const indices = range(0, values.length);
  const uv = (i: number, j: number) => (1 + (i >> 1)) * (-1) ** j * (1 + ((j % 4) >> 1));
  const s = (i: number, j: number, sign: number) => Rational.of(Number(i === j) + (sign * uv(i, j)) / 8);
  return indices.map((i) =>
    indices.map((j) =>
      dotProduct(
        indices.map((k) => s(i, k, 1)),
        indices.map((k) => times(values[k], s(k, j, -1))),
      ),
    ),
  );
}

export const thirds = (order: number): Rational[] =>
  range(1, order + 1).map((k) => Rational.of(k * k + k - 1).over(3));

/** Each number to so many digits, and a complex one as the pair of its parts. */
export const written = (rows, digits = 30) =>
  rows.map((row) =>
    row.map((x) => (x.re ? [x.re.toString(digits), x.im.toString(digits)] : x.toString(digits))),
  );

export const fractions = (rows) => rows.map((row) => row.map((x) => x.toFraction()?.toFraction()));

import type { Rows } from "../../core/answer.js";
import { Matrix } from "../matrix.js";
import { Rational } from "../numbers/real.js";
import { type Eigenvalue, eigenvalues } from "../spectra/index.js";
import { type Factor, gridEigenvalues } from "./grid.js";
import { jacobiEigenvalues } from "./sparse.js";

export interface TwoLevelParams {
  readonly orders: readonly number[];
  readonly coefficients: Rows<Rational>;
}

/** Up to this order the matrix is taken as it stands. */
const SMALL_ORDER = 150;

/** t[|i₀ − k₀|][|i₁ − k₁|] at row i₀·n₁ + i₁ and column k₀·n₁ + k₁, and zero beyond t. */
export function twoLevelMatrix({
  orders: [outer, inner],
  coefficients: t,
}: TwoLevelParams): Matrix<Rational> {
  const n = outer * inner;
  const width = Math.min(inner + 1, n - 1);
  const entry = (i: number, k: number): Rational =>
    t[Math.abs(Math.floor(i / inner) - Math.floor(k / inner))]?.[Math.abs((i % inner) - (k % inner))] ??
    Rational.ZERO;
  return new Matrix(n, n, entry, { below: width, above: width });
}

/**
 * An eigenvalue of H is z + 1/z for a root of unity z, so one of the matrix is f(ζ), a sum of nine powers of a
 * primitive M-th root. It vanishes exactly when x^M − 1 divides f(x)·Π(x^(M/p) − 1) over the primes p of M. By Mann's
 * theorem on such sums, the primes up to nine are enough.
 */
function vanishesAt({ orders, coefficients }: TwoLevelParams, places: readonly number[]): boolean {
  const [rows, columns] = orders.map((order) => BigInt(order + 1));
  const period = 2n * rows * columns;
  const [outer, inner] = [columns, rows].map((unit, r) => unit * BigInt(orders[r] - places[r]));
  let terms = [-1, 0, 1].flatMap((i) =>
    [-1, 0, 1].map((k) => ({
      power: period + BigInt(i) * outer + BigInt(k) * inner,
      coefficient: coefficients[Math.abs(i)][Math.abs(k)],
    })),
  );
  for (const prime of [2n, 3n, 5n, 7n].filter((p) => period % p === 0n)) {
    terms = terms.flatMap(({ power, coefficient }) => [
      { power: power + period / prime, coefficient },
      { power, coefficient: coefficient.negated() },
    ]);
  }
  const sums = new Map<bigint, Rational>();
  for (const { power, coefficient } of terms)
    sums.set(power % period, coefficient.plus(sums.get(power % period) ?? 0));
  return [...sums.values()].every((sum) => sum.isZero);
}

/** The matrix is Σ t[i][k]·Hⁱ ⊗ Hᵏ, where H has ones beside its diagonal. */
export function twoLevelEigenvalues(
  params: TwoLevelParams,
  indices: readonly number[] | undefined,
  digits: number,
): Eigenvalue[] {
  const { orders, coefficients } = params;
  if (orders[0] * orders[1] <= SMALL_ORDER) return eigenvalues(twoLevelMatrix(params), { indices, digits });
  const factors = orders.map(
    (order): Factor => ({
      order,
      eigenvalues: (places) => jacobiEigenvalues(order, Rational.ZERO, Rational.ONE, places),
    }),
  );
  const terms = coefficients.flatMap((row, i) =>
    row.map((coefficient, k) => ({ coefficient, factors: [0, 1].filter((r) => [i, k][r] === 1) })),
  );
  const isZero = (places: readonly number[]): boolean => vanishesAt(params, places);
  return gridEigenvalues(factors, { terms, rises: false, isZero }, indices, digits);
}

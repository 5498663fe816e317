import { Matrix } from "../matrix.js";
import { dotProduct, exactValues, product } from "../numbers/arithmetic.js";
import { lazyReals } from "../numbers/lazy.js";
import type { Rational, Real } from "../numbers/real.js";

/** (A ⊗ B)[i·m + k][j·n + l] = A[i][j]·B[k][l], for an m×n matrix B. More factors associate. */
export function kroneckerMatrix(factors: readonly Matrix[]): Matrix {
  return factors.reduce(
    (a, b) =>
      new Matrix(a.rows * b.rows, a.columns * b.columns, (i, j) =>
        product([a.at(Math.floor(i / b.rows), Math.floor(j / b.columns)), b.at(i % b.rows, j % b.columns)]),
      ),
  );
}

/** The entries of the product. They are only listed, so the oracle's limit on the order does not apply. */
export function kroneckerRows(factors: readonly Matrix[]): Real[][] {
  const a = kroneckerMatrix(factors);
  return Array.from({ length: a.rows }, (_, i) => Array.from({ length: a.columns }, (_, j) => a.at(i, j)));
}

export function kroneckerTimes(factors: readonly Matrix[], vector: readonly Real[]): Real[] {
  return kroneckerRows(factors).map((row) => dotProduct(row, vector));
}

const ascending = (values: readonly Rational[]): Rational[] => values.toSorted((a, b) => a.compare(b));

/**
 * Every product of one value from each list, ascending. The k-th lies between the k-th lower bound and the k-th
 * upper bound, so ties, which A ⊗ A is full of, need not be decided.
 */
export function sortedProducts(lists: readonly (readonly Real[])[]): Real[] {
  const products = lists.reduce((partial, list) => partial.flatMap((x) => list.map((y) => product([x, y]))));
  return lazyReals(products.length, {
    enclose: (bits) => {
      const enclosures = products.map((value) => value.enclose(bits + 1));
      const uppers = ascending(enclosures.map(({ upper }) => upper));
      return ascending(enclosures.map(({ lower }) => lower)).map((lower, k) => ({ lower, upper: uppers[k] }));
    },
    exact: () => ascending(exactValues(products) ?? []),
  });
}

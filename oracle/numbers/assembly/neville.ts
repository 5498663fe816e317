import { invert, reduce, reducePair } from "./field";
import { at, get, set } from "./memory";

/**
 * Neville elimination modulo a prime. Entry (i, k) with k ≤ i becomes the minor Δ(i, k) on columns 0 to k and rows
 * i − k to i, which is pivot(i, k)·Δ(i − 1, k − 1). False if one of them is zero. `products` has room for a column.
 */
export function initialMinors(a: usize, rows: i32, columns: i32, products: usize): bool {
  for (let k = 0; k < min(rows, columns); k++) {
    // One inversion serves a column: 1/pivot(i) = products[i]/products[i + 1].
    let product: f64 = 1;
    for (let i = k; i < rows; i++) {
      set(products, i, product);
      product = reduce(product * get(a, i * columns + k));
    }
    if (product === 0) return false;
    let inverse = invert(get(products, rows - 1));
    for (let i = rows - 1; i > k; i--) {
      const row = at(a, i * columns + k);
      const above = at(a, (i - 1) * columns + k);
      const multiplier = reduce(get(row, 0) * reduce(inverse * get(products, i - 1)));
      inverse = reduce(inverse * get(above, 0));
      subtractRow(at(row, 1), columns - k - 1, multiplier, at(above, 1));
    }
    for (let i = k; k > 0 && i < rows; i++)
      set(a, i * columns + k, reduce(get(a, i * columns + k) * get(a, (i - 1) * columns + k - 1)));
  }
  return true;
}

function subtractRow(row: usize, length: i32, multiplier: f64, other: usize): void {
  const multipliers = f64x2.splat(multiplier);
  for (let j = 0; j + 2 <= length; j += 2) {
    const terms = f64x2.mul(multipliers, v128.load(at(other, j)));
    v128.store(at(row, j), reducePair(f64x2.sub(v128.load(at(row, j)), terms)));
  }
  const last = length - 1;
  if (length % 2 === 1) set(row, last, reduce(get(row, last) - multiplier * get(other, last)));
}

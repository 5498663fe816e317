// LU modulo a prime in Crout's order, so that an entry is reduced once.
import { combine, invert, reduce, scale } from "./field";
import { at, exchange, get, set } from "./memory";

/**
 * Leaves the rows of U, divided by their pivots, in the system [A | B] of this `width`, and returns the rank of A.
 * Step t takes row `pivotRows[t]` and column `pivotColumns[t]`. `determinant` gets the signed product of the pivots.
 * `lower` has room for Lᵀ, and `weights` for one column.
 */
export function eliminate(
  system: usize,
  rows: i32,
  columns: i32,
  width: i32,
  lower: usize,
  weights: usize,
  pivotRows: usize,
  pivotColumns: usize,
  determinant: usize,
): i32 {
  for (let i = 0; i < rows; i++) set(pivotRows, i, i as f64);
  let product: f64 = 1;
  let rank = 0;
  for (let k = 0; k < columns && rank < rows; k++) {
    const heads = at(lower, rank * rows);
    for (let i = rank; i < rows; i++) set(heads, i, get(system, i * width + k));
    for (let t = 0; t < rank; t++) set(weights, t, get(system, t * width + k));
    combine(at(heads, rank), rows - rank, -1, weights, rank, at(lower, rank), rows);
    let chosen = rank;
    while (chosen < rows && get(heads, chosen) === 0) chosen++;
    if (chosen === rows) continue;
    if (chosen > rank) {
      exchange(at(system, rank * width), at(system, chosen * width), width, 1);
      exchange(at(lower, rank), at(lower, chosen), rank + 1, rows);
      exchange(at(pivotRows, rank), at(pivotRows, chosen), 1, 1);
      product = -product;
    }
    const rest = at(system, rank * width + k + 1);
    for (let t = 0; t < rank; t++) set(weights, t, get(lower, t * rows + rank));
    combine(rest, width - k - 1, -1, weights, rank, at(system, k + 1), width);
    scale(rest, width - k - 1, invert(get(heads, rank)));
    product = reduce(product * get(heads, rank));
    set(pivotColumns, rank++, k as f64);
  }
  set(determinant, 0, product);
  return rank;
}

/** Leaves A⁻¹B in the place of B, once `eliminate` has found A nonsingular. */
export function substitute(system: usize, order: i32, width: i32): void {
  for (let i = order - 2; i >= 0; i--) {
    const row = at(system, i * width);
    combine(at(row, order), width - order, -1, at(row, i + 1), order - i - 1, at(row, width + order), width);
  }
}

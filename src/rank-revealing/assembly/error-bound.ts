// The O(n³) part of ../sources/error-bound.ts in plain doubles, for a matrix of full rank. Every output starts as zeros.
import { addMultiple, at } from "./vectors";

function dropSigns(x: usize, count: i32): void {
  for (let i = 0; i < count; i++) store<f64>(at(x, i), abs(load<f64>(at(x, i))));
}

/** Column k of `product` += sign·Σ L[j][k]·(column j of `inverse`), over j ≥ from. Past the rank that is a column of I. */
function combine(
  product: usize,
  sign: f64,
  columns: usize,
  inverse: usize,
  k: i32,
  from: i32,
  rank: i32,
  length: i32,
): void {
  const target = at(product, k * length);
  const column = at(columns, k * length);
  addMultiple(at(target, rank), sign, at(column, rank), length - rank);
  for (let j = from; j < rank; j++)
    addMultiple(at(target, j), sign * load<f64>(at(column, j)), at(inverse, j * length + j), length - j);
}

/** From the first columns of L, those of |L| in their place, of |L⁻¹| and of |L⁻¹|·|L|. */
export function spread(columns: usize, inverse: usize, product: usize, rank: i32, length: i32): void {
  for (let k = rank - 1; k >= 0; k--) {
    store<f64>(at(inverse, k * length + k), 1);
    combine(inverse, -1, columns, inverse, k, k + 1, rank, length);
  }
  dropSigns(columns, rank * length);
  dropSigns(inverse, rank * length);
  for (let k = 0; k < rank; k++) combine(product, 1, columns, inverse, k, k, rank, length);
}

/** The columns of E and the rows of H, which need one spare row. `sizes` is |D|. False if a pivot is in doubt. */
export function errorMultipliers(
  leftSpread: usize,
  sizes: usize,
  rightSpread: usize,
  unit: f64,
  m: i32,
  n: i32,
  lower: usize,
  upper: usize,
): bool {
  const rank = min(m, n);
  for (let i = 0; i < m; i++) {
    const f = at(upper, min(i, rank) * n);
    memory.fill(f, 0, at(0, n));
    for (let k = 0; k <= i && k < rank; k++) {
      const factor = unit * load<f64>(at(sizes, k)) * load<f64>(at(leftSpread, k * m + i));
      addMultiple(at(f, k), factor, at(rightSpread, k * n + k), n - k);
    }
    // An earlier row is its multipliers H, and its pivot in the diagonal place.
    for (let k = 0; k < i && k < rank; k++) {
      const entry = load<f64>(at(f, k));
      store<f64>(at(lower, k * m + i), entry / load<f64>(at(upper, k * n + k)));
      addMultiple(at(f, k + 1), entry, at(upper, k * n + k + 1), n - k - 1);
    }
    if (i >= rank) continue;
    const error = load<f64>(at(f, i));
    const pivot = load<f64>(at(sizes, i)) - error;
    if (!(pivot > error)) return false;
    store<f64>(at(lower, i * m + i), error / pivot);
    store<f64>(at(f, i), pivot);
    for (let j = i + 1; j < n; j++) store<f64>(at(f, j), load<f64>(at(f, j)) / pivot);
  }
  for (let k = 0; k < rank; k++) memory.fill(at(upper, k * n), 0, at(0, k + 1));
  return true;
}

// Complete pivoting on double-doubles with no exponents of their own. The matrix is two tables, of its high and its low
// parts. Each row of n entries is followed by a zero, so that a loop over pairs may pass its end.
import { at, swap } from "./vectors";

const SPLITTER: f64 = 134217729;

function upperHalf(x: v128): v128 {
  const spread = f64x2.mul(f64x2.splat(SPLITTER), x);
  return f64x2.sub(spread, f64x2.sub(spread, x));
}

/** a·b less its rounded value, for the upper halves a1 and b1 (Dekker). */
function productError(a: v128, a1: v128, b: v128, b1: v128): v128 {
  const a2 = f64x2.sub(a, a1);
  const b2 = f64x2.sub(b, b1);
  const leading = f64x2.add(f64x2.sub(f64x2.mul(a1, b1), f64x2.mul(a, b)), f64x2.mul(a1, b2));
  return f64x2.add(f64x2.add(leading, f64x2.mul(a2, b1)), f64x2.mul(a2, b2));
}

/** Stores sum + error, which is far smaller, as a double-double. Returns its high part. */
function storeSum(high: usize, low: usize, sum: v128, error: v128): v128 {
  const rounded = f64x2.add(sum, error);
  v128.store(high, rounded);
  v128.store(low, f64x2.sub(error, f64x2.sub(rounded, sum)));
  return rounded;
}

/** Replaces each entry of `high` by left_i·entry·right_j. */
export function scaleEntries(high: usize, low: usize, m: i32, n: i32, left: usize, right: usize): void {
  for (let i = 0; i < m; i++) {
    const x = v128.load64_splat(at(left, i));
    for (let j = 0; j < n; j += 2) {
      const place = i * (n + 1) + j;
      const y = v128.load(at(high, place));
      const z = v128.load(at(right, j));
      const xy = f64x2.mul(x, y);
      const carried = f64x2.mul(productError(x, upperHalf(x), y, upperHalf(y)), z);
      const error = f64x2.add(productError(xy, upperHalf(xy), z, upperHalf(z)), carried);
      storeSum(at(high, place), at(low, place), f64x2.mul(xy, z), error);
    }
  }
}

/** Takes from a row the multiple of the pivot's row that clears its first entry, which is left as it was. Returns the largest new entry. */
function reduceRow(row: usize, pivotRow: usize, toLow: usize, halves: usize, length: i32): f64 {
  const pivot = v128.load64_splat(pivotRow);
  const head = f64x2.neg(v128.load64_splat(row));
  const a = f64x2.div(head, pivot);
  const a1 = upperHalf(a);
  const rest = f64x2.sub(f64x2.sub(head, f64x2.mul(a, pivot)), productError(a, a1, pivot, upperHalf(pivot)));
  const lows = f64x2.add(v128.load64_splat(row + toLow), f64x2.mul(a, v128.load64_splat(pivotRow + toLow)));
  const aLow = f64x2.div(f64x2.sub(rest, lows), pivot);
  let largest = f64x2.splat(0);
  for (let offset: usize = 8; offset < at(0, length); offset += 16) {
    const b = v128.load(pivotRow + offset);
    const product = f64x2.mul(a, b);
    const cross = f64x2.add(f64x2.mul(a, v128.load(pivotRow + toLow + offset)), f64x2.mul(aLow, b));
    const tail = f64x2.add(productError(a, a1, b, v128.load(halves + offset)), cross);
    const g = v128.load(row + offset);
    const sum = f64x2.add(g, product);
    const part = f64x2.sub(sum, g);
    const sumError = f64x2.add(f64x2.sub(g, f64x2.sub(sum, part)), f64x2.sub(product, part));
    const error = f64x2.add(sumError, f64x2.add(v128.load(row + toLow + offset), tail));
    largest = f64x2.pmax(largest, f64x2.abs(storeSum(row + offset, row + toLow + offset, sum, error)));
  }
  return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
}

/** The place of the largest of `length` entries. */
function largestAt(x: usize, length: i32): i32 {
  let best = 0;
  for (let j = 1; j < length; j++) if (abs(load<f64>(at(x, j))) > abs(load<f64>(at(x, best)))) best = j;
  return best;
}

/**
 * Leaves D on the diagonal of `high`, L·D below it and D·U above it. The two orders are swapped with the rows and the
 * columns. False as soon as a pivot is under `floor`.
 */
export function eliminate(
  high: usize,
  low: usize,
  m: i32,
  n: i32,
  rowOrder: usize,
  columnOrder: usize,
  halves: usize,
  floor: f64,
): bool {
  const width = n + 1;
  let p = largestAt(high, m * width) / width;
  for (let k = 0; k < min(m, n); k++) {
    const q = k + largestAt(at(high, p * width + k), n - k);
    swap(at(high, k * width), at(high, p * width), n, 1);
    swap(at(low, k * width), at(low, p * width), n, 1);
    swap(at(rowOrder, k), at(rowOrder, p), 1, 1);
    swap(at(high, k), at(high, q), m, width);
    swap(at(low, k), at(low, q), m, width);
    swap(at(columnOrder, k), at(columnOrder, q), 1, 1);
    const pivotRow = at(high, k * width + k);
    if (abs(load<f64>(pivotRow)) < floor) return false;
    for (let j = 1; j < n - k; j += 2) v128.store(at(halves, j), upperHalf(v128.load(at(pivotRow, j))));
    let largest: f64 = -1;
    for (let i = k + 1; i < m; i++) {
      const size = reduceRow(at(high, i * width + k), pivotRow, low - high, halves, n - k);
      if (size > largest) p = i;
      largest = max(largest, size);
    }
  }
  return true;
}

/** The columns of L, or the rows of U, as `rank` vectors. `across` steps from one to the next, and `along` within one. */
export function factorOut(
  high: usize,
  across: i32,
  along: i32,
  rank: i32,
  length: i32,
  vectors: usize,
): void {
  for (let k = 0; k < rank; k++) {
    const pivot = load<f64>(at(high, k * (across + along)));
    for (let i = k; i < length; i++)
      store<f64>(at(vectors, k * length + i), load<f64>(at(high, k * across + i * along)) / pivot);
  }
}

/**
 * Exact sums of matrices of integers, each entry held as low + 2²²·high in two doubles.
 * The caller keeps both within 2⁵³, and pads every list to an even length.
 */
import { at, get, numberAt, pairAt, set } from "./vectors";

const BASE: f64 = 4194304;
/** Adding and subtracting 1.5·2⁵² rounds to an integer, and adding it alone leaves that integer in the low 32 bits. */
const ROUNDER: f64 = 6755399441055744;

function carryOf(low: v128): v128 {
  const rounder = f64x2.splat(ROUNDER);
  return f64x2.sub(f64x2.add(f64x2.mul(low, f64x2.splat(1 / BASE)), rounder), rounder);
}

export function addDigits(low: usize, digits: usize, length: i32): void {
  for (let k = 0; k < length; k += 2) {
    v128.store(at(low, k), f64x2.add(pairAt<f64>(low, k), pairAt<i32>(digits, k)));
  }
}

/** low[j] += x[j]·y[j]. */
function addProducts(low: usize, x: usize, y: usize, length: i32): void {
  let j = 0;
  for (; j + 2 <= length; j += 2) {
    v128.store(at(low, j), f64x2.add(pairAt<f64>(low, j), f64x2.mul(pairAt<i32>(x, j), pairAt<i32>(y, j))));
  }
  if (j < length) set(low, j, get(low, j) + numberAt<i32>(x, j) * numberAt<i32>(y, j));
}

/** low[i][j] += digits[i][j]·factors[j]. */
export function addScaledColumns(low: usize, digits: usize, factors: usize, rows: i32, columns: i32): void {
  for (let row = 0; row < rows * columns; row += columns)
    addProducts(at(low, row), digits + 4 * row, factors, columns);
}

/** low[j] += Σ x[i][j]·y[i][j]. */
export function addColumnDots(low: usize, x: usize, y: usize, rows: i32, columns: i32): void {
  for (let row = 0; row < rows * columns; row += columns) addProducts(low, x + 4 * row, y + 4 * row, columns);
}

/** Moves all but 2²¹ at most from low to high. */
export function spill(low: usize, high: usize, length: i32): void {
  for (let k = 0; k < length; k += 2) {
    const sums = pairAt<f64>(low, k);
    const carries = carryOf(sums);
    v128.store(at(low, k), f64x2.sub(sums, f64x2.mul(carries, f64x2.splat(BASE))));
    v128.store(at(high, k), f64x2.add(pairAt<f64>(high, k), carries));
  }
}

/** Takes off the last digit of each sum, and divides the rest by 2²². Returns the largest magnitude of a digit. */
export function takeDigits(low: usize, high: usize, digits: usize, length: i32): i32 {
  let largest = i32x4.splat(0);
  for (let k = 0; k < length; k += 2) {
    const sums = pairAt<f64>(low, k);
    const carries = carryOf(sums);
    const last = f64x2.add(f64x2.sub(sums, f64x2.mul(carries, f64x2.splat(BASE))), f64x2.splat(ROUNDER));
    const integers = i32x4.shuffle(last, last, 0, 2, 0, 2);
    v128.store64_lane(digits + ((k as usize) << 2), integers, 0);
    largest = i32x4.max_s(largest, i32x4.abs(integers));
    v128.store(at(low, k), f64x2.add(pairAt<f64>(high, k), carries));
    v128.store(at(high, k), f64x2.splat(0));
  }
  return max(i32x4.extract_lane(largest, 0), i32x4.extract_lane(largest, 1));
}

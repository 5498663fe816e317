/**
 * |A⁻¹| from the BD, by the operations of `applyAbsoluteInverse`. The result is held in panels of four columns.
 * A sweep is new[i] = old[i] + f[i]·old[i∓1]. Walking away from the neighbour keeps its old value in a register,
 * and lets four sweeps share one pass over a panel.
 */
export { staysInRange } from "./range";

/** The bytes of a panel's row, and of the four multipliers that act on it. */
const ROW: i32 = 32;

/** So many panels fit in the second cache, and share the packing of the multipliers. */
const PANELS_AT_ONCE: i32 = 52;

/** Four sweeps over `count` rows that follow the row `first`, which is only read. `step` leads from one row to the next. */
function sweepFour(first: usize, multipliers: usize, step: i32, count: i32): void {
  let left0 = v128.load(first);
  let right0 = v128.load(first, 16);
  let left1 = left0;
  let right1 = right0;
  let left2 = left0;
  let right2 = right0;
  let left3 = left0;
  let right3 = right0;
  for (let row = first, f = multipliers, rest = count; rest > 0; rest--) {
    row += step;
    f += step;
    const left = v128.load(row);
    const right = v128.load(row, 16);
    const leftAfter0 = plusTimes(left, f, left0);
    const rightAfter0 = plusTimes(right, f, right0);
    left0 = left;
    right0 = right;
    const leftAfter1 = plusTimes(leftAfter0, f + 8, left1);
    const rightAfter1 = plusTimes(rightAfter0, f + 8, right1);
    left1 = leftAfter0;
    right1 = rightAfter0;
    const leftAfter2 = plusTimes(leftAfter1, f + 16, left2);
    const rightAfter2 = plusTimes(rightAfter1, f + 16, right2);
    left2 = leftAfter1;
    right2 = rightAfter1;
    const leftAfter3 = plusTimes(leftAfter2, f + 24, left3);
    const rightAfter3 = plusTimes(rightAfter2, f + 24, right3);
    left3 = leftAfter2;
    right3 = rightAfter2;
    v128.store(row, leftAfter3);
    v128.store(row, rightAfter3, 16);
  }
}

function plusTimes(own: v128, multiplier: usize, neighbour: v128): v128 {
  return f64x2.add(own, f64x2.mul(v128.load64_splat(multiplier), neighbour));
}

/** The sweeps of columns c … c+3 of B, down the panels from ≤ q < to. A row that a sweep does not reach gets the multiplier 0. */
function lowerSweeps(n: i32, b: usize, x: usize, packed: usize, c: i32, from: i32, to: i32): void {
  for (let i = c + 1; i < n; i++) {
    for (let s = 0; s < 4; s++)
      store<f64>(packed + ROW * i + 8 * s, i > c + s ? load<f64>(b + 8 * (i * n + c + s)) : 0);
  }
  for (let q = from; q < to; q++) {
    // Column j starts at row j, and each sweep makes it one row longer.
    const first = max(c, 4 * q);
    const last = min(n - 1, 4 * q + c + 7);
    sweepFour(x + ROW * (q * n + first), packed + ROW * first, ROW, last - first);
  }
}

/** The sweeps of rows r … r−3 of B, up those panels. */
function upperSweeps(n: i32, b: usize, x: usize, packed: usize, r: i32, from: i32, to: i32): void {
  const last = max(r - 3, 0);
  for (let i = last; i < n - 1; i++) {
    for (let s = 0; s < 4; s++) {
      const isReached = s <= r && i >= r - s;
      store<f64>(packed + ROW * i + 8 * s, isReached ? load<f64>(b + 8 * ((r - s) * n + i + 1)) : 0);
    }
  }
  for (let q = from; q < to; q++)
    sweepFour(x + ROW * (q * n + n - 1), packed + ROW * (n - 1), -ROW, n - 1 - last);
}

function divideByPivots(n: i32, b: usize, panel: usize): void {
  for (let i = 0; i < n; i++) {
    const pivot = v128.load64_splat(b + 8 * (i * n + i));
    const row = panel + ROW * i;
    v128.store(row, f64x2.div(v128.load(row), pivot));
    v128.store(row, f64x2.div(v128.load(row, 16), pivot), 16);
  }
}

/** B is given row by row. The panels at `x` must be zero, and `packed` has room for 4n doubles. */
export function absoluteInverse(n: i32, b: usize, x: usize, packed: usize): void {
  for (let j = 0; j < n; j++) store<f64>(x + ROW * ((j / 4) * n + j) + 8 * (j % 4), 1);
  const panels = (n + 3) / 4;
  for (let from = 0; from < panels; from += PANELS_AT_ONCE) {
    const to = min(from + PANELS_AT_ONCE, panels);
    for (let c = 0; c < n - 1; c += 4) lowerSweeps(n, b, x, packed, c, from, to);
    for (let q = from; q < to; q++) divideByPivots(n, b, x + ROW * q * n);
    for (let r = n - 2; r >= 0; r -= 4) upperSweeps(n, b, x, packed, r, from, to);
  }
}

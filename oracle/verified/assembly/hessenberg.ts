/** Eigenvalues and eigenvectors of an upper Hessenberg matrix H, stored by columns. */
import { addMultiple, at, clear, copy, get, set, swap } from "./vectors";

/** Applies I − uuᵀ, with u = (x, y, z), to `count` triples. Without `hasThird` they are pairs. */
function reflectTriples(
  start: usize,
  count: i32,
  step: i32,
  gap: i32,
  x: f64,
  y: f64,
  z: f64,
  hasThird: bool,
): void {
  for (let k = 0; k < count; k++) {
    const triple = at(start, k * step);
    const first = get(triple, 0);
    const second = get(triple, gap);
    const third = hasThird ? get(triple, 2 * gap) : 0;
    const along = x * first + y * second + z * third;
    set(triple, 0, first - along * x);
    set(triple, gap, second - along * y);
    if (hasThird) set(triple, 2 * gap, third - along * z);
  }
}

/** Francis's step on the diagonal block from `first` to `last`, with the roots of (t − p)(t − q) − coupling as shifts. */
export function francisStep(h: usize, n: i32, first: i32, last: i32, p: f64, q: f64, coupling: f64): void {
  const corner = at(h, first * (n + 1));
  const top = get(corner, 0);
  let x = (top - p) * (top - q) - coupling + get(corner, n) * get(corner, 1);
  let y = get(corner, 1) * (top - p + (get(corner, n + 1) - q));
  let z = get(corner, 1) * get(corner, n + 2);
  for (let k = first; k < last; k++) {
    const hasThird = k + 2 <= last;
    const bulge = at(h, (k - 1) * n + k);
    if (k > first) {
      x = get(bulge, 0);
      y = get(bulge, 1);
      z = hasThird ? get(bulge, 2) : 0;
    }
    const norm = copysign(sqrt(x * x + y * y + z * z), x);
    if (norm === 0) continue;
    if (k > first) {
      set(bulge, 0, -norm);
      clear(at(bulge, 1), hasThird ? 2 : 1);
    }
    const factor = 1 / sqrt(norm * (x + norm));
    x = (x + norm) * factor;
    y *= factor;
    z *= factor;
    reflectTriples(at(h, k * (n + 1)), last - k + 1, n, 1, x, y, z, hasThird);
    reflectTriples(at(h, k * n + first), min(k + 3, last) - first + 1, 1, n, x, y, z, hasThird);
  }
}

/** y += (re + i·im)·x. A complex vector has its imaginary parts n places after its real parts. */
function addComplexMultiple(y: usize, re: f64, im: f64, x: usize, length: i32, n: i32): void {
  addMultiple(y, re, x, length);
  addMultiple(y, -im, at(x, n), length);
  addMultiple(at(y, n), re, at(x, n), length);
  addMultiple(at(y, n), im, x, length);
}

/** target[k] = x[k]/y[k]. */
function divide(target: usize, x: usize, y: usize, k: i32, n: i32): void {
  const re = get(x, k);
  const im = get(x, n + k);
  const square = get(y, k) * get(y, k) + get(y, n + k) * get(y, n + k);
  set(target, k, (re * get(y, k) + im * get(y, n + k)) / square);
  set(target, n + k, (im * get(y, k) - re * get(y, n + k)) / square);
}

function sizeAt(x: usize, k: i32, n: i32): f64 {
  return abs(get(x, k)) + abs(get(x, n + k));
}

function loadShiftedColumn(target: usize, h: usize, n: i32, j: i32, re: f64, im: f64): void {
  copy(target, at(h, j * n), n);
  clear(at(target, n), n);
  set(target, j, get(target, j) - re);
  set(target, n + j, -im);
}

/** One step of back substitution, with the column k of the triangular factor. */
function substitute(x: usize, column: usize, k: i32, n: i32, leastPivot: f64): void {
  if (sizeAt(column, k, n) < leastPivot) set(column, k, leastPivot);
  divide(x, x, column, k, n);
  addComplexMultiple(x, -get(x, k), -get(x, n + k), column, k, n);
}

/**
 * Inverse iteration: overwrites the complex vector x with (H − re − i·im)⁻¹x. Operations on neighbouring columns,
 * from the last, make the matrix triangular, and each column is used as it is finished. `scratch` holds 7n doubles.
 */
export function hessenbergVector(
  h: usize,
  n: i32,
  re: f64,
  im: f64,
  x: usize,
  leastPivot: f64,
  scratch: usize,
): void {
  let open = scratch;
  let next = at(scratch, 2 * n);
  const multipliers = at(scratch, 4 * n);
  const swapped = at(scratch, 6 * n);
  loadShiftedColumn(open, h, n, n - 1, re, im);
  for (let k = n - 1; k > 0; k--) {
    loadShiftedColumn(next, h, n, k - 1, re, im);
    const swaps = sizeAt(next, k, n) > sizeAt(open, k, n);
    const pivot = swaps ? next : open;
    open = swaps ? open : next;
    next = pivot;
    set(swapped, k, swaps ? 1 : 0);
    substitute(x, pivot, k, n, leastPivot);
    divide(multipliers, open, pivot, k, n);
    addComplexMultiple(open, -get(multipliers, k), -get(multipliers, n + k), pivot, k, n);
  }
  substitute(x, open, 0, n, leastPivot);
  for (let k = 1; k < n; k++) {
    addComplexMultiple(at(x, k), -get(multipliers, k), -get(multipliers, n + k), at(x, k - 1), 1, n);
    if (get(swapped, k) === 0) continue;
    swap(at(x, k - 1), at(x, k), 1);
    swap(at(x, n + k - 1), at(x, n + k), 1);
  }
}

/** Gauss–Jordan inversion in place, with partial pivoting, a block of columns at a time. */
import { addProduct } from "./product";
import { addMultiple, at, clear, copy, get, scale, set, swap } from "./vectors";

/** Stands in for a pivot of zero: the inverse of a nearby matrix is still of use. */
const TINY_PIVOT: f64 = 1e-20;

function pivotRow(block: usize, n: i32, width: i32, column: i32, first: i32): i32 {
  let best = first;
  for (let i = first + 1; i < n; i++) {
    if (abs(get(block, i * width + column)) > abs(get(block, best * width + column))) best = i;
  }
  return best;
}

/** Clears a column of the block, and leaves there the column of the inverse. */
function eliminate(block: usize, n: i32, width: i32, column: i32, row: i32): void {
  const source = at(block, row * width);
  const pivot = get(source, column);
  set(source, column, 1);
  scale(source, 1 / (pivot === 0 ? TINY_PIVOT : pivot), width);
  for (let i = 0; i < n; i++) {
    const target = at(block, i * width);
    const factor = get(target, column);
    if (i === row || factor === 0) continue;
    set(target, column, 0);
    addMultiple(target, -factor, source, width);
  }
}

/** `swaps` gets the row that was swapped with each pivot's. `block` and `pivotRows` each hold n·width doubles. */
export function eliminateBlock(
  a: usize,
  n: i32,
  start: i32,
  width: i32,
  swaps: usize,
  block: usize,
  pivotRows: usize,
  scratch: usize,
): void {
  for (let i = 0; i < n; i++) copy(at(block, i * width), at(a, i * n + start), width);
  for (let column = 0; column < width; column++) {
    const row = start + column;
    const best = pivotRow(block, n, width, column, row);
    set(swaps, row, best as f64);
    swap(at(block, row * width), at(block, best * width), width);
    swap(at(a, row * n), at(a, best * n), n);
    eliminate(block, n, width, column, row);
  }
  copy(pivotRows, at(a, start * n), width * n);
  clear(at(a, start * n), width * n);
  addProduct(a, block, pivotRows, n, n, width, scratch);
  for (let i = 0; i < n; i++) copy(at(a, i * n + start), at(block, i * width), width);
}

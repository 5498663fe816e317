/** C += A·B for matrices stored by rows. Each entry is a sum of separately rounded products, in some order. */
import { at, dot, get, numberAt, set } from "./vectors";

/** A panel holds four rows of A, or four columns of B, to this depth: small enough for the first cache. */
const DEPTH = 256;
/** So many columns of B stay in the second cache while the rows of A pass. */
const WIDTH = 128;
/** A panel starts with the range of depths outside which it is zero, so bands and sparse slices cost little. */
const HEADER: usize = 32;
const PANEL: usize = HEADER + 32 * DEPTH;
/** Holds a tile that hangs over the edge of C. */
const EDGE: usize = 128;

/** The scratch space of a product. */
export function panelBytes(rows: i32, columns: i32): usize {
  return panelOf(EDGE, rows + columns + 8);
}

function panelOf(panels: usize, line: i32): usize {
  return panels + ((line >> 2) as usize) * PANEL;
}

function pack<T>(source: usize, lines: i32, depth: i32, lineStep: i32, depthStep: i32, panels: usize): void {
  for (let line = 0; line < lines; line += 4) {
    const panel = panelOf(panels, line);
    let first = depth;
    let end = 0;
    for (let k = 0; k < depth; k++) {
      const index = line * lineStep + k * depthStep;
      const a = numberAt<T>(source, index);
      const b = line + 1 < lines ? numberAt<T>(source, index + lineStep) : 0;
      const c = line + 2 < lines ? numberAt<T>(source, index + 2 * lineStep) : 0;
      const d = line + 3 < lines ? numberAt<T>(source, index + 3 * lineStep) : 0;
      const target = at(panel + HEADER, 4 * k);
      set(target, 0, a);
      set(target, 1, b);
      set(target, 2, c);
      set(target, 3, d);
      if (abs(a) + abs(b) + abs(c) + abs(d) === 0) continue;
      first = min(first, k);
      end = k + 1;
    }
    store<i32>(panel, first);
    store<i32>(panel, end, 4);
  }
}

function addToRow(row: usize, left: v128, right: v128): void {
  v128.store(row, f64x2.add(v128.load(row), left));
  v128.store(row, f64x2.add(v128.load(row, 16), right), 16);
}

/** Four rows by four columns, summed in eight registers. */
function addTile(c: usize, stride: i32, rowPanel: usize, columnPanel: usize): void {
  const first = max(load<i32>(rowPanel), load<i32>(columnPanel));
  const end = min(load<i32>(rowPanel, 4), load<i32>(columnPanel, 4));
  if (first >= end) return;
  let left0 = f64x2.splat(0);
  let left1 = left0;
  let left2 = left0;
  let left3 = left0;
  let right0 = left0;
  let right1 = left0;
  let right2 = left0;
  let right3 = left0;
  let a = at(rowPanel + HEADER, 4 * first);
  let b = at(columnPanel + HEADER, 4 * first);
  const stop = at(rowPanel + HEADER, 4 * end);
  do {
    const left = v128.load(b);
    const right = v128.load(b, 16);
    let factor = v128.load64_splat(a);
    left0 = f64x2.add(left0, f64x2.mul(factor, left));
    right0 = f64x2.add(right0, f64x2.mul(factor, right));
    factor = v128.load64_splat(a, 8);
    left1 = f64x2.add(left1, f64x2.mul(factor, left));
    right1 = f64x2.add(right1, f64x2.mul(factor, right));
    factor = v128.load64_splat(a, 16);
    left2 = f64x2.add(left2, f64x2.mul(factor, left));
    right2 = f64x2.add(right2, f64x2.mul(factor, right));
    factor = v128.load64_splat(a, 24);
    left3 = f64x2.add(left3, f64x2.mul(factor, left));
    right3 = f64x2.add(right3, f64x2.mul(factor, right));
    a += 32;
    b += 32;
  } while (a < stop);
  addToRow(c, left0, right0);
  addToRow(at(c, stride), left1, right1);
  addToRow(at(c, 2 * stride), left2, right2);
  addToRow(at(c, 3 * stride), left3, right3);
}

function addPacked(c: usize, rows: i32, columns: i32, ofRows: usize, ofColumns: usize, edge: usize): void {
  for (let start = 0; start < columns; start += WIDTH) {
    for (let i = 0; i < rows; i += 4) {
      for (let j = start; j < min(start + WIDTH, columns); j += 4) {
        const corner = at(c, i * columns + j);
        if (i + 4 <= rows && j + 4 <= columns) {
          addTile(corner, columns, panelOf(ofRows, i), panelOf(ofColumns, j));
          continue;
        }
        memory.fill(edge, 0, EDGE);
        addTile(edge, 4, panelOf(ofRows, i), panelOf(ofColumns, j));
        addCorner(corner, columns, edge, min(rows - i, 4), min(columns - j, 4));
      }
    }
  }
}

function addCorner(c: usize, stride: i32, tile: usize, rows: i32, columns: i32): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) set(c, i * stride + j, get(c, i * stride + j) + get(tile, 4 * i + j));
  }
}

/** The rows of A are `stride` apart, and their first `depth` entries are used. */
function multiply<T>(
  c: usize,
  a: usize,
  b: usize,
  rows: i32,
  columns: i32,
  depth: i32,
  stride: i32,
  scratch: usize,
): void {
  const size = sizeof<T>() as i32;
  if (columns === 1) {
    for (let i = 0; i < rows; i++) set(c, i, get(c, i) + dot<T>(a + i * stride * size, b, depth));
    return;
  }
  const ofRows = scratch + EDGE;
  const ofColumns = panelOf(ofRows, rows + 3);
  for (let k = 0; k < depth; k += DEPTH) {
    pack<T>(a + k * size, rows, min(DEPTH, depth - k), stride, 1, ofRows);
    pack<T>(b + k * columns * size, columns, min(DEPTH, depth - k), 1, columns, ofColumns);
    addPacked(c, rows, columns, ofRows, ofColumns, scratch);
  }
}

export function addProduct(
  c: usize,
  a: usize,
  b: usize,
  rows: i32,
  columns: i32,
  depth: i32,
  scratch: usize,
): void {
  multiply<f64>(c, a, b, rows, columns, depth, depth, scratch);
}

/** For factors of 32-bit integers. It is exact if the magnitudes in each sum add up to 2⁵³ at most. */
export function addDigitProduct(
  c: usize,
  a: usize,
  b: usize,
  rows: i32,
  columns: i32,
  depth: i32,
  stride: i32,
  scratch: usize,
): void {
  multiply<i32>(c, a, b, rows, columns, depth, stride, scratch);
}

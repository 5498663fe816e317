// Arrays of doubles, by the address of their first entry.

export function at(array: usize, index: i32): usize {
  return array + ((index as usize) << 3);
}

export function get(array: usize, index: i32): f64 {
  return load<f64>(at(array, index));
}

export function set(array: usize, index: i32, value: f64): void {
  store<f64>(at(array, index), value);
}

export function clear(array: usize, length: i32): void {
  memory.fill(array, 0, (length as usize) << 3);
}

export function copy(target: usize, source: usize, length: i32): void {
  memory.copy(target, source, (length as usize) << 3);
}

/** Exchanges `length` entries from x on with as many from y on, each `stride` after the last. */
export function exchange(x: usize, y: usize, length: i32, stride: i32): void {
  for (let k = 0; k < length * stride; k += stride) {
    const kept = get(x, k);
    set(x, k, get(y, k));
    set(y, k, kept);
  }
}

/**
 * target[j] += sign·Σ_{k<count} weights[k]·rows[k·stride + j] for j < length. This is the one hot loop.
 * All terms are integers, and the callers keep their sums under 2⁵³, so nothing is rounded.
 */
export function addRows(
  target: usize,
  length: i32,
  sign: f64,
  weights: usize,
  count: i32,
  rows: usize,
  stride: i32,
): void {
  const signs = f64x2.splat(sign);
  const step = (stride as usize) << 3;
  const end = at(weights, count);
  let j = 0;
  for (; j + 8 <= length; j += 8) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let next = weights, row = at(rows, j); next < end; next += 8, row += step) {
      const weight = v128.load64_splat(next);
      a = f64x2.add(a, f64x2.mul(weight, v128.load(row)));
      b = f64x2.add(b, f64x2.mul(weight, v128.load(row, 16)));
      c = f64x2.add(c, f64x2.mul(weight, v128.load(row, 32)));
      d = f64x2.add(d, f64x2.mul(weight, v128.load(row, 48)));
    }
    addPair(at(target, j), signs, a);
    addPair(at(target, j + 2), signs, b);
    addPair(at(target, j + 4), signs, c);
    addPair(at(target, j + 6), signs, d);
  }
  for (; j + 2 <= length; j += 2) {
    let sum = f64x2.splat(0);
    for (let next = weights, row = at(rows, j); next < end; next += 8, row += step)
      sum = f64x2.add(sum, f64x2.mul(v128.load64_splat(next), v128.load(row)));
    addPair(at(target, j), signs, sum);
  }
  if (j === length) return;
  let last: f64 = 0;
  for (let k = 0; k < count; k++) last += get(weights, k) * get(rows, k * stride + j);
  set(target, j, get(target, j) + sign * last);
}

function addPair(target: usize, signs: v128, terms: v128): void {
  v128.store(target, f64x2.add(v128.load(target), f64x2.mul(signs, terms)));
}

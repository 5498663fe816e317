/** Lists of doubles, given by their addresses. */

export function at(list: usize, index: i32): usize {
  return list + ((index as usize) << 3);
}

export function get(list: usize, index: i32): f64 {
  return load<f64>(at(list, index));
}

export function set(list: usize, index: i32, value: f64): void {
  store<f64>(at(list, index), value);
}

export function copy(target: usize, source: usize, length: i32): void {
  memory.copy(target, source, (length as usize) << 3);
}

export function clear(list: usize, length: i32): void {
  memory.fill(list, 0, (length as usize) << 3);
}

export function scale(list: usize, factor: f64, length: i32): void {
  for (let k = 0; k < length; k++) set(list, k, factor * get(list, k));
}

export function swap(x: usize, y: usize, length: i32): void {
  for (let k = 0; k < length; k++) {
    const kept = get(x, k);
    set(x, k, get(y, k));
    set(y, k, kept);
  }
}

/** y += factor·x. */
export function addMultiple(y: usize, factor: f64, x: usize, length: i32): void {
  const factors = f64x2.splat(factor);
  let k = 0;
  for (; k + 4 <= length; k += 4) {
    const from = at(x, k);
    const to = at(y, k);
    v128.store(to, f64x2.add(v128.load(to), f64x2.mul(factors, v128.load(from))));
    v128.store(to, f64x2.add(v128.load(to, 16), f64x2.mul(factors, v128.load(from, 16))), 16);
  }
  for (; k < length; k++) set(y, k, get(y, k) + factor * get(x, k));
}

/** Two neighbours in a list of doubles or of 32-bit integers. */
export function pairAt<T>(list: usize, index: i32): v128 {
  const address = list + (index as usize) * sizeof<T>();
  return isFloat<T>() ? v128.load(address) : f64x2.convert_low_i32x4_s(v128.load64_zero(address));
}

export function numberAt<T>(list: usize, index: i32): f64 {
  return load<T>(list + (index as usize) * sizeof<T>()) as f64;
}

export function dot<T>(x: usize, y: usize, length: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let k = 0;
  for (; k + 4 <= length; k += 4) {
    even = f64x2.add(even, f64x2.mul(pairAt<T>(x, k), pairAt<T>(y, k)));
    odd = f64x2.add(odd, f64x2.mul(pairAt<T>(x, k + 2), pairAt<T>(y, k + 2)));
  }
  const lanes = f64x2.add(even, odd);
  let sum = f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
  for (; k < length; k++) sum += numberAt<T>(x, k) * numberAt<T>(y, k);
  return sum;
}

// Loops over vectors, two doubles at a time. A vector is the address of its first entry.

export function at(x: usize, i: i32): usize {
  return x + ((i as usize) << 3);
}

function products(x: usize, y: usize): v128 {
  return f64x2.mul(v128.load(x), v128.load(y));
}

/** Four running sums, so that no addition waits for the last. */
export function dot(x: usize, y: usize, length: i32): f64 {
  let first = f64x2.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  const end = at(x, length);
  for (; x + 64 <= end; x += 64, y += 64) {
    first = f64x2.add(first, products(x, y));
    second = f64x2.add(second, f64x2.mul(v128.load(x, 16), v128.load(y, 16)));
    third = f64x2.add(third, f64x2.mul(v128.load(x, 32), v128.load(y, 32)));
    fourth = f64x2.add(fourth, f64x2.mul(v128.load(x, 48), v128.load(y, 48)));
  }
  for (; x + 16 <= end; x += 16, y += 16) first = f64x2.add(first, products(x, y));
  const both = f64x2.add(f64x2.add(first, second), f64x2.add(third, fourth));
  const sum = f64x2.extract_lane(both, 0) + f64x2.extract_lane(both, 1);
  return x < end ? sum + load<f64>(x) * load<f64>(y) : sum;
}

function addToPair(y: usize, factor: v128, x: usize): void {
  v128.store(y, f64x2.add(v128.load(y), f64x2.mul(factor, v128.load(x))));
}

export function addMultiple(y: usize, factor: f64, x: usize, length: i32): void {
  const factors = f64x2.splat(factor);
  const end = at(y, length);
  for (; y + 64 <= end; y += 64, x += 64) {
    addToPair(y, factors, x);
    v128.store(y, f64x2.add(v128.load(y, 16), f64x2.mul(factors, v128.load(x, 16))), 16);
    v128.store(y, f64x2.add(v128.load(y, 32), f64x2.mul(factors, v128.load(x, 32))), 32);
    v128.store(y, f64x2.add(v128.load(y, 48), f64x2.mul(factors, v128.load(x, 48))), 48);
  }
  for (; y + 16 <= end; y += 16, x += 16) addToPair(y, factors, x);
  if (y < end) store<f64>(y, load<f64>(y) + factor * load<f64>(x));
}

/** (x, y) ← (x + intoX·y, y − intoY·x)/secant, for an even length. */
export function turn(x: usize, y: usize, length: i32, tangent: f64, intoX: f64, intoY: f64): void {
  const secant = sqrt(1 + tangent * tangent);
  const versines = f64x2.splat((tangent * tangent) / (secant * (1 + secant)));
  const fromY = f64x2.splat(intoX / secant);
  const fromX = f64x2.splat(intoY / secant);
  for (const end = at(x, length); x < end; x += 16, y += 16) {
    const a = v128.load(x);
    const b = v128.load(y);
    v128.store(x, f64x2.add(a, f64x2.sub(f64x2.mul(fromY, b), f64x2.mul(versines, a))));
    v128.store(y, f64x2.sub(b, f64x2.add(f64x2.mul(fromX, a), f64x2.mul(versines, b))));
  }
}

/** For an even length. */
export function swapVectors(x: usize, y: usize, length: i32): void {
  for (const end = at(x, length); x < end; x += 16, y += 16) {
    const kept = v128.load(x);
    v128.store(x, v128.load(y));
    v128.store(y, kept);
  }
}

export function swap(x: usize, y: usize, count: i32, step: i32): void {
  for (let i = 0; i < count * step; i += step) {
    const kept = load<f64>(at(x, i));
    store<f64>(at(x, i), load<f64>(at(y, i)));
    store<f64>(at(y, i), kept);
  }
}

// Loops over vectors, two doubles at a time. A vector is the address of its first entry.

export function at(x: usize, i: i32): usize {
  return x + ((i as usize) << 3);
}

function products(x: usize, y: usize, i: i32): v128 {
  return f64x2.mul(v128.load(at(x, i)), v128.load(at(y, i)));
}

/** Four running sums, so that no addition waits for the last. */
export function dot(x: usize, y: usize, length: i32): f64 {
  let first = f64x2.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  let i = 0;
  for (; i + 8 <= length; i += 8) {
    first = f64x2.add(first, products(x, y, i));
    second = f64x2.add(second, products(x, y, i + 2));
    third = f64x2.add(third, products(x, y, i + 4));
    fourth = f64x2.add(fourth, products(x, y, i + 6));
  }
  for (; i + 2 <= length; i += 2) first = f64x2.add(first, products(x, y, i));
  const both = f64x2.add(f64x2.add(first, second), f64x2.add(third, fourth));
  const sum = f64x2.extract_lane(both, 0) + f64x2.extract_lane(both, 1);
  return i < length ? sum + load<f64>(at(x, i)) * load<f64>(at(y, i)) : sum;
}

function addToPair(y: usize, factor: v128, x: usize): void {
  v128.store(y, f64x2.add(v128.load(y), f64x2.mul(factor, v128.load(x))));
}

export function addMultiple(y: usize, factor: f64, x: usize, length: i32): void {
  const factors = f64x2.splat(factor);
  const end = at(y, length);
  for (; y + 32 <= end; y += 32, x += 32) {
    addToPair(y, factors, x);
    addToPair(y + 16, factors, x + 16);
  }
  for (; y < end; y += 8, x += 8) store<f64>(y, load<f64>(y) + factor * load<f64>(x));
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

export function swap(x: usize, y: usize, count: i32, step: i32): void {
  for (let i = 0; i < count * step; i += step) {
    const kept = load<f64>(at(x, i));
    store<f64>(at(x, i), load<f64>(at(y, i)));
    store<f64>(at(y, i), kept);
  }
}

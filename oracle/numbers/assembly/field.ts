// Arithmetic modulo one prime under 2²³, on doubles in about [−p/2, p/2], as in the class `Modulus`.
import { addRows, at, get, set } from "./memory";

/** This many products of residues, and one more residue, sum exactly. */
const MAX_PRODUCTS = 500;

/** Adding and subtracting this rounds a double under 2⁵¹ to an integer. */
const ROUNDER: f64 = 6755399441055744;

export const LIMB_BITS = 20;
export const LIMB: f64 = (1 << LIMB_BITS) as f64;

let prime: f64 = 0;
let reciprocal: f64 = 0;

export function usePrime(p: f64): void {
  prime = p;
  reciprocal = 1 / p;
}

/** x/p, to the nearest integer or nearly. */
export function quotientOf(x: f64): f64 {
  return x * reciprocal + ROUNDER - ROUNDER;
}

export function reduce(x: f64): f64 {
  return x - prime * quotientOf(x);
}

/** The inverse of a nonzero residue, by the extended Euclidean algorithm. */
export function invert(x: f64): f64 {
  let a = prime as i32;
  let b = (x < 0 ? x + prime : x) as i32;
  let u = 0;
  let v = 1;
  while (b > 1) {
    const quotient = a / b;
    const remainder = a - quotient * b;
    const cofactor = u - quotient * v;
    a = b;
    b = remainder;
    u = v;
    v = cofactor;
  }
  return reduce(v as f64);
}

export function reducePair(x: v128): v128 {
  const rounder = f64x2.splat(ROUNDER);
  const quotient = f64x2.sub(f64x2.add(f64x2.mul(x, f64x2.splat(reciprocal)), rounder), rounder);
  return f64x2.sub(x, f64x2.mul(f64x2.splat(prime), quotient));
}

/** Each entry times a factor, reduced. */
export function scale(row: usize, length: i32, factor: f64): void {
  const factors = f64x2.splat(factor);
  for (let j = 0; j + 2 <= length; j += 2)
    v128.store(at(row, j), reducePair(f64x2.mul(factors, v128.load(at(row, j)))));
  if (length % 2 === 1) set(row, length - 1, reduce(factor * get(row, length - 1)));
}

/** `addRows` on residues, for any count. */
export function combine(
  target: usize,
  length: i32,
  sign: f64,
  weights: usize,
  count: i32,
  rows: usize,
  stride: i32,
): void {
  for (let k = 0; k < count; k += MAX_PRODUCTS) {
    const some = min(count - k, MAX_PRODUCTS);
    addRows(target, length, sign, at(weights, k), some, at(rows, k * stride), stride);
    scale(target, length, 1);
  }
}

/** Σ_{k<count} x[k]·y[k], reduced. */
function dot(x: usize, y: usize, count: i32): f64 {
  let sum: f64 = 0;
  for (let k = 0; k < count; ) {
    const end = min(count, k + MAX_PRODUCTS);
    let pair = f64x2.splat(0);
    for (; k + 2 <= end; k += 2) pair = f64x2.add(pair, f64x2.mul(v128.load(at(x, k)), v128.load(at(y, k))));
    for (; k < end; k++) sum += get(x, k) * get(y, k);
    sum = reduce(sum + f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1));
  }
  return sum;
}

/** The residues of `count` integers in the form of the class `SplitIntegers`. `powers` has room for the longest. */
export function residuesOfLimbs(
  residues: usize,
  count: i32,
  limbs: usize,
  starts: usize,
  skipped: usize,
  powers: usize,
  longest: i32,
): void {
  for (let k = 0; k < longest; k++) set(powers, k, k === 0 ? 1 : reduce(get(powers, k - 1) * LIMB));
  for (let i = 0; i < count; i++) {
    const start = load<i32>(starts + 4 * i);
    const length = load<i32>(starts + 4 * i, 4) - start;
    set(residues, i, dot(at(limbs, start), at(powers, load<i32>(skipped + 4 * i)), length));
  }
}

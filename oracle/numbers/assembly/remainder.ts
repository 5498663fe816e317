// Many integers from their residues, by one matrix product: x = Σ tₖ·M/pₖ − round(Σ tₖ/pₖ)·M, with tₖ = rₖ·(M/pₖ)⁻¹ mod pₖ.
import { LIMB, LIMB_BITS } from "./field";
import { writeDigits } from "./hexadecimal";
import { addRows, at, clear, get, set } from "./memory";

const LIMB_DIGITS = LIMB_BITS / 4;
const LIMB_MASK: i64 = (1 << LIMB_BITS) - 1;

/** Row k of `cofactors` gets the limbs of M/pₖ, and the row after those the limbs of M. */
export function splitCofactors(cofactors: usize, primes: usize, count: i32, limbCount: i32): void {
  const product = at(cofactors, count * limbCount);
  clear(product, limbCount);
  set(product, 0, 1);
  for (let k = 0; k < count; k++) {
    let carry: i64 = 0;
    for (let l = 0; l < limbCount; l++) {
      carry += (get(product, l) * get(primes, k)) as i64;
      set(product, l, (carry & LIMB_MASK) as f64);
      carry >>= LIMB_BITS;
    }
  }
  for (let k = 0; k < count; k++) {
    let rest: f64 = 0;
    for (let l = limbCount - 1; l >= 0; l--) {
      rest = rest * LIMB + get(product, l);
      const quotient = floor<f64>(rest / get(primes, k));
      set(cofactors, k * limbCount + l, quotient);
      rest -= quotient * get(primes, k);
    }
  }
}

/**
 * Writes each of `values` integers as a sign and then the digits of all its limbs. The residue of integer i modulo
 * prime k is at k·values + i, and `weights` are (M/pₖ)⁻¹ mod pₖ. `scratch` has room for count + 1 + limbCount entries.
 */
export function writeIntegers(
  text: usize,
  values: i32,
  residues: usize,
  primes: usize,
  weights: usize,
  count: i32,
  cofactors: usize,
  limbCount: i32,
  scratch: usize,
): void {
  const limbs = at(scratch, count + 1);
  for (let i = 0; i < values; i++) {
    let turns: f64 = 0;
    for (let k = 0; k < count; k++) {
      const product = (load<i32>(residues + 4 * (k * values + i)) as f64) * get(weights, k);
      const t = product - get(primes, k) * nearest<f64>(product / get(primes, k));
      set(scratch, k, t);
      turns += t / get(primes, k);
    }
    set(scratch, count, -nearest<f64>(turns));
    clear(limbs, limbCount);
    addRows(limbs, limbCount, 1, scratch, count + 1, cofactors, limbCount);
    writeInteger(text + i * (1 + LIMB_DIGITS * limbCount), limbs, limbCount);
  }
}

/** Σ limbs[l]·2^(20l), whose limbs have not been carried. */
function writeInteger(text: usize, limbs: usize, limbCount: i32): void {
  let carry: i64 = 0;
  for (let l = 0; l < limbCount; l++) carry = (carry + (get(limbs, l) as i64)) >> LIMB_BITS;
  const sign: f64 = carry < 0 ? -1 : 1;
  store<u8>(text, carry < 0 ? 45 : 43);
  carry = 0;
  for (let l = 0; l < limbCount; l++) {
    carry += (sign * get(limbs, l)) as i64;
    writeDigits(text + 1 + LIMB_DIGITS * (limbCount - 1 - l), LIMB_DIGITS, carry as u32);
    carry >>= LIMB_BITS;
  }
}

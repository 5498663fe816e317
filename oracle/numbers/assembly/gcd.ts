// Lehmer's steps on words of 32 bits, the lowest first.
import { readDigits, writeDigits } from "./hexadecimal";

const WORD_DIGITS = 8;
const LEADING_BITS = 62;
/** A word times such a cofactor, with another of the other sign and a carry, fits in 63 bits. */
const MAX_COFACTOR: i64 = 1 << 30;

function word(integer: usize, index: i32): u64 {
  return load<u32>(integer + 4 * index) as u64;
}

/**
 * `text` holds integers a ≥ b, each as the digits of `length` words. Replaces them by a later pair of Euclid's
 * algorithm, and returns how many words each then has. It stops after `steps` steps, at two words, or at a quotient that
 * the leading bits do not decide. `scratch` has room for 2·length words.
 */
export function shortenPair(text: usize, length: i32, steps: i32, scratch: usize): i32 {
  const a = scratch;
  const b = scratch + 4 * length;
  for (let k = 0; k < length; k++) {
    store<u32>(a + 4 * k, readDigits(text + WORD_DIGITS * (length - 1 - k), WORD_DIGITS));
    store<u32>(b + 4 * k, readDigits(text + WORD_DIGITS * (2 * length - 1 - k), WORD_DIGITS));
  }
  let left = length;
  for (let taken = 0; taken < steps && left > 2 && step(a, b, left); taken++)
    while (word(a, left - 1) === 0) left--;
  for (let k = 0; k < left; k++) {
    writeDigits(text + WORD_DIGITS * (left - 1 - k), WORD_DIGITS, word(a, k) as u32);
    writeDigits(text + WORD_DIGITS * (2 * left - 1 - k), WORD_DIGITS, word(b, k) as u32);
  }
  return left;
}

/** The leading bits of the top three words, after `zeros` bits that are zero. */
function head(integer: usize, length: i32, zeros: u64): i64 {
  const top = (word(integer, length - 1) << 32) | word(integer, length - 2);
  return (((top << zeros) | (word(integer, length - 3) >> (32 - zeros))) >> (64 - LEADING_BITS)) as i64;
}

/** (a, b) ← (p·a + q·b, r·a + s·b), for as many quotients as the leading bits decide. False if that is none. */
function step(a: usize, b: usize, length: i32): bool {
  const zeros = clz<u64>(word(a, length - 1)) - 32;
  let x = head(a, length, zeros);
  let y = head(b, length, zeros);
  let p: i64 = 1;
  let q: i64 = 0;
  let r: i64 = 0;
  let s: i64 = 1;
  while (y !== 0) {
    const quotient = x / y;
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    const nextY = x - quotient * y;
    // Collins's condition: the bits that were dropped cannot change this quotient.
    if (abs(nextS) >= MAX_COFACTOR || nextY < abs(nextS) || y - nextY < abs(nextS - s)) break;
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  if (q === 0) return false;
  let first: i64 = 0;
  let second: i64 = 0;
  for (let k = 0; k < length; k++) {
    const u = word(a, k) as i64;
    const v = word(b, k) as i64;
    first = (first >> 32) + p * u + q * v;
    second = (second >> 32) + r * u + s * v;
    store<u32>(a + 4 * k, first as u32);
    store<u32>(b + 4 * k, second as u32);
  }
  return true;
}

// Hexadecimal text is the only quick way into and out of a BigInt.

/** Writes the last `count` digits of a value, the highest first. */
export function writeDigits(text: usize, count: i32, value: u32): void {
  for (let k = 0; k < count; k++) {
    const digit = (value >> (4 * (count - 1 - k))) & 15;
    store<u8>(text + k, digit + select<u32>(48, 87, digit < 10));
  }
}

/** The value of up to 8 digits in lower case. */
export function readDigits(text: usize, count: i32): u32 {
  let value: u32 = 0;
  for (let k = 0; k < count; k++) {
    const code: u32 = load<u8>(text + k);
    value = (value << 4) | ((code & 15) + 9 * (code >> 6));
  }
  return value;
}

import { combine, LIMB, quotientOf, reduce } from "./field";
import { addRows, clear, get, set } from "./memory";

/**
 * One step of Dixon's lifting for x·Z = b: the digits x = r·Z⁻¹ mod p, and then r ← (r − x·Z)/p. Returns digit 0.
 * Limb l of Z[i][j] is at (i·limbCount + l)·n + j, and that of r[j] at l·n + j. `residues` holds r mod p.
 */
export function liftOnce(
  n: i32,
  limbCount: i32,
  z: usize,
  inverse: usize,
  rest: usize,
  residues: usize,
  digits: usize,
): f64 {
  clear(digits, n);
  combine(digits, n, 1, residues, n, inverse, n);
  addRows(rest, limbCount * n, -1, digits, n, z, limbCount * n);
  for (let j = 0; j < n; j++) {
    // Long division from the top limb down. It leaves no remainder.
    let remainder: f64 = 0;
    let residue: f64 = 0;
    for (let l = limbCount - 1; l >= 0; l--) {
      const sum = remainder * LIMB + get(rest, l * n + j);
      const quotient = quotientOf(sum);
      remainder = reduce(sum);
      set(rest, l * n + j, quotient);
      residue = reduce(residue * LIMB + quotient);
    }
    set(residues, j, residue);
  }
  return get(digits, 0);
}

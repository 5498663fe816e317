import type { BdInput } from "./bd.js";
import { jInverse } from "./products.js";
import { alternatingSigns, SignedBd } from "./signed.js";

/** A⁻¹ in decomposed form. Its `decompositionRows()` are the Neville pivots and multipliers of A⁻¹, with their signs. */
export function inverseBd(a: BdInput): SignedBd {
  const unsigned = jInverse(a);
  const signs = alternatingSigns(unsigned.rows);
  return new SignedBd(unsigned, signs, signs);
}

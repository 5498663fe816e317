import type { DoubleDouble } from "../arithmetic/double-double.js";
import { exponential, LN_2 } from "../arithmetic/exponential.js";
import { WideDoubleDouble } from "../arithmetic/wide-double-double.js";

/** The integral for Γ(a) is cut at 2⁶, which for a ≤ 1 leaves out less than e⁻⁶⁴. */
const CUT_BITS = 6;
const CUT = 2 ** CUT_BITS;
const TERMS = 3 * CUT;

export function widened({ high, low }: DoubleDouble): WideDoubleDouble {
  return WideDoubleDouble.of(high).plus(low);
}

/** Γ(a) for a > 0, to about 90 bits, in O(a). For f ≤ 1, Γ(f) ≈ N^f·e⁻ᴺ·Σ Nᵏ/(f(f+1)⋯(f+k)). */
export function gamma(a: DoubleDouble): WideDoubleDouble {
  const steps = Math.ceil(a.high) - 1;
  const f = a.minus(steps);
  let value = WideDoubleDouble.of(1);
  for (let k = TERMS; k > 0; k--)
    value = value
      .times(CUT)
      .over(widened(f.plus(k)))
      .plus(1);
  value = value.over(widened(f)).times(exponential(LN_2.times(CUT_BITS).times(widened(f)).minus(CUT)));
  for (let k = 0; k < steps; k++) value = value.times(widened(f.plus(k)));
  return value;
}

import { WideDoubleDouble } from "./wide-double-double.js";

export const LN_2 = WideDoubleDouble.of(Math.LN2).plus(2.3190468138462996e-17);

/** At |x| ≤ 1/4, the terms after these are under 2⁻¹⁰⁷. */
const TERMS = 20;

/** e^x, with a relative error of a few ε²·(1 + |x|). It owes nothing to the engine's `Math.exp`. */
export function exponential(x: WideDoubleDouble): WideDoubleDouble {
  if (x.rounded().abs().compare(0.25) > 0) {
    const root = exponential(x.times(0.5));
    return root.times(root);
  }
  let sum = WideDoubleDouble.of(1);
  for (let k = TERMS; k > 0; k--) sum = sum.times(x).over(k).plus(1);
  return sum;
}

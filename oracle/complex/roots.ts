import { negate } from "../numbers/arithmetic.js";
import { lazyReals, once } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import { type GaussianPolynomial, gaussianRoots, timesConjugate } from "../polynomials/gaussian-roots.js";
import { countRootsWith } from "../polynomials/roots.js";
import { equalsAmong } from "../spectra/ties.js";
import type { Value } from "./value.js";

/**
 * The roots of a nonzero polynomial, in no order and repeated by multiplicity, first found to `bits`. `rationals`
 * picks out the parts that are rational, where the caller has a way to.
 */
export function rootValues(
  f: GaussianPolynomial,
  bits: number,
  rationals?: (parts: readonly Real[]) => (Rational | undefined)[],
): Value[] {
  const roots = gaussianRoots(f);
  let [best, bestBits] = [roots(bits), bits];
  const withConjugates = once(() => timesConjugate(f));
  const [res, ims] = (["re", "im"] as const).map((part) => {
    const values: Real[] = lazyReals(best.length, {
      enclose: (finer) => {
        if (finer > bestBits) [best, bestBits] = [roots(finer), finer];
        return best.map((root) => root[part].enclosure());
      },
      equals: (index, t) => {
        const ofConjugates = part === "re" ? values : values.map(negate);
        return equalsAmong([...values, ...ofConjugates], index, t, countRootsWith(withConjugates(), part, t));
      },
      exact: () => rationals?.(values) ?? [],
    });
    return values;
  });
  return best.map(({ re, im }, k) => {
    const real = re.isZero ? Rational.ZERO : res[k];
    return im.isZero ? real : { re: real, im: ims[k] };
  });
}

import { LastbitError } from "../../core/error.js";
import type { WithTypedArrays } from "../../core/typed-arrays.js";
import { isNormal } from "../arithmetic/range.js";
import { Wide } from "../arithmetic/wide.js";
import { tridiagonalLu } from "./lu.js";
import { checkedTridiagonal, type Tridiagonal, type TridiagonalFactors } from "./tridiagonal.js";

/** The relative condition number of each entry of the factors, and the largest of them. */
type FactorCondition = TridiagonalFactors & { readonly max: number };

export type LuCondition = {
  /** Under relative changes of the entries of J and of the shift. */
  readonly condC: FactorCondition;
  /** The same, but diagonal[k] may move in proportion to |diagonal[k]| + |u[k]| + |l[k−1]·superdiagonal[k−1]|. */
  readonly condB: FactorCondition;
};

/** l[k] = c[k]/u[k] has one more input than u[k], unless it is a zero, which no relative change moves. */
function withMultipliers(u: number[], subdiagonal: readonly number[]): FactorCondition {
  const l = new Array<number>(subdiagonal.length);
  let max = u[u.length - 1];
  for (let k = 0; k < l.length; k++) {
    l[k] = subdiagonal[k] === 0 ? 0 : 1 + u[k];
    max = Math.max(max, l[k], u[k]);
  }
  return { max, l, u };
}

/** l·b/u, of which the numerator alone may be out of range. */
function share(l: number, b: number, u: number): number {
  return isNormal(l * b) ? (l * b) / u : Wide.of(l).times(b).over(u).nearestDouble();
}

/**
 * Both condition numbers of Brittin and Bueno for the factors of `tridiagonalLu`, in O(n). They satisfy
 * 1 ≤ condC ≤ condB ≤ 3·condC. Their own relative error is at most 4ε(condC + n) while ε·condC ≤ 10⁻³.
 */
export function tridiagonalLuCondition(matrix: WithTypedArrays<Tridiagonal>): LuCondition {
  const { l, u } = tridiagonalLu(matrix);
  const { subdiagonal, diagonal: a, superdiagonal: b, shift } = checkedTridiagonal(matrix);
  const n = a.length;
  if (u[n - 1] === 0) {
    throw new LastbitError("singular", `the pivot u[${n - 1}] is zero, so its condition number is infinite`);
  }
  const condC = new Array<number>(n);
  const condB = new Array<number>(n);
  let partC = 0; // the parts of the condition of u[k] that are due to the entries of J
  let partB = 0;
  let h = 0; // (α/u[k])·∂u[k]/∂α, with its sign. The derivative alone can overflow.
  for (let k = 0; k < n; k++) {
    const t = k === 0 ? 0 : share(l[k - 1], b[k - 1], u[k]);
    partC = Math.abs(a[k] / u[k]) + Math.abs(t) * (2 + partC);
    partB = 1 + Math.abs(a[k] / u[k]) + Math.abs(t) * (3 + partB);
    h = t * h - shift / u[k];
    condC[k] = partC + Math.abs(h);
    condB[k] = partB + Math.abs(h);
    if (!Number.isFinite(condB[k])) {
      throw new LastbitError("out-of-range", `the condition number of u[${k}] is too large for a double`);
    }
  }
  return { condC: withMultipliers(condC, subdiagonal), condB: withMultipliers(condB, subdiagonal) };
}

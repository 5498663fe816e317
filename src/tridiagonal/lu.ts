/**
 * LU factorization without pivoting, after Brittin and Bueno, "Numerical properties of shifted tridiagonal LU
 * factorizations": l[k] = c[k]/u[k] and u[k+1] = a[k+1] − α − l[k]·b[k], with c below the diagonal a and b above.
 */
import { LastbitError } from "../../core/error.js";
import type { WithTypedArrays } from "../../core/typed-arrays.js";
import { choice } from "../arguments.js";
import { DoubleDouble } from "../arithmetic/double-double.js";
import { isNormal } from "../arithmetic/range.js";
import { toEntry, Wide } from "../arithmetic/wide.js";
import { checkedTridiagonal, type Tridiagonal, type TridiagonalFactors } from "./tridiagonal.js";

/** Products that `DoubleDouble` splits exactly, with room for their low parts. */
const COMPENSATED_RANGE = 2 ** 900;

function zeroPivot(k: number): LastbitError {
  return new LastbitError("singular", `the pivot u[${k}] is zero, so there is no LU without pivoting`);
}

/** b[k]·c[k] is never formed: it leaves the range of doubles where l[k]·b[k] does not. */
function factor(matrix: Required<Tridiagonal>, shiftsFirst: boolean): TridiagonalFactors {
  const { subdiagonal: c, diagonal: a, superdiagonal: b, shift } = matrix;
  const pivot = (k: number, multiplier: number, above: number): number => {
    const u = shiftsFirst ? a[k] - shift - multiplier * above : a[k] - multiplier * above - shift;
    if (isNormal(u)) return u;
    // The same roundings with no limit on the exponent tell a true zero from an underflow.
    const product = Wide.of(multiplier).times(above);
    const [first, second] = shiftsFirst ? [shift, product] : [product, shift];
    return toEntry(Wide.of(a[k]).minus(first).minus(second), "u", k);
  };
  const l = new Array<number>(c.length);
  const u = new Array<number>(a.length);
  u[0] = pivot(0, 0, 0);
  for (let k = 0; k < c.length; k++) {
    if (u[k] === 0) throw zeroPivot(k);
    l[k] = c[k] / u[k];
    if (!isNormal(l[k])) l[k] = toEntry(Wide.of(c[k]).over(u[k]), "l", k);
    u[k + 1] = pivot(k + 1, l[k], b[k]);
  }
  return { l, u };
}

/** Carries l and u as sums of two doubles, and rounds each once. */
function factorCompensated(matrix: Required<Tridiagonal>): TridiagonalFactors {
  const { subdiagonal: c, diagonal: a, superdiagonal: b, shift } = matrix;
  const requireRange = (value: number, name: string, k: number): void => {
    if (Math.abs(value) <= COMPENSATED_RANGE && Math.abs(value) >= 1 / COMPENSATED_RANGE) return;
    const message = `the compensated method works within 2^±900, and ${name} is outside that at k = ${k}`;
    throw new LastbitError("out-of-range", message);
  };
  const factors: TridiagonalFactors = { l: [], u: [] };
  let product = DoubleDouble.of(0);
  for (let k = 0; ; k++) {
    const u = DoubleDouble.of(a[k]).minus(shift).minus(product);
    if (u.high !== 0) requireRange(u.high, "u[k]", k);
    factors.u.push(u.high + 0);
    if (k === c.length) return factors;
    if (u.high === 0) throw zeroPivot(k);
    const l = DoubleDouble.of(c[k]).over(u);
    product = DoubleDouble.of(0);
    if (c[k] !== 0) {
      requireRange(c[k], "subdiagonal[k]", k);
      requireRange(l.high, "l[k]", k);
    }
    if (c[k] !== 0 && b[k] !== 0) {
      requireRange(b[k], "superdiagonal[k]", k);
      product = l.times(b[k]);
      requireRange(product.high, "l[k]·superdiagonal[k]", k);
    }
    factors.l.push(l.high + 0);
  }
}

const METHODS = {
  "shift-first": (matrix: Required<Tridiagonal>) => factor(matrix, true),
  "shift-last": (matrix: Required<Tridiagonal>) => factor(matrix, false),
  compensated: factorCompensated,
};

export type LuMethod = keyof typeof METHODS;

/**
 * The LU factors of J − shift·I, without pivoting, in O(n). This is not HRA: the relative error of each entry is at
 * most 2ε times its condC, which `tridiagonalLuCondition` gives. Only the last pivot may be zero.
 *
 * "shift-first" subtracts the shift before the product, which is exact where the diagonal is near it. "shift-last" is
 * the order of Brittin and Bueno. "compensated" is slower, and has an error under ε while ε·condC ≤ 10⁻³.
 */
export function tridiagonalLu(
  matrix: WithTypedArrays<Tridiagonal>,
  method: LuMethod = "shift-first",
): TridiagonalFactors {
  return choice("method", method, METHODS)(checkedTridiagonal(matrix));
}

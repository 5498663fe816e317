import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireVector } from "../arguments.js";
import { evaluateNearest } from "../arithmetic/guarded/attempts.js";
import { type Guarded, type Lift, sum } from "../arithmetic/guarded/guarded.js";
import { Tensor, type TensorInput } from "./tensor.js";

function applied(a: Tensor, x: readonly number[], lift: Lift): Guarded[] {
  const monomials = a.monomials(x.map((xj) => lift(xj)));
  return a.rows.map((row) => sum(row.map((entry, c) => lift(entry).times(monomials[c]))));
}

/** A·xᵐ⁻¹, with a relative error of at most (4n+8)ε in each entry however it cancels. O(nᵐ). */
export function tensorApply(entries: TensorInput, x: Numbers): number[] {
  x = plain(x);
  const a = new Tensor(entries);
  requireVector("x", x, a.n);
  return evaluateNearest("an entry of the product", a.n, (lift) => applied(a, x, lift));
}

/** A·xᵐ, with a relative error of at most (4n+8)ε however it cancels. O(nᵐ). */
export function tensorForm(entries: TensorInput, x: Numbers): number {
  x = plain(x);
  const a = new Tensor(entries);
  requireVector("x", x, a.n);
  return evaluateNearest("the form", a.n, (lift) => [
    sum(applied(a, x, lift).map((y, i) => y.times(lift(x[i])))),
  ])[0];
}

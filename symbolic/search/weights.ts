import { constant, over, times } from "../algebra/factored.js";
import type { SymbolicMatrix } from "../checker/matrix.js";
import { refuse } from "../checker/refusal.js";
import { add } from "../checker/terms/affine.js";
import type { Term, Unknown } from "../checker/terms/terms.js";

/** u and v are the coefficients of the two calls that are left when a recursive entry is unfolded once. */
function ofEntries(a: SymbolicMatrix): [Term, Term] {
  const { i, j } = a;
  const { terms } = a.reader;
  const whole = a.entry(i, j, 1);
  const [diagonal, above] = [add(j, -1), j].map((column) => a.entry(add(i, -1), column, 0));
  const callIn = (x: Term): Unknown =>
    terms.partsOf(x).find(({ kind }) => kind === "call") ??
    refuse("the entries are not stated by a recurrence");
  const without = (x: Term): Term => terms.substituted(whole, callIn(x).number, constant(0));
  return [over(without(above), diagonal), over(without(diagonal), above)];
}

/** From f_i(h)/f_{i−1}(h) = v + w·h, with u = j·w. */
function ofDerivatives(a: SymbolicMatrix): [Term, Term] {
  const { free: h, reader } = a;
  const { terms } = reader;
  const ratio = over(a.generator(a.i, h.term, 1), a.generator(add(a.i, -1), h.term, 0));
  const [v, next] = [0, 1].map((value) => terms.substituted(ratio, h.number, constant(value)));
  return [times(terms.fromAffine(a.j), terms.minus(next, v)), v];
}

/** A conjecture for u and v in a(i, j) = u·a(i−1, j−1) + v·a(i−1, j), for the matrix of `interiorOf` or its transpose. */
export function conjecturedWeights(a: SymbolicMatrix): [Term, Term] {
  return a.family.matrix.kind === "wronskian" && a.isTransposed ? ofDerivatives(a) : ofEntries(a);
}

/** For a sparse BD: the entries T_k(i, j) after k steps of Neville elimination are stated, and each step is checked. */
import { constant, isZero, times } from "../../algebra/factored.js";
import type { SymbolicMatrix } from "../matrix.js";
import type { Obligation } from "../obligation.js";
import { type Affine, add, subtract, ZERO } from "../terms/affine.js";
import type { Term } from "../terms/terms.js";

export const ROW_FORMS = ["first-step", "product", "bidiagonal"] as const;
export type FinishedRow = (typeof ROW_FORMS)[number];

type Row = (a: SymbolicMatrix, i: Affine, j: Affine) => Term;

const afterFirstStep: Row = (a, i, j) =>
  a.reader.terms.minus(a.entry(i, j), times(a.lower(i, ZERO), a.entry(add(i, -1), j)));

/** What row i ≥ 1 can be from the diagonal on, once it is finished. Until then it is as the first step left it. */
export const FINISHED_ROWS: Record<FinishedRow, Row> = {
  "first-step": afterFirstStep,
  product: (a, i, j) =>
    times(
      a.pivot(i),
      a.reader.product(add(i, 1), j, (l) => a.upper(ZERO, l)),
    ),
  bidiagonal: (a, i, j) => {
    const beyond = a.reader.region.sign(subtract(j, i, -1));
    return beyond > 0 ? constant(0) : times(a.pivot(i), beyond < 0 ? constant(1) : a.upper(i, j));
  },
};

/** For the elimination of rows. */
export function ofStages(form: FinishedRow): Obligation[] {
  const T = (a: SymbolicMatrix, k: Affine, i: Affine, j: Affine): Term => {
    const { region } = a.reader;
    if (!region.holds(add(k, -1))) return a.entry(i, j);
    return (region.holds(subtract(i, k, -1)) ? afterFirstStep : FINISHED_ROWS[form])(a, i, j);
  };
  const afterStep = (a: SymbolicMatrix, j: Affine): Term =>
    a.reader.terms.minus(T(a, a.k, a.i, j), times(a.lower(a.i, a.k), T(a, a.k, add(a.i, -1), j)));
  return [
    {
      name: "each multiplier clears its entry",
      where: (a) => [subtract(a.i, a.k, -1), ...a.has(a.i, a.k)],
      equal: (a) => [afterStep(a, a.k), constant(0)],
      nonzero: (a) => (isZero(a.lower(a.i, a.k)) ? [] : [T(a, a.k, add(a.i, -1), a.k)]),
    },
    {
      name: "each step leaves the stated entries",
      where: (a) => [subtract(a.i, a.k, -1), subtract(a.j, a.k, -1), ...a.has(a.i, a.j)],
      equal: (a) => [afterStep(a, a.j), T(a, add(a.k, 1), a.i, a.j)],
    },
    {
      name: "the pivots are what is left on the diagonal, and not 0",
      where: (a) => a.has(a.k, a.k),
      equal: (a) => [T(a, a.k, a.k, a.k), a.pivot(a.k)],
      nonzero: (a) => [a.pivot(a.k)],
    },
  ];
}

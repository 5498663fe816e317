/**
 * A triangle with a(i, j) = u(i, j)·a(i−1, j−1) + v(i, j)·a(i−1, j), where u is a row's factor times a column's.
 * Scaled to u = 1, its entries are complete symmetric functions of the v if these depend on the column alone, and
 * elementary ones if they depend on the row alone. The BD of both is known.
 */
import { constant, times } from "../../algebra/factored.js";
import type { SymbolicMatrix } from "../matrix.js";
import type { Obligation } from "../obligation.js";
import { type Affine, add, subtract, ZERO } from "../terms/affine.js";
import type { Term } from "../terms/terms.js";
import { NO_UPPER_MULTIPLIERS } from "./triangle.js";

/** What v depends on, but for the factor of u's row. */
export const KIND_NAMES = ["columns", "rows"] as const;
export type Kind = (typeof KIND_NAMES)[number];

type Weight = (a: SymbolicMatrix, i: Affine, j: Affine) => Term;

export interface Weights {
  readonly u: Weight;
  readonly v: Weight;
}

const ONE: Affine = [1];

const pastFirstRow = (a: SymbolicMatrix): Affine[] => [add(a.i, -1), ...a.has(a.i, a.j)];
const pastFirstColumn = (a: SymbolicMatrix): Affine[] => [add(a.j, -1), ...pastFirstRow(a)];
const belowDiagonal = (a: SymbolicMatrix): Affine[] => [subtract(a.i, a.j, -1), ...a.has(a.i, a.j)];

function ofEntries({ u, v }: Weights): Obligation[] {
  return [
    {
      name: "the first row is the first pivot, and then zeros",
      where: (a) => a.has(ZERO, a.j),
      equal: (a) => [
        a.entry(ZERO, a.j, 1),
        a.reader.region.holds(add(a.j, -1)) ? constant(0) : a.pivot(ZERO),
      ],
    },
    {
      name: "the entries follow the recurrence",
      where: pastFirstRow,
      equal: (a) => {
        const { i, j, reader } = a;
        const [above, left] = [add(i, -1), add(j, -1)];
        const diagonal = reader.region.holds(left) ? times(u(a, i, j), a.entry(above, left, 0)) : constant(0);
        return [a.entry(i, j, 1), reader.terms.plus(diagonal, times(v(a, i, j), a.entry(above, j, 0)))];
      },
    },
  ];
}

/** By Leibniz's rule, f_i(h) = (v + w·h)·f_{i−1}(h) gives the derivatives at 0 that recurrence, with u = j·w. */
function ofDerivatives({ u, v }: Weights): Obligation[] {
  return [
    {
      name: "the first function is the first pivot, and constant",
      where: (a) => a.has(ZERO, ZERO),
      equal: (a) => [a.generator(ZERO, a.free.term, 1), a.pivot(ZERO)],
    },
    {
      name: "each function is the one before it times a linear factor",
      where: (a) => [add(a.i, -1), ...a.has(a.i, ZERO)],
      equal: (a) => {
        const h = a.free.term;
        const factor = a.reader.terms.plus(v(a, a.i, ZERO), times(u(a, a.i, ONE), h));
        return [a.generator(a.i, h, 1), times(factor, a.generator(add(a.i, -1), h, 0))];
      },
    },
    {
      name: "u is as Leibniz's rule gives it",
      where: pastFirstColumn,
      equal: (a) => [u(a, a.i, a.j), times(a.reader.terms.fromAffine(a.j), u(a, a.i, ONE))],
    },
    {
      name: "v is as Leibniz's rule gives it",
      where: pastFirstRow,
      equal: (a) => [v(a, a.i, a.j), v(a, a.i, ZERO)],
    },
  ];
}

const KINDS: Record<Kind, (weights: Weights) => Obligation[]> = {
  columns: ({ u, v }) => [
    {
      name: "v depends on the column alone",
      where: pastFirstRow,
      equal: (a) => [times(v(a, a.i, a.j), u(a, ONE, ONE)), times(v(a, ONE, a.j), u(a, a.i, ONE))],
    },
    {
      name: "the multipliers are v",
      where: belowDiagonal,
      equal: (a) => [a.lower(a.i, a.j), v(a, a.i, a.j)],
    },
  ],
  rows: ({ u, v }) => [
    {
      name: "v depends on the row alone, and is not 0",
      where: pastFirstRow,
      equal: (a) => [v(a, a.i, a.j), v(a, a.i, ZERO)],
      nonzero: (a) => [v(a, a.i, ZERO)],
    },
    {
      name: "the multipliers are v of an earlier row",
      where: belowDiagonal,
      equal: (a) => {
        const row = subtract(a.i, a.j);
        return [times(a.lower(a.i, a.j), u(a, row, ONE)), times(v(a, row, ZERO), u(a, a.i, ONE))];
      },
    },
  ],
};

/** For a lower triangle. With `isOfDerivatives`, row i holds the derivatives of function i of a Wronskian. */
export function ofRecurrence(weights: Weights, kind: Kind, isOfDerivatives: boolean): Obligation[] {
  const { u } = weights;
  return [
    ...(isOfDerivatives ? ofDerivatives : ofEntries)(weights),
    {
      name: "u is not 0",
      where: pastFirstRow,
      nonzero: (a) => [u(a, a.i, a.reader.region.holds(add(a.j, -1)) ? a.j : ONE)],
    },
    {
      name: "u is a row's factor times a column's",
      where: pastFirstColumn,
      equal: (a) => [times(u(a, a.i, a.j), u(a, ONE, ONE)), times(u(a, a.i, ONE), u(a, ONE, a.j))],
    },
    ...KINDS[kind](weights),
    NO_UPPER_MULTIPLIERS,
    { name: "the first pivot is not 0", where: (a) => a.has(ZERO, ZERO), nonzero: (a) => [a.pivot(ZERO)] },
    {
      name: "each pivot is u times the one before it",
      where: (a) => [add(a.i, -1), ...a.has(a.i, a.i)],
      equal: (a) => [a.pivot(a.i), times(a.pivot(add(a.i, -1)), u(a, a.i, a.i))],
    },
  ];
}

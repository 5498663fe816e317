/**
 * Dodgson's condensation, as in Amdeberhan and Zeilberger's DODGSON. Let D_k(i, j) be the minor on k consecutive rows
 * from i and columns from j, χ the cross ratio, X_k = χD_k and Y_k = 1 − X_k. The Desnanot–Jacobi identity is
 * D_{k+1}(i, j)·D_{k−1}(i+1, j+1) = D_k(i, j)·D_k(i+1, j+1)·Y_k(i, j), and its cross ratio is a recurrence for X.
 * So by induction on k the stated X is the true one, and no D vanishes. The BD consists of quotients of such minors.
 */
import { constant, product } from "../../algebra/factored.js";
import type { SymbolicMatrix } from "../matrix.js";
import { type Obligation, ofTranspose } from "../obligation.js";
import { type Affine, add, subtract, ZERO } from "../terms/affine.js";
import type { Term } from "../terms/terms.js";
import { NO_UPPER_MULTIPLIERS } from "./triangle.js";

/** X_k(i, j) for k ≥ 1, of the matrix that is handed to it. */
export type CrossRatio = (a: SymbolicMatrix, k: Affine, i: Affine, j: Affine) => Term;

/** χf(i, j) = f(i+1, j)·f(i, j+1) / (f(i, j)·f(i+1, j+1)). */
export function crossRatio(a: SymbolicMatrix, f: (i: Affine, j: Affine) => Term): Term {
  const { i, j } = a;
  const [below, right] = [add(i, 1), add(j, 1)];
  return a.reader.divide(product([f(below, j), f(i, right)]), product([f(i, j), f(below, right)]));
}

export function complement(X: CrossRatio): CrossRatio {
  return (a, k, i, j) => a.reader.terms.minus(constant(1), X(a, k, i, j));
}

/** X_0 is 1, and in a triangle X_k is 0 on the diagonal. */
export function completed(X: CrossRatio, isTriangle: boolean): CrossRatio {
  return (a, k, i, j) => {
    const { region } = a.reader;
    if (!region.holds(add(k, -1))) return constant(1);
    return isTriangle && !region.holds(subtract(i, j, -1)) ? constant(0) : X(a, k, i, j);
  };
}

/** That X is the cross ratio of the minors, and that none vanishes. In a triangle, below the diagonal. */
function ofMinors(X: CrossRatio, isTriangle: boolean): Obligation[] {
  const Y = complement(X);
  const inside = (a: SymbolicMatrix, size: Affine | number, margin = 1): Affine[] => [
    ...(isTriangle ? [subtract(a.i, a.j, -margin)] : []),
    ...a.has(add(a.i, size), add(a.j, size)),
  ];
  return [
    { name: "no entry is 0", where: (a) => inside(a, 0, 0), nonzero: (a) => [a.entry(a.i, a.j)] },
    {
      name: "X at k = 1 is the cross ratio of the entries",
      where: (a) => inside(a, 1),
      equal: (a) => [X(a, [1], a.i, a.j), crossRatio(a, (i, j) => a.entry(i, j))],
    },
    {
      name: "X is neither 0 nor 1",
      where: (a) => [add(a.k, -1), ...inside(a, a.k)],
      nonzero: (a) => [X(a, a.k, a.i, a.j), Y(a, a.k, a.i, a.j)],
    },
    {
      name: "X follows the recurrence of condensation",
      where: (a) => [add(a.k, -1), ...inside(a, add(a.k, 1))],
      equal: (a) => {
        const { i, j, k } = a;
        const next = [add(i, 1), add(j, 1)] as const;
        return [
          product([X(a, add(k, 1), i, j), X(a, add(k, -1), ...next)]),
          product([X(a, k, i, j), X(a, k, ...next), crossRatio(a, (...at) => Y(a, k, ...at))]),
        ];
      },
    },
  ];
}

function ofLowerMultipliers(X: CrossRatio): Obligation[] {
  const Y = complement(X);
  return [
    {
      name: "the first multipliers are quotients of entries",
      where: (a) => [add(a.i, -1), ...a.has(a.i, ZERO)],
      equal: (a) => [product([a.lower(a.i, ZERO), a.entry(add(a.i, -1), ZERO)]), a.entry(a.i, ZERO)],
    },
    {
      name: "each multiplier follows from the one before it",
      where: (a) => [add(a.k, -1), subtract(a.i, a.k, -1), ...a.has(a.i, a.k)],
      equal: (a) => {
        const { i, k } = a;
        const [top, before] = [subtract(i, k), add(k, -1)];
        return [
          product([a.lower(i, k), X(a, k, top, ZERO), Y(a, k, add(top, -1), ZERO)]),
          product([a.lower(i, before), X(a, before, top, ZERO), Y(a, k, top, ZERO)]),
        ];
      },
    },
  ];
}

export function ofFullMatrix(stated: CrossRatio): Obligation[] {
  const X = completed(stated, false);
  const Y = complement(X);
  const ofColumns = ofLowerMultipliers((a, k, i, j) => X(a.transposed, k, j, i));
  return [
    ...ofMinors(X, false),
    ...ofLowerMultipliers(X).map((each) => ({ ...each, name: `in bd.lower, ${each.name}` })),
    ...ofColumns.map((each) => ofTranspose(each, `in bd.upper, ${each.name}`)),
    {
      name: "the first pivot is the first entry",
      where: (a) => a.has(ZERO, ZERO),
      equal: (a) => [a.pivot(ZERO), a.entry(ZERO, ZERO)],
    },
    {
      name: "each pivot follows from the one before it",
      where: (a) => [add(a.k, -1), ...a.has(a.k, a.k)],
      equal: (a) => {
        const { k } = a;
        const before = add(k, -1);
        const multipliers = [a.lower(k, before), a.upper(before, k)];
        return [
          product([a.pivot(k), X(a, k, ZERO, ZERO)]),
          product([a.pivot(before), ...multipliers, X(a, before, ZERO, ZERO), Y(a, k, ZERO, ZERO)]),
        ];
      },
    },
  ];
}

export function ofLowerTriangle(stated: CrossRatio): Obligation[] {
  const X = completed(stated, true);
  return [
    {
      name: "the matrix is triangular",
      where: NO_UPPER_MULTIPLIERS.where,
      equal: (a) => [a.entry(a.i, a.j), constant(0)],
    },
    ...ofMinors(X, true),
    ...ofLowerMultipliers(X),
    NO_UPPER_MULTIPLIERS,
    {
      name: "the pivots are the diagonal entries",
      where: (a) => a.has(a.k, a.k),
      equal: (a) => [a.pivot(a.k), a.entry(a.k, a.k)],
    },
  ];
}

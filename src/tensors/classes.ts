import { type Numbers, plain } from "../../core/typed-arrays.js";
import { decide } from "../arithmetic/guarded/attempts.js";
import { type Guarded, type Lift, sum } from "../arithmetic/guarded/guarded.js";
import { hasAdmissibleSum } from "../matrix-classes/b-pi.js";
import { isMb } from "./strong-m.js";
import { Tensor, type TensorInput } from "./tensor.js";

export type TensorClasses = Record<
  "symmetric" | "z" | "dd" | "sdd" | "bPi" | "bPi0" | "b" | "b0" | "strongM" | "mb",
  boolean
>;

/** False means "not proved", never "disproved". */
export type TensorGuarantees = Record<"positiveDefinite" | "positiveSemidefinite" | "p" | "p0", boolean>;

/** The least sign among the values, stopping at the first that is negative. */
function leastSign(values: Iterable<Guarded>): number {
  let least = 1;
  for (const value of values) {
    least = Math.min(least, value.sign());
    if (least < 0) break;
  }
  return least;
}

export function isSymmetric(a: Tensor): boolean {
  return a.columnIndices().every((indices, c) =>
    a.rows.every((row, i) => {
      const [first, ...rest] = [i, ...indices].sort((j, k) => j - k);
      return row[c] === a.rows[first][rest.reduce((column, j) => column * a.n + j)];
    }),
  );
}

function isZ(a: Tensor): boolean {
  return a.rows.every((_, i) => a.largestOffDiagonal(i) === 0);
}

/** 1 for strict dominance, 0 for weak, −1 for none. */
function dominance(a: Tensor): number {
  const margin = (i: number, lift: Lift): Guarded =>
    sum(a.rows[i].map((entry, c) => lift(c === a.diagonalColumn(i) ? Math.abs(entry) : -Math.abs(entry))));
  return decide("a margin of dominance", (lift) => leastSign(a.rows.map((_, i) => margin(i, lift))));
}

/** Each row sum R_i, and π_t·R_i − a_t for its entries off the diagonal. */
function* piMargins(a: Tensor, pi: readonly Guarded[], lift: Lift): Generator<Guarded> {
  const monomials = a.monomials(pi);
  for (const [i, row] of a.rows.entries()) {
    const total = sum(row.map((entry) => lift(entry)));
    yield total;
    for (const [c, entry] of row.entries())
      if (c !== a.diagonalColumn(i)) yield monomials[c].times(total).minus(lift(entry));
  }
}

/** 1 for a B_π^R-tensor, 0 for one that is only so with ≥ for >, −1 for any other. */
export function piFit(a: Tensor, given: readonly number[] | undefined): number {
  return decide("the fit of π", (lift) => {
    const pi = a.liftedPi(given, lift);
    return given && !hasAdmissibleSum(pi, lift) ? -1 : leastSign(piMargins(a, pi, lift));
  });
}

/**
 * The classes that a tensor is in. No answer is ever wrong: a tie is decided exactly, or else this throws "undecided".
 * `pi` defaults to 1/n in each place. O(nᵐ), but for `strongM` and `mb`, which iterate.
 */
export function tensorClasses(entries: TensorInput, pi?: Numbers): TensorClasses {
  pi = plain(pi);
  const a = new Tensor(entries);
  a.requirePi(pi);
  const [z, mb, dominant, evenFit] = [isZ(a), isMb(a), dominance(a), piFit(a, undefined)];
  const fit = pi ? piFit(a, pi) : evenFit;
  return {
    symmetric: isSymmetric(a),
    z,
    dd: dominant >= 0,
    sdd: dominant > 0,
    bPi: fit > 0,
    bPi0: fit >= 0,
    b: evenFit > 0,
    b0: evenFit >= 0,
    strongM: z && mb,
    mb,
  };
}

/** What the classes prove: that the form is positive definite or semidefinite, and that A is a P- or P₀-tensor. */
export function tensorGuarantees(entries: TensorInput, pi?: Numbers): TensorGuarantees {
  pi = plain(pi);
  const a = new Tensor(entries);
  a.requirePi(pi);
  const fit = piFit(a, pi);
  const isStrongM = isZ(a) && isMb(a);
  const isOdd = a.m % 2 === 1;
  const isEven = !isOdd && isSymmetric(a);
  const positiveDefinite = isEven && (fit > 0 || isStrongM);
  const positiveSemidefinite = positiveDefinite || (isEven && fit >= 0);
  const p = positiveDefinite || isStrongM || (fit > 0 && (isOdd || a.m === 2));
  return { positiveDefinite, positiveSemidefinite, p, p0: p || positiveSemidefinite || (fit >= 0 && isOdd) };
}

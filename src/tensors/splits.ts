/** A B_π^R-tensor as a diagonally dominant Z-tensor plus tensors of rank one. Each value is within (4n+8)ε. */
import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { evaluateNearest } from "../arithmetic/guarded/attempts.js";
import { type Guarded, greatest, type Lift, least, sum } from "../arithmetic/guarded/guarded.js";
import { isSymmetric, piFit } from "./classes.js";
import { Tensor, type TensorInput } from "./tensor.js";

export type RankOneSplit = { gamma: number[]; rowSums: number[] };
export type SymmetricSplit = { levels: number[]; rowSums: number[] };

function fitting(entries: TensorInput, pi: readonly number[] | undefined): Tensor {
  const a = new Tensor(entries);
  a.requirePi(pi);
  if (piFit(a, pi) >= 0) return a;
  const needs = "0 < Σπ ≤ 1, row sums R_i ≥ 0, and π_t·R_i ≥ a_t off the diagonal";
  throw new LastbitError("outside-domain", `the tensor is not in the class bPi0, which needs ${needs}`);
}

/** For each row, max(0, max a_t/weight) off the diagonal. A positive entry has a positive weight within the class. */
function largestQuotients(a: Tensor, weight: (i: number, c: number) => Guarded, lift: Lift): Guarded[] {
  return a.rows.map((row, i) =>
    greatest(
      row.map((entry, c) =>
        entry <= 0 || c === a.diagonalColumn(i) ? lift(0) : lift(entry).over(weight(i, c)),
      ),
    ),
  );
}

function rowSumsLess(a: Tensor, removed: (i: number, c: number) => Guarded, lift: Lift): Guarded[] {
  return a.rows.map((row, i) => sum(row.map((entry, c) => lift(entry).minus(removed(i, c)))));
}

/** a_t = z_t + gamma_i·π_t′ in row i, where t′ is t without its first index and the Z-tensor has `rowSums` ≥ 0. O(nᵐ). */
export function rankOneSplit(entries: TensorInput, pi?: Numbers): RankOneSplit {
  pi = plain(pi);
  const a = fitting(entries, pi);
  const values = evaluateNearest("an entry of the split", a.n, (lift) => {
    const monomials = a.monomials(a.liftedPi(pi, lift));
    const gamma = largestQuotients(a, (_, c) => monomials[c], lift);
    return [...gamma, ...rowSumsLess(a, (i, c) => gamma[i].times(monomials[c]), lift)];
  });
  return { gamma: values.slice(0, a.n), rowSums: values.slice(a.n) };
}

/**
 * a_t = z_t + π_t·min(levels_j : j in t), where the symmetric Z-tensor has `rowSums` ≥ 0. Each distinct positive level
 * is one term of rank one. O(nᵐ).
 */
export function symmetricSplit(entries: TensorInput, pi?: Numbers): SymmetricSplit {
  pi = plain(pi);
  const a = fitting(entries, pi);
  if (!isSymmetric(a)) throw new LastbitError("outside-domain", "the tensor is not symmetric");
  const values = evaluateNearest("an entry of the split", a.n, (lift) => {
    const weights = a.liftedPi(pi, lift);
    const monomials = a.monomials(weights);
    const weight = (i: number, c: number): Guarded => weights[i].times(monomials[c]);
    const levels = largestQuotients(a, weight, lift);
    const lowest = a.byColumn(levels, (earlier, last) => least([earlier, last]));
    return [...levels, ...rowSumsLess(a, (i, c) => weight(i, c).times(least([levels[i], lowest[c]])), lift)];
  });
  return { levels: values.slice(0, a.n), rowSums: values.slice(a.n) };
}

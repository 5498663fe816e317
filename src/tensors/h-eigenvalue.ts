import { LastbitError } from "../../core/error.js";
import { Dyadic } from "../arithmetic/dyadic.js";
import { larger, smaller, Wide } from "../arithmetic/wide.js";
import { Tensor, type TensorInput } from "./tensor.js";
import { irreducibleZParts, leastEigenpair, type ZRow } from "./z-tensor.js";

/** The eigenvalue lies between the least and the greatest row sum, and those can be had exactly. */
function ofIrreducible(rows: readonly ZRow[], m: number): Wide {
  const sums = rows.map(({ diagonal, terms }) =>
    terms.reduce((total, { entry }) => total.plus(entry), Dyadic.of(diagonal)).toWide(),
  );
  const { lower, upper } = leastEigenpair(rows, m);
  const estimate = lower.sign * upper.sign <= 0 ? Wide.ZERO : lower.plus(upper).over(2);
  return smaller(larger(estimate, sums.reduce(smaller)), sums.reduce(larger));
}

/**
 * The least real τ with A·xᵐ⁻¹ = τ·(x_iᵐ⁻¹) for some x ≠ 0, for a tensor with no positive entry off its diagonal.
 * O(m·nᵐ + n³) for each step. The error is absolute, at most 4(m+4)ε·(|τ| + max |a_i…i|), and a τ below that may be 0.
 */
export function smallestHEigenvalue(entries: TensorInput): number {
  const a = new Tensor(entries);
  const i = a.rows.findIndex((_, k) => a.largestOffDiagonal(k) > 0);
  if (i >= 0) {
    throw new LastbitError(
      "outside-domain",
      `this needs a Z-tensor, but entries[${i}] has a positive entry off the diagonal`,
    );
  }
  return irreducibleZParts(a)
    .map((rows) => ofIrreducible(rows, a.m))
    .reduce(smaller)
    .toNumber("the least H-eigenvalue");
}

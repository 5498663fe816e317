import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireEach, requireInteger, requireList, requireVector } from "../arguments.js";
import { productOf, Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";

/** Of λ_0·(λ_0 + ℓ)·k, which then takes several seconds. */
const MAX_STEPS = 5e7;

function requirePartition(partition: readonly number[]): void {
  requireVector("partition", partition, partition?.length);
  for (const [i, part] of partition.entries()) {
    requireInteger(`partition[${i}]`, part, 0, i > 0 ? partition[i - 1] : Number.MAX_SAFE_INTEGER);
  }
}

/**
 * Deleting row c is a bidiagonal factor, which passes through each of the others with no subtraction. Updates
 * their multipliers in place, and returns the diagonal that is left of it.
 */
function deleteRow(factors: readonly Wide[][], c: number, rows: number): Wide[] {
  let q = tabulate(rows, (i) => (i < c ? Wide.ONE : Wide.ZERO));
  for (const v of factors) {
    const w = q.map((entry, i) => (i < c ? entry : entry.plus(v[i + 1])));
    const passed = [w[0]];
    for (let i = 1; i < rows; i++) {
      const ratio = w[i].over(w[i - 1]);
      passed.push(q[i - 1].times(ratio));
      v[i] = v[i].times(ratio);
    }
    q = passed;
  }
  return q;
}

/**
 * The Schur polynomial s_λ(x), for a non-increasing partition and x of one sign, which may repeat. It is a minor of
 * the Toeplitz matrix of the complete symmetric polynomials, a product of one inverse bidiagonal matrix for each x.
 * O(λ_0·(λ_0 + ℓ)·k) for ℓ parts and k variables, to high relative accuracy.
 */
export function schurPolynomial(partition: Numbers, x: Numbers): number {
  partition = plain(partition);
  x = plain(x);
  requirePartition(partition);
  requireList("x", x);
  const variables = x.filter((value) => value !== 0);
  requireEach(
    "x",
    x,
    `of the sign of ${variables[0]}`,
    (value) => value === 0 || value > 0 === variables[0] > 0,
  );
  const parts = partition.filter((part) => part > 0);
  if (parts.length === 0) return 1;
  if (parts.length > variables.length) return 0;
  let rows = parts[0] + parts.length;
  const steps = parts[0] * rows * variables.length;
  if (steps > MAX_STEPS) {
    throw new LastbitError("too-large", `the partition takes ${steps} steps, past the limit of ${MAX_STEPS}`);
  }
  const kept = new Set(parts.toReversed().map((part, i) => part + i));
  const factors = variables.map((value) => new Array<Wide>(rows).fill(Wide.of(value)));
  let value = Wide.ONE;
  for (let c = rows - 1; c >= 0; c--) {
    if (kept.has(c)) continue;
    const diagonal = deleteRow(factors, c, --rows);
    value = value.times(productOf(parts.length, (i) => diagonal[i]));
  }
  return value.toNumber("the Schur polynomial");
}

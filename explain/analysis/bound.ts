/**
 * A value has count k if double/shadow lies between (1 − u)^k and (1 − u)^−k, with u = ε/2. Counts add under
 * products and quotients, and a sum of like signs keeps the larger; each rounding adds one. The relative error is
 * then at most γ_k = ku/(1 − ku).
 */

import { EPSILON } from "../../properties/catalogue/declarations/claim.js";
import { gamma } from "../../src/arithmetic/error-bounds.js";
import { isNormal } from "../../src/arithmetic/range.js";
import { EXACT } from "../tape.js";
import { strayBranches } from "./findings.js";
import { log2Of } from "./operations.js";
import type { Shadows } from "./shadows.js";

export interface Bound {
  readonly roundings: number;
  /** On the relative error of every entry, against the same operations in exact arithmetic. */
  readonly epsilons: number;
}

const MOST_ROUNDINGS = 10_000;
const UNBOUNDED = Number.POSITIVE_INFINITY;

/** No standard says how well a library function rounds, so its own error is measured, with room to spare. */
function measuredCount(k: number, shadows: Shadows): number {
  const share = 2 ** (log2Of(shadows.link(k).own) - Math.log2(Math.abs(shadows.tape.steps[k].value)));
  return share < 2 ** -40 ? Math.floor(1.01 * share * 2 ** 53) + 1 : UNBOUNDED;
}

function countOf(k: number, counts: readonly number[], shadows: Shadows): number {
  const { steps } = shadows.tape;
  const { operation, value, operands } = steps[k];
  if (operation === EXACT) return 0;
  const [a = 0, b = 0] = operands.map((i) => counts[i]);
  const [x, y] = operands.map((i) => steps[i].value);
  if (a + b === UNBOUNDED) return UNBOUNDED;
  if (operation === "+" || operation === "-") {
    const cancels = Math.sign(x) * Math.sign(y) * (operation === "+" ? 1 : -1) < 0;
    return Number.isFinite(value) && (!cancels || a + b === 0) ? Math.max(a, b) + 1 : UNBOUNDED;
  }
  // An operand that has a count is zero only if its shadow is.
  if (value === 0 && (x === 0 || y === 0) && shadows.error(k).isZero) return 0;
  if (!isNormal(value)) return UNBOUNDED;
  if (operation === "*" || operation === "/") return a + b + 1;
  if (operation === "sqrt") return a / 2 + 1;
  if (["negate", "abs", "min", "max"].includes(operation)) return Math.max(a, b);
  if (operation === "hypot") return Math.max(a, b) + measuredCount(k, shadows);
  if (operation === "**" && b === 0) return Math.abs(y) * a + measuredCount(k, shadows);
  return a + b === 0 ? measuredCount(k, shadows) : UNBOUNDED;
}

/** undefined unless the whole run was followed, took its exact path, and subtracted nothing that had an error. */
export function boundOf(shadows: Shadows): Bound | undefined {
  const { steps, outputs, isComplete } = shadows.tape;
  if (!isComplete || strayBranches(shadows).length > 0) return undefined;
  const counts: number[] = [];
  for (const k of steps.keys()) counts.push(countOf(k, counts, shadows));
  const roundings = Math.ceil(outputs.reduce((most, { step }) => Math.max(most, counts[step]), 0));
  if (!(roundings <= MOST_ROUNDINGS)) return undefined;
  return { roundings, epsilons: Math.ceil((100 * gamma(roundings)) / EPSILON) / 100 };
}

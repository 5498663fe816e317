import { LastbitError, located } from "../../core/error.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import { evaluateExactly, type Formula, namesIn, parseFormula } from "../../symbolic/index.js";
import { epsilonOf } from "../catalogue/declarations/claim.js";
import { conditionOf } from "./condition.js";
import type { Question } from "./question.js";

/** A formula in the order `n`, the unit `eps` and the 2-norm condition number `cond`. */
export function parseTolerance(text: string): Formula {
  return located("tolerance must be a number or a formula in n, eps and cond", () =>
    parseFormula(text, ["n", "eps", "cond"]),
  );
}

/** A singular matrix has no finite condition number, so a formula in `cond` allows it anything. */
export function toleranceAt(formula: Formula, question: Question): number {
  const cond = namesIn(formula).includes("cond") ? conditionOf(question) : 1;
  if (cond === undefined)
    throw new LastbitError("unsupported", `${question.record.family} is not a matrix, and has no cond`);
  if (cond === "infinite") return Number.POSITIVE_INFINITY;
  const value = toDouble(
    evaluateExactly(formula, { n: question.n, eps: epsilonOf(question.record.precision), cond }),
  );
  if (value >= 0) return value;
  throw new LastbitError("invalid-input", `the tolerance ${formula.text} is negative at order ${question.n}`);
}

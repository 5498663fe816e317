import { LastbitError } from "../../core/error.js";
import type { Rational, Real } from "../../oracle/numbers/real.js";
import { toDecimal, toDouble } from "../../oracle/numbers/rounding.js";
import { exactly } from "../catalogue/declarations/scalar.js";
import type { Question } from "./question.js";

const DIGITS = 4;

/** The problem's own, or else σmax/σmin, in the form wanted. It is infinite for a singular matrix, and undefined for what is not a matrix. */
function conditionAs<T>(question: Question, form: (condition: Real) => T): T | "infinite" | undefined {
  const { condition } = question.problem;
  if (!condition && !Object.hasOwn(question.family.problems, "condition-2")) return undefined;
  const ask = (problem: string, fields = {}): Real => question.ask(problem, fields, DIGITS) as Real;
  try {
    return form(condition?.(ask, exactly(question.fields) as never) ?? ask("condition-2"));
  } catch (thrown) {
    if (thrown instanceof LastbitError && thrown.code === "singular") return "infinite";
    throw thrown;
  }
}

/** To a few digits. */
export function conditionOf(question: Question): Rational | "infinite" | undefined {
  return conditionAs(question, (condition) => condition.enclose(12).upper);
}

/** Correctly rounded. */
export function conditionText(
  question: Question,
  digits = DIGITS,
  infinity = "Infinity",
): string | undefined {
  const text = conditionAs(question, (condition) => toDecimal(condition, digits));
  return text === "infinite" ? infinity : text;
}

/** Its decimal logarithm, since a condition number is often beyond the range of doubles. */
export function log10Condition(question: Question): number | undefined {
  const condition = conditionOf(question);
  if (typeof condition !== "object") return condition && Number.POSITIVE_INFINITY;
  return Math.log10(toDouble(condition.scaled(-condition.binade))) + condition.binade * Math.log10(2);
}

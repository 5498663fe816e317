import type { Case, Measure, StabilityMeasure } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { entriesNear } from "../catalogue/answers/grids.js";
import { type Discrepancy, unlessMismatched } from "../catalogue/answers/measure.js";
import type { Family, Problem, Residual } from "../catalogue/declarations/family.js";
import { exactly } from "../catalogue/declarations/scalar.js";
import { isByLadder } from "./grading/rule.js";
import type { Question } from "./question.js";

/** Given a problem, it is false too where the normwise error stands for the measure. */
export function isStabilityMeasure(
  measure: Measure | undefined,
  problem?: Problem<never>,
): measure is StabilityMeasure {
  if (measure === undefined || measure === "relative" || measure === "normwise") return false;
  return problem?.residuals?.[measure] !== "normwise";
}

export function needsTruth(question: Question): boolean {
  const { record, problem } = question;
  if (isByLadder(question)) return !problem.ladder?.needsNoTruth;
  return !isStabilityMeasure(record.measure, problem) || problem.answer === undefined;
}

export function requireMeasurable(
  { measure, problem }: Pick<Case, "measure" | "problem">,
  { problems }: Family,
): void {
  const has = (name: string): boolean => {
    const { answer, ladder, residuals } = problems[name];
    if (answer === "factorization" && ladder) return measure === "backward";
    return isStabilityMeasure(measure) ? residuals?.[measure] !== undefined : answer !== "factorization";
  };
  if (measure === undefined || has(problem)) return;
  const others = Object.keys(problems).filter(has).join(", ");
  const hint = isStabilityMeasure(measure)
    ? others && `, only for ${others}`
    : ", whose factors are not unique";
  throw new LastbitError("unsupported", `the ${measure} measure is not defined for ${problem}${hint}`);
}

/** The error of a result by a measure that puts it back into the matrix, in exact arithmetic. */
export function stabilityError(question: Question, result: unknown, measure: StabilityMeasure): Discrepancy {
  requireMeasurable({ measure, problem: question.record.problem }, question.family);
  const residual = question.problem.residuals?.[measure] as Residual;
  const a = entriesNear(question.entries());
  const setting = { a, m: a.length, n: a[0].length, fields: exactly(question.fields) as never };
  return unlessMismatched(() => ({ epsilons: residual(result, setting), at: [] }));
}

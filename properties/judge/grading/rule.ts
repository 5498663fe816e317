/** Which rule a case is held to. */
import type { Case, Grade } from "../../../core/case.js";
import { LastbitError } from "../../../core/error.js";
import { currentLimits } from "../../../oracle/limits.js";
import type { Family } from "../../catalogue/declarations/family.js";
import { CLASS_NAMES, type MatrixClass } from "../../catalogue/matrix/classes/names.js";
import type { Ladder } from "../../catalogue/matrix/ladders/ladder.js";
import type { Question } from "../question.js";
import { higherOf } from "./rungs.js";

export function hasOwnLimit({ measure, tolerance }: Pick<Case, "measure" | "tolerance">): boolean {
  return measure !== undefined || tolerance !== undefined;
}

/** A ladder is about whole spectra. */
export function ladderOf({ problem, record, fields }: Question): Ladder | undefined {
  return "indices" in fields && record.indices !== undefined ? undefined : problem.ladder;
}

/** Anywhere but on a matrix by its entries, `class` is a field of the user's own. */
export function classOf({ record, family }: Question): MatrixClass | undefined {
  return family.hasClasses ? CLASS_NAMES.find((name) => name === record.class) : undefined;
}

/**
 * Whether the ladder takes the place of the claim: for an answer that has no single truth, for a problem file, and for a matrix by its
 * entries that has a class or requires a grade.
 */
export function isByLadder(question: Question): boolean {
  const { record, problem, family } = question;
  if (problem.answer === "factorization") return problem.ladder !== undefined;
  const isGeneral = family.hasClasses === true && (record.require ?? classOf(question)) !== undefined;
  return (
    (isGeneral || family.problemFile !== undefined) &&
    !hasOwnLimit(record) &&
    ladderOf(question) !== undefined
  );
}

/** undefined where the claim or the case's own limit decides alone. */
export function requiredOf(question: Question): Grade | undefined {
  const { record } = question;
  return record.require ?? (isByLadder(question) && record.tolerance === undefined ? "stable" : undefined);
}

/** The highest rung that `check` measures. Past the limit for full matrices, those that are not required cost too much. */
export function ceilingOf(question: Question): Grade {
  const isDear = question.family.hasClasses && isByLadder(question) && question.n > currentLimits().order;
  return isDear ? higherOf(requiredOf(question) ?? "stable", "stable") : "hra";
}

/** Without a ladder an answer is `hra` or it is not, and under a limit of its own it has no grade. */
export function requireGradable(
  asked: Pick<Case, "problem" | "require" | "measure" | "tolerance">,
  { problems }: Family,
): void {
  const { problem, require: required } = asked;
  if (required === undefined || problems[problem].ladder) return;
  if (!hasOwnLimit(asked) && required !== "stable" && required !== "componentwise") return;
  const others = Object.keys(problems).filter((name) => problems[name].ladder);
  const hint = others.length > 0 ? `, only for ${others.join(", ")}` : "";
  const what = hasOwnLimit(asked) ? "a grade beside a measure or a tolerance" : `the grade ${required}`;
  throw new LastbitError("unsupported", `${what} is not defined for ${problem}${hint}`);
}

import { GRADES, type Grade } from "../../../core/case.js";

export function isAtLeast(grade: Grade, least: Grade): boolean {
  return GRADES.indexOf(grade) <= GRADES.indexOf(least);
}

export const higherOf = (a: Grade, b: Grade): Grade => (isAtLeast(a, b) ? a : b);

/** The rungs that a case can keep, from the top. Each includes the tests of those after it. */
export const RUNGS = ["hra", "componentwise", "stable"] as const;
export type Rung = (typeof RUNGS)[number];

export const gradeUnder = (rung: Rung): Grade => GRADES[GRADES.indexOf(rung) + 1];

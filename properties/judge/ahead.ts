import { errorRecord } from "../../core/error.js";
import { currentLimits } from "../../oracle/limits.js";
import type { Truth } from "../catalogue/answers/truth.js";
import type { Question } from "./question.js";
import { isStabilityMeasure, needsTruth } from "./stability.js";

/**
 * Past the limit for full matrices, asks the oracle for what a verdict will need, so that a refusal of the order comes
 * before any algorithm runs. Values are lazy, so this is little work. Any other error is left to come in its turn.
 */
export function askAhead(question: Question, digits: number): Truth | undefined {
  if (question.n <= currentLimits().order) return undefined;
  const { record } = question;
  try {
    if (isStabilityMeasure(record.measure, question.problem)) question.entries();
    return needsTruth(question) && record.expect === undefined ? question.truth(digits) : undefined;
  } catch (thrown) {
    if (errorRecord(thrown).code === "too-large") throw thrown;
    return undefined;
  }
}

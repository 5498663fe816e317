import type { Given } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { readTruth } from "../catalogue/answers/truth.js";
import { EPSILON } from "../catalogue/declarations/claim.js";
import { defaultMeasure } from "../catalogue/declarations/family.js";
import { questionOf } from "../judge/ask.js";
import { withGiven } from "../judge/given.js";
import type { Program } from "../judge/program.js";
import { isJudged, runTrial, type Terms } from "../judge/trial.js";
import { correctDigits } from "../judge/verdict.js";
import type { Row } from "./row.js";

export interface Solver {
  readonly method?: string;
  readonly give: readonly Given[];
}

/** The right digits of an answer's worst entry. No answer has none. */
export interface Mark {
  readonly problem: string;
  readonly condition?: string;
  readonly isAnswered: boolean;
  readonly digits: number;
  /** The same against the truth of the rounded matrix, where the row has it. */
  readonly digitsRounded?: number;
}

export async function markOf(
  row: Row,
  { method = row.method, give }: Solver,
  program?: Program,
): Promise<Mark> {
  const stated = await questionOf({ ...row, method });
  const question = give.length > 0 ? await questionOf(withGiven(stated, give)) : stated;
  let answer: Terms["answer"];
  const digitsAgainst = async (written: unknown): Promise<number> => {
    const trial = await runTrial(question, {
      answer,
      program,
      truth: readTruth(written),
      // A mark counts digits, whatever the row's own measure and tolerance. Factors have only those of their residual.
      allowance: { measure: defaultMeasure(question.problem) ?? "relative", epsilons: 0 },
    });
    if (!isJudged(trial) && (trial.isFatal || !(trial.thrown instanceof LastbitError))) throw trial.thrown;
    answer = { result: isJudged(trial) ? trial.result : undefined };
    return isJudged(trial) ? correctDigits(trial.discrepancy.epsilons * EPSILON) : 0;
  };
  const digits = await digitsAgainst(row.expect);
  return {
    problem: row.problem,
    condition: row.condition,
    isAnswered: answer?.result !== undefined,
    digits,
    digitsRounded: row.expectRounded === undefined ? undefined : await digitsAgainst(row.expectRounded),
  };
}

import type { Given } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { measureError } from "../catalogue/answers/measure.js";
import { readTruth } from "../catalogue/answers/truth.js";
import { EPSILON } from "../catalogue/declarations/claim.js";
import { shapedLike } from "../judge/arrays.js";
import { questionOf } from "../judge/ask.js";
import { withGiven } from "../judge/given.js";
import { askProgram, type Program, ProgramHalted } from "../judge/program.js";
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
  let result: unknown;
  try {
    result = program ? await askProgram(program, question) : question.compute();
  } catch (thrown) {
    if (thrown instanceof ProgramHalted || !(thrown instanceof LastbitError)) throw thrown;
  }
  const digitsAgainst = (written: unknown): number => {
    const truth = readTruth(written);
    const shaped = shapedLike(result, truth);
    const aligned = question.problem.align?.(shaped, truth, row) ?? shaped;
    return correctDigits(measureError(aligned, truth, "relative").epsilons * EPSILON);
  };
  return {
    problem: row.problem,
    condition: row.condition,
    isAnswered: result !== undefined,
    digits: digitsAgainst(row.expect),
    digitsRounded: row.expectRounded === undefined ? undefined : digitsAgainst(row.expectRounded),
  };
}

import { createContext, Script } from "node:vm";
import * as ml from "ml-matrix";
import type { Result } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import type { Method } from "../catalogue/declarations/family.js";
import { matrixProblems } from "../catalogue/matrix/problems.js";
import { roundedMatrix } from "./given.js";
import type { Question } from "./question.js";

const CALL = new Script("work()");
const context = createContext({});

/** ml-matrix's iterations have no cap, and loop for ever once they overflow. Only `vm` can stop a running loop. */
function withinTime(work: () => Result, order: number): Result {
  try {
    return CALL.runInContext(Object.assign(context, { work }), {
      timeout: 2000 + Math.ceil(order ** 3 / 1000),
    });
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw thrown;
    throw new LastbitError("no-convergence", "the conventional method did not converge");
  }
}

/** The baseline that papers compare with: ml-matrix on the correctly rounded entries. It has no claim. */
export function conventionalMethod(question: Question): Method<never> {
  const { family, problem } = question.record;
  const { conventional } = question.problem;
  if (!conventional || !Object.hasOwn(question.family.problems, "matrix")) {
    const problems = Object.keys(matrixProblems)
      .filter((name) => matrixProblems[name].conventional)
      .join(", ");
    throw new LastbitError(
      "unsupported",
      `there is no conventional method for ${family} ${problem}; on a matrix it answers ${problems}`,
    );
  }
  return {
    representations: ["matrix"],
    compute: (_, fields) => {
      const a = new ml.Matrix(roundedMatrix(question, "matrix") as number[][]);
      return withinTime(() => conventional(a, fields, ml), question.n);
    },
  };
}

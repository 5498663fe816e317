import { entriesOf, inEpsilons, Mismatch } from "../../properties/catalogue/answers/measure.js";
import { readTruth, writeTruth } from "../../properties/catalogue/answers/truth.js";
import { EPSILON, epsilonOf } from "../../properties/catalogue/declarations/claim.js";
import { pathText } from "../../properties/catalogue/declarations/names.js";
import { questionOf } from "../../properties/judge/ask.js";
import type { CheckedCase } from "../../properties/judge/check.js";
import { correctDigits } from "../../properties/judge/verdict.js";
import { epsilonColumn } from "../reports/error-columns.js";
import { table } from "../reports/table.js";
import { leafText } from "../text/case-text.js";

export interface JudgedValue {
  readonly place: string;
  readonly result: string;
  readonly truth: string;
  /** The relative error in ε. */
  readonly error: number;
  readonly digits: number;
}

/** Each value of a checked result, in the order of the truth. A result of the wrong form has none. */
export async function valuesOf(record: CheckedCase): Promise<JudgedValue[] | undefined> {
  if (record.error || record.expect === undefined) return undefined;
  const { problem } = await questionOf(record);
  const known = readTruth(record.expect);
  try {
    return entriesOf(problem.align?.(record.result, known, record) ?? record.result, known).map(
      ({ at, found, truth, gap, size }) => {
        const error = inEpsilons(gap, size) * EPSILON;
        return {
          place: pathText(at),
          result: leafText(typeof found === "number" && found !== 0 ? found.toExponential(16) : found),
          truth: leafText(writeTruth(truth, 17)),
          error: error / epsilonOf(record.precision),
          digits: correctDigits(error),
        };
      },
    );
  } catch (thrown) {
    if (thrown instanceof Mismatch) return undefined;
    throw thrown;
  }
}

export function digitsTable(values: readonly JudgedValue[]): string {
  return table<JudgedValue>(
    [
      { title: "", cell: ({ place }) => place },
      { title: "result", cell: ({ result }) => result, isNumeric: true },
      { title: "truth", cell: ({ truth }) => truth, isNumeric: true },
      epsilonColumn("error", ({ error }) => error),
      { title: "right digits", cell: ({ digits }) => digits, isNumeric: true },
    ],
    values,
  );
}

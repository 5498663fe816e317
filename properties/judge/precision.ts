import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { fieldsInSingle } from "../catalogue/declarations/kind.js";
import { questionOf } from "./ask.js";
import { without } from "./fields.js";
import type { Question } from "./question.js";

/** The parameters and the problem's fields as singles; undefined if they are singles already. */
export function inputsInSingle({ record, family, problem }: Question): Partial<Case> | undefined {
  const names = ["params", ...Object.keys(problem.fields ?? {})];
  const inputs = Object.fromEntries(Object.entries(record).filter(([name]) => names.includes(name)));
  const params = record.params && { params: fieldsInSingle(record.params, family.params) };
  const rounded = { ...fieldsInSingle(inputs, problem.fields), ...params };
  return JSON.stringify(rounded) === JSON.stringify(inputs) ? undefined : rounded;
}

/** A case to be judged in single precision. A program gets singles, as in `verify`, and is held to their truth. */
export async function caseInSingle(record: Case, hasProgram: boolean): Promise<Case> {
  // Whatever is wrong with the case, its check will say.
  const question = await questionOf(record).catch(() => undefined);
  if (question === undefined) return record;
  if (!hasProgram) {
    if ("result" in record || record.error) return record;
    throw new LastbitError(
      "invalid-input",
      "single precision is for a program under test or a stored result: the built-in algorithms use doubles",
    );
  }
  const inputs = inputsInSingle(question);
  if (inputs === undefined) return record;
  // These were derived from the inputs before they were rounded.
  return { ...without(record, "truth", "given"), ...inputs };
}

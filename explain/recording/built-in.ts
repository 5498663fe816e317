import type { Case } from "../../core/case.js";
import { inDoubles } from "../../properties/catalogue/declarations/scalar.js";
import { observer } from "../../properties/catalogue/family-files/from-formulas.js";
import { questionOf } from "../../properties/judge/ask.js";
import { roundedMatrix } from "../../properties/judge/given.js";
import { CONVENTIONAL } from "../../properties/judge/question.js";
import type { Arithmetic } from "../../symbolic/formula/arithmetic.js";
import { tracing } from "./formulas.js";
import { admit } from "./origins.js";

// Everything that takes these values is instrumented, and so takes a traced value for a number.
observer.watching = (doubles) => tracing(doubles) as Arithmetic<number>;

/** The built-in algorithms and family files as a module, so that they are recorded as any other is. */
export default async function compute(record: Case): Promise<unknown> {
  const question = await questionOf(record);
  admit(inDoubles(question.inputs()));
  if (record.method === CONVENTIONAL) admit(roundedMatrix(question, "matrix"));
  return question.compute();
}

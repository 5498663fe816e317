/** From a case to its question: checks the common fields, and loads the family and whatever else the case calls for. */

import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { isRecord } from "../../core/record.js";
import { shareProblem } from "../catalogue/declarations/family.js";
import { quoted } from "../catalogue/declarations/names.js";
import { parseFields } from "../catalogue/declarations/schema.js";
import { loadFamily } from "../catalogue/index.js";
import { fieldsOf, schemasOf } from "./fields.js";
import { type Attachments, CONVENTIONAL, givenFields, Question } from "./question.js";

const COMMON_FIELDS = schemasOf(fieldsOf("input", "setting"));

async function toleranceFormulaOf({ tolerance }: Case): Promise<Attachments["toleranceFormula"]> {
  if (typeof tolerance !== "string") return undefined;
  const { parseTolerance, toleranceAt } = await import("./tolerance.js");
  const formula = parseTolerance(tolerance);
  return (question) => toleranceAt(formula, question);
}

async function roundedQuestion(record: Case): Promise<Question | undefined> {
  const [name] = record.given ?? [];
  if (name === undefined) return undefined;
  givenFields(record);
  const [family, params] =
    name === "matrix" ? ["dense", { entries: record.matrix }] : ["bd", { bd: record.bd }];
  const loaded = await loadFamily(family);
  // A family's own problems are about its parameters, which were not rounded.
  if (!shareProblem(record.problem, await loadFamily(record.family), loaded)) return undefined;
  return new Question({ ...record, family, params, method: undefined }, loaded);
}

export async function questionOf(input: unknown): Promise<Question> {
  if (!isRecord(input))
    throw new LastbitError("invalid-input", `a case must be an object, but is ${quoted(input)}`);
  parseFields(COMMON_FIELDS, input as object);
  const record = input as Case;
  const conventional =
    record.method === CONVENTIONAL ? (await import("./conventional.js")).conventionalMethod : undefined;
  return new Question(record, await loadFamily(record.family), {
    conventional,
    rounded: await roundedQuestion(record),
    toleranceFormula: await toleranceFormulaOf(record),
  });
}

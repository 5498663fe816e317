import { LastbitError } from "../../../core/error.js";
import { requireSquare, type Size } from "../../../core/size.js";
import type { Family, Problem } from "./family.js";
import { quoted, unknownName } from "./names.js";
import { parseFields } from "./schema.js";

/** Checks the parameters that a case gives to the family of this name, and finds the size of its matrix. */
export function parseParams(
  name: string,
  family: Family,
  given: Readonly<Record<string, unknown>>,
): { params: object; size: Size } {
  const stranger = Object.keys(given).find((key) => key !== "n" && !Object.hasOwn(family.params, key));
  if (stranger !== undefined) throw unknownName(`${name} parameter`, stranger, Object.keys(family.params));
  const params = parseFields(family.params, given, ["params"]);
  const size = family.size(params as never);
  if (!("n" in family.params) && given.n !== undefined && given.n !== size.rows) {
    const message = `params.n is ${quoted(given.n)}, but the other parameters give order ${size.rows}`;
    throw new LastbitError("invalid-input", message);
  }
  return { params, size };
}

/** Checks a problem's own fields, and that a matrix of this size can be asked it. */
export function parseProblemFields(problem: Problem<never>, given: object, size: Size): object {
  const fields = parseFields(problem.fields ?? {}, given);
  if (problem.needs) requireSquare("the problem", size);
  problem.validate?.(fields as never, size);
  return fields;
}

import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import type { Family } from "../../properties/catalogue/declarations/family.js";
import { inputsByName, kindOf, namesBeside } from "../../properties/catalogue/declarations/kind.js";
import { unknownName } from "../../properties/catalogue/declarations/names.js";
import { problemOf } from "../../properties/catalogue/declarations/problem-names.js";
import type { Fields } from "../../properties/catalogue/declarations/schema.js";
import { isDefinition } from "../../properties/catalogue/family-files/define.js";
import { partsOfComplex, withPartsJoined } from "../formats/numerals.js";
import { parseJson } from "./json.js";

export interface Arguments {
  readonly operands: readonly string[];
  /** The flags that no command declares, because they belong to a family or a problem. Without their dashes. */
  readonly flags: ReadonlyMap<string, string>;
  /** From a program, in place of operands. */
  readonly cases?: Iterable<Case> | AsyncIterable<Case>;
}

export function soleOperand({ operands }: Arguments): string {
  if (operands.length === 1) return operands[0];
  throw new LastbitError("invalid-input", `one file is needed, not ${operands.length}`);
}

export const DEFINED_FAMILY =
  "a result of defineFamily cannot reach a worker; give the path of its module, or use lastbit/properties";

/** A caller's value as it would stand in a file of cases. */
export function jsonOf(value: unknown): string {
  if (isDefinition(Object(value).family)) throw new LastbitError("invalid-input", DEFINED_FAMILY);
  try {
    return JSON.stringify(value ?? null, (_, part) =>
      ArrayBuffer.isView(part)
        ? Array.from(part as Float64Array)
        : typeof part === "bigint"
          ? `${part}`
          : part,
    );
  } catch (thrown) {
    throw new LastbitError("invalid-input", `not plain data: ${(thrown as Error).message}`);
  }
}

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** A decimal is the nearest double, as in a case file. A fraction, a quoted value or a word stays text. */
function wordValue(word: string): unknown {
  if (word === "true" || word === "false") return word === "true";
  if (!DECIMAL.test(word)) return word.replace(/^"(.*)"$/, "$1");
  const value = Number(word);
  const isLost = !Number.isFinite(value) || (value === 0 && /^[^e]*[1-9]/i.test(word));
  return isLost ? word : value;
}

/** "1+2i", "-3j", "i" or "1/2-1/3im". Any other word is as `wordValue` reads it. */
function complexWordValue(word: string): unknown {
  const parts = partsOfComplex(word.replace(/(?<=^|[+-])(?=(?:[ijI]|im)$)/, "1"));
  if (parts?.length !== 2 || !parts.every((part) => /^[+-]?[\d.]/.test(part))) return wordValue(word);
  const [re, im] = parts.map(wordValue);
  return { re, im };
}

/** "1,2,4" and "1 2 4" are lists, "1,2;3,4" is rows, and JSON is JSON. */
export function flagValue(name: string, text: string, depth = 0, mayBeComplex = false): unknown {
  const isListOfTexts = depth === 1 && /^\[(?:"[^"]*",)*"[^"]*"\]$/.test(text);
  if (isListOfTexts || /^\s*(?:\{|\[\s*[[{])/.test(text)) {
    try {
      return parseJson(text);
    } catch (thrown) {
      throw new LastbitError("invalid-input", `--${name}: ${(thrown as Error).message}`);
    }
  }
  const inner = text.trim().replace(/^\[(.*)\]$/s, "$1");
  const listOf = (row: string): unknown[] =>
    row.trim() === ""
      ? []
      : (mayBeComplex ? withPartsJoined(row) : row)
          .trim()
          .split(/\s*,\s*|\s+/)
          .map(mayBeComplex ? complexWordValue : wordValue);
  if (depth > 1 || inner.includes(";")) return inner.split(";").map(listOf);
  const list = listOf(inner);
  return depth > 0 || list.length !== 1 ? list : list[0];
}

/** A real field reads a complex number too, so that it can say why it refuses one. */
function fieldValue(flag: string, text: string, field: Fields[string]): unknown {
  const { depth, element } = kindOf(field);
  return flagValue(flag, text, depth, element === "real" || element === "complex");
}

export function flagName(field: string): string {
  return field.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Each problem of a list with commas, once. No list is one problem that is not named. */
export function problemsIn<List extends string | undefined>(list: List): (string | List)[] {
  return list === undefined ? [list] : [...new Set(list.split(",").map((name) => name.trim()))];
}

/** Whether a field or a flag is meant for others of the listed problems, as `rhs` is not for `eigenvalues`. */
export function isForOthers(
  word: string,
  family: Family,
  problem: string,
  listed: readonly string[],
): boolean {
  const takes = (name: string): boolean =>
    Object.keys(inputsByName(family.params, family.problems[name]?.fields)).some((key) =>
      [key, flagName(key)].includes(word),
    );
  return !takes(problem) && listed.some(takes);
}

/** The parameters and the problem's fields that the flags spell. */
export function fieldsFromFlags(
  flags: Arguments["flags"],
  name: string,
  family: Family,
  problem: string,
): { params: object } {
  const { fields = {} } = problemOf(name, family, problem);
  const record: Record<string, unknown> = {};
  const params: Record<string, unknown> = {};
  const [names, fieldNames] = [namesBeside(family.params, fields), namesBeside(fields, family.params)];
  for (const [flag, text] of flags) {
    const keyIn = (entries: object): string | undefined =>
      Object.keys(entries).find((key) => [key, flagName(key)].includes(flag));
    const [parameter, field] = [names[keyIn(names) ?? ""], fieldNames[keyIn(fieldNames) ?? ""]];
    if (parameter !== undefined) params[parameter] = fieldValue(flag, text, family.params[parameter]);
    else if (field !== undefined) record[field] = fieldValue(flag, text, fields[field]);
    else
      throw unknownName(
        "option",
        `--${flag}`,
        Object.keys({ ...names, ...fieldNames }).map((key) => `--${flagName(key)}`),
      );
  }
  return { params, ...record };
}

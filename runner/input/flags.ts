import { LastbitError } from "../../core/error.js";
import type { Family } from "../../properties/catalogue/declarations/family.js";
import { kindOf } from "../../properties/catalogue/declarations/kind.js";
import { lookUp, unknownName } from "../../properties/catalogue/declarations/names.js";
import type { Fields } from "../../properties/catalogue/declarations/schema.js";
import { parseJson } from "./json.js";

export interface Arguments {
  readonly operands: readonly string[];
  /** The flags that no command declares, because they belong to a family or a problem. Without their dashes. */
  readonly flags: ReadonlyMap<string, string>;
}

export function splitArguments(words: readonly string[]): Arguments {
  const operands: string[] = [];
  const flags = new Map<string, string>();
  for (let i = 0; i < words.length; i++) {
    const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(words[i]) ?? [];
    if (name === undefined) {
      if (/^-./.test(words[i])) throw new LastbitError("invalid-input", `unknown option ${words[i]}`);
      operands.push(words[i]);
    } else {
      const hasValue = attached === undefined && i + 1 < words.length && !words[i + 1].startsWith("--");
      flags.set(name, attached ?? (hasValue ? words[++i] : "true"));
    }
  }
  return { operands, flags };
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

/** "1,2,4" and "1 2 4" are lists, "1,2;3,4" is rows, and JSON is JSON. */
export function flagValue(name: string, text: string, depth = 0): unknown {
  if (/^\s*(?:\{|\[\s*[[{])/.test(text)) {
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
      : row
          .trim()
          .split(/\s*,\s*|\s+/)
          .map(wordValue);
  if (depth > 1 || inner.includes(";")) return inner.split(";").map(listOf);
  const list = listOf(inner);
  return depth > 0 || list.length !== 1 ? list : list[0];
}

export function flagName(field: string): string {
  return field.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The parameters and the problem's fields that the flags spell. */
export function fieldsFromFlags(
  flags: Arguments["flags"],
  name: string,
  family: Family,
  problem: string,
): { params: object } {
  const { fields = {} } = lookUp(`${name} problem`, problem, family.problems);
  const record: Record<string, unknown> = {};
  const params: Record<string, unknown> = {};
  for (const [flag, text] of flags) {
    const keyIn = (entries: Fields): string | undefined =>
      Object.keys(entries).find((key) => [key, flagName(key)].includes(flag));
    const [parameter, field] = [keyIn(family.params), keyIn(fields)];
    if (parameter !== undefined)
      params[parameter] = flagValue(flag, text, kindOf(family.params[parameter]).depth);
    else if (field !== undefined) record[field] = flagValue(flag, text, kindOf(fields[field]).depth);
    else
      throw unknownName(
        "option",
        `--${flag}`,
        Object.keys({ ...family.params, ...fields }).map((key) => `--${flagName(key)}`),
      );
  }
  return { params, ...record };
}

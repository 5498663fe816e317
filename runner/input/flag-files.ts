/** Flags whose value is in a file: `--rhs b.csv`, `--nodes data.mat:x`, `--result mine.npy`. */

import { existsSync } from "node:fs";
import { isComplex } from "../../properties/catalogue/answers/spectrum.js";
import { kindOf } from "../../properties/catalogue/declarations/kind.js";
import type { Fields } from "../../properties/catalogue/declarations/schema.js";
import type { ArrayFile } from "./array-file.js";
import { type Arguments, flagName, flagValue } from "./flags.js";

type FileOptions = Omit<ArrayFile, "path" | "choice">;

export function hasArrayExtension(path: string): boolean {
  return /\.(?:mtx|mm|npy|npz|mat|csv|tsv|txt|dat|gz)$/i.test(path);
}

/** The two parts of FILE:VARIABLE. Any other text is a path alone. */
export function fileAndVariable(text: string): { path: string; variable?: string } {
  const [, path = text, variable] = /^(.+):(\w[\w.(){}]*)$/s.exec(text) ?? [];
  return { path, variable };
}

/** The file that a flag names. A list of numbers is never one, whatever files there are. */
function fileIn(flag: string, text: string, options: FileOptions): ArrayFile | undefined {
  const choice = `--${flag} FILE:NAME`;
  if (text === "-") return { ...options, path: text, choice };
  if (/^[-+\d\s.,;eE]*$/.test(text) && /\d/.test(text)) return undefined;
  if (existsSync(text)) return { ...options, path: text, choice };
  const { path, variable = options.variable } = fileAndVariable(text);
  return existsSync(path) || hasArrayExtension(path) ? { ...options, path, variable, choice } : undefined;
}

/** The flags, with the numbers of a file in place of its name. */
export async function withFileFlags(
  flags: Arguments["flags"],
  fields: Fields,
  options: FileOptions,
): Promise<Arguments["flags"]> {
  const spelt = new Map(flags);
  for (const [field, schema] of Object.entries(fields)) {
    const flag = flags.has(field) ? field : flagName(field);
    const [text, { depth }] = [flags.get(flag), kindOf(schema)];
    const file = text !== undefined && depth > 0 && fileIn(flag, text, options);
    if (!file) continue;
    const { readList, readRows } = await import("./array-file.js");
    spelt.set(flag, JSON.stringify(depth > 1 ? await readRows(file) : await readList(file)));
  }
  return spelt;
}

export async function givenResult(text: string, options: FileOptions): Promise<unknown> {
  const file = fileIn("result", text, options);
  if (file) return (await import("./array-file.js")).readAnswer(file);
  const value = flagValue("result", text, 0, true);
  // One number may be a determinant or the spectrum of order 1, and the truth will tell.
  return typeof value === "number" || isComplex(value) ? { size: [], entries: [value] } : value;
}

/** A user's family from its file or its definition. What has not changed is not parsed again. */

import fs from "node:fs";
import { resolve } from "node:path";
import { LastbitError } from "../../../core/error.js";
import type { Catalogue, Family } from "../declarations/family.js";
import type { FamilyCache } from "./cache.js";
import type { DefinedFamily } from "./define.js";
import { readFamilyText, Written } from "./document.js";
import { familyOfDefinition } from "./from-definition.js";
import { familyOfFormulas } from "./from-formulas.js";
import { parseFamilyFile } from "./read.js";

const ofFiles = new Map<string, { path: string; text: string; family: Family }>();
const ofDefinitions = new WeakMap<DefinedFamily, Family>();

function readModuleText(file: string): string {
  if (!fs.existsSync(file))
    throw new LastbitError("invalid-input", `cannot read ${file}: there is no such file`);
  try {
    // The process that records a run for `explain` instruments what this function reads.
    return fs.readFileSync(resolve(file), "utf8");
  } catch (thrown) {
    throw new LastbitError("invalid-input", `cannot read ${file}: ${(thrown as Error).message}`);
  }
}

async function familyOfText(file: string, text: string, catalogue: Catalogue): Promise<Family> {
  const keys = Written.parse(file, text)
    .entries()
    .map(({ key }) => key.text());
  if (!keys.includes("inputs") && !keys.includes("answer"))
    return familyOfFormulas(parseFamilyFile(file, text));
  const { familyOfProblemFile } = await import("../problem-files/family.js");
  return familyOfProblemFile(file, text, catalogue);
}

/** The run's `texts` gain this file. Texts are compared, as an edit may keep the time and the size. */
export async function familyInFile(
  file: string,
  isModule: boolean,
  run: FamilyCache,
  catalogue: Catalogue,
): Promise<Family> {
  const { texts } = run;
  const text = texts.get(file) ?? (isModule ? readModuleText(file) : await readFamilyText(file));
  texts.set(file, text);
  const [path, known] = [resolve(file), ofFiles.get(file)];
  run.hasOlderImports ||= isModule && known !== undefined;
  if (known?.path === path && known.text === text) return known.family;
  const family = isModule
    ? familyOfDefinition(file, await (await import("./from-module.js")).definitionIn(file, text))
    : await familyOfText(file, text, catalogue);
  ofFiles.set(file, { path, text, family });
  return family;
}

export function definedFamily(name: string, definition: DefinedFamily): Family {
  const family = ofDefinitions.get(definition) ?? familyOfDefinition(name, definition);
  ofDefinitions.set(definition, family);
  return family;
}

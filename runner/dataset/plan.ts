/** From the options of `lastbit dataset` to what is to be made. */

import { existsSync } from "node:fs";
import { LastbitError } from "../../core/error.js";
import { familyNames } from "../../properties/catalogue/index.js";
import { EXTRAS, type Extra } from "../../properties/dataset/options.js";
import { canonicalJson, type Recipe } from "../../properties/dataset/recipe.js";
import { LATEST_DRAWS } from "../../properties/generators/draws.js";
import type { Arguments } from "../input/flags.js";
import { limitsOf, optionsWhere, picked, type Settings } from "../options/index.js";
import { verifyOptionsOf } from "../suites/options.js";
import { VERSION } from "../version.js";
import type { Plan } from "./build.js";
import { listOf, measureList } from "./lists.js";
import { checksumOf, drawsOf, FORMAT_VERSION, type Identity, isSameDataset } from "./manifest.js";
import { type Format, formatOf } from "./names.js";
import { storedIdentities } from "./stored.js";

export type DatasetOptions = Settings<"dataset">;

const DEFAULT_COUNT = 100;

const EXTRAS_OF_FORMAT: Partial<Record<Format, Extra[]>> = {
  mtx: ["matrix", "doubles"],
  npz: ["doubles"],
  mat: ["doubles"],
};

const FOR_DRAWN_CASES = ["seed", "minOrder", "maxOrder", "shapes", "ranges", "spectrum", "extreme", "strata"];

const refusal = (message: string): LastbitError => new LastbitError("invalid-input", message);

/** What was asked for, with what that and the format need. */
export function extrasFor(format: Format, asked: readonly Extra[] = []): Extra[] {
  const needed = [
    ...asked,
    ...(EXTRAS_OF_FORMAT[format] ?? []),
    ...(asked.includes("rounded") ? ["matrix"] : []),
  ];
  return EXTRAS.filter((extra) => needed.includes(extra));
}

function requireConsistent(recipe: Recipe): void {
  const { minCondition = 1, maxCondition, strata } = recipe;
  if (strata !== undefined && maxCondition === undefined) throw refusal("--strata needs --max-condition");
  if (maxCondition !== undefined && (strata ? minCondition >= maxCondition : minCondition > maxCondition))
    throw refusal("--min-condition must be below --max-condition");
  const misplaced = FOR_DRAWN_CASES.find((name) => recipe.listed && Reflect.get(recipe, name) !== undefined);
  if (misplaced) throw refusal(`the setting ${misplaced} is for cases that are drawn, and these are listed`);
}

/** The checksums of those families that are files. */
async function familyFilesOf(families: readonly string[]): Promise<string[] | undefined> {
  const files = families.filter((name) => !familyNames().includes(name) && existsSync(name));
  return files.length > 0 ? Promise.all(files.map(checksumOf)) : undefined;
}

export async function planOf(given: Arguments, options: DatasetOptions): Promise<Plan> {
  const { operands: families } = given;
  const format = formatOf(options.out, options.format);
  if (format !== "jsonl" && options.out === undefined) throw refusal(`the format ${format} needs --out`);
  if (format !== "jsonl" && options.shard) {
    const extras = EXTRAS_OF_FORMAT[format] ? `, made --with ${EXTRAS_OF_FORMAT[format]}` : "";
    throw refusal(`a shard is JSON Lines${extras}; "lastbit merge" then writes the format ${format}`);
  }
  const problems = options.problem?.split(",").map((name) => name.trim());
  const list = listOf(given, problems, options, limitsOf(options));
  const { checksum: listed, length = 0 } = list ? await measureList(list) : {};
  if (list && length === 0) throw refusal("there are no cases in the list");

  // A switch that is off leaves no trace, as when its flag is not given.
  const ofRecipe = optionsWhere(({ recipe }, name) => recipe && Reflect.get(options, name) !== false);
  const { problem: _problem, ...chosen } = verifyOptionsOf(picked(options, ofRecipe));
  const settings: Recipe = JSON.parse(
    canonicalJson({
      draws: LATEST_DRAWS,
      ...(!list && { seed: 1 }),
      ...chosen,
      families,
      problems,
      count: list ? Math.min(length, options.count ?? length) : (options.count ?? DEFAULT_COUNT),
      listed,
      flags: given.flags.size > 0 ? Object.fromEntries(given.flags) : undefined,
      with: extrasFor(format, options.with),
    }),
  );
  requireConsistent(settings);
  const familyFiles = await familyFilesOf(families);
  const identity = {
    formatVersion: FORMAT_VERSION,
    lastbit: VERSION,
    format,
    settings,
    familyFiles,
    shard: options.shard,
  };
  // The command that began or made a dataset goes on with that dataset's own draws.
  const stored = (await storedIdentities(options.out)).find((each) =>
    isSameDataset(identity, each, options.draws ?? drawsOf(each)),
  );
  return { identity: stored ?? identity, list, limits: limitsOf(options), jobs: options.jobs };
}

/** Rows can be made again only from the family files that first made them. */
export async function requireSameMaker({ settings, familyFiles }: Identity, action: string): Promise<void> {
  if (`${await familyFilesOf(settings.families)}` !== `${familyFiles}`)
    throw refusal(`this can be ${action} only where ${settings.families.join(", ")} is as it was`);
}

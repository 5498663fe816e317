import { readdirSync, readFileSync } from "node:fs";
import { unknownName } from "../../properties/catalogue/declarations/names.js";
import type { Recipe } from "../../properties/dataset/recipe.js";

const FOLDER = new URL("../../../runner/dataset/suites/", import.meta.url);

/** A benchmark set that never changes under its name. Its cases are formulas, so it outlives any generator. */
export interface NamedSuite {
  readonly problems: readonly string[];
  readonly settings: Pick<Recipe, "digits" | "with" | "maxCondition">;
  /** Of the suite as JSON Lines. */
  readonly sha256: string;
  readonly grids: readonly {
    readonly families: readonly string[];
    readonly orders: readonly number[];
    readonly param?: readonly string[];
    readonly problems?: readonly string[];
  }[];
}

export function namedSuite(name: string): NamedSuite {
  const names = readdirSync(FOLDER).map((file) => file.replace(/\.json$/, ""));
  if (!names.includes(name)) throw unknownName("suite", name, names);
  return JSON.parse(readFileSync(new URL(`${name}.json`, FOLDER), "utf8"));
}

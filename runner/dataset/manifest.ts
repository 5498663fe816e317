import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import * as v from "valibot";
import { errorRecord, LastbitError } from "../../core/error.js";
import { integer, listOf, oneOf, parseFields } from "../../properties/catalogue/declarations/schema.js";
import { EXTRAS } from "../../properties/dataset/options.js";
import { canonicalJson, type Recipe } from "../../properties/dataset/recipe.js";
import { FIRST_DRAWS } from "../../properties/generators/draws.js";
import { fieldsOf, type Table } from "../../properties/verify/option-kinds.js";
import { parseJson } from "../input/json.js";
import type { SourceOptions } from "../input/sources.js";
import { bytesOf, linesOf, wholeText } from "../input/text.js";
import { type Settings as Options, optionsWhere } from "../options/index.js";
import type { Shard } from "../options/kinds.js";
import { OPTIONS } from "../options/table.js";
import { FORMATS, type Format, manifestPath } from "./names.js";

export const FORMAT_VERSION = 1;

/** In a Matrix Market folder, the checksum of every other file, as `sha256sum` writes them. */
export const CHECKSUM_LIST = "SHA256SUMS";

/** How a list is spelt, and how its files are read. */
export type ListOptions = Pick<Options<"dataset">, "from" | "orders" | "param" | "suite"> & FileOptions;
export type FileOptions = Omit<SourceOptions, "problem" | "result" | "precision">;

/** A recipe, and how its list is spelt. */
export interface Settings extends Recipe, ListOptions {
  /** The parameters and fields that are the same in every case. */
  readonly flags?: Readonly<Record<string, string>>;
}

/** What a dataset is to be. Two runs with equal identities write equal bytes, whichever lastbit runs them. */
export interface Identity {
  readonly formatVersion: number;
  /** The version that wrote it. */
  readonly lastbit: string;
  readonly format: Format;
  readonly settings: Settings;
  /** The checksums of the family files among the settings. */
  readonly familyFiles?: readonly string[];
  readonly shard?: Shard;
}

export interface Manifest extends Identity {
  readonly rows: number;
  readonly sha256: string;
}

/** The options that stand in the settings under their own names. */
function storedOptions(): Table {
  return optionsWhere(({ recipe }) => recipe === true);
}

/** Each of the settings in JSON Schema. */
export function settingsSchema(): Record<string, object> {
  const names = { type: "array", items: { type: "string" } };
  const stored = Object.entries(storedOptions()).map(([name, { kind }]) => [name, kind.json]);
  return {
    families: names,
    problems: names,
    spectrum: { type: "object" },
    listed: { $ref: "#/$defs/checksum", description: "Of the cases, where they are listed and not drawn." },
    flags: { type: "object", additionalProperties: { type: "string" } },
    ...Object.fromEntries(stored),
  };
}

const text = v.string("must be text");
const IDENTITY_FIELDS = {
  formatVersion: v.literal(FORMAT_VERSION, `must be ${FORMAT_VERSION}, which this version reads`),
  lastbit: text,
  format: oneOf(...FORMATS),
  settings: v.looseObject(
    {
      ...fieldsOf(storedOptions()),
      families: listOf(text, "names", 0),
      count: OPTIONS.count.kind.schema,
      digits: OPTIONS.digits.kind.schema,
      with: listOf(oneOf(...EXTRAS), "names", 0),
    },
    "is missing",
  ),
  familyFiles: v.optional(listOf(text, "checksums")),
  shard: v.optional(v.object({ index: integer(1), count: integer(1) }, "is missing")),
};
const MANIFEST_FIELDS = { ...IDENTITY_FIELDS, rows: integer(0), sha256: text };

export function parseIdentity(json: string): Identity {
  return parseFields(IDENTITY_FIELDS, Object(parseJson(json)));
}

export async function readManifest(dataset: string): Promise<Manifest> {
  const path = manifestPath(dataset);
  const written = await wholeText(path);
  try {
    return parseFields(MANIFEST_FIELDS, Object(parseJson(written)));
  } catch (thrown) {
    throw new LastbitError("invalid-input", `${path}: ${errorRecord(thrown).message}`);
  }
}

export function identityOf({ rows: _rows, sha256: _sha256, ...identity }: Manifest): Identity {
  return identity;
}

export function drawsOf({ settings }: Identity): number {
  return settings.draws ?? FIRST_DRAWS;
}

/** Whether both make the same rows. With `draws`, the first is taken in that version. */
export function isSameDataset(a: Identity, b: Identity, draws = drawsOf(a)): boolean {
  const essence = (identity: Identity, version: number): string =>
    canonicalJson({ ...identity, lastbit: undefined, settings: { ...identity.settings, draws: version } });
  return essence(a, draws) === essence(b, drawsOf(b));
}

export async function sha256Of(chunks: AsyncIterable<Buffer | string>): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}

/** A folder's checksum is that of its list of checksums. */
export function checksumOf(dataset: string): Promise<string> {
  const isFolder = statSync(dataset, { throwIfNoEntry: false })?.isDirectory();
  return sha256Of(bytesOf(isFolder ? join(dataset, CHECKSUM_LIST) : dataset));
}

/** The first file of a dataset that is not as its manifest says. */
export async function alteredFile(
  dataset: string,
  { format, sha256 }: Manifest,
): Promise<string | undefined> {
  const list = format === "mtx" ? join(dataset, CHECKSUM_LIST) : dataset;
  if (!existsSync(list) || (await checksumOf(dataset)) !== sha256) return list;
  if (format !== "mtx") return undefined;
  for await (const lines of linesOf(list)) {
    for (const { text: line } of lines) {
      const [checksum, name = ""] = line.split("  ");
      if (!existsSync(resolve(dataset, name)) || (await checksumOf(resolve(dataset, name))) !== checksum)
        return join(dataset, name);
    }
  }
  return undefined;
}

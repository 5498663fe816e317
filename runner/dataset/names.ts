/** The little about datasets that the commands need before any is made. */
import { extname } from "node:path";

export const FORMATS = ["jsonl", "csv", "mtx", "npz", "mat"] as const;
export type Format = (typeof FORMATS)[number];

/** A folder's name may be typed with a slash at its end. */
export function withSuffix(dataset: string, suffix: string): string {
  return dataset.replace(/[\\/]+$/, "") + suffix;
}

export function manifestPath(dataset: string): string {
  return withSuffix(dataset, ".manifest.json");
}

/** The folder of a dataset's unfinished rows. */
export function partialPath(dataset: string): string {
  return withSuffix(dataset, ".partial");
}

export function formatOf(out: string | undefined, format: Format | undefined): Format {
  return format ?? FORMATS.find((name) => extname(out ?? "").toLowerCase() === `.${name}`) ?? "jsonl";
}

/** In the folder of an unfinished run, what it is making. */
export const IDENTITY_FILE = "identity.json";

import type { Values } from "../verify/option-kinds.js";
import type { VerifyOptions } from "../verify/plan.js";
import type { DATASET_OPTIONS, Extra } from "./options.js";

/** Everything that fixes a dataset. It is plain data, so that a worker, a shard or a later run makes the same rows. */
export interface Recipe
  extends Omit<VerifyOptions, "problem" | "program" | "runs" | "limits">,
    Values<typeof DATASET_OPTIONS> {
  readonly families: readonly string[];
  readonly problems?: readonly string[];
  /** How many rows are tried for, over all shards. */
  readonly count: number;
  /** Where cases are listed and not drawn: the SHA-256 of the list. */
  readonly listed?: string;
  readonly digits: number;
  readonly with: readonly Extra[];
}

/** JSON with sorted keys, so that equal values are equal text. */
export function canonicalJson(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonicalJson)}]`;
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${entries.map(([key, part]) => `${JSON.stringify(key)}:${canonicalJson(part)}`)}}`;
}

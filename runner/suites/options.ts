import type { VerifyOptions } from "../../properties/verify/plan.js";
import { note } from "../context.js";
import type { Settings } from "../options/index.js";

/** What to verify: the options of `verify`, or one suite of a config file. */
export interface SuiteOptions extends Settings<"verify"> {
  readonly name?: string;
  /** None means every family. */
  readonly families: readonly string[];
  /** `explain` looks for lost digits, so even a general routine is held to the claim unless a class is named. */
  readonly isHeldToClaim?: boolean;
  /** That of the config file. */
  readonly folder?: string;
}

/** The options as `planSuites` takes them. */
export function verifyOptionsOf({
  condition,
  rank,
  positiveDefinite,
  ...options
}: Settings<"verify">): VerifyOptions {
  const isPrescribed = condition !== undefined || rank !== undefined || positiveDefinite;
  const spectrum = { condition, rank, positiveDefinite };
  return { ...options, spectrum: isPrescribed ? spectrum : undefined };
}

/** Reports show errors in ε, so a user may take a tolerance to be in ε too. */
export function noteIfVacuous(tolerance: unknown): void {
  if (typeof tolerance === "number" && tolerance >= 1)
    note(`a tolerance of ${tolerance} passes even an answer of 0; ${tolerance}ε is "${tolerance}*eps"`);
}

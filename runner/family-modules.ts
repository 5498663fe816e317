/** A case, a shard or a manifest may name a module as its family. Data must not run code unseen. */
import { writeSync } from "node:fs";
import { LastbitError } from "../core/error.js";
import { guardModules } from "../properties/catalogue/index.js";
import { printable } from "./reports/table.js";

/** Plain data, so that each worker can be given it. */
export interface ModulePolicy {
  readonly areAllowed: boolean;
  /** The modules that the user has typed, or has been told of. */
  readonly known: string[];
}

let policy: ModulePolicy = { areAllowed: true, known: [] };

export function modulePolicy(): ModulePolicy {
  return policy;
}

function admit(path: string): void {
  if (!policy.areAllowed)
    throw new LastbitError(
      "invalid-input",
      `the family ${path} is a module, and --no-modules forbids running it`,
    );
  if (policy.known.includes(path)) return;
  // A worker's console would write only after the module has started.
  writeSync(
    2,
    `lastbit: running the module ${printable(path)}, which is named as a family; --no-modules refuses it\n`,
  );
  policy.known.push(path);
}

export function setModulePolicy(given: ModulePolicy): void {
  policy = given;
  guardModules(admit);
}

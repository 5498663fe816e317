/** A case, a shard or a manifest may name a module as its family. Data must not run code unseen. */
import { LastbitError } from "../core/error.js";
import { note } from "./context.js";

/** The check before a module runs. The user has named those in `typed`, and is told of any other. */
export function moduleGuard(areModulesAllowed: boolean, typed: readonly string[]): (path: string) => void {
  const known = new Set(typed);
  return (path) => {
    if (!areModulesAllowed)
      throw new LastbitError(
        "invalid-input",
        `the family ${path} is a module, and --no-modules forbids running it`,
      );
    if (!known.has(path))
      note(`running the module ${path}, which is named as a family; --no-modules refuses it`);
    known.add(path);
  };
}

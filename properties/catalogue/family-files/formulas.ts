import { LastbitError } from "../../../core/error.js";
import type { FamilyFormulas } from "../../../symbolic/family/formulas.js";
import type { Guess, GuessOptions } from "../../../symbolic/guess/guess.js";
import type { Proof, ProveOptions } from "../../../symbolic/prove/prove.js";
import { loadFamily } from "../index.js";

export async function formulasOf(file: string, task: string): Promise<FamilyFormulas> {
  const { formulas, problemFile } = await loadFamily(file);
  if (formulas) return formulas;
  throw new LastbitError(
    "unsupported",
    `${task} needs formulas, so a family file in YAML or JSON, and ${file} is ${problemFile ? "a problem file" : "code"}`,
  );
}

/** Decides whether the `bd` of a family file is its Neville BD for all parameters: at all orders, or else at some. */
export async function prove(file: string, options?: ProveOptions): Promise<Proof> {
  const family = await formulasOf(file, "prove");
  if (family.factors) {
    const { proveFactors } = await import("../../../symbolic/prove/factors.js");
    return proveFactors(family, family.factors, options);
  }
  const { proveBd } = await import("../../../symbolic/prove/prove.js");
  return proveBd(family, options);
}

/** Proposes a `bd` for a family file. */
export async function guess(file: string, options?: GuessOptions): Promise<Guess> {
  const { guessBd } = await import("../../../symbolic/guess/guess.js");
  return guessBd(await formulasOf(file, "guess"), options);
}

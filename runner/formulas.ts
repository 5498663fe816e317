/** `prove` and `guess`, on a family file. */
import { LastbitError } from "../core/error.js";
import { guess, prove } from "../properties/catalogue/family-files/formulas.js";
import type { Guess } from "../symbolic/guess/guess.js";
import type { Proof } from "../symbolic/prove/prove.js";
import { show } from "./context.js";
import { type Arguments, soleOperand } from "./input/flags.js";
import type { Settings } from "./options/index.js";
import { writeWhole } from "./output/files.js";
import { guessStatement, guessText, proofStatement, proofText } from "./text/formula-text.js";

interface Stated {
  /** The file. */
  readonly family: string;
  /** The outcome in a sentence or two. */
  readonly statement: string;
}

export type ProofRecord = Proof & Stated & { readonly passed: boolean };
export type GuessRecord = Guess & Stated;

export async function* runProve(
  given: Arguments,
  { modules: _modules, ...options }: Settings<"prove">,
): AsyncGenerator<ProofRecord> {
  const family = soleOperand(given);
  const proof = await prove(family, options);
  yield { family, passed: proof.verdict === "proved", statement: proofStatement(proof), ...proof };
  await show(() => proofText(proof));
}

export async function* runGuess(
  given: Arguments,
  { modules: _modules, out, ...options }: Settings<"guess">,
): AsyncGenerator<GuessRecord> {
  const family = soleOperand(given);
  if (out !== undefined && !/\.(?:ya?ml|json)$/i.test(out))
    throw new LastbitError("invalid-input", `--out must end in .yaml, .yml or .json, but is ${out}`);
  const found = await guess(family, options);
  const statement = guessStatement(found);
  if (found.verdict !== "none" && out !== undefined) {
    const { withBd } = await import("../properties/catalogue/family-files/write.js");
    await writeWhole(out, await withBd(family, found.bd, statement, /\.json$/i.test(out) ? "json" : "yaml"));
  }
  yield { family, statement, ...found };
  await show(() => guessText(found));
}

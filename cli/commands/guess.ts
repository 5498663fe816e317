import type { Command } from "commander";
import { LastbitError } from "../../core/error.js";
import { writeWhole } from "../../runner/output/files.js";
import { DEFAULT_SECONDS } from "../../symbolic/formula/time-limit.js";
import type { GuessOptions } from "../../symbolic/guess/guess.js";
import { noteStatus, UNANSWERED } from "../exit-status.js";
import { nonnegative } from "../options.js";
import { printLine, wantsJson } from "../output/console.js";

async function run(
  file: string,
  options: GuessOptions & { readonly out?: string; readonly json?: boolean },
): Promise<void> {
  const { out } = options;
  if (out !== undefined && !/\.(?:ya?ml|json)$/i.test(out)) {
    throw new LastbitError("invalid-input", `--out must end in .yaml, .yml or .json, but is ${out}`);
  }
  const [{ guess }, { withBd }, { guessStatement, guessText }] = await Promise.all([
    import("../../properties/catalogue/family-files/formulas.js"),
    import("../../properties/catalogue/family-files/write.js"),
    import("../output/formula-text.js"),
  ]);
  const found = await guess(file, options);
  const statement = guessStatement(found);
  if (found.verdict === "none") noteStatus(UNANSWERED);
  else if (out !== undefined)
    await writeWhole(out, await withBd(file, found.bd, statement, /\.json$/i.test(out) ? "json" : "yaml"));
  await printLine(
    wantsJson(options) ? JSON.stringify({ family: file, statement, ...found }) : guessText(found),
  );
}

export function addGuessCommand(lastbit: Command): void {
  lastbit
    .command("guess")
    .description("propose closed forms for the BD of a family file, from exact small orders")
    .argument("<file>", "a family file")
    .option("--out <file>", "write the family file again with that bd, as YAML or JSON by its extension")
    .option("--limit-seconds <s>", "the time for the whole search", nonnegative, DEFAULT_SECONDS)
    .option("--json", "write JSON, as when the output is piped")
    .addHelpText(
      "after",
      "\nExample:\n  lastbit guess my-family.yaml --out guessed.yaml\n\nExit status: 0 with a conjecture, 3 with none.",
    )
    .action(run);
}

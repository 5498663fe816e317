import { LastbitError } from "../../core/error.js";
import { writeWhole } from "../../runner/output/files.js";
import type { GuessOptions } from "../../symbolic/guess/guess.js";
import { noteStatus, UNANSWERED } from "../exit-status.js";
import { printLine, wantsJson } from "../output/console.js";

export async function run(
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

import type { Command } from "commander";
import { DEFAULT_LIMITS } from "../../oracle/limits.js";
import { DEFAULT_SECONDS } from "../../symbolic/formula/time-limit.js";
import type { ProveOptions } from "../../symbolic/prove/prove.js";
import { ALL_WELL, INACCURATE, noteStatus, UNANSWERED } from "../exit-status.js";
import { integerFrom, nonnegative } from "../options.js";
import { printLine, wantsJson } from "../output/console.js";

const STATUSES = { proved: ALL_WELL, refuted: INACCURATE, undecided: UNANSWERED };

async function run(file: string, options: ProveOptions & { readonly json?: boolean }): Promise<void> {
  const [{ prove }, { proofStatement, proofText }] = await Promise.all([
    import("../../properties/catalogue/family-files/formulas.js"),
    import("../output/formula-text.js"),
  ]);
  const proof = await prove(file, options);
  noteStatus(STATUSES[proof.verdict]);
  const record = {
    family: file,
    passed: proof.verdict === "proved",
    statement: proofStatement(proof),
    ...proof,
  };
  await printLine(wantsJson(options) ? JSON.stringify(record) : proofText(proof));
}

export function addProveCommand(lastbit: Command): void {
  const order = integerFrom(1, DEFAULT_LIMITS.order);
  lastbit
    .command("prove")
    .description("decide whether a family file's bd is right for all parameters, and whether it cancels")
    .argument("<file>", "a family file with a bd")
    .option("--max-order <n>", "prove each order up to this one", order, 5)
    .option(
      "--test-order <n>",
      "test further orders up to this one at random exact points (default: 24, and a few beyond)",
      order,
    )
    .option("--limit-seconds <s>", "the time for the whole run", nonnegative, DEFAULT_SECONDS)
    .option("--json", "write JSON, as when the output is piped")
    .addHelpText(
      "after",
      "\nExample:\n  lastbit prove my-family.yaml --max-order 6\n\nExit status: 0 proved, 1 refuted, 3 neither.",
    )
    .action(run);
}

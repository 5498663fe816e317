import type { Command } from "commander";
import type { ExplainFlags } from "../../runner/explain/run.js";
import { addFileOptions } from "../../runner/input/options.js";
import { addProgramOptions } from "../../runner/programs/options.js";
import { addReportOption } from "../../runner/reports/files.js";
import { addSuiteOptions } from "../../runner/suites/options.js";
import { addJudgingOptions, addLimitOptions, addRunOptions } from "../options.js";

export function addExplainCommand(lastbit: Command): void {
  const command = lastbit
    .command("explain")
    .description("find the operations at which an algorithm loses its digits")
    .argument("[source...]", 'families, to find and shrink a case as "verify" does; or cases, as for "check"')
    .allowUnknownOption()
    .addHelpText(
      "after",
      `
Examples:
  lastbit explain vandermonde --problem solve --module solve.ts
  lastbit explain my-family.yaml --problem bd --report why.html
  lastbit explain counterexample.jsonl --module solve.ts
  lastbit explain hilbert --n 20 --problem eigenvalues`,
    )
    .action(async (words: string[], flags: ExplainFlags) =>
      (await import("../../runner/explain/run.js")).runExplain(words, flags),
    );
  addSuiteOptions(command).option("--config <file>", "take the suites of a YAML or JSON file");
  addJudgingOptions(addFileOptions(addProgramOptions(command)));
  addRunOptions(addLimitOptions(addReportOption(command)));
}

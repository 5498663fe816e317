import { type Command, Option } from "commander";
import { addProgramOptions } from "../../runner/programs/options.js";
import { addReportOption } from "../../runner/reports/files.js";
import { addSuiteOptions } from "../../runner/suites/options.js";
import type { CommandOptions } from "../../runner/suites/run.js";
import { addJudgingOptions, addLimitOptions, addRunOptions, duration, shardOf } from "../options.js";

export function addVerifyCommand(lastbit: Command): void {
  const command = lastbit
    .command("verify")
    .description("generate hard cases, hold each answer to the oracle, and shrink a failure")
    .argument("[family...]", "default: every family")
    .addHelpText(
      "after",
      `
Examples:
  lastbit verify
  lastbit verify vandermonde cauchy --problem eigenvalues --runs 1000 --seed 7
  lastbit verify vandermonde --problem solve --module bjorck_pereyra.m
  lastbit verify vandermonde --problem eigenvalues --call 'eig(matrix)'
  lastbit verify dense --problem solve --call 'np.linalg.solve(matrix, rhs)' --measure backward
  lastbit verify --config lastbit.yaml --report report.html`,
    )
    .action(async (families: string[], options: CommandOptions) =>
      (await import("../../runner/suites/run.js")).runVerify(families, options),
    );
  addProgramOptions(addSuiteOptions(command)).addOption(
    new Option("--emit <file>", "only write the cases, for a program on another computer").conflicts([
      "module",
      "call",
      "command",
      "shard",
      "time",
      "report",
    ]),
  );
  addJudgingOptions(command)
    .optionsGroup("Regression suite:")
    .option("--config <file>", 'run the suites of a YAML or JSON file; "lastbit init" writes one')
    .option(
      "--baseline <file>",
      "fail if accuracy is lost since this file was written; it is created if missing",
    )
    .addOption(new Option("--update-baseline", "accept this run's errors as the baseline").conflicts("time"))
    .option("--shard <i/n>", 'run one part, for "lastbit merge"', shardOf)
    .option("--time <time>", "go on with new cases for this long, such as 10m, from a fresh seed", duration);
  addReportOption(command).option(
    "--counterexamples <folder>",
    "save each counterexample there, and replay it from that file (default on Windows: a temporary folder)",
  );
  addRunOptions(addLimitOptions(command));
}

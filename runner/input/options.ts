import { type Command, Option } from "commander";
import { integerFrom } from "../../cli/options.js";
import { TWO_DIAGONAL_FAMILIES } from "./stcollection.js";

export function addFileOptions(command: Command): Command {
  const choice = (flags: string, description: string, choices: readonly string[]): Option =>
    new Option(flags, description).choices(choices);
  return command
    .optionsGroup("Matrix files (.mtx, .npy, .npz, .mat, CSV, text; a flag such as --rhs takes one too):")
    .option("--variable <name>", "which of a file's variables is the matrix, such as A or Problem.A")
    .addOption(
      choice("--decimals <reading>", "0.1 as the nearest double (default), or as 1/10", ["nearest", "exact"]),
    )
    .addOption(choice("--decimal-mark <mark>", "for a table where 1,234 is in doubt", ["point", "comma"]))
    .option("--header-lines <n>", "how many lines stand above a table's numbers", integerFrom(0))
    .option("--label-columns <n>", "how many columns stand to the left of them", integerFrom(0))
    .addOption(choice("--totals <choice>", "for a table's row or column of totals", ["drop", "keep"]))
    .addOption(
      choice(
        "--as <family>",
        "how to read an STCollection file (default: from its name)",
        TWO_DIAGONAL_FAMILIES,
      ),
    );
}

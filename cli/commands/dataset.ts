import { type Command, InvalidArgumentError, Option } from "commander";
import { EXTRAS, type Extra } from "../../properties/dataset/recipe.js";
import { FORMATS } from "../../runner/dataset/names.js";
import type { DatasetOptions } from "../../runner/dataset/plan.js";
import type { ScoreOptions } from "../../runner/dataset/score.js";
import { addProgramOptions } from "../../runner/programs/options.js";
import { addDrawOptions, conditionNumber } from "../../runner/suites/options.js";
import {
  addLimitOptions,
  addRunOptions,
  collect,
  integerFrom,
  joinWithCommas,
  nonnegative,
  orderList,
  shardOf,
} from "../options.js";
import { digitsOption, exactOption } from "../truth-options.js";

const MAX_COUNT = 1e9;

function extrasList(text: string, earlier: readonly Extra[] = []): Extra[] {
  const names = text.split(",").map((name) => name.trim() as Extra);
  if (names.every((name) => EXTRAS.includes(name))) return [...earlier, ...names];
  throw new InvalidArgumentError(`It must be a list out of ${EXTRAS.join(", ")}.`);
}

function splitWeights(text: string): number[] {
  const weights = text.split(/[,:/]/).map(nonnegative);
  if (weights.length === 3 && weights.some((weight) => weight > 0)) return weights;
  throw new InvalidArgumentError("It must be three weights, such as 80,10,10.");
}

export function addDestinationOptions(command: Command): Command {
  return command
    .optionsGroup("Writing a dataset:")
    .option("--out <path>", "with a manifest beside it; the same command resumes (default: standard output)")
    .addOption(new Option("--format <name>", "default: from the extension, else jsonl").choices(FORMATS))
    .option("--force", "replace other data at that path");
}

export function addDatasetCommand(lastbit: Command): void {
  const command = lastbit
    .command("dataset")
    .description("write seeded, certified ground truth as JSON Lines, CSV, Matrix Market, .npz or .mat")
    .argument("[family...]")
    .allowUnknownOption()
    .addHelpText(
      "after",
      `
Examples:
  lastbit dataset vandermonde --problem solve --count 100000 --max-order 8 --out solves.jsonl
  lastbit dataset cauchy --problem eigenvalues --with rounded --max-condition 1e60 --strata 6 --out cauchy.npz
  lastbit dataset q-pascal --problem inverse --orders 2:10 --param q=1/2 --param q=9/10 --out grid.mat
  lastbit dataset --from cases.jsonl --split 80,10,10 --out cases.csv
  lastbit dataset --suite standard-1 --out standard.jsonl`,
    )
    .action(async (words: string[], options: DatasetOptions) =>
      (await import("../../runner/dataset/run.js")).runDataset(words, options),
    )
    .optionsGroup("Cases:")
    .option(
      "--problem <names>",
      "one or several, with commas (default: the family's standard problems)",
      joinWithCommas,
    )
    .option("--method <name>", "where a problem's methods are different quantities, such as bounds")
    .option(
      "--count <n>",
      "rows over all shards (default: 100, or all that are listed)",
      integerFrom(1, MAX_COUNT),
    );
  addDrawOptions(command)
    .option("--min-condition <number>", "keep only cases with at least this σmax/σmin", conditionNumber)
    .option("--max-condition <number>", "and at most this", conditionNumber)
    .option("--strata <n>", "equally many rows in each of n bands of log condition", integerFrom(1, 1000))
    .option("--any-range", "keep answers beyond the range of the format")
    .optionsGroup("Listed cases, in place of drawn ones:")
    .option("--orders <list>", "a grid of these orders, such as 5:5:25", orderList)
    .option("--param <name=formula>", "in n and the index i from 0; repeat a name to vary it", collect)
    .addOption(
      new Option("--from <file>", "a file of cases, or a matrix file; repeatable")
        .argParser(collect)
        .conflicts(["orders", "param"]),
    )
    .optionsGroup("Rows:")
    .addOption(digitsOption())
    .addOption(exactOption())
    .option(
      "--with <extras>",
      "matrix, bd, rounded (the truth of the rounded matrix), doubles (high and low)",
      extrasList,
    )
    .addOption(new Option("--without-condition", "save its cost").conflicts(["minCondition", "maxCondition"]))
    .option("--split <weights>", "mark rows as train, validation or test, such as 80,10,10", splitWeights);
  const fixedBySuite = command.options.map((option) => option.attributeName());
  addDestinationOptions(command)
    .addOption(new Option("--suite <name>", "a named benchmark set: standard-1").conflicts(fixedBySuite))
    .option("--shard <i/n>", 'write one part, for "lastbit merge"', shardOf);
  addRunOptions(addLimitOptions(command));
}

export function addScoreCommand(lastbit: Command): void {
  const command = lastbit
    .command("score")
    .description("count a solver's right digits on a dataset, by problem and condition number")
    .argument("<dataset>", "in JSON Lines")
    .option("--method <name>", 'a built-in method; "conventional" is ml-matrix')
    .addHelpText(
      "after",
      `
Examples:
  lastbit dataset --suite standard-1 --out standard.jsonl
  lastbit score standard.jsonl --method conventional
  lastbit score standard.jsonl --module my_solver.py`,
    )
    .action(async (dataset: string, options: ScoreOptions) =>
      (await import("../../runner/dataset/score.js")).runScore(dataset, options),
    );
  addRunOptions(addProgramOptions(command));
}

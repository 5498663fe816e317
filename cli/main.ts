#!/usr/bin/env node
import { type Command, CommanderError } from "commander";
import { errorRecord } from "../core/error.js";
import { setModulePolicy } from "../runner/family-modules.js";
import { checkedOptions } from "../runner/options/index.js";
import { requireSafeOutputs } from "../runner/output/destinations.js";
import { printable } from "../runner/reports/table.js";
import { noteIfVacuous } from "../runner/suites/options.js";
import { VERSION } from "../runner/version.js";
import { type CommandName, USAGES } from "./commands.js";
import { BAD_INPUT, noteStatus, statusOfError } from "./exit-status.js";
import { addFlags } from "./flags.js";
import { watchOutput } from "./output/console.js";
import { noteRepeats } from "./repeated-flags.js";
import { SuggestingCommand } from "./suggesting-command.js";

const lastbit = new SuggestingCommand("lastbit")
  .description(
    "High relative accuracy in doubles, a certified oracle, and tests that hold the one to the other.",
  )
  .version(VERSION)
  .enablePositionalOptions()
  .exitOverride()
  .addHelpText(
    "after",
    `
Examples:
  lastbit verify
  lastbit list vandermonde
  lastbit compute hilbert --n 20 --problem eigenvalues
  lastbit check cases.jsonl

Exit status: 0 all well, 1 an accuracy claim failed, 2 bad input or usage,
3 the program under test or the oracle could not answer.`,
  );

const cases = (name: "compute" | "truth" | "check") => async (words: string[], options: never) =>
  (await import("./commands/cases.js")).runCases(name, words, options);
const ACTIONS: Record<CommandName, (operands: never, options: never) => Promise<void>> = {
  list: async (names, options) => (await import("./commands/list.js")).list(names, options),
  compute: cases("compute"),
  truth: cases("truth"),
  check: cases("check"),
  verify: async (names, options) => (await import("../runner/suites/run.js")).runVerify(names, options),
  explain: async (words, options) => (await import("../runner/explain/run.js")).runExplain(words, options),
  prove: async (file, options) => (await import("./commands/prove.js")).run(file, options),
  guess: async (file, options) => (await import("./commands/guess.js")).run(file, options),
  dataset: async (words, options) => (await import("../runner/dataset/run.js")).runDataset(words, options),
  score: async (file, options) => (await import("../runner/dataset/score.js")).runScore(file, options),
  merge: async (files, options) => (await import("./commands/merge.js")).merge(files, options),
  init: async (folder) => (await import("./commands/init.js")).init(folder),
  draw: async (formulas, options) => (await import("../runner/drawing/draw.js")).draw(formulas, options),
};

// Only the command that is named is set up, if one is.
const names = Object.keys(USAGES) as CommandName[];
for (const name of Object.hasOwn(USAGES, process.argv[2]) ? [process.argv[2] as CommandName] : names) {
  const { description, argument, examples, statuses } = USAGES[name];
  const lines = ["", "Examples:", ...examples.map((example) => `  lastbit ${example}`)];
  const command: Command = lastbit
    .command(name)
    .description(description)
    .argument(...argument)
    .addHelpText("after", [...lines, ...(statuses ? ["", `Exit status: ${statuses}.`] : [])].join("\n"))
    .action(async (operands, { json, ...given }) => {
      const options = { ...checkedOptions(name, given), json };
      // `draw` takes formulas, and no flags of a family.
      const words = name === "draw" ? [] : command.args;
      noteIfVacuous(given.tolerance);
      setModulePolicy({ areAllowed: given.modules !== false, known: [...words] });
      noteRepeats(words.flatMap((word) => /^--[^=]+/.exec(word) ?? []));
      requireSafeOutputs(words, options, ["dataset", "merge"].includes(name));
      await ACTIONS[name](operands as never, options as never);
    });
  addFlags(command, name);
}

watchOutput();

try {
  await lastbit.parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) {
    if (thrown.exitCode !== 0) noteStatus(BAD_INPUT);
  } else {
    const { code, message } = errorRecord(thrown);
    console.error(`lastbit: ${printable(message)}`);
    if (code === "internal") console.error(thrown);
    noteStatus(statusOfError(code));
  }
}

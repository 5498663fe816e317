#!/usr/bin/env node
import { type Command, CommanderError } from "commander";
import { errorRecord } from "../core/error.js";
import { setModulePolicy } from "../runner/family-modules.js";
import { requireSafeOutputs } from "../runner/output/destinations.js";
import { printable } from "../runner/reports/table.js";
import { VERSION } from "../runner/version.js";
import { BAD_INPUT, noteStatus, statusOfError } from "./exit-status.js";
import { watchOutput } from "./output/console.js";
import { noteRepeats, watchRepeatedOptions } from "./repeated-flags.js";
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

/** Each module takes a millisecond to load, so only the command that is named is set up, if one is. */
const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  list: async () => (await import("./commands/list.js")).addListCommand,
  "compute truth check": async () => (await import("./commands/cases.js")).addCaseCommands,
  verify: async () => (await import("./commands/verify.js")).addVerifyCommand,
  explain: async () => (await import("./commands/explain.js")).addExplainCommand,
  prove: async () => (await import("./commands/prove.js")).addProveCommand,
  guess: async () => (await import("./commands/guess.js")).addGuessCommand,
  dataset: async () => (await import("./commands/dataset.js")).addDatasetCommand,
  score: async () => (await import("./commands/dataset.js")).addScoreCommand,
  merge: async () => (await import("./commands/merge.js")).addMergeCommand,
  init: async () => (await import("./commands/init.js")).addInitCommand,
  draw: async () => (await import("./commands/draw.js")).addDrawCommand,
};
const named = Object.keys(COMMANDS).filter((names) => names.split(" ").includes(process.argv[2]));
for (const names of named.length > 0 ? named : Object.keys(COMMANDS)) (await COMMANDS[names]())(lastbit);

for (const command of lastbit.commands) {
  if (!["init", "draw"].includes(command.name()))
    command.option("--no-modules", "refuse a family that is a TypeScript or JavaScript module");
  watchRepeatedOptions(command);
}

lastbit.hook("preAction", (_, command) => {
  const { args } = command;
  // `draw` takes formulas, and no flags of a family.
  const words = command.name() === "draw" ? [] : args;
  setModulePolicy({ areAllowed: command.getOptionValue("modules") !== false, known: [...words] });
  // It is no setting of a suite or a dataset.
  command.setOptionValue("modules", undefined);
  noteRepeats(words.flatMap((word) => /^--[^=]+/.exec(word) ?? []));
  requireSafeOutputs(words, command.opts(), ["dataset", "merge"].includes(command.name()));
});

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

/** The commands, their flags and their help. */
import { CommanderError } from "commander";
import { errorRecord, VERSION } from "../runner/host/index.js";
import { optionsOf } from "../runner/options/index.js";
import { printNote, watchOutput } from "./console.js";
import { execute } from "./execute.js";
import { BAD_INPUT, noteStatus, statusOfError } from "./exit-status.js";
import { addFlags, splitArguments } from "./flags.js";
import { SuggestingCommand } from "./suggesting-command.js";
import { type CommandName, USAGES } from "./usage.js";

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

// Only the command that is named is set up, if one is.
const names = Object.keys(USAGES) as CommandName[];
for (const name of Object.hasOwn(USAGES, process.argv[2]) ? [process.argv[2] as CommandName] : names) {
  const { description, argument, examples, statuses } = USAGES[name];
  const lines = ["", "Examples:", ...examples.map((example) => `  lastbit ${example}`)];
  const command = lastbit
    .command(name)
    .description(description)
    .argument(...argument)
    .addHelpText("after", [...lines, ...(statuses ? ["", `Exit status: ${statuses}.`] : [])].join("\n"));
  command.action(() => {
    if (!("fields" in optionsOf(name))) return execute(name, command.args, command.opts());
    const { operands, fields } = splitArguments(command.args);
    return execute(name, operands, { ...command.opts(), fields });
  });
  addFlags(command, name);
}

export async function main(): Promise<void> {
  watchOutput();
  try {
    await lastbit.parseAsync();
  } catch (thrown) {
    if (thrown instanceof CommanderError) {
      if (thrown.exitCode !== 0) noteStatus(BAD_INPUT);
    } else {
      const { code, message } = errorRecord(thrown);
      printNote(message);
      if (code === "internal") console.error(thrown);
      noteStatus(statusOfError(code));
    }
  }
}

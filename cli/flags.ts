/** From the table of options to a command's flags, and from those back to plain options. */

import { type Command, Option as Flag, InvalidArgumentError } from "commander";
import { LastbitError } from "../runner/index.js";
import { type Option, optionsOf, type Taker } from "../runner/options/index.js";
import { noteRepeats, watchRepeatedOptions } from "./repeated-flags.js";

function flagOf(name: string, option: Option): Flag {
  const {
    kind,
    help,
    group,
    default: fallback,
    word = kind.word,
    conflicts = [],
    isRequired = false,
  } = option;
  const long = option.flag ?? name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  // The runner fills in the defaults, so that it can tell them from what was given.
  const flag = new Flag(
    word === undefined ? `--${fallback ? "no-" : ""}${long}` : `--${long} <${word}>`,
    word === undefined || fallback === undefined ? help : `${help} (default: ${fallback})`,
  );
  flag.attributeName = () => name;
  if (group) flag.helpGroup(group);
  if (kind.choices) flag.choices(kind.choices);
  if (kind.read)
    flag.argParser((text, earlier) => {
      try {
        return kind.read?.(text, earlier);
      } catch (thrown) {
        throw new InvalidArgumentError((thrown as Error).message);
      }
    });
  return flag.conflicts([...conflicts]).makeOptionMandatory(isRequired);
}

export function addFlags(command: Command, name: Taker): void {
  const options = optionsOf(name);
  for (const [key, option] of Object.entries(options))
    if (option.help) command.addOption(flagOf(key, option));
  if (name !== "init")
    command.addOption(
      new Flag("--json", "write JSON Lines, as when the output is piped").helpGroup("Running:"),
    );
  // A family's parameters are flags too, and only the family knows them.
  if ("fields" in options) command.allowUnknownOption();
  watchRepeatedOptions(command);
}

/** Of the words that no option took: the operands, and the flags of a family or a problem. */
export function splitArguments(words: readonly string[]): {
  operands: string[];
  fields: Record<string, string>;
} {
  noteRepeats(words.flatMap((word) => /^--[^=]+/.exec(word) ?? []));
  const operands: string[] = [];
  const flags = new Map<string, string>();
  for (let i = 0; i < words.length; i++) {
    const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(words[i]) ?? [];
    if (name === undefined) {
      if (/^-./.test(words[i])) throw new LastbitError("invalid-input", `unknown option ${words[i]}`);
      operands.push(words[i]);
    } else {
      const hasValue = attached === undefined && i + 1 < words.length && !words[i + 1].startsWith("--");
      flags.set(name, attached ?? (hasValue ? words[++i] : "true"));
    }
  }
  return { operands, fields: Object.fromEntries(flags) };
}

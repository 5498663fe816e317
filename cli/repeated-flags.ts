/** A later flag outranks an earlier one, so that a script's settings can be overridden, but never in silence. */
import type { Command } from "commander";
import { printNote } from "./console.js";

function noteDropped(flag: string): void {
  printNote(`${flag} is given more than once, and only the last counts`);
}

/** An option that may be repeated gathers its values in a list or a table. */
function keeps(value: unknown, earlier: unknown): boolean {
  if (typeof value === "string" && value.startsWith(`${earlier},`)) return true;
  if (typeof earlier !== "object") return value === earlier;
  return Object.entries(earlier as object).every(
    ([key, part]) => JSON.stringify(Reflect.get(value as object, key)) === JSON.stringify(part),
  );
}

/** Call it once the command has its options. */
export function watchRepeatedOptions(command: Command): void {
  for (const option of command.options) {
    let earlier: unknown;
    command.on(`option:${option.name()}`, () => {
      const value: unknown = command.getOptionValue(option.attributeName());
      if (earlier !== undefined && !keeps(value, earlier)) noteDropped(`--${option.name()}`);
      earlier = value;
    });
  }
}

/** For what no command declares, such as a family's parameters. */
export function noteRepeats(flags: readonly string[]): void {
  for (const flag of new Set(flags.filter((each, i) => flags.indexOf(each) !== i))) noteDropped(flag);
}

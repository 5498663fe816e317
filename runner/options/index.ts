/** What derives from the table of options. The command builds its flags from this entry point, which is not published. */
import { LastbitError } from "../../core/error.js";
import { isRecord } from "../../core/record.js";
import type { Limits } from "../../oracle/limits.js";
import { quoted, unknownName } from "../../properties/catalogue/declarations/names.js";
import { parseFields } from "../../properties/catalogue/declarations/schema.js";
import {
  fieldsOf,
  type Givens,
  type Option,
  stated,
  type Table,
  type Taker,
  type Values,
} from "../../properties/verify/option-kinds.js";
import { OPTIONS } from "./table.js";

export { nearName } from "../../properties/catalogue/declarations/names.js";
export type { Option, Taker };

type All = typeof OPTIONS;
type TableOf<Name extends Taker> = {
  [Key in keyof All as Extract<Name, All[Key]["commands"][number]> extends never ? never : Key]: All[Key];
};

/** The options of these commands, as a caller writes them. */
export type OptionsOf<Name extends Taker> = Givens<TableOf<Name>>;

/** The same once they are checked, with the defaults filled in. */
export type Settings<Name extends Taker> = Values<TableOf<Name>>;

export function optionsWhere(
  holds: (option: Option, name: string) => unknown,
  table: Table = OPTIONS,
): Table {
  return Object.fromEntries(Object.entries(table).filter(([name, option]) => holds(option, name)));
}

/** The options that a command takes, as they are in that command. */
export function optionsOf(command: Taker): Table {
  const taken = Object.entries(optionsWhere(({ commands }) => commands.includes(command)));
  const recipe = taken.flatMap(([name, { recipe }]) => (recipe ? name : []));
  return Object.fromEntries(
    taken.map(([name, declared]) => {
      const option = { ...declared, ...declared.in?.[command] };
      const conflicts = option.conflicts?.flatMap((other) => (other === "the recipe" ? recipe : other));
      return [name, { ...option, conflicts: conflicts?.filter((other) => other !== name) }];
    }),
  );
}

/** Those of the settings that the table has. */
export function picked<Given extends object>(settings: Given, table: Table): Partial<Given> {
  const isPicked = (name: string): boolean => Reflect.get(settings, name) !== undefined;
  return Object.fromEntries(
    Object.keys(table).flatMap((name) => (isPicked(name) ? [[name, Reflect.get(settings, name)]] : [])),
  ) as Partial<Given>;
}

/** Refuses what the command would: an unknown option, a bad value, or two that conflict. */
export function checkedOptions<Name extends Taker>(command: Name, options: unknown): Settings<Name> {
  if (!isRecord(options))
    throw new LastbitError("invalid-input", `the options must be an object, but are ${quoted(options)}`);
  const table = optionsOf(command);
  const stray = Object.keys(options).find((name) => !Object.hasOwn(table, name));
  if (stray !== undefined) throw unknownName("option", stray, Object.keys(table));
  // Left out, a list of what to draw or to read means all, or the default.
  const [emptied] =
    Object.entries(options).find(
      ([name, value]) => table[name].recipe && Array.isArray(value) && value.length === 0,
    ) ?? [];
  if (emptied)
    throw new LastbitError(
      "invalid-input",
      `the option ${emptied} is an empty list; leave it out for the default`,
    );
  const given = stated(options);
  const settings: Record<string, unknown> = parseFields(fieldsOf(table), given);
  const isGiven = (name: string): boolean => (given[name] ?? false) !== false;
  for (const [name, { conflicts = [], isRequired, default: fallback }] of Object.entries(table)) {
    const rival = isGiven(name) && conflicts.find(isGiven);
    if (rival) throw new LastbitError("invalid-input", `the option ${name} cannot be used with ${rival}`);
    if (isRequired && !isGiven(name))
      throw new LastbitError("invalid-input", `the option ${name} is missing`);
    if (fallback !== undefined) settings[name] ??= fallback;
  }
  return settings as Settings<Name>;
}

export function limitsOf({ limitOrder, limitBits, limitSeconds }: Settings<"truth">): Partial<Limits> {
  if (limitBits === undefined) return {};
  return {
    bits: limitBits,
    seconds: limitSeconds,
    ...(limitOrder && { order: limitOrder, bandOrder: limitOrder }),
  };
}

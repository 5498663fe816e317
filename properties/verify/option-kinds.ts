/** What an option's declaration holds. Flags, help, config keys, checks, types and the manifest all derive from it. */
import * as v from "valibot";
import { LastbitError } from "../../core/error.js";
import { quoted } from "../catalogue/declarations/names.js";
import { flag, integer, listOf, nonnegativeNumber, oneOf } from "../catalogue/declarations/schema.js";

/** Whatever takes options: a command, or the one function of lastbit/node that is none. */
export type Taker =
  | "list"
  | "compute"
  | "truth"
  | "check"
  | "verify"
  | "explain"
  | "prove"
  | "guess"
  | "export"
  | "dataset"
  | "score"
  | "merge"
  | "init"
  | "draw"
  | "readMatrix";

/** The values of an option. A program or a config file writes a `Given`, and the code gets a `Value`. */
export interface Kind<Value = unknown, Given = Value> {
  readonly schema: v.GenericSchema<Given, Value>;
  /** From a flag's text and the value of its earlier uses. It throws a sentence. A switch and a choice have none. */
  read?(text: string, earlier?: Value): Value;
  readonly choices?: readonly string[];
  /** What stands for the value in the help. A switch has none. */
  readonly word?: string;
  /** Its JSON Schema. */
  readonly json?: object;
}

export interface Traits<Value = unknown> {
  /** Without it the option has no flag. */
  readonly help?: string;
  /** The heading that it stands under in the help. */
  readonly group?: string;
  /** In place of the name in kebab case. */
  readonly flag?: string;
  /** In place of the kind's. */
  readonly word?: string;
  /** A key of a config has none here, or it would outrank the file. */
  readonly default?: Value;
  readonly isRequired?: boolean;
  /** The options that cannot be given with it. "the recipe" stands for all of a dataset's recipe. */
  readonly conflicts?: readonly string[];
  /** Whether it is a key of each suite of a config file, or of the file itself. */
  readonly config?: "suite" | "file";
  /** In a config file it is a path relative to that file: always, or where it is not a bare name. */
  readonly path?: "file" | "report" | "family" | "executable";
  /** It fixes a dataset's rows, and so stands in the manifest: under its own name, or as part of this setting. */
  readonly recipe?: true | "problems" | "spectrum";
  /** Where cases are given, it sets the field of its name on each. */
  readonly isField?: boolean;
  /** What is different in some of the commands. */
  readonly in?: { readonly [Name in Taker]?: Traits<Value> & { readonly kind?: Kind<Value, unknown> } };
}

export interface Option<Value = unknown, Given = unknown, Takers = Taker> extends Traits<Value> {
  readonly kind: Kind<Value, Given>;
  readonly commands: readonly Takers[];
}

export type Table = Readonly<Record<string, Option>>;

export function option<Value, Given, Takers extends Taker = never>(
  kind: Kind<Value, Given>,
  commands: readonly Takers[],
  traits: Traits<NoInfer<Value>> = {},
): Option<Value, Given, Takers> {
  return { kind, commands, ...traits };
}

/** The options of a table, as the code gets them. */
export type Values<Options extends Table> = {
  readonly [Name in keyof Options]?: v.InferOutput<Options[Name]["kind"]["schema"]>;
};

/** The same, as a caller writes them. */
export type Givens<Options extends Table> = {
  readonly [Name in keyof Options]?: v.InferInput<Options[Name]["kind"]["schema"]>;
};

/** The schemas of a table's options, for `parseFields`. */
export function fieldsOf(table: Table): v.ObjectEntries {
  return Object.fromEntries(Object.entries(table).map(([name, { kind }]) => [name, v.optional(kind.schema)]));
}

/** Without those that say nothing: undefined, or an empty list. */
export function stated(options: object): Record<string, unknown> {
  const isStated = (value: unknown): boolean =>
    Array.isArray(value) ? value.length > 0 : value !== undefined;
  return Object.fromEntries(Object.entries(options).filter(([, value]) => isStated(value)));
}

export function mustBe(what: string): never {
  throw new LastbitError("invalid-input", `It must be ${what}.`);
}

/** A kind that is checked by a test, and that has no text for a flag. */
export function plainly<Value>(what: string, isValue: (given: unknown) => boolean): Kind<Value> {
  return { schema: v.custom(isValue, ({ input }) => `must be ${what}, but is ${quoted(input)}`) };
}

/** A kind that a program or a config may also give as its flag's text. */
export function spelt<Value, Given = Value | string>(
  what: string,
  read: (text: string) => Value,
  isValue: (given: unknown) => boolean,
  json?: object,
): Kind<Value, Given> {
  const attempt = (given: unknown): Value | undefined => {
    try {
      return isValue(given) ? (given as Value) : read(Array.isArray(given) ? `[${given}]` : String(given));
    } catch {
      return undefined;
    }
  };
  const { schema } = plainly<Given>(what, (given) => attempt(given) !== undefined);
  const parsed = v.transform((given: Given) => attempt(given) as Value);
  return { schema: v.pipe(schema, parsed), read, word: "text", json };
}

export const toggle: Kind<boolean> = { schema: flag, json: { type: "boolean" } };

export const text: Kind<string> = {
  ...plainly("text", (given) => typeof given === "string"),
  read: (written) => written,
  word: "name",
  json: { type: "string" },
};

export const file: Kind<string> = { ...text, word: "file" };

export function choice<const Label extends string>(...choices: Label[]): Kind<Label> {
  return { schema: oneOf(...choices), choices, word: "name", json: { enum: choices } };
}

const numberIn = (written: string): number => (written.trim() === "" ? Number.NaN : Number(written));

export function readInteger(written: string, least: number, most = Number.MAX_SAFE_INTEGER): number {
  const value = numberIn(written);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  return mustBe(least === Number.MIN_SAFE_INTEGER ? "an integer" : `an integer ${range}`);
}

export function whole(least = Number.MIN_SAFE_INTEGER, most?: number, reason = ""): Kind<number> {
  return {
    schema: v.pipe(
      integer(least),
      v.maxValue(most ?? Number.POSITIVE_INFINITY, `must be at most ${most}${reason}`),
    ),
    read: (written) => readInteger(written, least, most),
    word: "n",
    json: { type: "integer", ...(least > Number.MIN_SAFE_INTEGER && { minimum: least }) },
  };
}

export function readNonnegative(written: string): number {
  return v.is(nonnegativeNumber, numberIn(written)) ? Number(written) : mustBe("a number of at least 0");
}

export const conditionNumber: Kind<number> = {
  ...spelt<number, number>(
    "a number of at least 1",
    (written) => (readNonnegative(written) >= 1 ? Number(written) : mustBe("at least 1")),
    () => false,
    { type: "number", minimum: 1 },
  ),
  word: "number",
};

/** One or more. Its flag may be repeated, and `split` makes several of one flag's text. */
export function several<Item>(
  item: Kind<Item>,
  split: (written: string) => Item[] = (written) => [item.read?.(written) as Item],
): Kind<readonly Item[], Item | readonly Item[]> {
  const asList = v.transform((given: Item | readonly Item[]) => [given].flat() as Item[]);
  return {
    schema: v.pipe(v.any(), asList, listOf(item.schema, "names")),
    read: (written, earlier = []) => [...earlier, ...split(written)],
    word: item.word,
    json: { type: "array", items: item.json },
  };
}

/** Some of the labels, with commas on the command line. */
export function someOf<const Label extends string>(
  labels: readonly Label[],
  what = `a list out of ${labels.join(", ")}`,
): Kind<readonly Label[], Label | readonly Label[]> {
  return several(choice(...labels), (written) =>
    written.split(",").map((name) => labels.find((label) => label === name.trim()) ?? mustBe(what)),
  );
}

import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import * as v from "valibot";
import { LineCounter, parseDocument } from "yaml";
import { LastbitError } from "../../core/error.js";
import { isRecord } from "../../core/record.js";
import { quoted, unknownName } from "../../properties/catalogue/declarations/names.js";
import { type Fields, listOf, parseFields } from "../../properties/catalogue/declarations/schema.js";
import { isFamilyPath } from "../../properties/catalogue/index.js";
import { parseTolerance } from "../../properties/judge/tolerance.js";
import { fieldsOf, type Option, type Table } from "../../properties/verify/option-kinds.js";
import { wholeText } from "../input/text.js";
import { optionsWhere } from "../options/index.js";
import { reportTarget } from "../reports/files.js";
import { noteIfVacuous, type SuiteOptions } from "./options.js";

export interface Config {
  readonly suites: readonly SuiteOptions[];
  readonly baseline?: string;
  readonly report?: readonly string[];
}

const beside = (folder: string, path: string): string => (isAbsolute(path) ? path : join(folder, path));

/** Where each kind of path leads from the config's folder. */
const PLACES: Record<NonNullable<Option["path"]>, (folder: string, written: string) => string> = {
  file: (folder, path) => path && beside(folder, path),
  family: (folder, name) => (/[\\/]/.test(name) || isFamilyPath(name) ? beside(folder, name) : name),
  // A bare name is sought on the PATH, and `join` would make one of ./python3.
  executable: (folder, name) => (basename(name) === name ? name : resolve(folder, name)),
  report(folder, target) {
    const { format, path } = reportTarget(target);
    return `${format}=${beside(folder, path)}`;
  },
};

/** Reads a YAML or JSON file. Paths in it are relative to it, and each error names its line. */
export async function readConfig(file: string): Promise<Config> {
  const lineCounter = new LineCounter();
  const document = parseDocument(await wholeText(file), { lineCounter });
  const [syntax] = document.errors;
  if (syntax)
    throw new LastbitError("invalid-input", `${file}: ${syntax.message.split("\n")[0].replace(/:$/, "")}`);

  const refusal = (path: readonly (string | number)[], message: string): LastbitError => {
    const node = (document.getIn(path, true) ?? document.getIn(path.slice(0, -1), true)) as
      | { range?: number[] }
      | undefined;
    return new LastbitError(
      "invalid-input",
      `${file}, line ${lineCounter.linePos(node?.range?.[0] ?? 0).line || 1}: ${message}`,
    );
  };
  const folder = dirname(file);
  const read = (table: Table, input: unknown, path: readonly (string | number)[], first?: Fields): object => {
    const keys = { ...first, ...fieldsOf(table) };
    if (!isRecord(input)) {
      throw refusal(path, `keys and values are expected here, not ${quoted(input)}`);
    }
    for (const key of [...Object.keys(input), ...Object.keys(keys)]) {
      if (!Object.hasOwn(keys, key))
        throw refusal([...path, key], unknownName("key", key, Object.keys(keys)).message);
      try {
        parseFields({ [key]: keys[key] }, input);
      } catch (thrown) {
        throw refusal([...path, key], (thrown as Error).message);
      }
    }
    const values = Object.entries(parseFields(keys, input)).map(([key, value]) => {
      const kind = table[key]?.path;
      const placed = (written: unknown): unknown =>
        kind ? PLACES[kind](folder, written as string) : written;
      return [key, Array.isArray(value) ? value.map(placed) : placed(value)];
    });
    return Object.fromEntries(values);
  };

  let content: unknown;
  try {
    content = document.toJS();
  } catch (thrown) {
    throw new LastbitError("invalid-input", `${file}: ${(thrown as Error).message}`);
  }
  const keysOf = (level: Option["config"]): Table => optionsWhere(({ config }) => config === level);
  const config = read(keysOf("file"), content, [], { suites: listOf(v.unknown(), "suites") }) as Config;
  const suites = config.suites.map((written, i): SuiteOptions => {
    const { family = [], ...options }: Partial<SuiteOptions> & { family?: string[] } = read(
      keysOf("suite"),
      written,
      ["suites", i],
    );
    if (options.command !== undefined && (options.module ?? options.call) !== undefined) {
      throw refusal(["suites", i, "command"], "a suite has either a command, or a module and a call");
    }
    noteIfVacuous(options.tolerance);
    if (typeof options.tolerance === "string") {
      try {
        parseTolerance(options.tolerance);
      } catch (thrown) {
        throw refusal(["suites", i, "tolerance"], (thrown as Error).message);
      }
    }
    return { ...options, families: family, folder };
  });
  return { ...config, suites };
}

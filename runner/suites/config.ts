import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import * as v from "valibot";
import { LineCounter, parseDocument } from "yaml";
import { duration, warnIfVacuous } from "../../cli/options.js";
import { LastbitError } from "../../core/error.js";
import { isRecord } from "../../core/record.js";
import { quoted, unknownName } from "../../properties/catalogue/declarations/names.js";
import {
  type Fields,
  flag,
  integer,
  listOf,
  measureName,
  numberOrFormula,
  oneOf,
  parseFields,
} from "../../properties/catalogue/declarations/schema.js";
import { parseTolerance } from "../../properties/judge/tolerance.js";
import { drawsVersion } from "../../properties/verify/plan.js";
import { wholeText } from "../input/text.js";
import { reportTarget } from "../reports/files.js";
import { parseInterval, type SuiteOptions } from "./options.js";

export interface Config {
  readonly suites: readonly SuiteOptions[];
  readonly baseline?: string;
  readonly report?: readonly string[];
}

const text = v.string(({ input }) => `must be text, but is ${quoted(input)}`);

function oneOrMore<Given, Item>(item: v.GenericSchema<Given, Item>): v.GenericSchema<unknown, Item[]> {
  return v.pipe(
    v.unknown(),
    v.transform((input) => [input].flat() as Given[]),
    listOf(item, "names"),
  );
}

/** Text or a number, read by one of the command line's own parsers. */
function readBy<Output>(
  parse: (written: string) => Output | undefined,
  what: string,
): v.GenericSchema<unknown, Output> {
  const attempt = (input: unknown): Output | undefined => {
    try {
      return parse(Array.isArray(input) ? `[${input}]` : String(input));
    } catch {
      return undefined;
    }
  };
  return v.pipe(
    v.custom(
      (input) => attempt(input) !== undefined,
      ({ input }) => `must be ${what}, but is ${quoted(input)}`,
    ),
    v.transform((input) => attempt(input) as Output),
  );
}

const SUITE_KEYS = v.partial(
  v.object({
    name: text,
    family: oneOrMore(text),
    problem: v.pipe(
      oneOrMore(text),
      v.transform((names) => names.join(",")),
    ),
    method: text,
    runs: integer(1),
    seed: integer(Number.MIN_SAFE_INTEGER),
    draws: drawsVersion,
    minOrder: integer(1),
    maxOrder: integer(1),
    shapes: oneOrMore(text),
    ranges: v.record(
      v.string(),
      readBy(parseInterval, 'an interval such as [0, 1] or "(0, 1)"'),
      "must map parameters to intervals",
    ),
    condition: readBy(
      (written) => (Number(written) >= 1 && Number.isFinite(Number(written)) ? Number(written) : undefined),
      "a number of at least 1",
    ),
    rank: integer(0),
    positiveDefinite: flag,
    precision: oneOf("double", "single"),
    extreme: flag,
    growth: flag,
    tolerance: numberOrFormula,
    measure: measureName,
    module: text,
    call: text,
    command: text,
    give: oneOrMore(oneOf("matrix", "bd")),
    path: oneOrMore(text),
    interpreter: text,
    timeout: readBy(duration, "a time such as 30s"),
  }),
).entries;

const CONFIG_KEYS = {
  suites: listOf(v.unknown(), "suites"),
  baseline: v.optional(text),
  report: v.optional(
    oneOrMore(readBy((target) => reportTarget(target) && target, "a report file such as junit.xml")),
  ),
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
  const read = <Keys extends Fields>(keys: Keys, input: unknown, path: readonly (string | number)[]) => {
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
    return parseFields(keys, input);
  };

  const folder = dirname(file);
  const beside = (path: string): string => (isAbsolute(path) ? path : join(folder, path));
  // A bare name is sought on the PATH, and `join` would make one of ./python3.
  const executable = (name: string): string => (basename(name) === name ? name : resolve(folder, name));
  let content: unknown;
  try {
    content = document.toJS();
  } catch (thrown) {
    throw new LastbitError("invalid-input", `${file}: ${(thrown as Error).message}`);
  }
  const config = read(CONFIG_KEYS, content, []);
  const suites = config.suites.map((written, i): SuiteOptions => {
    const { family = [], module, path, interpreter, ...options } = read(SUITE_KEYS, written, ["suites", i]);
    if (options.command !== undefined && (module ?? options.call) !== undefined) {
      throw refusal(["suites", i, "command"], "a suite has either a command, or a module and a call");
    }
    if (typeof warnIfVacuous(options.tolerance) === "string") {
      try {
        parseTolerance(options.tolerance as string);
      } catch (thrown) {
        throw refusal(["suites", i, "tolerance"], (thrown as Error).message);
      }
    }
    const isPath = (name: string): boolean => /[\\/]|\.(?:ya?ml|json|[cm]?[jt]s)$/i.test(name);
    const located = (name: string): string => (isPath(name) ? beside(name) : name);
    const places = {
      module: module && beside(module),
      path: path?.map(beside),
      interpreter: interpreter && executable(interpreter),
    };
    return { ...options, ...places, families: family.map(located), folder };
  });
  const report = config.report?.map((target) => {
    const { format, path } = reportTarget(target);
    return `${format}=${beside(path)}`;
  });
  return { suites, baseline: config.baseline && beside(config.baseline), report };
}

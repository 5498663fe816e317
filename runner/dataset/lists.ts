/** Datasets whose cases are listed, not drawn: a file, a grid, or a named suite. */
import { statSync } from "node:fs";
import { type ErrorRecord, LastbitError } from "../../core/error.js";
import type { Limits } from "../../oracle/limits.js";
import { overridden } from "../../properties/judge/fields.js";
import type { CaseText } from "../input/case-file.js";
import { type Arguments, flagName } from "../input/flags.js";
import { parseJson } from "../input/json.js";
import { readInputs } from "../input/sources.js";
import { picked } from "../options/index.js";
import { FILE_OPTIONS } from "../options/table.js";
import { atPlace } from "./batches.js";
import { type FileOptions, type ListOptions, sha256Of } from "./manifest.js";
import { namedSuite } from "./named-suites.js";

export type List = () => AsyncIterable<CaseText>;

const refusal = (message: string): LastbitError => new LastbitError("invalid-input", message);

async function* casesInFiles(
  files: Arguments,
  problems: readonly (string | undefined)[],
  reading: FileOptions,
): AsyncGenerator<CaseText> {
  for (const problem of problems) {
    for await (const inputs of readInputs(files, { ...reading, problem })) {
      for (const input of inputs) {
        if ("failure" in input) {
          const { code, message } = (input.failure as { error: ErrorRecord }).error;
          throw new LastbitError(code, message);
        }
        const record = await atPlace(input.where, async () =>
          overridden(parseJson(input.json), problem ? { problem } : {}),
        );
        yield { json: JSON.stringify(record), where: input.where };
      }
    }
  }
}

/** A name that has several formulas takes each in turn. */
function combinationsOf(formulas: readonly string[]): string[][] {
  const nameOf = (formula: string): string => formula.split("=")[0].trim();
  return [...new Set(formulas.map(nameOf))].reduce<string[][]>(
    (heads, name) =>
      heads.flatMap((head) =>
        formulas.filter((each) => nameOf(each) === name).map((each) => [...head, each]),
      ),
    [[]],
  );
}

async function* casesOfGrid(
  { operands, flags }: Arguments,
  problems: readonly string[],
  { orders = [], param = [] }: ListOptions,
  limits: Partial<Limits>,
): AsyncGenerator<CaseText> {
  const { gridCases } = await import("../input/grid.js");
  for (const family of operands) {
    for (const formulas of combinationsOf(param)) {
      for (const problem of problems) {
        const { cases } = await gridCases({ family, problem, orders, formulas, flags, limits });
        for (const { id, ...record } of cases)
          yield { json: JSON.stringify(record), where: [family, problem, id, ...formulas].join(" ") };
      }
    }
  }
}

async function* casesOfSuite(name: string, limits: Partial<Limits>): AsyncGenerator<CaseText> {
  const { problems, grids } = namedSuite(name);
  for (const grid of grids)
    yield* casesOfGrid(
      { operands: grid.families, flags: new Map() },
      grid.problems ?? problems,
      grid,
      limits,
    );
}

/** undefined where the cases are to be drawn. */
export function listOf(
  given: Arguments,
  problems: readonly string[] | undefined,
  options: ListOptions,
  limits: Partial<Limits>,
): List | undefined {
  const { from, orders, param, suite } = options;
  const isNamed = given.operands.length > 0;
  const [flag] = given.flags.keys();
  if (flag !== undefined && !from && !orders)
    throw refusal(`unknown option --${flag}; a family's parameters need --orders`);
  if (isNamed === Boolean(from ?? suite))
    throw refusal("name a family, or --from FILE, or --suite NAME, and only one of these");
  const reading = picked(options, FILE_OPTIONS);
  const [stray] = from ? [] : Object.keys(reading);
  if (stray) throw refusal(`--${flagName(stray)} is for the files of --from`);
  if (suite) return () => casesOfSuite(suite, limits);
  if (from) {
    const stream = from.find((file) => file === "-" || statSync(file, { throwIfNoEntry: false })?.isFIFO());
    if (stream) throw refusal(`--from reads its files twice, so ${stream} cannot be one`);
    return () => casesInFiles({ operands: from, flags: given.flags }, problems ?? [undefined], reading);
  }
  if (orders === undefined && param === undefined) return undefined;
  if (orders === undefined || problems === undefined) throw refusal("a grid needs --orders and --problem");
  return () => casesOfGrid(given, problems, options, limits);
}

export async function measureList(list: List): Promise<{ checksum: string; length: number }> {
  let length = 0;
  async function* lines(): AsyncGenerator<string> {
    for await (const { json } of list()) {
      length++;
      yield `${json}\n`;
    }
  }
  const checksum = await sha256Of(lines());
  return { checksum, length };
}

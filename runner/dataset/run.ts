import { endWithReader, printLine, printNote } from "../../cli/output/console.js";
import { LastbitError } from "../../core/error.js";
import { splitArguments } from "../input/flags.js";
import { buildRows, type Plan, spanOf } from "./build.js";
import type { Manifest } from "./manifest.js";
import { namedSuite } from "./named-suites.js";
import { type DatasetOptions, planOf } from "./plan.js";
import { type Destination, store } from "./store.js";

export function buildFile(plan: Plan, destination: Destination): Promise<Manifest> {
  return store(destination, plan.identity, async (journal) => {
    await buildRows(plan, journal);
  });
}

/** Says where the rows are, and why there are fewer than were asked for. */
export function noteRows({ identity }: Plan, rows: number, out?: string): void {
  const { start, end } = spanOf(identity);
  if (out !== undefined) printNote(`${out} has ${rows} rows`);
  if (rows === end - start) return;
  const cause = identity.settings.listed
    ? "their cases are repeats, singular, out of range or outside the condition numbers asked for"
    : "no further distinct case was found within these orders, ranges and condition numbers";
  printNote(`${end - start - rows} of ${end - start} rows are left out: ${cause}`);
}

export async function runDataset(words: readonly string[], options: DatasetOptions): Promise<void> {
  const { out, force, shard } = options;
  if (out === undefined) endWithReader();
  const suite = options.suite === undefined ? undefined : namedSuite(options.suite);
  const plan = await planOf(splitArguments(words), { ...options, ...suite?.settings });
  if (out === undefined) return noteRows(plan, await buildRows(plan, { add: printLine }));
  const { rows, format, sha256 } = await buildFile(plan, { out, force });
  if (suite === undefined) return noteRows(plan, rows, out);
  if (format === "jsonl" && !shard && sha256 !== suite.sha256)
    throw new LastbitError(
      "internal",
      `${out} has the checksum ${sha256}, which is not that of ${options.suite}`,
    );
  printNote(`${out} has ${rows} rows`);
}

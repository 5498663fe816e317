import { LastbitError } from "../../core/error.js";
import type { Row } from "../../properties/dataset/row.js";
import { note, show } from "../context.js";
import type { Arguments } from "../input/flags.js";
import { buildRows, type Plan, spanOf } from "./build.js";
import type { Manifest } from "./manifest.js";
import { namedSuite } from "./named-suites.js";
import { type DatasetOptions, planOf } from "./plan.js";
import { type Destination, store } from "./store.js";

export function buildFile(plan: Plan, destination: Destination): Promise<Manifest> {
  return store(destination, plan.identity, (recovered) => buildRows(plan, recovered));
}

/** Says where the rows are, and why there are fewer than were asked for. */
function noteRows({ identity }: Plan, rows: number, out?: string): void {
  const { start, end } = spanOf(identity);
  if (out !== undefined) note(`${out} has ${rows} rows`);
  if (rows === end - start) return;
  const cause = identity.settings.listed
    ? "their cases are repeats, singular, out of range or outside the condition numbers asked for"
    : "no further distinct case was found within these orders, ranges and condition numbers";
  note(`${end - start - rows} of ${end - start} rows are left out: ${cause}`);
}

/** The rows or, if they are written to a file, their manifest. */
export async function* deliver(
  plan: Plan,
  { out, force }: Partial<Destination>,
): AsyncGenerator<Row | Manifest> {
  if (out !== undefined) {
    const manifest = await buildFile(plan, { out, force });
    noteRows(plan, manifest.rows, out);
    yield manifest;
    return;
  }
  let rows = 0;
  for await (const line of buildRows(plan)) {
    rows++;
    yield JSON.parse(line);
    await show(() => line);
  }
  noteRows(plan, rows);
}

export async function* runDataset(given: Arguments, options: DatasetOptions): AsyncGenerator<Row | Manifest> {
  const { out, force, shard } = options;
  const suite = options.suite === undefined ? undefined : namedSuite(options.suite);
  const plan = await planOf(given, { ...options, ...suite?.settings });
  if (out === undefined || suite === undefined) return yield* deliver(plan, options);
  const manifest = await buildFile(plan, { out, force });
  const { rows, format, sha256 } = manifest;
  if (format === "jsonl" && !shard && sha256 !== suite.sha256)
    throw new LastbitError(
      "internal",
      `${out} has the checksum ${sha256}, which is not that of ${options.suite}`,
    );
  note(`${out} has ${rows} rows`);
  yield manifest;
}

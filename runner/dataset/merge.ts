import { LastbitError } from "../../core/error.js";
import type { Row } from "../../properties/dataset/row.js";
import { type Offer, Source } from "../../properties/dataset/source.js";
import { FIRST_DRAWS } from "../../properties/generators/draws.js";
import { note } from "../context.js";
import type { Settings } from "../options/index.js";
import type { Plan } from "./build.js";
import { rowsIn } from "./journal.js";
import {
  alteredFile,
  drawsOf,
  type Identity,
  identityOf,
  isSameDataset,
  type Manifest,
  readManifest,
} from "./manifest.js";
import { formatOf } from "./names.js";
import { extrasFor, requireSameMaker } from "./plan.js";
import { deliver } from "./run.js";

const refusal = (message: string): LastbitError => new LastbitError("invalid-input", message);

/** The files in the order of their shards. A missing, doubled, altered or foreign shard is an error. */
async function inOrder(files: readonly string[]): Promise<{ identity: Identity; ordered: string[] }> {
  const byIndex = new Map<number, string>();
  let first: { identity: Identity; count: number } | undefined;
  for (const file of files) {
    const manifest = await readManifest(file);
    const { shard = { index: 1, count: 1 }, ...identity } = identityOf(manifest);
    first ??= { identity, count: shard.count };
    const name = `shard ${shard.index}/${shard.count}`;
    if (identity.format !== "jsonl") throw refusal(`${file} is not JSON Lines, as a shard is`);
    if (drawsOf(identity) !== drawsOf(first.identity))
      throw refusal(
        `${file}, ${name}, has version ${drawsOf(identity)} of the draws, and ${files[0]} has version ${drawsOf(first.identity)}`,
      );
    if (shard.count !== first.count || !isSameDataset(identity, first.identity))
      throw refusal(`${file}, ${name}, is from another run than ${files[0]}: its settings differ`);
    if (byIndex.has(shard.index)) throw refusal(`${name} is given twice`);
    if (await alteredFile(file, manifest))
      throw refusal(`${file}, ${name}, is cut short or altered: its checksum differs`);
    byIndex.set(shard.index, file);
  }
  const { identity, count } = first as NonNullable<typeof first>;
  const ordered: string[] = [];
  for (let index = 1; index <= count; index++) {
    const file = byIndex.get(index);
    if (file === undefined) throw refusal(`shard ${index}/${count} is missing`);
    ordered.push(file);
  }
  return { identity, ordered };
}

/** Drawing a row again costs little, but a shard may have millions. */
const ROWS_DRAWN_AGAIN = 500;

async function isDrawnHere(file: string, source: Source): Promise<boolean> {
  let count = 0;
  for await (const row of rowsIn(file)) {
    if (!(await source.couldDraw(row))) return false;
    if (++count === ROWS_DRAWN_AGAIN) break;
  }
  return true;
}

/** Version 1 of the draws depends on Node, and a manifest does not say which. The rows are true all the same. */
async function noteOtherEngines(identity: Identity, files: readonly string[]): Promise<void> {
  if (drawsOf(identity) !== FIRST_DRAWS || identity.settings.listed) return;
  const source = await Source.of(identity.settings, {});
  for (const file of files) {
    if (await isDrawnHere(file, source)) continue;
    note(
      `${file} was drawn under another version of Node than this one, so the merged rows differ from those of one run here; shards made with --draws 2 are the same everywhere`,
    );
  }
}

/** Writes what one run would have: a case that two shards both hold is drawn again for the later row. */
export async function* mergeDatasets(
  files: readonly string[],
  options: Settings<"merge">,
): AsyncGenerator<Row | Manifest> {
  const { out } = options;
  const { identity, ordered } = await inOrder(files);
  const format = formatOf(out, options.format);
  if (format !== "jsonl" && out === undefined) throw refusal(`the format ${format} needs --out`);
  const extras = extrasFor(format, identity.settings.with);
  if (extras.length > identity.settings.with.length)
    throw refusal(`the format ${format} needs shards that are made --with ${extras}`);
  await requireSameMaker(identity, "merged");
  await noteOtherEngines(identity, ordered);
  async function* offers(source: Source): AsyncGenerator<Offer> {
    for (const file of ordered) {
      for await (const row of rowsIn(file)) {
        const index = row.serial - 1;
        yield { index, fingerprint: await source.fingerprintOf(row, index), line: JSON.stringify(row) };
      }
    }
  }
  const plan: Plan = { identity: { ...identity, format }, offers, limits: {}, jobs: 1 };
  yield* deliver(plan, options);
}

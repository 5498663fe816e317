/** `lastbit check DATASET --recompute`: whether a dataset is as its manifest says, and as the oracle finds. */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { LastbitError } from "../../core/error.js";
import { FIRST_DRAWS } from "../../properties/generators/draws.js";
import { advance, endProgress, note, show, startProgress } from "../context.js";
import { casesInFile } from "../input/case-file.js";
import { flagName } from "../input/flags.js";
import { limitsOf, picked, type Settings } from "../options/index.js";
import { FILE_OPTIONS } from "../options/table.js";
import { temporaryFolder } from "../temporary.js";
import { printable } from "../text/printable.js";
import { growingBatches, runInOrder } from "../workers/pool.js";
import type { Certificate } from "./batches.js";
import { type List, listOf, measureList } from "./lists.js";
import {
  alteredFile,
  drawsOf,
  type FileOptions,
  identityOf,
  type Manifest,
  readManifest,
} from "./manifest.js";
import { requireSameMaker } from "./plan.js";
import { buildFile } from "./run.js";

type Options = Settings<"check">;

/** Each stored row is put to the oracle again, so this needs neither the generators nor the lists. */
async function* byRows(
  rows: string,
  { settings: recipe, rows: total }: Manifest,
  options: Options,
): AsyncGenerator<Certificate> {
  const batches = growingBatches(casesInFile(rows), { recipe, limits: limitsOf(options) });
  startProgress("rows", total);
  for await (const certificates of runInOrder("certify", batches, options.jobs)) {
    yield* certificates;
    advance(certificates.length);
  }
  endProgress();
}

/** Version 0.1.0 recorded no reading, kept totals, and took other columns for labels. */
const FORMER_READINGS: readonly FileOptions[] = [
  { totals: "keep" },
  { totals: "keep", labelColumns: 0 },
  { totals: "keep", labelColumns: 1 },
];

/** A dataset's list, read so that it has the manifest's checksum if it can be. The user's flags outrank the rest. */
async function listAgain(
  { settings, lastbit }: Manifest,
  options: Options,
): Promise<{ list?: List; isOther?: true }> {
  const { families, flags = {}, problems, from, listed } = settings;
  const given = { operands: families, flags: new Map(Object.entries(flags)) };
  const listWith = (reading: FileOptions): List | undefined =>
    listOf(given, problems, { ...settings, ...reading, ...picked(options, FILE_OPTIONS) }, limitsOf(options));
  const isListed = async (list?: List): Promise<boolean> => {
    try {
      return list !== undefined && (await measureList(list)).checksum === listed;
    } catch (thrown) {
      if (thrown instanceof LastbitError) return false;
      throw thrown;
    }
  };
  const list = listWith({});
  if (!from || (await isListed(list))) return { list };
  for (const reading of lastbit === "0.1.0" ? FORMER_READINGS : []) {
    if (!(await isListed(listWith(reading)))) continue;
    const spelt = Object.entries(reading).map(([name, value]) => `--${flagName(name)} ${value}`);
    note(
      `${from.join(", ")} reads differently than in lastbit ${lastbit}, whose reading is taken: ${spelt.join(" ")}. The rows may hold totals or an index as numbers, or lack a column`,
    );
    return { list: listWith(reading) };
  }
  return { list, isOther: true };
}

/** A format that is not read back is made again from its settings. */
async function byRebuilding(dataset: string, manifest: Manifest, options: Options): Promise<Certificate> {
  await requireSameMaker(manifest, "recomputed");
  const { settings } = manifest;
  const { list, isOther } = await listAgain(manifest, options);
  const folder = temporaryFolder();
  try {
    const plan = { identity: identityOf(manifest), list, limits: limitsOf(options), jobs: options.jobs };
    const passed = (await buildFile(plan, { out: join(folder, "again") })).sha256 === manifest.sha256;
    const doubt =
      drawsOf(manifest) === FIRST_DRAWS && !settings.listed
        ? ` under Node ${process.versions.node}; version 1 of the draws depends on Node, so try the one that wrote it`
        : "";
    const reason = isOther
      ? `${dataset} has its checksum, but its source ${settings.from?.join(", ")} has changed or reads differently; a flag such as --header-lines, --label-columns or --totals may give the reading that made it`
      : `${dataset} is not what its settings make${doubt}`;
    return { id: dataset, passed, reason: passed ? undefined : reason };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function* certificatesOf(
  dataset: string,
  manifest: Manifest,
  options: Options,
): AsyncGenerator<Certificate> {
  const altered = await alteredFile(dataset, manifest);
  if (altered)
    yield { id: dataset, passed: false, reason: `the checksum of ${altered} is not that of the manifest` };
  if (manifest.format === "jsonl") yield* byRows(dataset, manifest, options);
  else if (!altered) yield byRebuilding(dataset, manifest, options);
}

export async function* certify(dataset: string, options: Options): AsyncGenerator<Certificate> {
  const manifest = await readManifest(dataset);
  let isSound = true;
  for await (const certificate of certificatesOf(dataset, manifest, options)) {
    isSound &&= certificate.passed;
    yield certificate;
    if (!certificate.passed) await show(() => printable(`FAILED ${certificate.reason}`));
  }
  if (isSound) await show(() => printable(`${dataset}: all ${manifest.rows} rows are certified`));
}

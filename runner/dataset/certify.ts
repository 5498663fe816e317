/** `lastbit check DATASET --recompute`: whether a dataset is as its manifest says, and as the oracle finds. */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { FIRST_DRAWS } from "../../properties/generators/draws.js";
import { advance, endProgress, show, startProgress } from "../context.js";
import { casesInFile } from "../input/case-file.js";
import { limitsOf, type Settings } from "../options/index.js";
import { temporaryFolder } from "../temporary.js";
import { printable } from "../text/printable.js";
import { growingBatches, runInOrder } from "../workers/pool.js";
import type { Certificate } from "./batches.js";
import { listOf } from "./lists.js";
import { alteredFile, drawsOf, identityOf, type Manifest, readManifest } from "./manifest.js";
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

/** A format that is not read back is made again from its settings. */
async function byRebuilding(dataset: string, manifest: Manifest, options: Options): Promise<Certificate> {
  await requireSameMaker(manifest, "recomputed");
  const { settings } = manifest;
  const list = listOf(
    { operands: settings.families, flags: new Map(Object.entries(settings.flags ?? {})) },
    settings.problems,
    settings,
  );
  const folder = temporaryFolder();
  try {
    const plan = { identity: identityOf(manifest), list, limits: limitsOf(options), jobs: options.jobs };
    const passed = (await buildFile(plan, { out: join(folder, "again") })).sha256 === manifest.sha256;
    const doubt =
      drawsOf(manifest) === FIRST_DRAWS && !settings.listed
        ? ` under Node ${process.versions.node}; version 1 of the draws depends on Node, so try the one that wrote it`
        : "";
    return {
      id: dataset,
      passed,
      reason: passed ? undefined : `${dataset} is not what its settings make${doubt}`,
    };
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

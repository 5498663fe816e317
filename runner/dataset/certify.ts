/** `lastbit check DATASET --recompute`: whether a dataset is as its manifest says, and as the oracle finds. */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { INACCURATE, noteStatus } from "../../cli/exit-status.js";
import { printLine, wantsJson, withProgress } from "../../cli/output/console.js";
import { FIRST_DRAWS } from "../../properties/generators/draws.js";
import { casesInFile } from "../input/case-file.js";
import { limitsOf, type Settings } from "../options/index.js";
import { printable } from "../reports/table.js";
import { temporaryFolder } from "../temporary.js";
import { growingBatches, runInOrder } from "../workers/pool.js";
import type { Certificate } from "./batches.js";
import { listOf } from "./lists.js";
import { alteredFile, drawsOf, identityOf, type Manifest, readManifest } from "./manifest.js";
import { requireSameMaker } from "./plan.js";
import { buildFile } from "./run.js";

type Options = Settings<"check"> & { readonly json?: boolean };

/** Each stored row is put to the oracle again, so this needs neither the generators nor the lists. */
async function* byRows(
  rows: string,
  { settings: recipe }: Manifest,
  options: Options,
): AsyncGenerator<Certificate> {
  const batches = growingBatches(casesInFile(rows), { recipe, limits: limitsOf(options) });
  for await (const certificates of runInOrder("certify", batches, options.jobs)) yield* certificates;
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

async function certify(dataset: string, options: Options): Promise<void> {
  const manifest = await readManifest(dataset);
  const { format, rows } = manifest;
  let faults = 0;
  const report = async (certificate: Certificate): Promise<void> => {
    if (!certificate.passed) faults++;
    if (wantsJson(options)) await printLine(JSON.stringify(certificate));
    else if (!certificate.passed) await printLine(printable(`FAILED ${certificate.reason}`));
  };
  const altered = await alteredFile(dataset, manifest);
  if (altered)
    await report({
      id: dataset,
      passed: false,
      reason: `the checksum of ${altered} is not that of the manifest`,
    });
  if (format === "jsonl") {
    await withProgress("rows", rows, async (advance) => {
      for await (const certificate of byRows(dataset, manifest, options)) {
        await report(certificate);
        advance(1);
      }
    });
  } else if (!altered) {
    await report(await byRebuilding(dataset, manifest, options));
  }
  if (faults > 0) noteStatus(INACCURATE);
  else if (!wantsJson(options)) await printLine(printable(`${dataset}: all ${rows} rows are certified`));
}

export async function certifyDatasets(datasets: readonly string[], options: Options): Promise<void> {
  for (const dataset of datasets) await certify(dataset, options);
}

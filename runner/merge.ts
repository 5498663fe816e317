import { existsSync } from "node:fs";
import { LastbitError } from "../core/error.js";
import type { Row } from "../properties/dataset/row.js";
import { keepsItsRule } from "../properties/verify/fault.js";
import { fallIn } from "../properties/verify/regression.js";
import type { Outcome, Report } from "../properties/verify/report.js";
import { reportsOf } from "../properties/verify/verify.js";
import type { Manifest } from "./dataset/manifest.js";
import { manifestPath } from "./dataset/names.js";
import type { Arguments } from "./input/flags.js";
import type { Settings } from "./options/index.js";
import { BaselineFile } from "./suites/baseline.js";
import { conclude } from "./suites/conclude.js";
import { mergeShards } from "./suites/shards.js";

export async function* runMerge(
  { operands: files }: Arguments,
  options: Settings<"merge">,
): AsyncGenerator<Report | Row | Manifest> {
  if (files.length === 0) throw new LastbitError("invalid-input", "merge needs the files of the shards");
  if (options.out !== undefined || files.some((file) => existsSync(manifestPath(file)))) {
    if (options.baseline ?? options.report)
      throw new LastbitError("invalid-input", '--baseline and --report are for the shards of "verify"');
    return yield* (await import("./dataset/merge.js")).mergeDatasets(files, options);
  }
  if (options.updateBaseline && options.baseline === undefined)
    throw new LastbitError("invalid-input", "--update-baseline needs --baseline");
  const baseline = options.baseline === undefined ? undefined : await BaselineFile.open(options.baseline);
  const outcomes = await mergeShards(files);
  baseline?.prepareFor(
    outcomes.map(({ suite }) => suite),
    options.updateBaseline,
  );
  // A suite that the old baseline failed was not climbed, so its figures are not those of a whole run.
  const failedBaseline = ({ suite, tally }: Outcome): boolean =>
    tally.closest?.verdict.limit !== undefined ||
    (fallIn(suite, tally) !== undefined && keepsItsRule(suite, tally));
  if (options.updateBaseline && outcomes.some(failedBaseline)) {
    throw new LastbitError(
      "invalid-input",
      "the shards failed the old baseline; to accept that, run them with --update-baseline too",
    );
  }
  yield* reportsOf(outcomes);
  await conclude(outcomes, options, baseline);
}

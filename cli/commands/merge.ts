import { existsSync } from "node:fs";
import { LastbitError } from "../../core/error.js";
import type { MergeOptions } from "../../runner/dataset/merge.js";
import { manifestPath } from "../../runner/dataset/names.js";
import type { EndOptions } from "../../runner/suites/conclude.js";
import { endWithReader } from "../output/console.js";

export async function merge(
  files: readonly string[],
  options: EndOptions & MergeOptions & { readonly baseline?: string },
): Promise<void> {
  if (options.out !== undefined || files.some((file) => existsSync(manifestPath(file)))) {
    if (options.baseline ?? options.report)
      throw new LastbitError("invalid-input", '--baseline and --report are for the shards of "verify"');
    if (options.out === undefined) endWithReader();
    return (await import("../../runner/dataset/merge.js")).mergeDatasets(files, options);
  }
  const [{ mergeShards }, { conclude, follow }, { BaselineFile }] = await Promise.all([
    import("../../runner/suites/shards.js"),
    import("../../runner/suites/conclude.js"),
    import("../../runner/suites/baseline.js"),
  ]);
  if (options.updateBaseline && options.baseline === undefined)
    throw new LastbitError("invalid-input", "--update-baseline needs --baseline");
  const baseline = options.baseline === undefined ? undefined : await BaselineFile.open(options.baseline);
  const outcomes = await mergeShards(files);
  baseline?.prepareFor(
    outcomes.map(({ suite }) => suite),
    options.updateBaseline,
  );
  // A suite that the old baseline failed was not climbed, so its figures are not those of a whole run.
  if (options.updateBaseline && outcomes.some(({ tally }) => tally.closest?.verdict.limit !== undefined)) {
    throw new LastbitError(
      "invalid-input",
      "the shards failed the old baseline; to accept that, run them with --update-baseline too",
    );
  }
  await conclude(await follow(outcomes, options), options, baseline);
}

import { type Outcome, reportOn } from "../../properties/verify/report.js";
import { currentRun, endProgress, note, show } from "../context.js";
import { type ReportOptions, writeReports } from "../reports/files.js";
import type { AnnotatedSource } from "../reports/sheet.js";
import type { BaselineFile } from "./baseline.js";

export interface EndOptions extends ReportOptions {
  readonly shard?: object;
  readonly updateBaseline?: boolean;
  /** Where the program can still be run: the places in its source at which a suite failed. */
  readonly sourcesOf?: (outcome: Outcome) => Promise<AnnotatedSource[]>;
}

/** Stored errors change only on request. A missing file is created, and a suite that had never passed is completed. */
async function settleBaseline(
  baseline: BaselineFile,
  outcomes: readonly Outcome[],
  { updateBaseline }: EndOptions,
): Promise<void> {
  const isWhole = updateBaseline || !baseline.exists;
  const accepted = isWhole
    ? outcomes
    : outcomes.filter(({ suite, fault }) => !fault && baseline.awaitsFirstPass(suite));
  if (accepted.length > 0) {
    for (const outcome of accepted) baseline.accept(outcome);
    await baseline.save();
    note(`${baseline.exists ? "updated" : "created"} the baseline ${baseline.path}; commit it`);
  }
  if (isWhole) return;
  const unheld = outcomes.filter(({ suite }) => baseline.applyTo(suite).baseline === undefined).length;
  if (unheld > 0)
    note(
      `${baseline.path} has no errors stored for ${unheld} of the suites, so only their claims hold them; --update-baseline adds them`,
    );
  if (outcomes.some(({ tally }) => tally.closest?.verdict.limit !== undefined)) {
    note("accuracy was lost, though within the claim; if that is meant, accept it with --update-baseline");
  }
}

/** The end of a run, or of a merge of its shards: the table, the report files and the baseline. */
export async function conclude(
  outcomes: readonly Outcome[],
  options: EndOptions,
  baseline?: BaselineFile,
): Promise<void> {
  endProgress();
  const reports = await Promise.all(outcomes.map(reportOn));
  if (!options.shard) await show(async () => (await import("../text/report-text.js")).reportsText(reports));
  if (options.report) {
    const { verifySheet } = await import("../reports/verify-sheet.js");
    const sourcesOf = async (k: number): Promise<AnnotatedSource[]> => options.sourcesOf?.(outcomes[k]) ?? [];
    await writeReports(options.report, { ...verifySheet(outcomes, reports), sourcesOf });
  }
  if (currentRun().signal.aborted || outcomes.some(({ cutShort }) => cutShort))
    note(`the run was cut short${baseline ? `, so ${baseline.path} is not written` : ""}`);
  else if (baseline) await settleBaseline(baseline, outcomes, options);
}

import { type Outcome, reportOn } from "../../properties/verify/report.js";
import { currentRun, endProgress, note, show } from "../context.js";
import { type ReportOptions, writeReports } from "../reports/files.js";
import type { AnnotatedSource } from "../reports/sheet.js";
import type { BaselineFile } from "./baseline.js";
import { settleBaseline } from "./settle.js";

export interface EndOptions extends ReportOptions {
  readonly shard?: object;
  readonly updateBaseline?: boolean;
  /** Where the program can still be run: the places in its source at which a suite failed. */
  readonly sourcesOf?: (outcome: Outcome) => Promise<AnnotatedSource[]>;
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
  else if (baseline)
    await settleBaseline(
      baseline,
      outcomes.map((outcome, k) => ({ outcome, report: reports[k] })),
      options.updateBaseline,
    );
}

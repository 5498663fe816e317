import { noteStatus, statusOf } from "../../cli/exit-status.js";
import { printLine, wantsJson } from "../../cli/output/console.js";
import { reportsText } from "../../cli/output/report-text.js";
import { type Outcome, reportOn } from "../../properties/verify/report.js";
import { reportsOf } from "../../properties/verify/verify.js";
import { type ReportOptions, writeReports } from "../reports/files.js";
import type { AnnotatedSource } from "../reports/sheet.js";
import type { BaselineFile } from "./baseline.js";

export interface EndOptions extends ReportOptions {
  readonly json?: boolean;
  readonly updateBaseline?: boolean;
  /** Where the program can still be run: the places in its source at which a suite failed. */
  readonly sourcesOf?: (outcome: Outcome) => Promise<AnnotatedSource[]>;
}

/** Prints each report as it comes, if the output is JSON, and keeps the outcomes for `conclude`. */
export async function follow(
  outcomes: AsyncIterable<Outcome> | Iterable<Outcome>,
  options: EndOptions,
): Promise<Outcome[]> {
  const kept: Outcome[] = [];
  async function* keeping(): AsyncGenerator<Outcome> {
    for await (const outcome of outcomes) {
      kept.push(outcome);
      yield outcome;
    }
  }
  for await (const report of reportsOf(keeping())) {
    for (const each of [report, ...(report.otherMethods ?? [])]) noteStatus(statusOf(each));
    if (wantsJson(options)) await printLine(JSON.stringify(report));
  }
  return kept;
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
    console.error(
      `lastbit: ${baseline.exists ? "updated" : "created"} the baseline ${baseline.path}; commit it`,
    );
  }
  if (isWhole) return;
  const unheld = outcomes.filter(({ suite }) => baseline.applyTo(suite).baseline === undefined).length;
  if (unheld > 0)
    console.error(
      `lastbit: ${baseline.path} has no errors stored for ${unheld} of the suites, so only their claims hold them; --update-baseline adds them`,
    );
  if (outcomes.some(({ tally }) => tally.closest?.verdict.limit !== undefined)) {
    console.error(
      "lastbit: accuracy was lost, though within the claim; if that is meant, accept it with --update-baseline",
    );
  }
}

/** The end of a run, or of a merge of its shards: the table, the report files and the baseline. */
export async function conclude(
  outcomes: readonly Outcome[],
  options: EndOptions,
  baseline?: BaselineFile,
): Promise<void> {
  const reports = await Promise.all(outcomes.map(reportOn));
  if (!wantsJson(options)) await printLine(reportsText(reports));
  if (options.report) {
    const { verifySheet } = await import("../reports/verify-sheet.js");
    const sourcesOf = async (k: number): Promise<AnnotatedSource[]> => options.sourcesOf?.(outcomes[k]) ?? [];
    await writeReports(options.report, { ...verifySheet(outcomes, reports), sourcesOf });
  }
  if (outcomes.some(({ cutShort }) => cutShort))
    console.error(`lastbit: the run was cut short${baseline ? `, so ${baseline.path} is not written` : ""}`);
  else if (baseline) await settleBaseline(baseline, outcomes, options);
}

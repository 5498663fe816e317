/** What the end of a run does to its baseline, and says about it. */
import { isAtLeast } from "../../properties/judge/grading/rungs.js";
import { keepsItsRule } from "../../properties/verify/fault.js";
import type { Outcome, Report } from "../../properties/verify/report.js";
import { note } from "../context.js";
import { type BaselineFile, suiteLabel } from "./baseline.js";

export interface Ending {
  readonly outcome: Outcome;
  readonly report: Report;
}

const MOST_NAMED = 3;

function named(endings: readonly Ending[]): string {
  const labels = endings.slice(0, MOST_NAMED).map(({ outcome }) => `"${suiteLabel(outcome.suite)}"`);
  return labels.join(", ") + (endings.length > MOST_NAMED ? ` and ${endings.length - MOST_NAMED} more` : "");
}

export function failsOnlyItsBaseline({ outcome: { suite, tally }, report }: Ending): boolean {
  return report.regression !== undefined && keepsItsRule(suite, tally);
}

function noteRegressions(endings: readonly Ending[]): void {
  const lost = endings.filter(failsOnlyItsBaseline);
  if (lost.length === 0) return;
  const broken = endings.filter((ending) => !ending.report.passed && !lost.includes(ending));
  note(
    broken.length === 0
      ? "accuracy was lost, though within the claim; if that is meant, accept it with --update-baseline"
      : `--update-baseline would accept the loss of accuracy in ${named(lost)}, but not in ${named(broken)}, which would fail without a baseline too`,
  );
}

/** A grade that differs from the stored one, in a suite that has passed. */
function noteGrade(baseline: BaselineFile, ending: Ending, isAccepted: boolean): void {
  const before = baseline.entryOf(ending.outcome.suite)?.grade;
  const { passed, grade } = ending.report;
  if (!passed || !before || !grade || before === grade) return;
  const change = `the grade of ${named([ending])} is ${grade}, where the baseline has ${before}`;
  if (isAccepted) note(`${change}; that is accepted`);
  else if (isAtLeast(grade, before)) note(`${change}; --update-baseline stores it`);
  else
    note(
      `${change}; only cases that the baseline did not draw show that, so it is not taken for a regression`,
    );
}

/** Stored figures change only on request. A missing file is created, and a suite that had never passed is completed. */
export async function settleBaseline(
  baseline: BaselineFile,
  endings: readonly Ending[],
  isUpdated = false,
): Promise<void> {
  const isWhole = isUpdated || !baseline.exists;
  for (const ending of endings) noteGrade(baseline, ending, isWhole);
  const accepted = endings.filter(
    ({ outcome, report }) => isWhole || (report.passed && baseline.awaitsFirstPass(outcome.suite)),
  );
  if (accepted.length > 0) {
    for (const { outcome, report } of accepted) baseline.accept(outcome, report);
    await baseline.save();
    note(`${baseline.exists ? "updated" : "created"} the baseline ${baseline.path}; commit it`);
  }
  if (isWhole) return;
  const outdated = endings.filter(({ outcome }) => baseline.isOutdated(outcome.suite));
  if (outdated.length > 0)
    note(
      `the errors stored for ${named(outdated)} are by an older formula, so only the claim holds; --update-baseline renews them`,
    );
  const unheld = endings.filter(
    ({ outcome }) =>
      !baseline.isOutdated(outcome.suite) && baseline.applyTo(outcome.suite).baseline?.worst === undefined,
  ).length;
  if (unheld > 0)
    note(
      `${baseline.path} has no errors stored for ${unheld} of the suites, so only their claims hold them; --update-baseline adds them`,
    );
  noteRegressions(endings);
}

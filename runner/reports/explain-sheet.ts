import { linesOf } from "../../explain/sources.js";
import {
  caseText,
  detailsOf,
  type ExplainedCase,
  explanationTitle,
  headlineOf,
  otherEvents,
  remarksOf,
  verdictLines,
} from "../text/explanation-text.js";
import { epsilonColumn } from "./error-columns.js";
import { type AnnotatedSource, gridOf, type Sheet, type Test } from "./sheet.js";
import type { Column } from "./table.js";

/** Each file that holds a culprit, or for a failure an event, with a note at each. */
export function annotatedSources(explanation: ExplainedCase): AnnotatedSource[] {
  const findings = [...(explanation.culprits ?? []), ...(explanation.passed ? [] : otherEvents(explanation))];
  return [...new Set(findings.map(({ file }) => file))].map((file) => ({
    file,
    lines: linesOf(file),
    notes: findings
      .filter((finding) => finding.file === file)
      .map((finding) => {
        const { line, column } = finding;
        return { line, column, text: [headlineOf(finding), ...detailsOf(finding)].join("\n") };
      }),
  }));
}

function testOf(explanation: ExplainedCase): Test {
  const { culprits = [], passed, error } = explanation;
  return {
    group: "explain",
    name: explanationTitle(explanation),
    status: error ? "error" : passed === undefined ? "skipped" : passed ? "passed" : "failed",
    findings: [
      ...verdictLines(explanation),
      ...culprits.map(
        (culprit) => `${culprit.file}:${culprit.line}: ${culprit.source}: ${headlineOf(culprit)}`,
      ),
      ...remarksOf(explanation),
    ],
    listings: [{ title: "The case", text: caseText(explanation) }],
  };
}

const COLUMNS: Column<ExplainedCase>[] = [
  { title: "case", cell: explanationTitle },
  epsilonColumn("error", ({ worst }) => worst),
  { title: "first culprit", cell: ({ culprits: [first] = [] }) => first && `${first.file}:${first.line}` },
  { title: "verdict", cell: ({ verdict, error }) => verdict ?? (error ? "ERROR" : "skipped") },
];

export function explainSheet(explanations: readonly ExplainedCase[]): Sheet {
  const count = (holds: (each: ExplainedCase) => unknown): number => explanations.filter(holds).length;
  const unfollowed = count(({ verdict }) => verdict === "unfollowed");
  const unanswered = count(({ error }) => error);
  return {
    title: "lastbit explain",
    summary: [
      `${count(({ verdict }) => verdict === "sound")} sound`,
      ...(unfollowed > 0 ? [`${unfollowed} passed but not followed`] : []),
      `${count(({ passed }) => passed === false)} failed`,
      ...(unanswered > 0 ? [`${unanswered} not answered`] : []),
    ].join(", "),
    grid: gridOf(COLUMNS, explanations),
    tests: explanations.map(testOf),
    overview: () => [],
    sourcesOf: async (test) => annotatedSources(explanations[test]),
  };
}

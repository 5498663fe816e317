import type { Culprit, Event, Finding, Operand } from "../../explain/analysis/findings.js";
import type { Explained, Explanation } from "../../explain/explain.js";
import type { Place } from "../../explain/place.js";
import { linesOf } from "../../explain/sources.js";
import { epsilonText } from "../../properties/catalogue/declarations/claim.js";
import { fieldsOf } from "../../properties/judge/fields.js";
import type { Report } from "../../properties/verify/report.js";
import { printable } from "./printable.js";

/** With the figures of the search, where one found the case. */
export type ExplainedCase = Explanation &
  Partial<Pick<Report, "name" | "runs" | "failures" | "failuresByShape">>;

const VERDICTS: Record<Explained, string> = {
  sound: "the result keeps its claim",
  unfollowed: "the result keeps its claim, but explain could not follow how it was computed",
  unstable: "the formula is right, but rounding spoils it",
  "wrong-formula": "the result is wrong even in high precision",
  "ill-conditioned": "a change in the last bits of the inputs moves the answer as far",
  inaccurate: "the result breaks its claim, and nothing shows that to be unavoidable",
};

/** On a terminal; JSON and reports have the rest. */
const MOST_SHOWN = 5;
const FRAME_WIDTH = 100;
const LONGEST_CASE = 1000;

function placeText({ file, line, column }: Place, near?: Place): string {
  return file === near?.file ? `line ${line}:${column}` : `${file}:${line}:${column}`;
}

/** The line, cut to a window about the operator, and a caret under that. */
function frame({ file, line, column, source }: Place): string[] {
  const text = linesOf(file)[line - 1]?.replaceAll("\t", " ");
  if (text === undefined) return [`  ${source}`];
  const start = Math.max(text.search(/\S/), column - FRAME_WIDTH, 0);
  const gutter = `  ${line} | `;
  const before = printable(text.slice(start, column - 1));
  return [
    gutter + text.slice(start, start + 1.2 * FRAME_WIDTH),
    `${"| ".padStart(gutter.length)}${" ".repeat(before.length)}^`,
  ];
}

function operationText({ operation, operands }: Finding): string {
  const values = operands.map(({ value }) => value);
  if (values.length === 0) return "the constant";
  if (/^[a-z]/.test(operation)) return `${operation}(${values.join(", ")})`;
  return `${values[0]} ${operation} ${Number(values[1]) < 0 ? `(${values[1]})` : values[1]}`;
}

function operandText({ error, from }: Operand, near: Place): string {
  return error === 0
    ? "exact"
    : `off by ${epsilonText(error)}${from ? ` from ${placeText(from, near)}` : ""}`;
}

/** What was computed there, and from what. */
export function detailsOf(finding: Finding): string[] {
  const { operands, value, exact } = finding;
  const described = operands.map((operand) => operandText(operand, finding));
  return [
    `${operationText(finding)} gave ${value}, not ${exact}`,
    ...(operands.length > 0
      ? [`${operands.length > 1 ? "operands" : "operand"}: ${described.join("; ")}`]
      : []),
  ];
}

export function headlineOf(finding: Culprit | Event): string {
  if ("count" in finding) {
    const what = finding.kind === "branch" ? "a branch that exact values take the other way" : finding.kind;
    return finding.count > 1 ? `${what}, ${finding.count} times` : what;
  }
  if (finding.kind === "branch")
    return "exact values take this branch the other way, and that spoils the result";
  return `${finding.kind} costs ${finding.output} ${Math.max(1, Math.round(finding.bitsLost))} of its bits`;
}

export function explanationTitle({ id, name, family, problem, method }: ExplainedCase): string {
  const label = name ?? (typeof id === "string" || typeof id === "number" ? id : undefined);
  const question = [family, problem, method && `(${method})`].filter(Boolean).join(" ");
  return [label, question].filter((part) => part !== undefined && part !== "").join(": ") || "case";
}

/** The verdict, and the entry that it rests on. */
export function verdictLines({ verdict, reason, error, skipped, worst, allowed }: ExplainedCase): string[] {
  if (verdict === undefined) return [error?.message ?? skipped ?? ""];
  const kept = `Its error is ${epsilonText(worst ?? 0)} where ${epsilonText(allowed ?? 0)} is allowed.`;
  return [`${verdict}: ${VERDICTS[verdict]}.`, reason ?? kept];
}

/** What there is to say beside the culprits. */
export function remarksOf(explanation: ExplainedCase): string[] {
  const { bound, condition, conditionIsLowerBound, failingOutputs = [], culprits = [], note } = explanation;
  const { runs, failures, failuresByShape = {} } = explanation;
  const shapes = Object.entries(failuresByShape).sort((a, b) => b[1] - a[1]);
  const isUnplaced = culprits.length === 0;
  const conditionText = `${conditionIsLowerBound ? "at least " : ""}${epsilonText(condition ?? 0).replace("ε", "")}`;
  const lines = [
    condition !== undefined &&
      `The structured condition number of ${failingOutputs[0].output} is ${conditionText}.`,
    bound &&
      `Nothing inexact cancels, and no entry takes over ${bound.roundings} roundings: rounding errs by at most ${bound.epsilons}ε.`,
    note,
    isUnplaced &&
      failingOutputs.length > 0 &&
      `Failing outputs: ${failingOutputs.map(({ output, error }) => `${output} (${epsilonText(error)})`).join(", ")}.`,
    isUnplaced &&
      shapes.length > 0 &&
      `${failures} of the cases failed; by shape: ${shapes.map(([shape, count]) => `${shape} ${count}`).join(", ")}.`,
    failures === 0 && explanation.passed && `Of ${runs} cases, this one came closest to the claim.`,
  ];
  return lines.filter((line) => typeof line === "string");
}

/** The events at places that are not culprits already. */
export function otherEvents({ events = [], culprits = [] }: ExplainedCase): Event[] {
  return events.filter((event) => !culprits.some((culprit) => placeText(culprit) === placeText(event)));
}

/** The case without anything that judging or explaining added to it. */
export function caseText(explanation: ExplainedCase): string {
  const { id: _id, ...fields } = explanation;
  const entries = Object.entries(fields).filter(([name]) => !ADDED.includes(name));
  return JSON.stringify(Object.fromEntries(entries));
}

const OF_A_SEARCH = ["name", "runs", "failures", "failuresByShape"];
const ADDED = [...OF_A_SEARCH, ...fieldsOf("answer", "truth", "verdict", "refusal", "explanation")];

export function explanationText(explanation: ExplainedCase): string {
  const { culprits = [], passed, failures = 0 } = explanation;
  const events = otherEvents(explanation);
  const hidden = Math.max(0, culprits.length - MOST_SHOWN) + Math.max(0, events.length - MOST_SHOWN);
  const found = caseText(explanation);
  const lines = [
    `${explanationTitle(explanation)}: ${verdictLines(explanation).join("\n")}`,
    ...culprits
      .slice(0, MOST_SHOWN)
      .flatMap((culprit) => [
        `\n${placeText(culprit)}: ${headlineOf(culprit)}`,
        ...frame(culprit),
        ...detailsOf(culprit).map((line) => `  ${line}`),
      ]),
    ...(culprits.length > 0 ? [""] : []),
    ...events
      .slice(0, MOST_SHOWN)
      .map((event) => `${passed ? "Harmless" : "Also"}: ${placeText(event)}: ${headlineOf(event)}`),
    ...(hidden > 0 ? [`--json shows ${hidden} more.`] : []),
    ...remarksOf(explanation),
    ...(failures > 0 && found.length <= LONGEST_CASE ? [`The case: ${found}`] : []),
  ];
  return printable(lines.join("\n").trimEnd());
}

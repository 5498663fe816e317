import { existsSync, readFileSync } from "node:fs";
import type { Case } from "../../core/case.js";
import { errorRecord, LastbitError } from "../../core/error.js";
import type { Explanation } from "../../explain/explain.js";
import { familyNames, isFamilyPath } from "../../properties/catalogue/index.js";
import { overridden } from "../../properties/judge/fields.js";
import type { Outcome } from "../../properties/verify/report.js";
import { endProgress, show, startProgress } from "../context.js";
import type { Arguments } from "../input/flags.js";
import { parseJson } from "../input/json.js";
import { type Input, noCasesIn, readInputs, type SourceOptions } from "../input/sources.js";
import { limitsOf } from "../options/index.js";
import { requireSafeOutputs } from "../output/destinations.js";
import { discardOldReports, writeReports } from "../reports/files.js";
import { type CommandOptions, plan, runGroups, settingsOf } from "../suites/run.js";
import { type ExplainedCase, explanationText } from "../text/explanation-text.js";
import { overridesOf } from "../workers/case-batch.js";
import { type Explainer, explainerFor } from "./explainer.js";

export type ExplainFlags = CommandOptions & SourceOptions;

/** Whether a word without flags is a family to search. One that is no file is, so that a slip gets a suggestion. */
function namesSuite(source: string): boolean {
  // A JSON file may hold cases too, and each of those names its family.
  if (/\.json$/i.test(source) && existsSync(source))
    return !/"family"\s*:/.test(readFileSync(source, "utf8"));
  if (isFamilyPath(source)) return true;
  return familyNames().includes(source) || (!existsSync(source) && /^[a-z][\w-]*$/i.test(source));
}

/** A suite's shrunk counterexample or, if it passed, the case that came closest to the claim. */
async function explainOutcome(
  { suite, tally, fault }: Outcome,
  explainer: Explainer,
): Promise<ExplainedCase> {
  const { name, family, problem } = suite;
  const record = fault?.counterexample ?? tally.closest?.record;
  const { runs, failures, failuresByShape } = tally;
  const search = {
    ...(name !== undefined && { name }),
    runs,
    failures,
    ...(failures > 0 && { failuresByShape }),
  };
  const error = fault?.error ?? { code: "out-of-range", message: "every case was discarded as out of range" };
  if (record === undefined || (tally.unanswered?.isFatal === true && fault?.error))
    return { family, problem, ...record, error, culprits: [], ...search };
  const explanation = await explainer(record);
  if (!explanation.error || !fault || fault.error) return { ...explanation, ...search };
  // The case is in the claim's domain, so to refuse it is to fail.
  const { error: _error, ...refused } = explanation;
  return { ...refused, passed: false, reason: fault.reason, verdict: "inaccurate", ...search };
}

async function* explainSuites(
  families: readonly string[],
  flags: ExplainFlags,
): AsyncGenerator<ExplainedCase> {
  const [listed, command] = await settingsOf(families, flags);
  for (const suite of listed)
    requireSafeOutputs(suite.families, { ...suite, baseline: command.baseline, ...flags });
  const withoutGrowth = listed.map((options) => ({ ...options, growth: false, isHeldToClaim: true }));
  for (const group of await plan(withoutGrowth, command)) {
    const total = group.suites.reduce((sum, { runs }) => sum + runs, 0);
    const { explainer, close } = await explainerFor(group.options, limitsOf(command));
    try {
      startProgress("cases", total);
      for await (const outcome of runGroups([group], command)) yield explainOutcome(outcome, explainer);
      endProgress();
    } finally {
      await close();
    }
  }
}

async function explainInput(
  input: Input,
  overrides: Partial<Case>,
  explainer: Explainer,
): Promise<Explanation> {
  if ("failure" in input) return { ...input.failure, culprits: [] } as unknown as Explanation;
  let explanation: Explanation;
  try {
    explanation = await explainer(overridden(parseJson(input.json), overrides));
  } catch (thrown) {
    explanation = { error: errorRecord(thrown), culprits: [] } as unknown as Explanation;
  }
  const { error } = explanation;
  if (error === undefined || input.where === undefined) return explanation;
  return { ...explanation, error: { ...error, message: `${input.where}: ${error.message}` } };
}

async function* explainCases(given: Arguments, flags: ExplainFlags): AsyncGenerator<ExplainedCase> {
  if (flags.config !== undefined)
    throw new LastbitError("invalid-input", "the config file names the families, so the command line cannot");
  if (flags.problem?.includes(","))
    throw new LastbitError(
      "invalid-input",
      "cases take one --problem; only a search of families takes several",
    );
  const overrides = overridesOf(flags);
  let count = 0;
  const { explainer, close } = await explainerFor(flags, limitsOf(flags));
  try {
    for await (const inputs of readInputs(given, flags)) {
      for (const input of inputs) yield explainInput(input, overrides, explainer);
      count += inputs.length;
    }
  } finally {
    await close();
  }
  if (count === 0) throw noCasesIn(given);
}

export async function* runExplain(given: Arguments, flags: ExplainFlags): AsyncGenerator<ExplainedCase> {
  const [flag] = given.flags.keys();
  if (flag !== undefined && (given.operands.length === 0 || flags.problem === undefined))
    throw new LastbitError(
      "invalid-input",
      `unknown option --${flag}; a parameter needs a family and --problem`,
    );
  const reported: ExplainedCase[] = [];
  let gap = "";
  const areFamilies = flag === undefined && given.cases === undefined && given.operands.every(namesSuite);
  for await (const explanation of areFamilies
    ? explainSuites(given.operands, flags)
    : explainCases(given, flags)) {
    if (gap === "") discardOldReports(flags);
    yield explanation;
    await show(() => gap + explanationText(explanation));
    gap = "\n";
    if (flags.report) reported.push(explanation);
  }
  if (flags.report)
    await writeReports(flags.report, (await import("../reports/explain-sheet.js")).explainSheet(reported));
}

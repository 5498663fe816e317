import type { Given, Grade, Measure, Precision } from "../../core/case.js";
import { type Claim, epsilonOf, epsilonText, HRA } from "../catalogue/declarations/claim.js";
import type { Family } from "../catalogue/declarations/family.js";
import { loadFamily } from "../catalogue/index.js";
import type { MatrixClass } from "../catalogue/matrix/classes/index.js";
import { FIRST_DRAWS } from "../generators/draws.js";
import { hasOwnLimit } from "../judge/grading/rule.js";
import { isStabilityMeasure } from "../judge/stability.js";
import { type Coverage, coverageReport } from "./coverage.js";
import type { Fault } from "./fault.js";
import { type Grading, gradingOf } from "./grading.js";
import { type Growth, growthOf } from "./growth.js";
import { isUnread } from "./marks.js";
import { type Regression, regressionIn } from "./regression.js";
import { methodName, ruleOf, type Suite } from "./suite.js";

import type { Tally } from "./tally.js";
import { shareOfClaim } from "./trial.js";

/** The outcome of `verify` for one family and problem. */
export interface Report extends Partial<Fault>, Partial<Grading> {
  /** The suite's name in a config file. */
  readonly name?: string;
  readonly family: string;
  readonly problem: string;
  readonly method?: string;
  /** The suite's own measure, and the fields that its program is given: these too tell suites apart. */
  readonly measure?: Measure;
  readonly give?: readonly Given[];
  readonly class?: MatrixClass;
  /** The least grade that passes, where the claim does not decide. */
  readonly require?: Grade;
  readonly passed: boolean;
  /** A signal ended the run first. The figures are those so far, and the suite has not passed. */
  readonly cutShort?: boolean;
  /** Cases drawn and judged, and cases left out because the truth is beyond the range. */
  readonly runs: number;
  readonly discarded: number;
  /** Further cases judged: while climbing toward larger errors, and from a baseline. */
  readonly extra: number;
  readonly failures: number;
  /** Cases that the program refused, which are not among the runs. */
  readonly refused?: number;
  /** Cases on which it crashed or hung, which are not either. */
  readonly halted?: number;
  /** Runs whose limit allowed nearly any answer. */
  readonly unclaimed?: number;
  readonly failuresByShape?: Readonly<Record<string, number>>;
  /** The largest error in units of ε, and the largest share of its allowance that any error took. */
  readonly worst: number;
  readonly shareOfClaim: number;
  readonly claim: string;
  readonly basis?: Claim["basis"];
  readonly precision?: Precision;
  readonly seed: number;
  /** The version of the generators. */
  readonly draws?: number;
  /** The problem takes tall or wide matrices too, but none was judged. */
  readonly allSquare?: true;
  /** For each parameter that has a range, the least and the largest value that was judged. */
  readonly covered?: Coverage["extents"];
  readonly growth?: Growth;
  /** The run had a baseline with no errors of this suite, which was thus held to its claim alone. */
  readonly lacksBaseline?: boolean;
  /** What the baseline has of this suite, and what has been lost since. */
  readonly baseline?: { readonly worst?: number; readonly grade?: Grade };
  readonly regression?: Regression;
  /** The problem's further methods. `passed` covers them too. */
  readonly otherMethods?: readonly Report[];
}

/** In a short suite a few unlucky draws are not yet "most". */
const DISCARDS_BY_CHANCE = 40;
const UNCLAIMED_BY_CHANCE = 20;

function claimOf(suite: Suite, family: Family, isOutside: boolean): Pick<Report, "claim" | "basis"> {
  const { tolerance, measure, precision } = suite;
  const measured = (bound: string): string =>
    measure && measure !== "relative" ? `${bound} ${measure}` : bound;
  if (suite.require && !hasOwnLimit(suite) && (suite.class || suite.require !== "hra"))
    return { claim: suite.require };
  if (typeof tolerance === "string") return { claim: measured(tolerance) };
  if (tolerance !== undefined) return { claim: measured(epsilonText(tolerance / epsilonOf(precision))) };
  const claim = isStabilityMeasure(measure)
    ? undefined
    : family.methods[suite.problem]?.[methodName(suite, family) ?? ""]?.claim;
  if (claim === undefined) return { claim: measured(HRA.statement) };
  if (!isOutside) return { claim: claim.statement, basis: claim.basis };
  return {
    claim:
      claim.statement === claim.sharperThanHra
        ? measured(HRA.statement)
        : `max(${claim.statement}, ${HRA.statement})`,
  };
}

/** Everything that is known of a suite, or of one shard's part of it. It is plain data, so that shards can be merged. */
export interface Outcome {
  readonly suite: Suite;
  readonly tally: Tally;
  readonly fault?: Fault;
  readonly isOutside: boolean;
  readonly cutShort?: boolean;
}

/** A program whose answers cannot be read has no grade, and fails whatever is required. Version 1 keeps its reason. */
function unlessUnread(
  fault: Fault | undefined,
  { marks }: Tally,
  suite: Suite,
  family: Family,
): Fault | undefined {
  if (!marks || !isUnread(marks) || (fault && suite.draws === FIRST_DRAWS)) return fault;
  const forms = family.problems[suite.problem].ladder?.forms;
  const flaw = marks.losses.stable?.reason ?? "";
  const known = forms === undefined ? "" : `. The forms that are read: ${forms}`;
  const shown = fault?.reason ?? flaw;
  return {
    ...fault,
    reason: `the answers are in a form that is not read, so there is no grade: ${shown}${known}`,
  };
}

/** Each answer may pass by itself, but a caller could not tell how to read the next. */
function mixedConventions({ marks }: Tally): Fault | undefined {
  const counts = Object.entries(marks?.conventions ?? {}).map(([name, count]) => `${name} on ${count}`);
  return counts.length > 1
    ? {
        reason: `the answers keep to no one convention, so there is no grade: ${counts.join(" and ")} of the cases`,
      }
    : undefined;
}

export async function reportOn({
  suite,
  tally,
  fault: found,
  isOutside,
  cutShort,
}: Outcome): Promise<Report> {
  const family = await loadFamily(suite.family);
  const { runs, discarded, extra, failures, failuresByShape, closest, samples } = tally;
  const isMostlyDiscarded = discarded > Math.max(runs, DISCARDS_BY_CHANCE) || (runs === 0 && discarded > 0);
  const reason = `most cases were discarded as out of range: ${discarded} of ${runs + discarded}`;
  const unfinished = cutShort ? { reason: `cut short after ${runs} cases, of which none failed` } : undefined;
  const { unclaimed = 0, halted = 0 } = tally;
  const isMostlyUnclaimed =
    unclaimed > runs / 2 &&
    (unclaimed > UNCLAIMED_BY_CHANCE || (unclaimed === runs && (isOutside || hasOwnLimit(suite))));
  const hollow = isMostlyUnclaimed
    ? { reason: `most cases were unclaimed: the limit allows nearly any answer on ${unclaimed} of ${runs}` }
    : undefined;
  const fault =
    unlessUnread(found, tally, suite, family) ??
    mixedConventions(tally) ??
    unfinished ??
    (isMostlyDiscarded ? { reason } : hollow);
  const grading = fault && !found ? undefined : await gradingOf(suite, family, tally, found);
  const regression = found && regressionIn(suite, tally);
  const roundings = samples.flatMap(({ roundingAlone }) => roundingAlone ?? []);
  return {
    ...(suite.name !== undefined && { name: suite.name }),
    family: suite.family,
    problem: suite.problem,
    ...(!isOutside && { method: methodName(suite, family) }),
    ...(suite.measure && { measure: suite.measure }),
    ...(suite.give?.length && { give: suite.give }),
    ...(suite.class && { class: suite.class }),
    ...ruleOf(suite, family),
    passed: fault === undefined,
    ...grading,
    ...(cutShort && { cutShort }),
    runs,
    discarded,
    extra,
    failures,
    ...(tally.refused > 0 && { refused: tally.refused }),
    ...(halted > 0 && runs > 0 && { halted }),
    ...(unclaimed > 0 && { unclaimed }),
    ...(failures > 0 && { failuresByShape }),
    worst: Math.max(0, ...Object.values(tally.worstByOrder)),
    shareOfClaim: closest ? shareOfClaim(closest.verdict) : 0,
    ...claimOf(suite, family, isOutside),
    ...(suite.precision && { precision: suite.precision }),
    seed: suite.seed,
    draws: suite.draws,
    ...coverageReport(tally.coverage, suite, family),
    ...(roundings.length > 0 && { roundingAlone: Math.max(...roundings) }),
    ...(samples.length > 0 && {
      growth: growthOf(tally, epsilonOf(suite.precision), grading?.grade === "wrong"),
    }),
    ...(suite.lacksBaseline && { lacksBaseline: true }),
    ...(suite.baseline && { baseline: { worst: suite.baseline.worst, grade: suite.baseline.grade } }),
    ...(regression && { regression }),
    ...fault,
  };
}

/** Whether a suite was cut short before it had shown a fault. */
export function isUnfinished({ cutShort, counterexample }: Report): boolean {
  return cutShort === true && counterexample === undefined;
}

/** One record for a problem with several methods. A failing method leads it; otherwise the default does. */
export function joinReports(reports: readonly Report[]): Report {
  const lead =
    reports.find((report) => !report.passed && !isUnfinished(report)) ??
    reports.find(isUnfinished) ??
    reports[0];
  return reports.length === 1 ? lead : { ...lead, otherMethods: reports.filter((report) => report !== lead) };
}

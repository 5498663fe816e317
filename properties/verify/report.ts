import type { Case, Given, Measure, Precision } from "../../core/case.js";
import { type ErrorRecord, errorRecord } from "../../core/error.js";
import { DEFAULT_DIGITS } from "../../oracle/numbers/rounding.js";
import { writeTruth } from "../catalogue/answers/truth.js";
import { type Claim, epsilonOf, epsilonText, HRA } from "../catalogue/declarations/claim.js";
import type { Family } from "../catalogue/declarations/family.js";
import { loadFamily } from "../catalogue/index.js";
import type { MatrixClass } from "../catalogue/matrix/classes/index.js";
import { questionOf } from "../judge/ask.js";
import { isStabilityMeasure, needsTruth } from "../judge/stability.js";
import { isJudged, type Trial } from "../judge/trial.js";
import { verdictOf } from "../judge/verdict.js";
import { type Coverage, coverageReport } from "./coverage.js";
import { type Growth, growthOf } from "./growth.js";
import { type Retrial, shrink } from "./shrink.js";
import { methodName, type Suite } from "./suite.js";
import type { Closest, Missing, Tally } from "./tally.js";
import { limited, shareOfClaim } from "./trial.js";

/** What went wrong in a suite. */
export interface Fault {
  readonly reason: string;
  /** Shrunk. It holds no result, so that `check` asks the algorithm again. */
  readonly counterexample?: Case;
  /** What the algorithm gave for the counterexample. */
  readonly result?: unknown;
  /** From the command line: the command that replays the counterexample. */
  readonly replay?: string;
  /** Likewise, the command that says where its digits went. */
  readonly explain?: string;
  /** Why the oracle or the program gave no answer to the counterexample. */
  readonly error?: ErrorRecord;
}

/** The outcome of `verify` for one family and problem. */
export interface Report extends Partial<Fault> {
  /** The suite's name in a config file. */
  readonly name?: string;
  readonly family: string;
  readonly problem: string;
  readonly method?: string;
  /** The suite's own measure, and the fields that its program is given: these too tell suites apart. */
  readonly measure?: Measure;
  readonly give?: readonly Given[];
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
  readonly class?: MatrixClass;
  /** The problem takes tall or wide matrices too, but none was judged. */
  readonly allSquare?: true;
  /** For each parameter that has a range, the least and the largest value that was judged. */
  readonly covered?: Coverage["extents"];
  /** The largest error, in ε, that rounding the given matrix caused before the program started. */
  readonly roundingAlone?: number;
  readonly growth?: Growth;
  /** The run had a baseline with no errors of this suite, which was thus held to its claim alone. */
  readonly lacksBaseline?: boolean;
  /** The problem's further methods. `passed` covers them too. */
  readonly otherMethods?: readonly Report[];
}

/** Shrinking drifts toward the edge of the claim. It stops at this multiple, where the fault is beyond doubt. */
const CONVINCING_SHARE = 16;

/** In a short suite a few unlucky draws are not yet "most". */
const DISCARDS_BY_CHANCE = 40;

function claimOf(suite: Suite, family: Family, isOutside: boolean): Pick<Report, "claim" | "basis"> {
  const { tolerance, measure, precision } = suite;
  const measured = (bound: string): string =>
    measure && measure !== "relative" ? `${bound} ${measure}` : bound;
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

async function inaccuracy(suite: Suite, family: Family, closest: Closest, retrial: Retrial): Promise<Fault> {
  const least = Math.min(shareOfClaim(closest.verdict), CONVINCING_SHARE);
  const isWithinClaim = closest.verdict.limit !== undefined;
  const showsFault = (trial: Trial): boolean =>
    trial.outcome === "failed" && shareOfClaim(verdictOf(trial)) >= (isWithinClaim ? least / 2 : least);
  const shrunk = closest.draw && (await shrink(suite, family, closest.draw, showsFault, retrial));
  const { record, verdict, result } = isJudged(shrunk)
    ? { ...shrunk, verdict: verdictOf(shrunk), record: shrunk.question.record }
    : closest;
  const question = await questionOf(record);
  const expect =
    needsTruth(question) && limited(suite, () => writeTruth(question.truth(DEFAULT_DIGITS), DEFAULT_DIGITS));
  // `check` knows no baseline, so the case carries the limit that it broke.
  const stricter = verdict.limit !== undefined && {
    tolerance: verdict.limit * epsilonOf(suite.precision),
    measure: verdict.measure,
  };
  return {
    reason: verdict.reason ?? "",
    counterexample: { ...record, ...stricter, ...(needsTruth(question) && { expect }) },
    result,
  };
}

/** A crash or a hang costs too much to repeat, but a refusal can be shrunk like a wrong answer. */
async function silence(suite: Suite, family: Family, missing: Missing, retrial: Retrial): Promise<Fault> {
  const showsFault = (trial: Trial): boolean => trial.outcome === "unanswered" && !trial.isFatal;
  const shrunk =
    missing.draw && !missing.isFatal
      ? await shrink(suite, family, missing.draw, showsFault, retrial)
      : undefined;
  const { record, error } =
    shrunk?.outcome === "unanswered" ? { ...shrunk, error: errorRecord(shrunk.thrown) } : missing;
  return { reason: error.message, error, counterexample: record };
}

/** The shrunk case behind a tally's failure, if it has one. A wrong answer outranks a missing one. */
export async function faultIn(
  suite: Suite,
  { closest, unanswered }: Tally,
  retrial: Retrial,
): Promise<Fault | undefined> {
  const family = await loadFamily(suite.family);
  if (closest && !closest.verdict.passed) return inaccuracy(suite, family, closest, retrial);
  return unanswered && silence(suite, family, unanswered, retrial);
}

/** Everything that is known of a suite, or of one shard's part of it. It is plain data, so that shards can be merged. */
export interface Outcome {
  readonly suite: Suite;
  readonly tally: Tally;
  readonly fault?: Fault;
  readonly isOutside: boolean;
  readonly cutShort?: boolean;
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
  const fault = found ?? unfinished ?? (isMostlyDiscarded ? { reason } : undefined);
  const roundings = samples.flatMap(({ roundingAlone }) => roundingAlone ?? []);
  return {
    ...(suite.name !== undefined && { name: suite.name }),
    family: suite.family,
    problem: suite.problem,
    ...(!isOutside && { method: methodName(suite, family) }),
    ...(suite.measure && { measure: suite.measure }),
    ...(suite.give?.length && { give: suite.give }),
    passed: fault === undefined,
    ...(cutShort && { cutShort }),
    runs,
    discarded,
    extra,
    failures,
    ...(tally.refused > 0 && { refused: tally.refused }),
    ...(failures > 0 && { failuresByShape }),
    worst: Math.max(0, ...Object.values(tally.worstByOrder)),
    shareOfClaim: closest ? shareOfClaim(closest.verdict) : 0,
    ...claimOf(suite, family, isOutside),
    ...(suite.precision && { precision: suite.precision }),
    seed: suite.seed,
    draws: suite.draws,
    ...(suite.class && { class: suite.class }),
    ...coverageReport(tally.coverage, suite, family),
    ...(roundings.length > 0 && { roundingAlone: Math.max(...roundings) }),
    ...(samples.length > 0 && { growth: growthOf(tally, epsilonOf(suite.precision)) }),
    ...(suite.lacksBaseline && { lacksBaseline: true }),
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

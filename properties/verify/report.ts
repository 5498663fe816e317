import type { Case, Given, Grade, Measure, Precision } from "../../core/case.js";
import { type ErrorRecord, errorRecord } from "../../core/error.js";
import { DEFAULT_DIGITS } from "../../oracle/numbers/rounding.js";
import { JUDGING_DIGITS, writeTruth } from "../catalogue/answers/truth.js";
import { type Claim, epsilonOf, epsilonText, HRA } from "../catalogue/declarations/claim.js";
import type { Family } from "../catalogue/declarations/family.js";
import { loadFamily } from "../catalogue/index.js";
import type { MatrixClass } from "../catalogue/matrix/classes/index.js";
import { questionOf } from "../judge/ask.js";
import { errorOfRounding } from "../judge/given.js";
import { hasOwnLimit, isByLadder } from "../judge/grading/rule.js";
import type { Question } from "../judge/question.js";
import { isStabilityMeasure, needsTruth } from "../judge/stability.js";
import { isJudged, type Judged, type Trial } from "../judge/trial.js";
import { verdictOf } from "../judge/verdict.js";
import { type Coverage, coverageReport } from "./coverage.js";
import { type Grading, gradingOf } from "./grading.js";
import { type Growth, growthOf } from "./growth.js";
import { type Exhibit, gradeIn } from "./marks.js";
import { type Retrial, shrink } from "./shrink.js";
import { methodName, ruleOf, type Suite } from "./suite.js";
import type { Closest, Missing, Tally } from "./tally.js";
import { limited, orNothing, shareOfClaim } from "./trial.js";

/** A remedy that was tried, for a program that is right by another convention. */
export interface Hint {
  readonly convention: string;
  readonly text: string;
  /** What to add to the command line, in place of any `--call`. Missing where only the program can be changed. */
  readonly flags?: string;
}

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
  readonly hint?: Hint;
  /** Why the oracle or the program gave no answer to the counterexample. */
  readonly error?: ErrorRecord;
  /** The error, in ε, that rounding the given matrix caused before the program started: the largest, or the counterexample's. */
  readonly roundingAlone?: number;
}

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
  /** The problem's further methods. `passed` covers them too. */
  readonly otherMethods?: readonly Report[];
}

/** Shrinking drifts toward the edge of the claim. It stops at this multiple, where the fault is beyond doubt. */
const CONVINCING_SHARE = 16;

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

/** The figure of the counterexample itself: a climb or a shrink may end far from the cases that were drawn. */
function roundingOf(question: Question, suite: Suite): Pick<Fault, "roundingAlone"> {
  if (!question.record.given || !needsTruth(question) || isByLadder(question)) return {};
  const roundingAlone = orNothing(suite, () => errorOfRounding(question, question.truth(JUDGING_DIGITS)));
  return roundingAlone === undefined ? {} : { roundingAlone };
}

async function faultAt(
  suite: Suite,
  { record, verdict, result }: Pick<Closest, "record" | "verdict" | "result">,
): Promise<Fault> {
  const question = await questionOf(record);
  const hasExpect = needsTruth(question) && !isByLadder(question);
  const expect =
    hasExpect && limited(suite, () => writeTruth(question.truth(DEFAULT_DIGITS), DEFAULT_DIGITS));
  // `check` knows no baseline, so the case carries the limit that it broke.
  const stricter = verdict.limit !== undefined && {
    tolerance: verdict.limit * epsilonOf(suite.precision),
    measure: verdict.measure,
  };
  return {
    reason: verdict.reason ?? "",
    counterexample: { ...record, ...stricter, ...(hasExpect && { expect }) },
    result,
    ...roundingOf(question, suite),
  };
}

const asFinding = (trial: Judged): Pick<Closest, "record" | "verdict" | "result"> => ({
  ...trial,
  verdict: verdictOf(trial),
  record: trial.question.record,
});

async function inaccuracy(suite: Suite, family: Family, closest: Closest, retrial: Retrial): Promise<Fault> {
  const least = Math.min(shareOfClaim(closest.verdict), CONVINCING_SHARE);
  const isWithinClaim = closest.verdict.limit !== undefined;
  const showsFault = (trial: Trial): boolean =>
    trial.outcome === "failed" && shareOfClaim(verdictOf(trial)) >= (isWithinClaim ? least / 2 : least);
  const shrunk = closest.draw && (await shrink(suite, family, closest.draw, showsFault, retrial));
  return faultAt(suite, isJudged(shrunk) ? asFinding(shrunk) : closest);
}

/** A wrong formula is shown on a plain case, where no one can blame the conditioning. */
async function wrongness(suite: Suite, family: Family, exhibit: Exhibit, retrial: Retrial): Promise<Fault> {
  const { draw, result, standing } = exhibit;
  const showsFault = (trial: Trial): boolean =>
    trial.outcome !== "discarded" && trial.standing?.isSuspect === true;
  const shrunk =
    draw && standing.isSteady && result !== undefined
      ? await shrink(suite, family, draw, showsFault, retrial)
      : undefined;
  if (isJudged(shrunk)) return faultAt(suite, asFinding(shrunk));
  if (shrunk?.outcome === "unanswered")
    return { reason: errorRecord(shrunk.thrown).message, counterexample: shrunk.record };
  return unshrunk(exhibit);
}

/** A crash or a hang costs too much to repeat, but a refusal can be shrunk like a wrong answer. */
async function silence(suite: Suite, family: Family, missing: Missing, retrial: Retrial): Promise<Fault> {
  const showsFault = (trial: Trial): boolean =>
    trial.outcome === "unanswered" && !trial.isFatal && !(suite.require && trial.standing?.isVoid);
  const shrunk =
    missing.draw && !missing.isFatal && !missing.hasHalted
      ? await shrink(suite, family, missing.draw, showsFault, retrial)
      : undefined;
  const { record, error } =
    shrunk?.outcome === "unanswered" ? { ...shrunk, error: errorRecord(shrunk.thrown) } : missing;
  return { reason: error.message, error, counterexample: record };
}

/** The case behind a tally's failure, if it has one. A wrong answer outranks a missing one. */
export function blamedIn(
  { require: required }: Suite,
  { closest, unanswered, marks, runs }: Tally,
): Exhibit | Closest | Missing | undefined {
  const found = required && required !== "wrong" && marks && runs > 0 ? gradeIn(marks) : undefined;
  if (found?.grade === "wrong") return found.exhibit;
  return closest && !closest.verdict.passed ? closest : unanswered;
}

/** That case as it was found: a shard may not have known that the whole run would blame it. */
export function unshrunk(blamed: Exhibit | Closest | Missing): Fault {
  if ("error" in blamed)
    return { reason: blamed.error.message, error: blamed.error, counterexample: blamed.record };
  const { record, result } = blamed;
  if ("verdict" in blamed) return { reason: blamed.verdict.reason ?? "", counterexample: record, result };
  // On one case kept noise is no fault, so the case asks for the rung that it does lose.
  const counterexample = blamed.standing.isSteady
    ? record
    : ({ ...record, require: "componentwise" } as const);
  return { reason: blamed.reason, counterexample, result };
}

/** That case, shrunk. */
export async function faultIn(suite: Suite, tally: Tally, retrial: Retrial): Promise<Fault | undefined> {
  const blamed = blamedIn(suite, tally);
  if (blamed === undefined) return undefined;
  const family = await loadFamily(suite.family);
  if ("standing" in blamed) return wrongness(suite, family, blamed, retrial);
  return "verdict" in blamed
    ? inaccuracy(suite, family, blamed, retrial)
    : silence(suite, family, blamed, retrial);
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
  const { unclaimed = 0, halted = 0 } = tally;
  const isMostlyUnclaimed =
    unclaimed > runs / 2 &&
    (unclaimed > UNCLAIMED_BY_CHANCE || (unclaimed === runs && (isOutside || hasOwnLimit(suite))));
  const hollow = isMostlyUnclaimed
    ? { reason: `most cases were unclaimed: the limit allows nearly any answer on ${unclaimed} of ${runs}` }
    : undefined;
  const fault = found ?? unfinished ?? (isMostlyDiscarded ? { reason } : hollow);
  const grading = fault && !found ? undefined : await gradingOf(suite, family, tally);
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

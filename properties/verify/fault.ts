/** Which case a failed suite is blamed on, and that case shrunk. */

import type { Case } from "../../core/case.js";
import { type ErrorRecord, errorRecord } from "../../core/error.js";
import { DEFAULT_DIGITS } from "../../oracle/numbers/rounding.js";
import { JUDGING_DIGITS, writeTruth } from "../catalogue/answers/truth.js";
import { epsilonOf } from "../catalogue/declarations/claim.js";
import type { Family } from "../catalogue/declarations/family.js";
import { loadFamily } from "../catalogue/index.js";
import { FIRST_DRAWS } from "../generators/draws.js";
import { questionOf } from "../judge/ask.js";
import { errorOfRounding } from "../judge/given.js";
import { causeOf } from "../judge/grading/grade.js";
import { hasOwnLimit, isByLadder } from "../judge/grading/rule.js";
import { higherOf, isAtLeast } from "../judge/grading/rungs.js";
import type { Question } from "../judge/question.js";
import { needsTruth } from "../judge/stability.js";
import { isJudged, type Judged, type Trial } from "../judge/trial.js";
import { verdictOf } from "../judge/verdict.js";
import { type Exhibit, gradeIn } from "./marks.js";
import { fallIn } from "./regression.js";
import { type Retrial, shrink } from "./shrink.js";
import type { Suite } from "./suite.js";
import type { Closest, Missing, Tally } from "./tally.js";
import { finiteFigure, limited, shareOfClaim } from "./trial.js";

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
  /** For a module or a call: a script in its language that prints the right answer and its own, without lastbit. */
  readonly reproducer?: string;
  /** What running a small failing case again at other scales showed. */
  readonly cause?: string;
  /** Why the oracle or the program gave no answer to the counterexample. */
  readonly error?: ErrorRecord;
  /** The error, in ε, that rounding the given matrix caused before the program started: the largest, or the counterexample's. */
  readonly roundingAlone?: number;
}

/** Shrinking drifts toward the edge of the claim. It stops at this multiple, where the fault is beyond doubt. */
const CONVINCING_SHARE = 16;

/** The figure of the counterexample itself: a climb or a shrink may end far from the cases that were drawn. */
function roundingOf(question: Question, suite: Suite): Pick<Fault, "roundingAlone"> {
  if (!question.record.given || !needsTruth(question) || isByLadder(question)) return {};
  const roundingAlone = finiteFigure(suite, () => errorOfRounding(question, question.truth(JUDGING_DIGITS)));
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
  // `check` knows no baseline, so the case carries the limit that it broke. A tolerance would take it off its ladder.
  const stricter =
    verdict.limit !== undefined &&
    (isByLadder(question)
      ? { baselineLimit: verdict.limit }
      : { tolerance: verdict.limit * epsilonOf(suite.precision), measure: verdict.measure });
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
async function silence(
  suite: Suite,
  family: Family,
  missing: Missing,
  retrial: Retrial,
  isGraded: boolean,
): Promise<Fault> {
  const showsFault = (trial: Trial): boolean =>
    trial.outcome === "unanswered" && !trial.isFatal && !(suite.require && trial.standing?.isVoid);
  const shrunk =
    missing.draw && !missing.isFatal && !missing.hasHalted
      ? await shrink(suite, family, missing.draw, showsFault, retrial)
      : undefined;
  const { record, error } =
    shrunk?.outcome === "unanswered" ? { ...shrunk, error: errorRecord(shrunk.thrown) } : missing;
  // Where a grade is required, a program that answers only some cases has missed it, and that is a verdict.
  return { reason: error.message, ...(!isGraded && { error }), counterexample: record };
}

/** The case behind a tally's failure, if it has one. A wrong answer outranks a missing one. */
export function blamedIn(
  suite: Suite,
  { closest, unanswered, marks, runs }: Tally,
): Exhibit | Closest | Missing | undefined {
  const { require: required } = suite;
  const found = required && marks && runs > 0 ? gradeIn(marks) : undefined;
  if (found?.grade === "wrong" && required !== "wrong") return found.exhibit;
  // A grade under `stable` is the run's and not a case's, and it covers refusals.
  const isLenient = found && !isAtLeast(required ?? "hra", "stable") && !hasOwnLimit(suite);
  if (isLenient && closest?.verdict.limit === undefined && !unanswered?.isFatal) return undefined;
  if (!closest || closest.verdict.passed) return unanswered;
  // The summary tells of a wrong formula, so the counterexample shows that, and not the largest rounding error.
  const wrong = marks?.suspects.find(
    ({ standing, draw, result }) => standing.isSteady && draw && result !== undefined,
  );
  return wrong && suite.draws !== FIRST_DRAWS && !hasOwnLimit(suite) ? wrong : closest;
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

/** Whether the suite would pass but for its baseline, so that a new baseline may accept its figures. */
export function keepsItsRule(suite: Suite, tally: Tally): boolean {
  const { closest, isBroken } = tally;
  const verdict =
    closest?.verdict.limit === undefined
      ? closest?.verdict
      : { ...closest.verdict, passed: !isBroken, limit: undefined };
  return blamedIn(suite, { ...tally, closest: closest && verdict && { ...closest, verdict } }) === undefined;
}

/** `check` knows no baseline, so the case asks for the grade that it lost. On one case kept noise loses only the upper rungs. */
export function faultOfFall(suite: Suite, tally: Tally): Fault | undefined {
  const fall = fallIn(suite, tally);
  if (fall === undefined) return undefined;
  const { record, reason, result, standing } = fall.exhibit;
  const require = standing.keepsNoise ? higherOf(fall.before, "componentwise") : fall.before;
  return { reason, counterexample: { ...record, require }, result };
}

/** That case, shrunk. */
async function shrunkFault(
  suite: Suite,
  tally: Tally,
  blamed: Exhibit | Closest | Missing,
  retrial: Retrial,
): Promise<Fault> {
  const family = await loadFamily(suite.family);
  if ("standing" in blamed) return wrongness(suite, family, blamed, retrial);
  return "verdict" in blamed
    ? inaccuracy(suite, family, blamed, retrial)
    : silence(
        suite,
        family,
        blamed,
        retrial,
        suite.require !== undefined && tally.runs > 0 && (tally.marks?.failures ?? 0) > 0,
      );
}

export async function faultIn(suite: Suite, tally: Tally, retrial: Retrial): Promise<Fault | undefined> {
  const blamed = blamedIn(suite, tally);
  if (blamed === undefined) return faultOfFall(suite, tally);
  const fault = await shrunkFault(suite, tally, blamed, retrial);
  const exhibit = suite.class && !tally.halted && tally.marks ? gradeIn(tally.marks).exhibit : undefined;
  if (exhibit?.standing.lost !== "stable" || (await retrial.isInterrupted?.())) return fault;
  const terms = { program: retrial.program, limits: suite.limits };
  const cause = await causeOf(await questionOf(exhibit.record), exhibit.standing, terms);
  return cause ? { ...fault, cause } : fault;
}

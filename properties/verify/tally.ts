import type { Case } from "../../core/case.js";
import type { ErrorRecord } from "../../core/error.js";
import type { Verdict } from "../judge/verdict.js";
import { addCoverages, type Coverage } from "./coverage.js";
import { addMarks, type Marks, mergedCounts } from "./marks.js";
import type { Draw } from "./suite.js";
import { shareOfClaim } from "./trial.js";

/** One case that a tally keeps. A stored case has no draw, and comes before run 0. */
export interface Finding {
  readonly run: number;
  readonly draw?: Draw;
  readonly record: Case;
}

export interface Closest extends Finding {
  readonly verdict: Verdict;
  readonly result: unknown;
  /** That of a stored case, which has no draw to tell it. */
  readonly order?: number;
}

export interface Missing extends Finding {
  readonly error: ErrorRecord;
  /** Whether it ended the suite, and whether it was a crash or a hang. */
  readonly isFatal: boolean;
  readonly hasHalted?: boolean;
}

/** A profiled run. */
export interface Sample {
  readonly run: number;
  readonly order: number;
  /** Left out where the matrix is singular, or is no matrix. */
  readonly log10Condition?: number;
  /** In ε. */
  readonly error: number;
  readonly roundingAlone?: number;
  /** The answer failed with a NaN, an infinity or a zero. */
  readonly isOutOfRange?: boolean;
}

/** What some runs showed. Its size does not grow with their number, and tallies add up in any order. */
export interface Tally {
  readonly runs: number;
  readonly discarded: number;
  /** Cases judged beyond the runs: while climbing, and from a baseline. */
  readonly extra: number;
  readonly failures: number;
  readonly refused: number;
  /** Runs whose limit judged nothing, and cases on which the program crashed or hung. A stored shard may lack these. */
  readonly unclaimed?: number;
  readonly halted?: number;
  readonly marks?: Marks;
  /** Where a baseline has a grade, the marks of the cases that are held to it. */
  readonly heldMarks?: Marks;
  /** Some case failed that would fail without a baseline too. */
  readonly isBroken?: boolean;
  /** The largest error at each order, in ε. */
  readonly worstByOrder: Readonly<Record<number, number>>;
  readonly failuresByShape: Readonly<Record<string, number>>;
  readonly samples: readonly Sample[];
  /** Of the runs that were judged. */
  readonly coverage?: Coverage;
  /** The failure, or else the case, whose error is the largest share of its allowance. */
  readonly closest?: Closest;
  /** The same among the cases of the largest order, which has the most to show in a plot. */
  readonly largest?: Closest;
  /** The first case that got no answer. */
  readonly unanswered?: Missing;
}

export const EMPTY_TALLY: Tally = {
  runs: 0,
  discarded: 0,
  extra: 0,
  failures: 0,
  refused: 0,
  worstByOrder: {},
  failuresByShape: {},
  samples: [],
};

/** Positive if the first is the worse. */
export function compareVerdicts(first: Verdict, second: Verdict): number {
  return Number(second.passed) - Number(first.passed) || shareOfClaim(first) - shareOfClaim(second);
}

/** Of two failures a drawn one comes first, since it can be shrunk. */
function compareClosest(first: Closest, second: Closest): number {
  const bothFailed = !first.verdict.passed && !second.verdict.passed;
  return (
    (bothFailed && Number(first.draw !== undefined) - Number(second.draw !== undefined)) ||
    compareVerdicts(first.verdict, second.verdict)
  );
}

function chosen<T extends Finding>(
  first: T | undefined,
  second: T | undefined,
  compare: (a: T, b: T) => number,
): T | undefined {
  if (first === undefined || second === undefined) return first ?? second;
  return (compare(first, second) || second.run - first.run) >= 0 ? first : second;
}

export function addTallies(first: Tally, second: Tally): Tally {
  return {
    runs: first.runs + second.runs,
    discarded: first.discarded + second.discarded,
    extra: first.extra + second.extra,
    failures: first.failures + second.failures,
    refused: first.refused + second.refused,
    unclaimed: (first.unclaimed ?? 0) + (second.unclaimed ?? 0),
    halted: (first.halted ?? 0) + (second.halted ?? 0),
    marks: addMarks(first.marks, second.marks),
    heldMarks: addMarks(first.heldMarks, second.heldMarks),
    isBroken: first.isBroken || second.isBroken,
    worstByOrder: mergedCounts(first.worstByOrder, second.worstByOrder, Math.max),
    failuresByShape: mergedCounts(first.failuresByShape, second.failuresByShape, (a, b) => a + b),
    samples:
      second.samples.length === 0
        ? first.samples
        : [...first.samples, ...second.samples].sort((a, b) => a.run - b.run),
    coverage: addCoverages(first.coverage, second.coverage),
    closest: chosen(first.closest, second.closest, compareClosest),
    largest: chosen(
      first.largest,
      second.largest,
      (a, b) => (a.draw?.order ?? 0) - (b.draw?.order ?? 0) || compareClosest(a, b),
    ),
    unanswered: chosen(first.unanswered, second.unanswered, (a, b) => Number(a.isFatal) - Number(b.isFatal)),
  };
}

import type { Case } from "../../core/case.js";
import { faultIn } from "./fault.js";
import { planSuites, requireKnownOptions, type VerifyOptions } from "./plan.js";
import { joinReports, type Outcome, type Report, reportOn } from "./report.js";
import type { Retrial } from "./shrink.js";
import { runSlice, type Slice } from "./slice.js";
import type { Suite } from "./suite.js";
import { addTallies, EMPTY_TALLY, type Tally } from "./tally.js";

/** Long enough to outweigh the message to a worker and the climb at its end, and short enough to share out. */
const SLICE_RUNS = 100;

export interface Schedule extends Retrial {
  /** Runs slices, here or on a pool, and yields their tallies in the same order. */
  readonly run: (slices: Iterable<Slice>) => AsyncIterable<Tally>;
  /** Once it is aborted, no slice is begun, and the suites that are not yet reported are cut short. */
  readonly signal?: AbortSignal;
  /** Take only every count-th slice, from slice number `index`, counted from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  /** Go on past each suite's `runs`, a slice of each in turn, until this time. */
  readonly deadline?: number;
  readonly storedCases?: (suite: Suite) => readonly Case[];
}

/** Every slice of the suites' own runs, suite by suite. */
export function* slicesOf(suites: readonly Suite[], storedCases?: Schedule["storedCases"]): Generator<Slice> {
  for (const suite of suites) {
    for (let start = 0; start < suite.runs; start += SLICE_RUNS) {
      yield {
        suite,
        start,
        end: Math.min(start + SLICE_RUNS, suite.runs),
        stored: start === 0 ? storedCases?.(suite) : undefined,
      };
    }
  }
}

function* scheduled(
  suites: readonly Suite[],
  { deadline, storedCases }: Schedule,
  isOver: (suite: Suite) => boolean,
): Generator<Slice> {
  yield* slicesOf(suites, storedCases);
  for (let round = 0; deadline !== undefined && !suites.every(isOver); round++) {
    for (const suite of suites) {
      if (Date.now() > deadline) return;
      const start = suite.runs + round * SLICE_RUNS;
      yield { suite, start, end: start + SLICE_RUNS, deadline };
    }
  }
}

/** The outcome of each suite, in order, as soon as its slices are in. */
export async function* outcomesOf(suites: readonly Suite[], schedule: Schedule): AsyncGenerator<Outcome> {
  const { program, shard = { index: 1, count: 1 }, deadline, signal } = schedule;
  const tallies = new Map(suites.map((suite) => [suite, EMPTY_TALLY]));
  const isOver = (suite: Suite): boolean => tallies.get(suite)?.unanswered?.isFatal === true;
  const sent: Suite[] = [];
  function* ownSlices(): Generator<Slice> {
    let place = 0;
    for (const slice of scheduled(suites, schedule, isOver)) {
      if (signal?.aborted) return;
      if (place++ % shard.count !== shard.index - 1 || isOver(slice.suite)) continue;
      sent.push(slice.suite);
      yield slice;
    }
  }
  const outcomeOf = async (suite: Suite): Promise<Outcome> => {
    const tally = tallies.get(suite) ?? EMPTY_TALLY;
    const fault = await faultIn(suite, tally, schedule);
    return {
      suite,
      tally,
      fault,
      isOutside: program !== undefined,
      ...(signal?.aborted && { cutShort: true }),
    };
  };

  let reported = 0;
  for await (const tally of schedule.run(ownSlices())) {
    const suite = sent.shift() as Suite;
    // Slices that were already under way when a suite halted are dropped, so that workers change no figure.
    if (!isOver(suite)) tallies.set(suite, addTallies(tallies.get(suite) ?? EMPTY_TALLY, tally));
    while (deadline === undefined && suites[reported] !== suite) yield outcomeOf(suites[reported++]);
  }
  while (reported < suites.length) yield outcomeOf(suites[reported++]);
}

/** One report for each family and problem, from the outcomes of its methods, which follow one another. */
export async function* reportsOf(
  outcomes: AsyncIterable<Outcome> | Iterable<Outcome>,
): AsyncGenerator<Report> {
  let group: Report[] = [];
  for await (const outcome of outcomes) {
    const report = await reportOn(outcome);
    if (
      group.length > 0 &&
      (outcome.suite.method === undefined ||
        group[0].problem !== report.problem ||
        group[0].family !== report.family ||
        group[0].name !== report.name)
    ) {
      yield joinReports(group);
      group = [];
    }
    group.push(report);
  }
  if (group.length > 0) yield joinReports(group);
}

export function inThisThread(program: Schedule["program"]): Schedule {
  async function* run(slices: Iterable<Slice>): AsyncGenerator<Tally> {
    for (const slice of slices) yield runSlice(slice, program);
  }
  return { run, program };
}

/** Generates hard cases, holds an algorithm to the oracle on each, and shrinks a failure. No family means all. */
export async function verify(
  families: string | readonly string[] = [],
  options: VerifyOptions = {},
): Promise<Report[]> {
  requireKnownOptions(options);
  const reports: Report[] = [];
  for await (const report of reportsOf(
    outcomesOf(await planSuites([families].flat(), options), inThisThread(options.program)),
  ))
    reports.push(report);
  return reports;
}

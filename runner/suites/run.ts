import { randomInt } from "node:crypto";
import { LastbitError } from "../../core/error.js";
import { isModulePath } from "../../properties/catalogue/index.js";
import { planSuites } from "../../properties/verify/plan.js";
import { type Outcome, type Report, reportOn } from "../../properties/verify/report.js";
import type { Slice } from "../../properties/verify/slice.js";
import type { Suite } from "../../properties/verify/suite.js";
import { EMPTY_TALLY, type Tally } from "../../properties/verify/tally.js";
import { outcomesOf, reportsOf } from "../../properties/verify/verify.js";
import { advance, currentRun, note, show, startProgress } from "../context.js";
import { type Arguments, problemsIn } from "../input/flags.js";
import { limitsOf, type Settings } from "../options/index.js";
import { requireSafeOutputs } from "../output/destinations.js";
import { programFor, type UnderTest } from "../programs/options.js";
import { withReproducer } from "../programs/reproducer.js";
import { discardOldReports, needsGrowth } from "../reports/files.js";
import { isInterrupted } from "../workers/interruption.js";
import { runInOrder } from "../workers/pool.js";
import { BaselineFile, suiteLabel } from "./baseline.js";
import { conclude, type EndOptions } from "./conclude.js";
import { withHint } from "./hints.js";
import { type SuiteOptions, verifyOptionsOf } from "./options.js";
import { defaultCounterexamples, withReplay } from "./replay.js";
import type { ShardPart } from "./shards.js";

export type CommandOptions = Settings<"verify">;

/** The suites that share a program. */
interface Group extends UnderTest {
  readonly options: SuiteOptions;
  readonly suites: readonly Suite[];
}

/** Up to this order a case is judged in a moment. */
const QUICK_ORDER = 24;

/** Everything is planned before anything runs, so that a slip in the last suite does not wait for the first. */
export async function plan(
  listed: readonly SuiteOptions[],
  command: CommandOptions,
  baseline?: BaselineFile,
): Promise<Group[]> {
  const groups: Group[] = [];
  for (const options of listed) {
    const { program, give } = await programFor(options);
    const answer = program?.answer ?? (command.emit === undefined ? undefined : () => undefined);
    const growth = options.growth ?? (needsGrowth(command) || undefined);
    const asStored = (planned: Suite): Suite => {
      const suite = { ...planned, name: options.name, isHeldToClaim: options.isHeldToClaim };
      return { ...suite, draws: options.draws ?? baseline?.drawsOf(suite) ?? suite.draws };
    };
    const named: Suite[] = [];
    for (const problem of problemsIn(options.problem)) {
      const settings = { ...verifyOptionsOf(options), problem, program: answer, give, growth };
      named.push(
        ...(await planSuites(options.families, { ...settings, limits: limitsOf(command) }, asStored)),
      );
    }
    groups.push({
      options,
      program,
      give,
      suites: baseline && !command.updateBaseline ? named.map((suite) => baseline.applyTo(suite)) : named,
    });
  }
  const labels = groups.flatMap(({ suites }) => suites.map(suiteLabel));
  const doubled = labels.find((label, i) => labels.indexOf(label) !== i);
  if (doubled) throw new LastbitError("invalid-input", `two suites are both "${doubled}"; give each a name`);
  return groups;
}

export async function* runGroups(
  groups: readonly Group[],
  command: CommandOptions,
  baseline?: BaselineFile,
  signal?: AbortSignal,
): AsyncGenerator<Outcome> {
  const end = command.time === undefined ? undefined : Date.now() + 1000 * command.time;
  for (const [place, { options, program, suites }] of groups.entries()) {
    const hasLongSteps = suites.some(
      ({ maxOrder, family }) => maxOrder > QUICK_ORDER || isModulePath(family),
    );
    const interruption = signal && { signal, nothing: EMPTY_TALLY, hasLongSteps };
    async function* run(slices: Iterable<Slice>): AsyncGenerator<Tally> {
      for await (const tally of runInOrder("slice", slices, command.jobs, program?.answer, interruption)) {
        advance(tally.runs);
        yield tally;
      }
    }
    const deadline = end && Date.now() + (end - Date.now()) / (groups.length - place);
    // Each group starts at another shard, or the first would get every group's first slice.
    const shard = command.shard && {
      ...command.shard,
      index: ((command.shard.index - 1 + place) % command.shard.count) + 1,
    };
    try {
      const schedule = {
        run,
        program: program?.answer,
        signal,
        isInterrupted: signal && (() => isInterrupted(signal)),
        shard,
        deadline,
        storedCases: baseline?.storedCases,
      };
      for await (const outcome of outcomesOf(suites, schedule)) {
        const advised = await withReproducer(await withHint(outcome, options, program), program?.source);
        yield withReplay(advised, options, command.counterexamples);
      }
    } finally {
      await program?.close();
    }
  }
}

/** The reports, as the outcomes come. Those are added to `kept`, for `conclude`. */
async function* follow(outcomes: AsyncIterable<Outcome>, kept: Outcome[]): AsyncGenerator<Report> {
  async function* keeping(): AsyncGenerator<Outcome> {
    for await (const outcome of outcomes) {
      kept.push(outcome);
      yield outcome;
    }
  }
  yield* reportsOf(keeping());
}

/** Each report of a shard carries what `merge` needs, and so is shown as JSON too. */
async function* followShard(
  outcomes: AsyncIterable<Outcome>,
  shard: Pick<ShardPart, "index" | "count" | "suites">,
  kept: Outcome[],
): AsyncGenerator<Report> {
  for await (const outcome of outcomes) {
    const report = { ...(await reportOn(outcome)), shard: { ...shard, place: kept.length, outcome } };
    kept.push(outcome);
    yield report;
    await show(() => JSON.stringify(report));
  }
}

/** Flags apply to every suite of a config file, over its own keys. */
export async function settingsOf(
  families: readonly string[],
  flags: CommandOptions,
): Promise<[SuiteOptions[], CommandOptions]> {
  if (flags.config === undefined) return [[{ ...flags, families }], flags];
  if (families.length > 0)
    throw new LastbitError("invalid-input", "the config file names the families, so the command line cannot");
  const { suites, ...files } = await (await import("./config.js")).readConfig(flags.config);
  // A command outranks a module, so the suite's own must go where the flags name another program.
  const program = (flags.module ?? flags.call ?? flags.command ?? flags.program) !== undefined && {
    command: undefined,
    folder: undefined,
  };
  return [suites.map((suite) => ({ ...suite, ...program, ...flags })), { ...files, ...flags }];
}

/** Runs the groups to their end, or until the signal, and concludes. */
async function* runAndConclude(
  groups: readonly Group[],
  command: CommandOptions,
  baseline: BaselineFile | undefined,
): AsyncGenerator<Report> {
  const { signal } = currentRun();
  const suites = groups.flatMap((group) => group.suites);
  const { shard, time } = command;
  const total = shard || time ? undefined : suites.reduce((sum, { runs }) => sum + runs, 0);
  startProgress("cases", total);
  const outcomes: Outcome[] = [];
  const running = runGroups(groups, command, baseline, signal);
  yield* shard
    ? followShard(running, { ...shard, suites: suites.length }, outcomes)
    : follow(running, outcomes);
  const sourcesOf: EndOptions["sourcesOf"] = async ({ suite, fault }) => {
    const group = groups.find((each) => each.suites.includes(suite));
    if (!group || !fault?.counterexample || fault.error || signal.aborted) return [];
    return (await import("../explain/explainer.js")).sourcesFor(
      fault.counterexample,
      group.options,
      limitsOf(command),
    );
  };
  await conclude(outcomes, { ...command, sourcesOf }, shard ? undefined : baseline);
}

export async function* runVerify(
  { operands: families }: Arguments,
  flags: CommandOptions,
): AsyncGenerator<Report> {
  const isNightly = flags.time !== undefined && flags.seed === undefined;
  if (isNightly && flags.shard)
    throw new LastbitError("invalid-input", "--time with --shard needs a --seed that all shards share");
  const [listed, command] = await settingsOf(families, {
    counterexamples: defaultCounterexamples(),
    ...flags,
    ...(isNightly && { seed: randomInt(2 ** 31) }),
  });
  // Only now are the files of a config known.
  for (const suite of listed) requireSafeOutputs(suite.families, { ...suite, ...command });
  if (command.time !== undefined) note(`seed ${command.seed}`);
  if (command.updateBaseline && command.baseline === undefined)
    throw new LastbitError("invalid-input", "--update-baseline needs --baseline");
  const baseline = command.baseline === undefined ? undefined : await BaselineFile.open(command.baseline);
  const groups = await plan(listed, command, baseline);
  const suites = groups.flatMap((group) => group.suites);
  baseline?.prepareFor(suites, command.updateBaseline, (command.shard ?? command.emit) !== undefined);
  if (command.emit !== undefined) return (await import("./emit.js")).emit(command.emit, suites, command.jobs);

  currentRun().signal.throwIfAborted();
  discardOldReports(command);
  yield* runAndConclude(groups, command, baseline);
}

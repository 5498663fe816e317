/** What every command does around its own work: checks before it, and tidying after it, however it ends. */

import { setMaxListeners } from "node:events";
import type { Case } from "../core/case.js";
import { LastbitError } from "../core/error.js";
import { isRecord } from "../core/record.js";
import { isDefinition } from "../properties/catalogue/family-files/define.js";
import { endProgress, newRun } from "./context.js";
import { moduleGuard } from "./family-modules.js";
import { type Arguments, DEFINED_FAMILY, jsonOf } from "./input/flags.js";
import { checkedOptions, optionsOf, type Settings, type Taker } from "./options/index.js";
import { requireSafeOutputs } from "./output/destinations.js";
import { noteIfVacuous } from "./suites/options.js";

/** The work starts when it is awaited, which gives all its records, or looped over, which gives them as they come. */
export interface Run<Item> extends AsyncIterable<Item>, Pick<Promise<Item[]>, "then" | "catch" | "finally"> {}

export type Work<Name extends Taker, Item> = (
  given: Arguments,
  settings: Settings<Name>,
) => AsyncGenerator<Item>;

const refusal = (message: string): LastbitError => new LastbitError("invalid-input", message);

function argumentsOf(command: Taker, sources: unknown = [], fields: object = {}): Arguments {
  const spelt = Object.entries(fields).flatMap(([name, value]): [string, string][] =>
    value === undefined ? [] : [[name, typeof value === "string" ? value : jsonOf(value)]],
  );
  const flags = new Map(spelt);
  const listed = [sources].flat();
  if (listed.every((source) => typeof source === "string")) return { operands: listed, flags };
  if (listed.some(isDefinition)) throw refusal(DEFINED_FAMILY);
  if (!("variable" in optionsOf(command)) || command === "readMatrix" || command === "dataset")
    throw refusal(
      `the first argument of ${command} must be text or a list of texts; the options come second`,
    );
  if (flags.size > 0)
    throw refusal("the option fields is for a family's name or a matrix file, not for cases");
  const isStream = isRecord(sources) && (Symbol.iterator in sources || Symbol.asyncIterator in sources);
  return { operands: [], flags, cases: (isStream ? sources : listed) as Iterable<Case> };
}

async function* recordsOf<Name extends Taker, Item>(
  command: Name,
  sources: unknown,
  options: unknown,
  load: () => Promise<Work<Name, Item>>,
): AsyncGenerator<Item> {
  const { signal, onNote, onProgress, onText, ...settings } = checkedOptions<Taker>(command, options);
  signal?.throwIfAborted();
  const given = argumentsOf(command, sources, settings.fields);
  // Those of `draw` are formulas.
  const words = command === "draw" ? [] : [...given.operands, ...given.flags.values()];
  const controller = new AbortController();
  // Each task in flight listens.
  setMaxListeners(0, controller.signal);
  const guard = moduleGuard(settings.modules !== false, words);
  const within = newRun({ signal: controller.signal, onNote, onProgress, onText }, guard);
  async function* work(): AsyncGenerator<Item> {
    noteIfVacuous(settings.tolerance);
    requireSafeOutputs(words, settings, command === "dataset" || command === "merge");
    try {
      yield* (await load())(given, settings as Settings<Name>);
    } finally {
      endProgress();
    }
  }
  const records = work();
  const close = (): Promise<unknown> => within(() => records.return(undefined));
  // What `verify` has judged is worth having, so it winds up by itself.
  const halting = command === "verify" ? undefined : signal;
  const abort = (): void => {
    controller.abort(signal?.reason);
    if (halting) close().catch(() => undefined);
  };
  signal?.addEventListener("abort", abort);
  try {
    for (;;) {
      const { done, value } = await within(() => records.next()).finally(() => halting?.throwIfAborted());
      if (done) return;
      yield value;
    }
  } finally {
    signal?.removeEventListener("abort", abort);
    await close().finally(() => controller.abort());
  }
}

/** `load` gives the command's own work, whose code is loaded only now. */
export function startRun<Name extends Taker, Item>(
  command: Name,
  sources: unknown,
  options: unknown = {},
  load: () => Promise<Work<Name, Item>>,
): Run<Item> {
  let isTaken = false;
  const records = (): AsyncGenerator<Item> => {
    if (isTaken) throw refusal(`this run of ${command} has been started already; call ${command} again`);
    isTaken = true;
    return recordsOf(command, sources, options, load);
  };
  async function gather(): Promise<Item[]> {
    const all: Item[] = [];
    for await (const record of records()) all.push(record);
    return all;
  }
  let gathered: Promise<Item[]> | undefined;
  const all = (): Promise<Item[]> => (gathered ??= gather());
  return {
    [Symbol.asyncIterator]: records,
    // biome-ignore lint/suspicious/noThenProperty: a run that is awaited must do its work.
    then: (onRecords, onFailure) => all().then(onRecords, onFailure),
    catch: (onFailure) => all().catch(onFailure),
    finally: (onEnd) => all().finally(onEnd),
  };
}

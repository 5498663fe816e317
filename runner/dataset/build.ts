/**
 * Makes a dataset's rows, in order and without duplicates. Workers fill rows as if each were alone, and a row
 * that turns out to repeat an earlier one is drawn again here. A merge does the same with the rows of shards.
 */

import { LastbitError } from "../../core/error.js";
import type { Limits } from "../../oracle/limits.js";
import type { Row } from "../../properties/dataset/row.js";
import { type Offer, Source } from "../../properties/dataset/source.js";
import { advance, currentRun, endProgress, startProgress } from "../context.js";
import type { CaseText } from "../input/case-file.js";
import { parseJson } from "../input/json.js";
import { growingBatches, runInOrder } from "../workers/pool.js";
import { atPlace, type Slot } from "./batches.js";
import { Fingerprints } from "./fingerprints.js";
import type { Identity } from "./manifest.js";

export interface Plan {
  readonly identity: Identity;
  readonly limits: Partial<Limits>;
  readonly jobs?: number;
  /** Where cases are listed: the list, from its start at each call. */
  readonly list?: () => AsyncIterable<CaseText>;
  /** Rows that are made already, in place of the workers'. */
  readonly offers?: (source: Source) => AsyncIterable<Offer>;
}

/** The common cases of a family come up early, so a shard that knows this many rows seldom repeats another's. */
const REHEARSED_ROWS = 4096;

const SLOTS_IN_A_GROUP = 1024;

/** The indices of a shard's rows: from `start` up to `end`. */
export function spanOf({ settings, shard = { index: 1, count: 1 } }: Identity): {
  start: number;
  end: number;
} {
  const boundary = (k: number): number => Math.floor((settings.count * k) / shard.count);
  return { start: boundary(shard.index - 1), end: boundary(shard.index) };
}

async function* slotsOf({ list }: Plan, start: number, end: number): AsyncGenerator<Slot[]> {
  const cases = list?.()[Symbol.asyncIterator]();
  let group: Slot[] = [];
  for (let index = cases ? 0 : start; index < end; index++) {
    const listed = (await cases?.next())?.value;
    if (index >= start) group.push({ index, listed });
    if (group.length < SLOTS_IN_A_GROUP) continue;
    yield group;
    group = [];
  }
  await cases?.return?.();
  yield group;
}

/** Marks the cases that the rows before a shard take, as far as that is known without the oracle. */
async function rehearse(plan: Plan, source: Source, taken: Fingerprints, start: number): Promise<void> {
  let last = -1;
  for await (const slots of slotsOf(plan, 0, Math.min(start, REHEARSED_ROWS))) {
    for (const { index, listed } of slots) {
      if (index - last > source.patience) return;
      const fingerprint = await atPlace(listed?.where, () =>
        source.likelyFingerprint(index, listed && parseJson(listed.json), (each) => taken.has(each)),
      );
      if (fingerprint && taken.add(fingerprint)) last = index;
    }
  }
}

async function* offersOfWorkers(plan: Plan, start: number, end: number): AsyncGenerator<Offer | undefined> {
  const batches = growingBatches(slotsOf(plan, start, end), {
    recipe: plan.identity.settings,
    limits: plan.limits,
  });
  for await (const offers of runInOrder("rows", batches, plan.jobs)) yield* offers;
}

/** The line of each row that comes after those of an earlier run. */
export async function* buildRows(plan: Plan, recovered?: AsyncIterable<Row>): AsyncGenerator<string> {
  const { settings, shard } = plan.identity;
  const source = await Source.of(settings, plan.limits);
  const { start, end } = spanOf(plan.identity);
  const taken = new Fingerprints(settings.count);
  let [rows, last] = [0, start - 1];
  try {
    startProgress("rows", end - start);
    await rehearse(plan, source, taken, start);
    for await (const row of recovered ?? []) {
      [rows, last] = [rows + 1, row.serial - 1];
      taken.add(await source.fingerprintOf(row, last));
    }
    advance(last + 1 - start);
    const resumed = last;
    let index = last;
    for await (const offer of plan.offers?.(source) ?? offersOfWorkers(plan, last + 1, end)) {
      index = offer?.index ?? index + 1;
      if (index <= resumed) continue;
      if (index - last > source.patience) break;
      currentRun().signal.throwIfAborted();
      advance(1);
      const isRepeat = offer !== undefined && !taken.add(offer.fingerprint);
      const row = isRepeat ? await source.offer(index, undefined, (each) => taken.has(each)) : offer;
      if (row === undefined) continue;
      if (isRepeat) taken.add(row.fingerprint);
      yield row.line;
      [rows, last] = [rows + 1, index];
    }
  } finally {
    taken.close();
  }
  endProgress();
  if (rows === 0 && shard === undefined) {
    throw new LastbitError(
      "out-of-range",
      "no case fits: each has no answer, or is out of range (--any-range keeps those), or outside the condition numbers asked for",
    );
  }
}

import { LastbitError } from "../../core/error.js";
import { canonicalJson } from "../../properties/dataset/recipe.js";
import { FIRST_DRAWS } from "../../properties/generators/draws.js";
import { seedOf } from "../../properties/verify/choices.js";
import { blamedIn, faultOfFall, unshrunk } from "../../properties/verify/fault.js";
import { fallIn } from "../../properties/verify/regression.js";
import type { Outcome } from "../../properties/verify/report.js";
import { addTallies, type Tally } from "../../properties/verify/tally.js";
import { parseJson } from "../input/json.js";
import { allLinesOf } from "../input/text.js";

/** What a shard's report carries beside its own figures, so that `merge` can rebuild the whole. */
export interface ShardPart {
  /** From 1. */
  readonly index: number;
  readonly count: number;
  /** The suite's place in the run, and how many suites the run has. */
  readonly place: number;
  readonly suites: number;
  readonly outcome: Outcome;
}

function refusal(message: string): LastbitError {
  return new LastbitError("invalid-input", message);
}

async function partsIn(file: string): Promise<ShardPart[]> {
  return (await allLinesOf(file)).map(({ text, number }) => {
    try {
      const { shard } = Object(parseJson(text)) as { shard?: ShardPart };
      if (shard?.outcome?.tally && shard.outcome.suite) {
        const { draws = FIRST_DRAWS, ...suite } = shard.outcome.suite;
        return { ...shard, outcome: { ...shard.outcome, suite: { ...suite, draws } } };
      }
      throw new Error('this is not a report of "verify --shard"');
    } catch (thrown) {
      throw refusal(`${file}, line ${number}: ${(thrown as Error).message}`);
    }
  });
}

/** The fault is that of the shard whose finding the whole run would have shrunk. */
function joined(parts: readonly Outcome[]): Outcome {
  const tally = parts.map((part) => part.tally).reduce(addTallies);
  const [{ suite }] = parts;
  const findingIn = (some: Tally): object | undefined =>
    blamedIn(suite, some) ?? fallIn(suite, some)?.exhibit;
  const [finding, blamed] = [findingIn(tally), blamedIn(suite, tally)];
  const finder = finding && parts.find((part) => findingIn(part.tally) === finding);
  return {
    ...parts[0],
    tally,
    fault: finder?.fault ?? (blamed ? unshrunk(blamed) : faultOfFall(suite, tally)),
  };
}

/** The outcomes that the run would have had in one piece. A missing, doubled, cut or foreign shard is an error. */
export async function mergeShards(files: readonly string[]): Promise<Outcome[]> {
  const parts = (await Promise.all(files.map(partsIn))).flat();
  if (parts.length === 0) throw refusal(`there are no reports in ${files.join(", ")}`);
  const [{ count, suites }] = parts;
  const identity = (part: ShardPart): number =>
    seedOf(part.count, part.suites, canonicalJson({ ...part.outcome.suite, limits: undefined }));
  const byPlace = new Map<number, ShardPart[]>();
  for (const part of parts) byPlace.set(part.place, [...(byPlace.get(part.place) ?? []), part]);
  const stranger = parts.find(
    (part) =>
      part.count !== count ||
      part.suites !== suites ||
      identity(part) !== identity((byPlace.get(part.place) ?? parts)[0]),
  );
  if (stranger) {
    const [own, other] = [stranger, (byPlace.get(stranger.place) ?? parts)[0]].map(
      ({ outcome }) => outcome.suite.draws,
    );
    const cause = own === other ? "its settings differ" : `it has version ${own} of the draws, not ${other}`;
    throw refusal(`shard ${stranger.index}/${stranger.count} is from another run: ${cause}`);
  }

  const outcomes: Outcome[] = [];
  for (let place = 0; place < suites; place++) {
    const own: Outcome[] = [];
    for (let index = 1; index <= count; index++) {
      const found = (byPlace.get(place) ?? []).filter((part) => part.index === index);
      const trouble = found.length > 1 ? "is given twice" : place > 0 ? "is cut short" : "is missing";
      if (found.length !== 1) throw refusal(`shard ${index}/${count} ${trouble}`);
      if (found[0].outcome.cutShort) throw refusal(`shard ${index}/${count} is cut short`);
      own.push(found[0].outcome);
    }
    outcomes.push(joined(own));
  }
  return outcomes;
}

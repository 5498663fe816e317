/** A suite that would end at one of the oracle's limits on the order is refused before its first case is drawn. */

import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import {
  currentLimits,
  DEFAULT_LIMITS,
  MAX_VALUES,
  type Reach,
  requireReach,
  withLimits,
} from "../../oracle/limits.js";
import { JUDGING_DIGITS } from "../catalogue/answers/truth.js";
import type { Family } from "../catalogue/declarations/family.js";
import { askAhead } from "../judge/ahead.js";
import { questionOf } from "../judge/ask.js";
import { Choices } from "./choices.js";
import { caseOf, drawnShapes, drawOf, type Suite } from "./suite.js";

type Demand = Pick<Suite, "family" | "problem" | "maxOrder" | "limits" | "give">;

function refusal({ family, problem, maxOrder }: Demand, reason: string): LastbitError {
  return new LastbitError(
    "too-large",
    `${family} ${problem} cannot be drawn up to order ${maxOrder}: ${reason}`,
  );
}

const limitOf = ({ limits = {} }: Demand): number => withLimits(limits, () => currentLimits().order);

/**
 * Only a case shows whether its matrix is full, and one of the largest order may not fit in memory. So one is tried
 * just past the limit for full matrices. At the default limit, the bands that are drawn already count as narrow.
 */
const trialOrder = (demand: Demand): number =>
  Math.min(demand.maxOrder, Math.max(limitOf(demand), DEFAULT_LIMITS.order) + 1);

/** Any error but that of a limit is left to come in its turn. */
async function refuseIfTooLarge(demand: Demand, trial: () => Promise<void>): Promise<void> {
  try {
    await trial();
  } catch (thrown) {
    if (!(thrown instanceof LastbitError)) throw thrown;
    if (thrown.code === "too-large") throw refusal(demand, thrown.message);
  }
}

/** That the verified routes answer one case says nothing of the next, so they are left out. */
async function tryCase(demand: Demand, record: Case): Promise<void> {
  const { limits = {}, give = [] } = demand;
  const question = await questionOf(record);
  withLimits({ ...limits, verifiedOrder: limitOf(demand) }, () => {
    for (const given of give) question.ask(given, {}, JUDGING_DIGITS);
    askAhead(question, JUDGING_DIGITS);
  });
}

/** For cases that are spelt out at each order, and not drawn. */
export async function requireOrderWithinReach(
  demand: Demand,
  reach: Reach | undefined,
  caseAt: (order: number) => Promise<Case>,
): Promise<void> {
  const { maxOrder, limits = {} } = demand;
  if (maxOrder <= limitOf(demand)) return;
  await refuseIfTooLarge(demand, async () => {
    withLimits(limits, () => requireReach({ rows: maxOrder, columns: maxOrder }, reach));
    await tryCase(demand, await caseAt(trialOrder(demand)));
  });
}

export async function requireWithinReach(suite: Suite, family: Family): Promise<void> {
  const limit = limitOf(suite);
  const side = family.problemFile?.longestSideAt(suite.maxOrder) ?? 0;
  if (side > limit)
    throw refusal(suite, `a matrix would have ${side} rows or columns, past the oracle's limit of ${limit}`);
  if (suite.maxOrder <= limit) return;
  const order = trialOrder(suite);
  for (const shape of drawnShapes(suite, family)) {
    const draw = { ...drawOf(suite, family, 0, 0), order, shape };
    const choices = new Choices(draw.seed);
    await refuseIfTooLarge(suite, () => tryCase(suite, caseOf(suite, family, draw, choices)));
    const drawsEveryEntry = choices.count >= order ** 2 / 2;
    if (drawsEveryEntry && suite.maxOrder ** 2 > MAX_VALUES)
      throw refusal(
        suite,
        `past the oracle's order limit of ${limit}, a case has at most ${MAX_VALUES} drawn entries`,
      );
  }
}

/** A suite that would end at one of the oracle's limits on the order is refused before its first case is drawn. */

import { LastbitError } from "../../core/error.js";
import { currentLimits, DEFAULT_LIMITS, MAX_VALUES } from "../../oracle/limits.js";
import { JUDGING_DIGITS } from "../catalogue/answers/truth.js";
import type { Family } from "../catalogue/declarations/family.js";
import { askAhead } from "../judge/ahead.js";
import { questionOf } from "../judge/ask.js";
import { Choices } from "./choices.js";
import { caseOf, drawOf, type Suite, shapesOf } from "./suite.js";
import { limited } from "./trial.js";

function refusal({ family, problem, maxOrder }: Suite, reason: string): LastbitError {
  return new LastbitError(
    "too-large",
    `${family} ${problem} cannot be drawn up to order ${maxOrder}: ${reason}`,
  );
}

/**
 * Only a case shows whether its matrix is full, and one of the largest order may not fit in memory. So each shape is
 * tried just past the limit for full matrices. At the default limit, the bands that are drawn already count as narrow.
 */
export async function requireWithinReach(suite: Suite, family: Family): Promise<void> {
  const limit = limited(suite, () => currentLimits().order);
  if (suite.maxOrder <= limit) return;
  const order = Math.min(suite.maxOrder, Math.max(limit, DEFAULT_LIMITS.order) + 1);
  for (const shape of suite.shapes ?? Object.keys(shapesOf(suite, family))) {
    const draw = { ...drawOf(suite, family, 0, 0), order, shape };
    const choices = new Choices(draw.seed);
    try {
      const question = await questionOf(caseOf(suite, family, draw, choices));
      limited(suite, () => {
        for (const given of suite.give ?? []) question.ask(given, {}, JUDGING_DIGITS);
        askAhead(question, JUDGING_DIGITS);
      });
    } catch (thrown) {
      if (!(thrown instanceof LastbitError)) throw thrown;
      if (thrown.code === "too-large") throw refusal(suite, thrown.message);
    }
    const drawsEveryEntry = choices.count >= order ** 2 / 2;
    if (drawsEveryEntry && suite.maxOrder ** 2 > MAX_VALUES)
      throw refusal(
        suite,
        `past the oracle's order limit of ${limit}, a case has at most ${MAX_VALUES} drawn entries`,
      );
  }
}

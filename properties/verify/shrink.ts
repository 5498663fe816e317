import type { Case } from "../../core/case.js";
import type { Family } from "../catalogue/declarations/family.js";
import type { Program } from "../judge/program.js";
import type { Trial } from "../judge/trial.js";
import { Choices } from "./choices.js";
import { caseOf, casesOf, type Draw, drawOf, leastOrder, type Suite } from "./suite.js";
import { tryCase } from "./trial.js";

/** Fresh cases tried at each smaller order, and cases tried in all. Counts, not times, so that runs repeat. */
const TRIES_PER_ORDER = 60;
const MAX_TRIALS = 1200;

/** How further cases are tried. */
export interface Retrial {
  readonly program?: Program;
  /** Asked before each. Once it is true, what has been found must do. */
  readonly isInterrupted?: () => Promise<boolean>;
}

/**
 * The trial of the smallest case that still shows the fault: first the least order at which it can be found,
 * then fast-check's shrinking of the numbers at that order. undefined if no smaller case shows it.
 */
export async function shrink(
  suite: Suite,
  family: Family,
  found: Draw,
  showsFault: (trial: Trial) => boolean,
  { program, isInterrupted }: Retrial,
): Promise<Trial | undefined> {
  let smallest: Trial | undefined;
  let budget = MAX_TRIALS;
  // A shrink of a choice that the case does not use changes nothing, and is a step that costs no trial.
  const verdicts = new Map([[JSON.stringify(caseOf(suite, family, found)), true]]);
  const fails = async (record: Case): Promise<boolean> => {
    const key = JSON.stringify(record);
    if (await isInterrupted?.()) budget = 0;
    if (verdicts.has(key) || budget-- <= 0) return verdicts.get(key) ?? false;
    const trial = await tryCase(suite, record, program);
    if (trial.outcome === "unanswered" && trial.isFatal) budget = 0;
    verdicts.set(key, showsFault(trial));
    if (showsFault(trial)) smallest = trial;
    return showsFault(trial);
  };

  const atLeastOrder = async (): Promise<Draw> => {
    for (let order = leastOrder(suite, family); order < found.order && budget > MAX_TRIALS / 3; order++) {
      for (let attempt = 0; attempt < TRIES_PER_ORDER && budget > 0; attempt++) {
        // The same choices give the start of the failing case. After that, every other try keeps its shape.
        const fresh = attempt === 0 ? found : drawOf(suite, family, -order, attempt);
        const draw = { ...fresh, order, shape: attempt % 2 ? found.shape : fresh.shape };
        if (await fails(caseOf(suite, family, draw))) return draw;
      }
    }
    return found;
  };

  const draw = await atLeastOrder();
  const cases = casesOf(suite, family, draw);
  let candidates: Iterable<ReturnType<typeof cases.generate>> = [
    cases.generate(new Choices(draw.seed, draw.edits), undefined),
  ];
  for (let isShrinking = true; isShrinking && budget > 0; ) {
    isShrinking = false;
    for (const candidate of candidates) {
      if (budget <= 0) break;
      if (!(await fails(candidate.value))) continue;
      candidates = cases.shrink(candidate.value_, candidate.context);
      isShrinking = true;
      break;
    }
  }
  return smallest;
}

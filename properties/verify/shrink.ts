import type { Case } from "../../core/case.js";
import type { Family } from "../catalogue/declarations/family.js";
import { FIRST_DRAWS } from "../generators/draws.js";
import { isAtLeast } from "../judge/grading/rungs.js";
import type { Standing } from "../judge/grading/standing.js";
import type { Program } from "../judge/program.js";
import { isJudged, type Trial } from "../judge/trial.js";
import { Choices } from "./choices.js";
import { simplify } from "./simplify.js";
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

/** With the two further runs that tell a wrong formula from rounding. */
const PROBING = () => ({ ceiling: "stable", mayProbe: true }) as const;

/** First the least order at which the fault can be found, then fast-check's shrinking of the numbers at that order. */
async function shrinkDraw(
  suite: Suite,
  family: Family,
  found: Draw,
  showsFault: (trial: Trial) => boolean,
  { program, isInterrupted }: Retrial,
  effort?: typeof PROBING,
): Promise<Trial | undefined> {
  let smallest: Trial | undefined;
  let budget = MAX_TRIALS;
  // A shrink of a choice that the case does not use changes nothing, and is a step that costs no trial.
  const verdicts = new Map([[JSON.stringify(caseOf(suite, family, found)), true]]);
  const fails = async (record: Case): Promise<boolean> => {
    const key = JSON.stringify(record);
    if (await isInterrupted?.()) budget = 0;
    if (verdicts.has(key) || budget-- <= 0) return verdicts.get(key) ?? false;
    const trial = await tryCase(suite, record, program, effort);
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

const standingIn = (trial: Trial): Partial<Standing> =>
  (trial.outcome !== "discarded" && trial.standing) || {};

const isMeasured = (trial: Trial): boolean => isJudged(trial) && trial.worst < Number.MAX_VALUE;

/**
 * Integers make exact zeros and ties. An error must not turn into the NaN or the refusal that those may cause, nor a
 * class's rounding error into a wrong answer that no drawn case gave.
 */
function isSameKind(first: Trial, other: Trial, suite: Suite): boolean {
  const [was, is] = [first, other].map(standingIn);
  return (
    isJudged(first) === isJudged(other) &&
    isMeasured(first) === isMeasured(other) &&
    (was.lost === undefined || isAtLeast(was.lost, is.lost ?? "hra")) &&
    (was.isSteady ? is.isSteady === true : !(is.isSteady && suite.class))
  );
}

/** The trial of the smallest and simplest case that still shows the fault; undefined if none was tried that does. */
export async function shrink(
  suite: Suite,
  family: Family,
  found: Draw,
  showsFault: (trial: Trial) => boolean,
  retrial: Retrial,
): Promise<Trial | undefined> {
  if (suite.draws === FIRST_DRAWS) return shrinkDraw(suite, family, found, showsFault, retrial);
  const { program, isInterrupted } = retrial;
  if (await isInterrupted?.()) return undefined;
  const drawn = await tryCase(suite, caseOf(suite, family, found), program, PROBING);
  const staysWrong = (trial: Trial): boolean =>
    showsFault(trial) && (!standingIn(drawn).isSteady || standingIn(trial).isSteady === true);
  const shrunk = (await shrinkDraw(suite, family, found, staysWrong, retrial, PROBING)) ?? drawn;
  // A program with a state of its own need not fail again.
  if (shrunk.outcome === "discarded" || !showsFault(shrunk)) return undefined;
  let simplest: Trial = shrunk;
  await simplify(suite, isJudged(shrunk) ? shrunk.question.record : shrunk.record, async (record) => {
    if (await isInterrupted?.()) return undefined;
    const trial = await tryCase(suite, record, program, PROBING);
    if (trial.outcome === "unanswered" && trial.isFatal && trial.by === "algorithm") return undefined;
    const isKept = showsFault(trial) && isSameKind(shrunk, trial, suite);
    if (isKept) simplest = trial;
    return isKept;
  });
  return simplest;
}

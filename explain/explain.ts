import type { Case } from "../core/case.js";
import { errorRecord, unlessRefused } from "../core/error.js";
import { withLimits } from "../oracle/limits.js";
import { FIRST_DRAWS } from "../properties/generators/draws.js";
import { questionOf } from "../properties/judge/ask.js";
import { compute, truth } from "../properties/judge/cases.js";
import { type CheckedCase, type CheckOptions, examine, tryAsStated } from "../properties/judge/check.js";
import { without } from "../properties/judge/fields.js";
import { withGiven } from "../properties/judge/given.js";
import { isByLadder } from "../properties/judge/grading/rule.js";
import { isAtLeast } from "../properties/judge/grading/rungs.js";
import { ProgramHalted } from "../properties/judge/program.js";
import { CONVENTIONAL } from "../properties/judge/question.js";
import { isStabilityMeasure } from "../properties/judge/stability.js";
import { isJudged, runTrial } from "../properties/judge/trial.js";
import { type Diagnosis, diagnose } from "./diagnosis.js";
import { type FailingOutput, type Sensitivity, sensitivityOf } from "./sensitivity.js";
import type { Detours, Tape } from "./tape.js";

/** Runs the program under test, instrumented. */
export type Recorder = (record: Case, detours: Detours) => Promise<Tape>;

export interface ExplainOptions extends CheckOptions {
  /** None for a program whose source cannot be followed. */
  readonly recorder?: Recorder;
}

/**
 * "inaccurate" is unstable or wrong, where there is no way to tell which. "unfollowed" is a result that keeps its
 * claim, from source that was at hand but could not be followed in full.
 */
export type Explained =
  "sound" | "unfollowed" | "unstable" | "wrong-formula" | "ill-conditioned" | "inaccurate";

export interface Explanation extends CheckedCase, Partial<Omit<Diagnosis, "cause">> {
  /** Missing, like `passed`, for a case that has an `error` and nothing to blame it on. */
  readonly verdict?: Explained;
  /** The structured condition number of the worst entry. */
  readonly condition?: number;
  readonly conditionIsLowerBound?: boolean;
  readonly failingOutputs?: readonly FailingOutput[];
  /** What could not be followed, and why. */
  readonly note?: string;
}

type Findings = Diagnosis & Pick<Explanation, "note">;

const MOST_OUTPUTS = 20;

function unfollowed(note: string): Findings {
  return { culprits: [], events: [], note };
}

/** A result as it would come from another process, where NaN and the infinities are words. */
function bitsOf(result: unknown): string {
  return JSON.stringify(result ?? null, (_, x) =>
    typeof x === "number" && !Number.isFinite(x) ? `${x}` : x,
  );
}

/** The case alone: an answer in it would reach the program. */
function questionIn(record: Case): Case {
  return without(record, "answer", "truth", "refusal");
}

async function follow(checked: CheckedCase, { recorder, limits = {} }: ExplainOptions): Promise<Findings> {
  if (recorder === undefined) return unfollowed("There is no JavaScript, TypeScript or formula to follow.");
  const record = (detours: Detours): Promise<Tape> => recorder(questionIn(checked), detours);
  const accepts = async (result: unknown): Promise<boolean> => {
    const trial = await tryAsStated(await questionOf(checked), { answer: { result }, limits });
    if (!isJudged(trial)) return false;
    const { outcome, worst, allowed, discrepancy } = trial;
    // A tolerance may ask for more than any double can give.
    return outcome !== "failed" || (worst > allowed && discrepancy.epsilons <= 1);
  };
  try {
    const tape = await record({});
    if (tape.result === undefined && checked.result !== undefined)
      return unfollowed("The instrumented run threw where the plain one did not, so it is not used.");
    if (bitsOf(tape.result) !== bitsOf(checked.result))
      return unfollowed("The instrumented run gave other bits than the plain one, so it is not used.");
    const found = await diagnose(tape, {
      checked,
      record,
      accepts,
      limited: (work) => withLimits(limits, work),
    });
    if (checked.method === CONVENTIONAL && found.cause === "formula")
      return {
        ...found,
        cause: "rounding",
        note: "Rounding the entries of the matrix already spoils the result.",
      };
    if (tape.isComplete) return found;
    return { ...found, note: "Some rounded values passed through code that cannot be followed." };
  } catch (thrown) {
    const { code, message } = errorRecord(thrown);
    if (code === "internal") throw thrown;
    return unfollowed(`The run could not be followed: ${message}`);
  }
}

/**
 * The inputs are exact, so their sensitivity excuses an algorithm only where a built-in one was run and did no better,
 * or where they are the entries of any matrix and have no structure to exploit.
 */
async function isUnavoidable(checked: CheckedCase, { limits }: ExplainOptions): Promise<boolean | undefined> {
  const question = await questionOf({ ...without(questionIn(checked), "given"), method: undefined });
  // The later methods on entries answer any matrix by working in more precision, which no algorithm in doubles is held to.
  if (
    question.family.hasClasses &&
    unlessRefused(() => question.compute(undefined, FIRST_DRAWS)) === undefined
  )
    return true;
  const rival = checked.only ? undefined : await runTrial(question, { limits });
  if (isJudged(rival) && rival.author === "built-in") return rival.worst > (checked.allowed ?? 0);
  return question.family.hasClasses;
}

const NO_RIVAL =
  "A change of one ε in the inputs moves the answer as far. They are exact, however, and there is no built-in algorithm to show that the loss is unavoidable.";

/** Moving each input by one ε would break the allowance too, and by about as much as the program does. */
function isExcused({ outputs }: Sensitivity, allowed: number, n: number): boolean {
  return (
    outputs.length > 0 &&
    outputs.every(({ error, condition = 0 }) => condition > allowed && error <= n * condition)
  );
}

async function explainFailure(checked: CheckedCase, options: ExplainOptions): Promise<Explanation> {
  const { cause, ...found } = await follow(checked, options);
  const { result, allowed = 0, measure } = checked;
  const question = await questionOf(checked);
  const sensitivity =
    isStabilityMeasure(measure) || isByLadder(question)
      ? { outputs: [], isLowerBound: false }
      : await sensitivityOf(question, result, allowed, (work) => withLimits(options.limits ?? {}, work));
  // An exact string that was rounded on its way in makes a right formula answer another question.
  const isRounded = question.roundedInput() !== undefined;
  const verdict = cause === "rounding" ? "unstable" : cause && !isRounded ? "wrong-formula" : "inaccurate";
  // No sensitivity excuses an answer that is not even that of a nearby problem.
  const isStable = isAtLeast(checked.grade ?? "stable", "stable");
  const isSensitive = isStable && verdict !== "wrong-formula" && isExcused(sensitivity, allowed, question.n);
  const isAcquitted = isSensitive && (await isUnavoidable(checked, options));
  const condition = sensitivity.outputs[0]?.condition;
  return {
    ...checked,
    verdict: isAcquitted ? "ill-conditioned" : verdict,
    ...found,
    ...(isAcquitted === undefined && { note: `${found.note ?? ""} ${NO_RIVAL}`.trim() }),
    ...(condition !== undefined && { condition, conditionIsLowerBound: sensitivity.isLowerBound }),
    failingOutputs: sensitivity.outputs.slice(0, MOST_OUTPUTS),
  };
}

/** The program threw. If the oracle has an answer and rounding misled the program, that is a failure like any other. */
async function explainRefusal(checked: CheckedCase, options: ExplainOptions): Promise<Explanation> {
  const { give = [], limits = {} } = options;
  const unexplained = { ...checked, culprits: [] };
  if (checked.error?.code === "unsupported" || (await truth(checked, { limits })).error) return unexplained;
  const question = await questionOf(questionIn(checked));
  const asked = give.length > 0 ? withLimits(limits, () => withGiven(question, give)) : question.record;
  const { cause, ...found } = await follow(asked, options);
  if (cause === undefined) return unexplained;
  return { ...asked, passed: false, reason: checked.error?.message, verdict: "unstable", ...found };
}

/** Judges a case as `check` does, and says why its result is as it is. */
export async function explain(input: Case, options: ExplainOptions = {}): Promise<Explanation> {
  const { program } = options;
  const { checked: record, trial } = await examine(input, options);
  const checked: CheckedCase = "culprits" in record ? without(record, "explanation") : record;
  const hasHalted = trial?.outcome === "unanswered" && trial.thrown instanceof ProgramHalted;
  if (hasHalted || checked.skipped) return { ...checked, culprits: [] };
  if (checked.error) return explainRefusal(checked, options);

  const isForeign =
    program === undefined &&
    "result" in input &&
    bitsOf((await compute(input)).result) !== bitsOf(input.result);
  const following = isForeign ? { ...options, recorder: undefined } : options;
  if (!checked.passed) return explainFailure(checked, following);
  const found = await follow(checked, following);
  const isLost = following.recorder !== undefined && found.note !== undefined;
  return { ...checked, verdict: isLost ? "unfollowed" : "sound", ...found };
}

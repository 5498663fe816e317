/** Gives a trial its standing, and holds it to the grade that its case requires. */
import type { Grade } from "../../../core/case.js";
import { errorRecord, LastbitError, unlessRefused } from "../../../core/error.js";
import { withLimits } from "../../../oracle/limits.js";
import { measureError } from "../../catalogue/answers/measure.js";
import { EPSILON } from "../../catalogue/declarations/claim.js";
import { questionOf } from "../ask.js";
import { withGiven } from "../given.js";
import { ProgramHalted } from "../program.js";
import type { Question } from "../question.js";
import { heldAt, isJudged, type Judged, runTrial, type Terms, type Unanswered } from "../trial.js";
import { hasOwnLimit, isByLadder, ladderOf, requiredOf } from "./rule.js";
import { gradeUnder, higherOf, isAtLeast } from "./rungs.js";
import {
  asKeptNoise,
  type Figure,
  lossText,
  type Standing,
  specimenOf,
  standingOf,
  withoutAnswer,
} from "./standing.js";
import {
  isGross,
  isPlain,
  isSameError,
  isWithinAHundredth,
  probingFactors,
  realInputs,
  scaledCase,
} from "./steady.js";

type Attempt = Judged | Unanswered;

export interface GradingTerms extends Pick<Terms, "answer" | "program" | "limits" | "tighten"> {
  /** Whether a gross error is worth two more runs, to see if it is steady. Default true. */
  readonly mayProbe?: boolean;
  readonly ceiling?: Grade;
}

/** Past this order a ladder costs more than the verdict, so it is climbed only where a grade is required. */
const UNASKED_ORDER = 100;

/**
 * On `dense` the claim is that of whatever structure the entries happen to have, and may be normwise. That is
 * not `hra` for another program.
 */
function claimDecides(question: Question, trial: Attempt): boolean {
  if (hasOwnLimit(question.record) || isByLadder(question)) return false;
  const isLax = isJudged(trial) && trial.author === "outside" && trial.measure !== "relative";
  return !(isLax && question.family.hasClasses && ladderOf(question));
}

/** A family's claim decides `hra`, so a ladder is needed only by an answer that breaks it. */
function measured(question: Question, trial: Attempt, ceiling: Grade): Standing | undefined {
  if (isJudged(trial) && trial.standing) return trial.standing;
  const { record } = question;
  const isByClaim = claimDecides(question, trial);
  if (isByClaim && isJudged(trial) && trial.worst <= trial.allowed && trial.violation === undefined)
    return trial.outcome === "unclaimed" ? undefined : { figures: [] };
  const ladder = ladderOf(question);
  if (!isByClaim && (!ladder || (isJudged(trial) && trial.author === "built-in" && !record.require)))
    return undefined;
  const flaw = isJudged(trial) ? undefined : errorRecord(trial.thrown).message;
  if (!ladder) return { lost: "stable", figures: [], flaw, size: forwardError(trial) };
  if (question.n > (ladder.unaskedOrder ?? UNASKED_ORDER) && record.require === undefined) return undefined;
  // The case's `expect` need not be the truth.
  const specimen = specimenOf(
    question,
    isJudged(trial) && record.expect === undefined ? trial.truth : undefined,
  );
  if (!isJudged(trial)) return withoutAnswer(ladder, specimen, flaw ?? "");
  if (!isByClaim) return standingOf(trial.result, ladder, specimen, ceiling);
  const standing = standingOf(
    trial.result,
    ladder,
    specimen,
    isAtLeast(ceiling, "hra") ? "componentwise" : ceiling,
  );
  if (standing.lost) return standing;
  const figure: Figure = {
    rung: "hra",
    name: `${trial.measure} error`,
    error: Math.min(trial.worst, Number.MAX_VALUE),
    limit: trial.allowed,
  };
  return { ...standing, lost: "hra", figures: [...standing.figures, figure] };
}

/** Normwise, since cancellation alone can leave a small entry no digit. */
function forwardError(trial: Attempt): number {
  const epsilons = isJudged(trial)
    ? measureError(trial.aligned, trial.truth ?? [], "normwise").epsilons
    : Number.POSITIVE_INFINITY;
  return Math.min(epsilons * EPSILON, Number.MAX_VALUE);
}

/** The standing with the inputs times a factor, if that case has an answer. */
async function standingWhenScaled(
  question: Question,
  factor: number,
  { program, limits = {} }: GradingTerms,
): Promise<Partial<Standing> | undefined> {
  try {
    const drawn = await questionOf(scaledCase(question, factor));
    const { given } = question.record;
    const scaled = given?.length
      ? await questionOf(withLimits(limits, () => withGiven(drawn, given)))
      : drawn;
    const trial = await runTrial(scaled, { program, limits, ceiling: "stable" });
    if (!isJudged(trial) && (trial.by === "oracle" || !program)) return undefined;
    return withLimits(limits, () => measured(scaled, trial, "stable")) ?? {};
  } catch (thrown) {
    if (thrown instanceof LastbitError) return undefined;
    throw thrown;
  }
}

/** 0 if the algorithm is stable there, and NaN if that case has no answer. */
async function errorWhenScaled(question: Question, factor: number, terms: GradingTerms): Promise<number> {
  const standing = await standingWhenScaled(question, factor, terms);
  return standing ? (standing.size ?? 0) : Number.NaN;
}

/**
 * A stored answer cannot be asked again, and a crash or a hang costs too much to repeat. Those are taken as steady, and
 * so is the error of a case that has no real input to change.
 */
async function isSteady(
  question: Question,
  trial: Attempt,
  size: number,
  terms: GradingTerms,
): Promise<boolean> {
  if (terms.answer || (!isJudged(trial) && trial.thrown instanceof ProgramHalted)) return true;
  return realInputs(question).length === 0 || survivesRoundings(question, size, terms);
}

async function survivesRoundings(question: Question, size: number, terms: GradingTerms): Promise<boolean> {
  for (const factor of probingFactors(question))
    if (!isSameError(size, await errorWhenScaled(question, factor, terms))) return false;
  return true;
}

/** Noise is drawn afresh by other roundings, or goes. A solution that is not the shortest stays as it is. */
async function isDriftNoise(question: Question, { drift }: Standing, terms: GradingTerms): Promise<boolean> {
  if (drift === undefined || !terms.program || terms.answer || !question.family.hasClasses) return false;
  for (const factor of probingFactors(question)) {
    const other = await standingWhenScaled(question, factor, terms);
    const isChanged = other?.drift !== undefined && !isWithinAHundredth(drift, other.drift);
    if (isChanged || (other && other.lost !== "stable")) return true;
  }
  return false;
}

/** Past this many binades from 1, a matrix has a scale that can be taken out. */
const SCALED_BINADES = 16;

/** The factor is a power of 16, which changes no rounding even under a square root. */
async function isNoiseByScale(question: Question, terms: GradingTerms): Promise<boolean> {
  if (!terms.program || terms.answer || !question.family.hasClasses) return false;
  const { binade } = specimenOf(question).norm;
  // Further out LAPACK rescales by a factor that is no power of two, which draws the noise afresh.
  const unscaled = question.record.precision === "single" ? 38 : 400;
  if (Math.abs(binade) <= SCALED_BINADES || Math.abs(binade) > unscaled) return false;
  const standing = await standingWhenScaled(question, 16 ** -Math.round(binade / 4), terms);
  return standing !== undefined && !standing.keepsNoise && standing.lost !== "stable";
}

/** What further runs show of a case that lost `stable`, short of a wrong formula. */
export async function causeOf(
  question: Question,
  { size = 0, isSuspect }: Standing,
  terms: GradingTerms,
): Promise<string | undefined> {
  if (!terms.program || !question.family.hasClasses || !ladderOf(question)) return undefined;
  const { binade } = withLimits(terms.limits ?? {}, () => specimenOf(question).norm);
  const isScaled = Math.abs(binade) > SCALED_BINADES && Math.abs(binade) < 1022 && !question.family.asRow;
  if (isScaled && (await errorWhenScaled(question, 2 ** -binade, terms)) === 0)
    return "A small case that fails is right with its power of two taken out, as with an absolute threshold, an overflow or an underflow.";
  if (isSuspect || isGross(size, question) || !(await survivesRoundings(question, size, terms)))
    return undefined;
  return "On a small case that fails, the error is the same under other roundings, so it is a tolerance or a constant, and not rounding.";
}

/** As far as one case can show, if every rung was measured. A void case shows no grade. */
export function gradeOf({ lost, isVoid, isSteady: steady }: Standing): Grade | undefined {
  if (isVoid) return undefined;
  return steady ? "wrong" : lost ? gradeUnder(lost) : "hra";
}

/** The grade can only acquit an answer that broke its claim, and only convict one that kept a limit of its own. */
function outcomeOf(trial: Judged, standing: Standing): Judged["outcome"] {
  const { question, outcome } = trial;
  const required = requiredOf(question);
  const isBaselineBroken = trial.worst > trial.limit && trial.worst <= trial.allowed;
  if (required === undefined || isBaselineBroken) return outcome;
  if (standing.isVoid && isAtLeast("stable", required)) return "unclaimed";
  const isKept = isAtLeast(gradeOf(standing) ?? "stable", required);
  if (!isKept) return "failed";
  const isByOwnLimit = isByLadder(question)
    ? question.record.tolerance !== undefined
    : hasOwnLimit(question.record);
  return isByOwnLimit || outcome !== "failed" ? outcome : "passed";
}

export async function graded<T extends Attempt>(
  question: Question,
  trial: T,
  terms: GradingTerms,
): Promise<T> {
  if (!isJudged(trial) && (trial.by === "oracle" || !terms.program)) return trial;
  const { limits = {}, mayProbe = true } = terms;
  const required = requiredOf(question);
  const ceiling = higherOf(terms.ceiling ?? "hra", required ?? "stable");
  const measure = (): Standing | undefined => withLimits(limits, () => measured(question, trial, ceiling));
  const found = required === undefined ? unlessRefused(measure) : measure();
  if (found === undefined) return trial;
  if (isJudged(trial) && (await isDriftNoise(question, found, terms))) {
    const standing = asKeptNoise(found);
    const held = isByLadder(question) ? heldAt(standing, question, trial.result, terms) : { standing };
    return graded(question, { ...trial, ...held }, terms);
  }
  const { lost, size = 0 } = found;
  const isSuspect =
    lost === "stable" &&
    isGross(size, question) &&
    unlessRefused(() => withLimits(limits, () => isPlain(question)));
  const standing = isSuspect
    ? { ...found, isSuspect, isSteady: mayProbe && (await isSteady(question, trial, size, terms)) }
    : found.keepsNoise
      ? { ...found, isNoiseByScale: await isNoiseByScale(question, terms) }
      : found;
  if (!isJudged(trial)) return { ...trial, question, standing };
  const outcome = outcomeOf(trial, standing);
  const isForGrade =
    outcome === "failed" && required !== undefined && (trial.outcome !== "failed" || required !== "hra");
  return {
    ...trial,
    standing,
    outcome,
    violation: trial.violation ?? (isForGrade ? lossText(standing) : undefined),
  };
}

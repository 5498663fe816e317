/** The part of a report that tells of the grade. */
import type { Case, Grade } from "../../core/case.js";
import type { Family } from "../catalogue/declarations/family.js";
import { FIRST_DRAWS } from "../generators/draws.js";
import { questionOf } from "../judge/ask.js";
import { without } from "../judge/fields.js";
import { ladderOf } from "../judge/grading/rule.js";
import type { Rung } from "../judge/grading/rungs.js";
import { type Figure, lossText, specimenOf, standingOf } from "../judge/grading/standing.js";
import { conditionOfCase } from "../judge/grading/steady.js";
import { type Exhibit, gradeIn, isUnread } from "./marks.js";
import { ALL } from "./noise.js";
import type { Suite } from "./suite.js";
import { summaryOf } from "./summary.js";
import type { Tally } from "./tally.js";
import { finiteFigure, limited } from "./trial.js";

/** A case that took away the rung above the grade, with its own figures: the counterexample, or the smallest drawn. */
export interface Witness {
  readonly lost: Rung;
  readonly reason: string;
  readonly shape?: string;
  readonly rows: number;
  readonly columns: number;
  /** σ₁/σᵣ. It is left out where it is infinite, or there is no matrix. */
  readonly condition?: number;
  readonly ratios: readonly Figure[];
  readonly case: Case;
  readonly result?: unknown;
}

export interface Grading {
  readonly grade: Grade;
  /** The grade in a sentence, with the matrices on which the algorithm fails. */
  readonly summary: string;
  readonly witness?: Witness;
  /** For each form, scale, shape and order: the cases that lost `stable`, and all its cases. */
  readonly failuresByTrait?: Readonly<Record<string, readonly [number, number]>>;
  /** Rank deficient cases on which a zero singular value was computed as noise and kept. */
  readonly keptNoise?: number;
}

interface Shown {
  readonly counterexample?: Case;
  readonly result?: unknown;
}

async function witnessOf(
  { record, draw, standing, reason, result }: Exhibit,
  suite: Suite,
): Promise<Witness> {
  const question = await questionOf(record);
  const condition = finiteFigure(suite, () => conditionOfCase(question));
  const { lost = "stable", figures: ratios } = standing;
  return { lost, reason, shape: draw?.shape, ...question.size, condition, ratios, case: record, result };
}

/** The counterexample with its own figures, if it loses `stable` as the drawn case did. Version 1 keeps the drawn one. */
async function shownFor(drawn: Exhibit, suite: Suite, { counterexample, result }: Shown): Promise<Exhibit> {
  if (suite.draws === FIRST_DRAWS || drawn.standing.lost !== "stable") return drawn;
  if (!counterexample || result === undefined) return drawn;
  const record = without(counterexample, "truth");
  const question = await questionOf(record);
  const ladder = ladderOf(question);
  if (!ladder || JSON.stringify(record) === JSON.stringify(drawn.record)) return drawn;
  const standing = limited(suite, () => standingOf(result, ladder, specimenOf(question), "stable"));
  if (standing.lost !== "stable") return drawn;
  return { ...drawn, draw: undefined, record, result, standing, reason: lossText(standing) ?? "" };
}

/** There is no grade where no case was claimed or read, or the oracle gave out before a fault had shown. */
export async function gradingOf(
  suite: Suite,
  family: Family,
  tally: Tally,
  shown: Shown = {},
): Promise<Grading | undefined> {
  const { marks, runs, unanswered } = tally;
  if (!marks || runs === 0 || isUnread(marks) || (unanswered?.isFatal && marks.failures === 0))
    return undefined;
  const { grade, exhibit } = gradeIn(marks);
  if (marks.cases === 0 && grade !== "wrong") return undefined;
  const failing = Object.entries(marks.failuresByTrait).map(([trait, count]) => [
    trait,
    [count, marks.casesByTrait[trait]],
  ]);
  return {
    grade,
    summary: summaryOf(
      grade,
      marks,
      tally,
      family.problems[suite.problem].ladder !== undefined,
      family.asRow ? suite.family : "matrix",
    ),
    ...(exhibit && { witness: await witnessOf(await shownFor(exhibit, suite, shown), suite) }),
    ...(failing.length > 0 && { failuresByTrait: Object.fromEntries(failing) }),
    ...(marks.noisy[ALL] > 0 && { keptNoise: marks.noisy[ALL] }),
  };
}

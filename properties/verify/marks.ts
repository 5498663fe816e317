/** What the cases of a run show of its grade. Like a tally, marks add up in any order. */
import type { Case, Grade } from "../../core/case.js";
import { gradeUnder, RUNGS, type Rung } from "../judge/grading/rungs.js";
import type { Standing } from "../judge/grading/standing.js";
import type { Draw } from "./suite.js";

/** A case that counts against an algorithm. */
export interface Exhibit {
  readonly run: number;
  readonly draw?: Draw;
  readonly record: Case;
  /** The longer side of the matrix. */
  readonly order: number;
  readonly result?: unknown;
  readonly standing: Standing;
  readonly reason: string;
}

type Counts = Readonly<Record<string, number>>;

export interface Marks {
  /** Cases that have a standing and are not void, and those of them that lost `stable`. */
  readonly cases: number;
  readonly failures: number;
  /** The same by what their matrices are like. */
  readonly casesByTrait: Counts;
  readonly failuresByTrait: Counts;
  readonly voids: number;
  /** The smallest case that lost each rung. */
  readonly losses: Readonly<Partial<Record<Rung, Exhibit>>>;
  /** The smallest plain cases with a gross error. */
  readonly suspects: readonly Exhibit[];
  /** Cases that were built to be rank deficient, those on which noise was kept, and the smallest of them. */
  readonly deficient: number;
  readonly noisy: number;
  readonly noise?: Exhibit;
}

/** Only the smallest count, since at a high order rounding too leaves no digit. */
const SUSPECTS = 5;

/** A sound routine keeps noise on up to a third of them, and one with no cut on five in six. */
const NOISE_AS_A_RULE = 2 / 3;
const ENOUGH_DEFICIENT = 8;

export function mergedCounts(
  first: Counts,
  second: Counts,
  combine: (a: number, b: number) => number,
): Record<string, number> {
  const keys = [...new Set([...Object.keys(first), ...Object.keys(second)])].sort();
  return Object.fromEntries(keys.map((key) => [key, combine(first[key] ?? 0, second[key] ?? 0)]));
}

const bySize = (a: Exhibit, b: Exhibit): number => a.order - b.order || a.run - b.run;
const smaller = (a?: Exhibit, b?: Exhibit): Exhibit | undefined =>
  a && b && bySize(a, b) > 0 ? b : (a ?? b);

export function addMarks(first?: Marks, second?: Marks): Marks | undefined {
  if (!first || !second) return first ?? second;
  const sum = (a: number, b: number): number => a + b;
  return {
    cases: first.cases + second.cases,
    failures: first.failures + second.failures,
    voids: first.voids + second.voids,
    casesByTrait: mergedCounts(first.casesByTrait, second.casesByTrait, sum),
    failuresByTrait: mergedCounts(first.failuresByTrait, second.failuresByTrait, sum),
    losses: Object.fromEntries(RUNGS.map((rung) => [rung, smaller(first.losses[rung], second.losses[rung])])),
    suspects: [...first.suspects, ...second.suspects].sort(bySize).slice(0, SUSPECTS),
    deficient: first.deficient + second.deficient,
    noisy: first.noisy + second.noisy,
    noise: smaller(first.noise, second.noise),
  };
}

export function marksOf(exhibit: Exhibit, traits: readonly string[], isDeficient: boolean): Marks {
  const { lost, isVoid, isSuspect, keepsNoise } = exhibit.standing;
  const counts = isVoid ? {} : Object.fromEntries(traits.map((trait) => [trait, 1]));
  const isNoisy = isDeficient && keepsNoise === true;
  return {
    cases: Number(!isVoid),
    failures: Number(lost === "stable"),
    voids: Number(isVoid === true),
    casesByTrait: counts,
    failuresByTrait: lost === "stable" ? counts : {},
    losses: lost ? { [lost]: exhibit } : {},
    suspects: isSuspect ? [exhibit] : [],
    deficient: Number(isDeficient),
    noisy: Number(isNoisy),
    noise: isNoisy ? exhibit : undefined,
  };
}

/** What is still worth finding out on a case of this order: nothing that one as small has already shown. */
export function effortFor(marks: Marks | undefined, order: number): { ceiling: Grade; mayProbe: boolean } {
  const fallen = RUNGS.findLast((rung) => (marks?.losses[rung]?.order ?? Number.POSITIVE_INFINITY) <= order);
  const last = marks?.suspects[SUSPECTS - 1];
  return { ceiling: fallen ? gradeUnder(fallen) : "hra", mayProbe: !last || order < last.order };
}

export const keepsNoiseAsARule = ({ deficient, noisy }: Marks): boolean =>
  deficient >= ENOUGH_DEFICIENT && noisy > NOISE_AS_A_RULE * deficient;

/** The highest rung that every case keeps, and the case that took away the next. */
export function gradeIn(marks: Marks): { grade: Grade; exhibit?: Exhibit } {
  const steady = marks.suspects.find(({ standing }) => standing.isSteady);
  const damning = steady ?? (keepsNoiseAsARule(marks) ? marks.noise : undefined);
  if (damning) return { grade: "wrong", exhibit: damning };
  const fallen = RUNGS.findLast((rung) => marks.losses[rung]);
  return fallen ? { grade: gradeUnder(fallen), exhibit: marks.losses[fallen] } : { grade: "hra" };
}

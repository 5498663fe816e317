/** What the cases of a run show of its grade. Like a tally, marks add up in any order. */
import type { Case, Grade } from "../../core/case.js";
import { gradeUnder, RUNGS, type Rung } from "../judge/grading/rungs.js";
import type { Standing } from "../judge/grading/standing.js";
import { type NoiseCounts, noisyGroup, soundPercentAt } from "./noise.js";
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

export interface Marks extends NoiseCounts {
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
  /** Failures in a form that is not read, and those of them that are right by another convention. */
  readonly unread: number;
  readonly otherConvention: number;
  /** Where several conventions pass, the answers that are right by just one, for each. */
  readonly conventions: Counts;
  /** For each of `noiseGroups`, the smallest case on which noise was kept. */
  readonly noise: Readonly<Partial<Record<string, Exhibit>>>;
}

/** Only the smallest count, since at a high order rounding too leaves no digit. */
const SUSPECTS = 5;

export function mergedCounts(
  first: Counts,
  second: Counts,
  combine: (a: number, b: number) => number,
): Record<string, number> {
  const merged: Record<string, number> = {};
  for (const key of Object.keys({ ...first, ...second }).sort())
    merged[key] = combine(first[key] ?? 0, second[key] ?? 0);
  return merged;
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
    unread: first.unread + second.unread,
    otherConvention: first.otherConvention + second.otherConvention,
    conventions: mergedCounts(first.conventions, second.conventions, sum),
    soundPercents: mergedCounts(first.soundPercents, second.soundPercents, sum),
    deficient: mergedCounts(first.deficient, second.deficient, sum),
    noisy: mergedCounts(first.noisy, second.noisy, sum),
    noise: Object.fromEntries(
      Object.keys({ ...first.noise, ...second.noise })
        .sort()
        .map((group) => [group, smaller(first.noise[group], second.noise[group])]),
    ),
  };
}

const each = <T>(keys: readonly string[], value: T): Record<string, T> =>
  Object.fromEntries(keys.map((key) => [key, value]));

/** `groups`: the case's `noiseGroups`, if it is rank deficient. */
export function marksOf(exhibit: Exhibit, traits: readonly string[], groups: readonly string[]): Marks {
  const { lost, isVoid, isSuspect, keepsNoise, unread, convention } = exhibit.standing;
  const counts = each(isVoid ? [] : traits, 1);
  const noisy = keepsNoise && lost !== "stable" ? groups : [];
  return {
    cases: Number(!isVoid),
    failures: Number(lost === "stable"),
    voids: Number(isVoid === true),
    casesByTrait: counts,
    failuresByTrait: lost === "stable" ? counts : {},
    losses: lost ? { [lost]: exhibit } : {},
    suspects: isSuspect ? [exhibit] : [],
    unread: Number(!isVoid && unread !== undefined),
    otherConvention: Number(unread === "convention"),
    conventions: convention ? { [convention]: 1 } : {},
    soundPercents: each(groups, soundPercentAt(exhibit.order)),
    deficient: each(groups, 1),
    noisy: each(noisy, 1),
    noise: each(noisy, exhibit),
  };
}

/** What is still worth finding out on a case of this order: nothing that one as small has already shown. */
export function effortFor(marks: Marks | undefined, order: number): { ceiling: Grade; mayProbe: boolean } {
  const fallen = RUNGS.findLast((rung) => (marks?.losses[rung]?.order ?? Number.POSITIVE_INFINITY) <= order);
  const last = marks?.suspects[SUSPECTS - 1];
  return { ceiling: fallen ? gradeUnder(fallen) : "hra", mayProbe: !last || order < last.order };
}

/** The answers say nothing of the algorithm: none could be read, or all that fail follow another convention. */
export const isUnread = ({ cases, failures, unread, otherConvention }: Marks): boolean =>
  failures > 0 && (unread === cases || otherConvention === failures);

/** The highest rung that every case keeps, and the case that took away the next. */
export function gradeIn(marks: Marks): { grade: Grade; exhibit?: Exhibit } {
  const steady = marks.suspects.find(({ standing }) => standing.isSteady);
  const rule = noisyGroup(marks);
  const damning = steady ?? (rule && marks.noise[rule.group]);
  if (damning) return { grade: "wrong", exhibit: damning };
  const fallen = RUNGS.findLast((rung) => marks.losses[rung]);
  return fallen ? { grade: gradeUnder(fallen), exhibit: marks.losses[fallen] } : { grade: "hra" };
}

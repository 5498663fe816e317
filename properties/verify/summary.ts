/** A run's grade in one sentence, which says on what matrices the algorithm fails. */
import { GRADES, type Grade } from "../../core/case.js";
import { likeInDoubles } from "../catalogue/declarations/claim.js";
import { isByLadder } from "../judge/grading/rule.js";
import { specimenOf } from "../judge/grading/standing.js";
import type { Question } from "../judge/question.js";
import type { Marks } from "./marks.js";
import { noisyGroup } from "./noise.js";
import type { Tally } from "./tally.js";

/** What a matrix can be like, as the end of "when the matrix is". Where several fit the failures, the first is said. */
const KINDS = {
  wide: "wide",
  tall: "tall",
  rectangular: "not square",
  square: "square",
  deficient: "rank deficient",
  tiny: "scaled far down",
  huge: "scaled far up",
  scaled: "scaled far up or down",
  "ill-conditioned": "ill conditioned",
} as const;

/** The norm is within 2^±binades unless a scale has moved it. */
const USUAL_BINADES = 24;

export function traitsOf(question: Question, shape: string | undefined): string[] {
  const { rows, columns } = question.size;
  const kinds: Partial<Record<keyof typeof KINDS, boolean>> = {
    wide: rows < columns,
    tall: rows > columns,
    rectangular: rows !== columns,
    square: rows === columns,
  };
  if (isByLadder(question)) {
    const specimen = specimenOf(question);
    const { norm, precision } = specimen;
    const far = Math.log2(likeInDoubles(USUAL_BINADES, precision));
    kinds.deficient = specimen.rank() < specimen.k;
    kinds.tiny = !norm.isZero && norm.binade < -far;
    kinds.huge = norm.binade > far;
    kinds.scaled = kinds.tiny || kinds.huge;
    kinds["ill-conditioned"] = specimen.condition() > likeInDoubles(10, precision);
  }
  const own = Object.entries(kinds).flatMap(([kind, holds]) => (holds ? [kind] : []));
  return [...own, `order:${Math.min(rows, columns)}`, ...(shape ? [`shape:${shape}`] : [])];
}

/** Some traits, of which a case has at most one, and the words for a matrix that has one of them. */
interface Circumstance {
  readonly traits: readonly string[];
  readonly words: string;
}

function circumstancesIn({ casesByTrait, failuresByTrait }: Marks): Circumstance[] {
  const valuesOf = (counts: object, prefix: string): string[] =>
    Object.keys(counts).flatMap((trait) => (trait.startsWith(prefix) ? [trait.slice(prefix.length)] : []));
  const [orders, failing] = [casesByTrait, failuresByTrait].map((counts) =>
    valuesOf(counts, "order:").map(Number),
  );
  const [least, most] = [Math.min(...failing), Math.max(...failing)];
  const ofOrders = (fits: (order: number) => boolean, words: string): Circumstance => ({
    traits: orders.filter(fits).map((order) => `order:${order}`),
    words: `of order ${words}`,
  });
  const shapes = valuesOf(failuresByTrait, "shape:");
  return [
    ...Object.entries(KINDS).map(([kind, words]) => ({ traits: [kind], words })),
    ...(least === most ? [ofOrders((order) => order === least, `${least}`)] : []),
    ofOrders((order) => order >= least, `${least} or more`),
    ofOrders((order) => order <= most, `${most} or less`),
    ...shapes.map((shape) => ({ traits: [`shape:${shape}`], words: `of the shape ${shape}` })),
  ];
}

/** A circumstance explains the failures only if many cases lack it, and chance would seldom put them all in it. */
const COMMON = 0.8;
const BY_CHANCE = 0.01;

/** The rarest circumstance that at least this share of the failures are in. */
function circumstanceOf(marks: Marks, coverage: number): string | undefined {
  const total = (counts: Marks["casesByTrait"], { traits }: Circumstance): number =>
    traits.reduce((sum, trait) => sum + (counts[trait] ?? 0), 0);
  const fitting = circumstancesIn(marks).flatMap((circumstance) => {
    const [failed, share] = [
      total(marks.failuresByTrait, circumstance),
      total(marks.casesByTrait, circumstance) / marks.cases,
    ];
    const fits =
      failed >= coverage * marks.failures && share <= COMMON * coverage && share ** failed < BY_CHANCE;
    return fits ? [{ ...circumstance, share }] : [];
  });
  return fitting.sort((a, b) => a.share - b.share)[0]?.words;
}

const MOSTLY = 2 / 3;

/** Why the cases that were judged are not as many as the runs. */
function accountOf(cases: number, unjudged: number, runs: number): string {
  if (cases === runs && unjudged === 0) return "";
  const more = cases + unjudged - runs;
  const parts = [
    `${runs} runs`,
    ...(more > 0 ? [`plus ${more} further or unanswered cases`] : []),
    ...(unjudged > 0 ? [`less ${unjudged} unclaimed`] : []),
  ];
  return ` (${parts.join(", ")})`;
}

/** `hasLadder`: whether the rungs between `hra` and `unstable` are defined for the problem. `subject` is what a case is of. */
export function summaryOf(
  grade: Grade,
  marks: Marks,
  { runs, unclaimed = 0 }: Tally,
  hasLadder: boolean,
  subject: string,
): string {
  const { failures, cases, voids } = marks;
  const unjudged = Math.max(voids, unclaimed, runs - cases);
  const judged = `${cases} cases${unjudged > 0 ? " that could be judged" : ""}${accountOf(cases, unjudged, runs)}`;
  if (grade !== "unstable" && grade !== "wrong") {
    const next = grade === "hra" ? "" : `, but not ${GRADES[GRADES.indexOf(grade) - 1]}`;
    return `${grade} on ${unjudged > 0 ? `the ${judged}` : "every case"}${next}`;
  }
  const otherwise = hasLadder ? "stable" : "hra";
  const rule = noisyGroup(marks);
  if (rule && !marks.suspects.some(({ standing }) => standing.isSteady))
    return `wrong when the matrix is ${rule.words}`;
  if (failures === cases) return `${grade} on all ${judged}`;
  const [always, mostly] = [1, MOSTLY].map((coverage) => circumstanceOf(marks, coverage));
  if (always) return `${grade} when the ${subject} is ${always}; ${otherwise} otherwise`;
  return `${grade} on ${failures} of ${judged}${mostly ? `, mostly when the ${subject} is ${mostly}` : ""}`;
}

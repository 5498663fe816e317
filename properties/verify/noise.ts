/** Tells a routine that keeps a zero singular value by chance from one that does so as a rule. */
import { range } from "../../core/lists.js";

type Counts = Readonly<Record<string, number>>;

/** For each of `noiseGroups`: its cases, those on which noise was kept, and the sum of their `soundPercentAt`. */
export interface NoiseCounts {
  readonly deficient: Counts;
  readonly noisy: Counts;
  readonly soundPercents: Counts;
}

/** A routine with no cut keeps noise on five cases in six. */
const AS_A_RULE = 2 / 3;

/**
 * How often a sound routine may keep noise. LAPACK's `gelsy` or `gelsd` does on 30% of the cases up to order 17, on 40%
 * at 26, on up to 60% at 65, and on 90% at 130. These are whole numbers, so that they add up alike in any order.
 */
export function soundPercentAt(order: number): number {
  if (order <= 17) return 33;
  return order <= 32 ? 50 : order <= 68 ? 67 : 100;
}

/** So many cases that were built to be deficient are enough, if their orders are low. Other groups must beat chance. */
const ENOUGH_BUILT = 8;
const SHARE_OF_LOW_ORDERS = 0.42;
const BY_CHANCE = 1e-3;

/** A power of two changes no rounding, so two cases whose noise goes with their scale are no chance. */
const ENOUGH_BY_SCALE = 2;

export const ALL = "rank deficient";
const BUILT = "of the shape deficient";
const BY_SCALE = `${ALL} and scaled far up or down`;

const KINDS = {
  wide: "wide",
  tall: "tall",
  square: "square",
  tiny: "scaled far down",
  huge: "scaled far up",
};

function bandsOf(order: number): string[] {
  if (order > 12) return order > 32 ? ["13 or more", "33 or more"] : ["13 or more"];
  return [order > 4 ? "5 to 12" : "4 or less"];
}

/**
 * The groups that a rank deficient case is in, each as the end of "when the matrix is". Other shapes often have zeros
 * that no rounding touches, so the cases that were built to be deficient are counted by themselves too.
 */
export function noiseGroups(traits: readonly string[], order: number, isByScale: boolean): string[] {
  const kinds = [
    ...Object.entries(KINDS).flatMap(([kind, words]) => (traits.includes(kind) ? [words] : [])),
    ...bandsOf(order).map((band) => `of order ${band}`),
  ];
  const wholes = traits.includes("shape:deficient") ? [ALL, BUILT] : [ALL];
  const parts = wholes.flatMap((whole) => kinds.map((kind) => `${whole} and ${kind}`));
  return [...wholes, ...parts, ...(isByScale ? [BY_SCALE] : [])];
}

/** That a sound routine keeps noise on at least so many of the cases: the tail of a binomial distribution. */
function chanceOf(noisy: number, cases: number, share: number): number {
  let [logTerm, total] = [cases * Math.log(share), 0];
  for (const clean of range(0, cases - noisy + 1)) {
    total += Math.exp(logTerm);
    logTerm += Math.log(((cases - clean) / (clean + 1)) * (1 / share - 1));
  }
  return total;
}

/** The group in which noise is kept as a rule, if there is one: of several, the one that chance explains least. */
export function noisyGroup(counted: NoiseCounts): { group: string; words: string } | undefined {
  const { deficient: cases, noisy, soundPercents } = counted;
  const soundShareIn = (group: string): number => soundPercents[group] / (100 * cases[group]);
  const hasEnoughBuilt = cases[BUILT] >= ENOUGH_BUILT && soundShareIn(BUILT) <= SHARE_OF_LOW_ORDERS;
  const told = (group: string, counts: string, kind = group) => ({
    group,
    words: `${kind}: it takes noise for a singular value on ${counts}`,
  });
  const countsIn = (group: string): string => `${noisy[group]} of ${cases[group]} such cases`;
  const [group] = Object.keys(noisy)
    .filter((name) => name !== BY_SCALE && noisy[name] > AS_A_RULE * cases[name])
    .map((name) => ({ name, chance: chanceOf(noisy[name], cases[name], soundShareIn(name)) }))
    .filter(({ name, chance }) => chance < BY_CHANCE || (name === BUILT && hasEnoughBuilt))
    .sort((a, b) => a.chance - b.chance)
    .map(({ name }) => name);
  if (group) return told(group, countsIn(group), group.replace(BUILT, ALL));
  return noisy[BY_SCALE] >= ENOUGH_BY_SCALE && noisy[BY_SCALE] > AS_A_RULE * noisy[ALL]
    ? told(BY_SCALE, `${noisy[BY_SCALE]} cases, and not with their power of two taken out`)
    : undefined;
}

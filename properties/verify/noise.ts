/** Tells a routine that keeps a zero singular value by chance from one that does so as a rule. */
import { range } from "../../core/lists.js";

type Counts = Readonly<Record<string, number>>;

/** A sound routine keeps noise on up to a third of the cases, and one with no cut on five in six. */
const SOUND_SHARE = 1 / 3;
const AS_A_RULE = 2 / 3;

/** Noise grows with the order: at 65 LAPACK's `gelsy` and `gelsd` keep it on three cases in five. */
const HIGH_ORDERS = "33 or more";
const soundShareIn = (group: string): number => (group.endsWith(HIGH_ORDERS) ? AS_A_RULE : SOUND_SHARE);

/** Of the cases that were built to be deficient so many are enough. Any other group must be this unlikely as well. */
const ENOUGH_BUILT = 8;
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
  if (order > 12) return order > 32 ? ["13 or more", HIGH_ORDERS] : ["13 or more"];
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
export function noisyGroup(cases: Counts, noisy: Counts): { group: string; words: string } | undefined {
  const told = (group: string, counts: string, kind = group) => ({
    group,
    words: `${kind}: it takes noise for a singular value on ${counts}`,
  });
  const countsIn = (group: string): string => `${noisy[group]} of ${cases[group]} such cases`;
  const [group] = Object.keys(noisy)
    .filter((name) => name !== BY_SCALE && noisy[name] > AS_A_RULE * cases[name])
    .map((name) => ({ name, chance: chanceOf(noisy[name], cases[name], soundShareIn(name)) }))
    .filter(({ name, chance }) => chance < BY_CHANCE || (name === BUILT && cases[name] >= ENOUGH_BUILT))
    .sort((a, b) => a.chance - b.chance)
    .map(({ name }) => name);
  if (group) return told(group, countsIn(group), group.replace(BUILT, ALL));
  return noisy[BY_SCALE] >= ENOUGH_BY_SCALE && noisy[BY_SCALE] > AS_A_RULE * noisy[ALL]
    ? told(BY_SCALE, `${noisy[BY_SCALE]} cases, and not with their power of two taken out`)
    : undefined;
}

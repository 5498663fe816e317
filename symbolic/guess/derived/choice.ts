import { withLimits } from "../../../oracle/limits.js";
import type { Certificate } from "../../checker/certificate.js";
import { type FamilyFormulas, PARTS, type Part, partOf } from "../../family/formulas.js";
import { attempt } from "../../formula/time-limit.js";
import { QUICK_LIMITS } from "../../prove/at-points.js";
import { acceptedCertificate, alwaysHasValue, type BdTexts, holdsAt, withBd } from "../trials.js";
import { derivations } from "./derivation.js";

/** The parts that are not wrong at the `SCREENING_ORDERS`. With a certificate they are all there, and proved. */
export interface Derived {
  readonly bd: Partial<BdTexts>;
  readonly certificate?: Certificate;
}

const SCREENING_ORDERS = [2, 4];

export const isWhole = (bd: Partial<BdTexts>): bd is BdTexts => PARTS.every((part) => bd[part] !== undefined);

/** Nothing where the oracle cannot tell, as for a zero that is made of irrational numbers. */
export function partHoldsAt(
  family: FamilyFormulas,
  part: Part,
  text: string,
  orders: readonly number[],
): boolean | undefined {
  const holds = attempt(() =>
    withLimits(QUICK_LIMITS, () => holdsAt(family, text, orders, ({ i, j }) => partOf(i, j) === part)),
  );
  return typeof holds === "boolean" ? holds : undefined;
}

/** Of the formulas that are not seen to be wrong, the first with a value for all parameters, or else the first. */
function chosen(family: FamilyFormulas, part: Part, texts: readonly string[]): string | undefined {
  let first: string | undefined;
  for (const text of texts) {
    if (partHoldsAt(family, part, text, SCREENING_ORDERS) === false) continue;
    const hasValue = attempt(() => alwaysHasValue(family, part, text));
    if (hasValue === true) return text;
    // A text that is too long for a family file is an error here.
    if (hasValue === false) first ??= text;
  }
  return first;
}

/** By the first route whose formulas the checker proves, or else by the one that gives most parts. */
export function derive(family: FamilyFormulas): Derived {
  let best: Partial<BdTexts> = {};
  for (const candidates of derivations(family)) {
    const found = PARTS.map((part) => [part, chosen(family, part, candidates[part])]);
    const bd: Partial<BdTexts> = Object.fromEntries(found.filter(([, text]) => text !== undefined));
    const certificate = isWhole(bd) && acceptedCertificate(withBd(family, bd));
    if (certificate) return { bd, certificate };
    if (Object.keys(bd).length > Object.keys(best).length) best = bd;
  }
  return { bd: best };
}

/** What a guess is put to: the oracle at points, and the checker. */
import { bd } from "../../oracle/algebra/neville.js";
import { withLimits } from "../../oracle/limits.js";
import { Matrix } from "../../oracle/matrix.js";
import { sign } from "../../oracle/numbers/arithmetic.js";
import type { Certificate } from "../checker/certificate.js";
import { CHECKER_STEPS } from "../checker/check.js";
import { holdsPointwise, placeOf } from "../checker/domain/positivity.js";
import { Terms } from "../checker/terms/terms.js";
import { type BdFormulas, type FamilyFormulas, namesOf, type Part } from "../family/formulas.js";
import { integerChoices, isMember, sampleMember, wideMember } from "../family/samples.js";
import { parseFormula } from "../formula/parse.js";
import { attempt } from "../formula/time-limit.js";
import { Work } from "../formula/work.js";
import { matrixAt, type Place, placesOf, QUICK_LIMITS, wrongAtPoints } from "../prove/at-points.js";
import { findCertificate } from "../search/search.js";

export type BdTexts = Readonly<Record<Part, string>>;

const SIGN_ORDERS = [3, 4];
const SIGN_BITS = 8;

export function withBd<Family extends FamilyFormulas>(
  family: Family,
  texts: BdTexts,
): Family & { bd: BdFormulas } {
  const read = (text: string) => parseFormula(text, ["i", "j", ...namesOf(family.params)]);
  return { ...family, bd: { lower: read(texts.lower), pivot: read(texts.pivot), upper: read(texts.upper) } };
}

const withFormula = (family: FamilyFormulas, text: string): FamilyFormulas =>
  withBd(family, { lower: text, pivot: text, upper: text });

/** Whether the text gives these entries of the oracle's BD, at random exact points. */
export function holdsAt(
  family: FamilyFormulas,
  text: string,
  orders: readonly number[],
  includes: (place: Place) => boolean,
): boolean {
  const stated = withFormula(family, text);
  return orders
    .flatMap((n) => integerChoices(family, n))
    .every((integers) => !wrongAtPoints(stated, integers, placesOf(family, integers).filter(includes)));
}

/** Whether the checker sees that no divisor of the text vanishes, at any order or parameters. */
export function alwaysHasValue(family: FamilyFormulas, part: Part, text: string): boolean {
  return holdsPointwise(
    withFormula(family, text),
    (a) => placeOf(part, a).where,
    new Terms(new Work(CHECKER_STEPS)),
    (a) => {
      const { i, j } = placeOf(part, a);
      a.written(part, i, j);
    },
  );
}

/** The certificate that the checker accepts, if the search finds one. */
export function acceptedCertificate(family: FamilyFormulas): Certificate | undefined {
  const found = findCertificate(family);
  return found.certificate && !found.rejection ? found.certificate : undefined;
}

/** Whether the oracle's BD has no negative entry, at a few points across the parameters' bounds. */
export function seemsNonnegative(family: FamilyFormulas): boolean {
  const members = SIGN_ORDERS.flatMap((n) => {
    const [integers] = integerChoices(family, n).slice(-1);
    return [sampleMember(family, integers, SIGN_BITS), wideMember(family, integers, SIGN_BITS, 0)];
  });
  const isNonnegative = () =>
    members
      .filter((member) => isMember(family, member))
      .every((member) =>
        bd(Matrix.fromRows(matrixAt(family, member))).every((row) => row.every((x) => sign(x) >= 0)),
      );
  return attempt(() => withLimits(QUICK_LIMITS, isNonnegative)) === true;
}

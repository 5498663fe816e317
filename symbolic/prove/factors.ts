/** `prove` for a family that is stated as a product. */
import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { currentLimits, FORMULA_SECONDS, withLimits } from "../../oracle/limits.js";
import { isZero, negated } from "../algebra/factored.js";
import { Symbols } from "../algebra/symbols.js";
import { isChangeOfBasis } from "../checker/product.js";
import type { FamilyFormulas, Integers, MatrixFactor } from "../family/formulas.js";
import { entriesAcrossTies, genericMember } from "../family/generic.js";
import { productOfFactors, withSigns } from "../family/matrix.js";
import { integerChoices, scopeOf } from "../family/samples.js";
import { attempt, endsInTime } from "../formula/time-limit.js";
import { Work } from "../formula/work.js";
import { wrongProductAtPoint } from "./at-points.js";
import { type ProductProof, type Proof, type ProveOptions, proveBd } from "./prove.js";

const IDENTITY_STEPS = 3_000_000;
const TESTED_ORDER = 12;

function isIdentity(family: FamilyFormulas, integers: Integers): boolean {
  const symbols = new Symbols(new Work(IDENTITY_STEPS));
  const isShown = attempt(() => {
    const member = genericMember(family, integers, symbols);
    const matrixOf = (each: FamilyFormulas) =>
      withSigns(each, entriesAcrossTies(each, member, symbols), negated);
    const product = productOfFactors(family, symbols, matrixOf);
    return matrixOf(family).every((row, i) => row.every((x, j) => isZero(symbols.minus(x, product[i][j]))));
  });
  return isShown === true;
}

/** Order by order, as far as the time goes. */
function proveProduct(
  family: FamilyFormulas,
  last: Proof,
  { maxOrder = 5, testOrder }: ProveOptions,
): ProductProof {
  const [provedOrders, testedOrders]: number[][] = [[], []];
  let allOrders = false;
  let wrong: ProductProof["wrong"];
  endsInTime(() => {
    allOrders = last.certificate !== undefined && isChangeOfBasis(family, last.certificate);
    const usual = allOrders ? maxOrder : Math.min(TESTED_ORDER, currentLimits().order);
    for (const n of range(1, Math.max(maxOrder, testOrder ?? usual) + 1)) {
      const choices = integerChoices(family, n);
      const found = attempt(() => choices.flatMap((integers) => wrongProductAtPoint(family, integers) ?? []));
      if (found instanceof LastbitError && (found.code === "too-large" || found.code === "undecided")) return;
      if (found instanceof LastbitError) throw found;
      wrong = found[0] && { n, ...found[0] };
      if (wrong) return;
      const isNext = n <= maxOrder && testedOrders.length === 0;
      const isProved = isNext && (allOrders || choices.every((integers) => isIdentity(family, integers)));
      (isProved ? provedOrders : testedOrders).push(n);
    }
  });
  return { allOrders: allOrders && !wrong, provedOrders, testedOrders, ...(wrong && { wrong }) };
}

/** Proves each factor's `bd`, and that A is their product. The record's own fields say what holds of all of these. */
export function proveFactors(
  family: FamilyFormulas,
  stated: readonly MatrixFactor[],
  options: ProveOptions = {},
): Proof {
  if (options.certificate !== undefined)
    throw new LastbitError("unsupported", `a certificate is for one bd, and ${family.name} has factors`);
  const { maxOrder = 5, limitSeconds = FORMULA_SECONDS } = options;
  const { factors, product } = withLimits({ seconds: limitSeconds }, () => {
    const factors = stated.map((factor) => proveBd(factor, options));
    return { factors, product: proveProduct(family, factors[factors.length - 1], options) };
  });
  const claims = [...factors, product];
  const allOrders = claims.every((claim) => claim.allOrders);
  const isDecided =
    factors.every(({ verdict }) => verdict === "proved") &&
    product.provedOrders.length === maxOrder &&
    (allOrders || !options.allOrders);
  const provedOrders = product.provedOrders.filter((n) =>
    factors.every((each) => each.provedOrders.includes(n)),
  );
  const holdsAt = (n: number): boolean =>
    claims.every((claim) => claim.allOrders || [...claim.provedOrders, ...claim.testedOrders].includes(n));
  const isPositive = allOrders && factors.every(({ totalPositivity }) => totalPositivity);
  return {
    verdict: claims.some(({ wrong }) => wrong) ? "refuted" : isDecided ? "proved" : "undecided",
    allOrders,
    ...(isPositive && { totalPositivity: "nonnegative" }),
    provedOrders,
    testedOrders: [...product.provedOrders, ...product.testedOrders].filter(
      (n) => !provedOrders.includes(n) && holdsAt(n),
    ),
    ...(family.signs && { signs: family.signs }),
    ...scopeOf(family),
    factors,
    product,
  };
}

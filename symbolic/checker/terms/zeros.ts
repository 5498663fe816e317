import { alone, isZero } from "../../algebra/factored.js";
import type { Factor } from "../../algebra/factors.js";
import { coefficientsIn } from "../../algebra/polynomial.js";
import { refuse } from "../refusal.js";
import { subtract } from "./affine.js";
import type { Region } from "./cones.js";
import { asTwoPowers, Signs } from "./signs.js";
import type { Term, Terms, Unknown } from "./terms.js";

/** Refuses x unless it is, at every integer point of the region, a function of the real parameters that is not 0. */
export function requireNonzero(terms: Terms, region: Region, x: Term): void {
  if (isZero(x)) refuse("a value that must not vanish is zero");
  for (const [factor, power] of x.powers)
    if (power > 0 && !isNonzero(terms, region, factor)) refuse("a value that must not vanish may be zero");
}

function isNonzero(terms: Terms, region: Region, factor: Factor): boolean {
  const kind = terms.asUnknown(factor)?.kind;
  // The base of a power and the factors of a product were tested when it was made.
  if (kind === "real" || kind === "power" || kind === "product") return true;
  const hasSign = (): boolean => new Signs(terms, region).of(alone(factor)).isStrict;
  // Such as x[i] + x[j], for which no case needs to tell i from j.
  if (isSumOfNodes(terms, factor) && hasSign()) return true;
  const witness =
    coefficientOfFreeUnknown(terms, region, factor) ?? exponentOfFreeBase(terms, region, factor);
  if (!witness) return hasSign();
  requireNonzero(terms, region, witness);
  return true;
}

function isSumOfNodes(terms: Terms, factor: Factor): boolean {
  const isNode = (unknown: Unknown): boolean => unknown.kind === "real" && unknown.index !== undefined;
  return terms.unknownsIn(factor).every(isNode) && [...factor.polynomial.values()].every((c) => c > 0n);
}

/** Whether an unknown is real, and can vary while these terms keep their values. */
function isFree(
  terms: Terms,
  region: Region,
  unknown: Unknown | undefined,
  others: readonly Term[],
): boolean {
  if (unknown?.kind !== "real") return false;
  const parts = others.flatMap((other) => terms.partsOf(other));
  if (parts.some((part) => part === unknown || part.kind === "product" || part.kind === "call")) return false;
  const { name, index } = unknown;
  return parts.every(
    (part) =>
      part.kind !== "real" ||
      part.name !== name ||
      !part.index ||
      !index ||
      region.sign(subtract(index, part.index)) !== 0,
  );
}

/** A polynomial in a free unknown is not 0 if one of its coefficients is not. */
function coefficientOfFreeUnknown(terms: Terms, region: Region, factor: Factor): Term | undefined {
  const unknowns = terms.unknownsIn(factor);
  const othersThan = (unknown: Unknown): Term[] =>
    unknowns.filter((other) => other !== unknown).map(({ term }) => term);
  const free = unknowns.find((unknown) => isFree(terms, region, unknown, othersThan(unknown)));
  return free && terms.factored(coefficientsIn(factor.polynomial, free.number)[0]);
}

/** y ± z is not 0 if y/z is exp(r), or depends on a free unknown b as b^r does, for an r that is not 0. */
function exponentOfFreeBase(terms: Terms, region: Region, factor: Factor): Term | undefined {
  const ratio = asTwoPowers(terms, factor)?.ratio ?? [];
  if (ratio.length === 1 && !ratio[0].base) return ratio[0].exponent;
  const exponents = ratio.map(({ exponent }) => exponent);
  return ratio.find((power) => {
    const [own] = power.base?.powers.keys() ?? [];
    const bases = ratio.flatMap(({ base }) => (base && base !== power.base ? [base] : []));
    return own && isFree(terms, region, terms.asUnknown(own), [...bases, ...exponents]);
  })?.exponent;
}

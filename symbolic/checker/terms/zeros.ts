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
  const witness = coefficientOfFreeUnknown(terms, region, factor) ?? differenceOfExponents(terms, factor);
  if (!witness) return new Signs(terms, region).of(alone(factor)).isStrict;
  requireNonzero(terms, region, witness);
  return true;
}

/** A polynomial in a real unknown that varies on its own is not 0 if one of its coefficients is not. */
function coefficientOfFreeUnknown(terms: Terms, region: Region, factor: Factor): Term | undefined {
  const unknowns = terms.unknownsIn(factor);
  const parts = terms.partsOf(alone(factor));
  if (parts.some(({ kind }) => kind === "product" || kind === "call")) return undefined;
  const isFree = (unknown: Unknown): boolean =>
    unknown.kind === "real" &&
    unknowns.every((other) => other === unknown || !other.parts.has(unknown)) &&
    parts.every((other) => other === unknown || areApart(region, unknown, other));
  const free = unknowns.find(isFree);
  return free && terms.factored(coefficientsIn(factor.polynomial, free.number)[0]);
}

/** Whether two different unknowns are never the same element of a list. */
function areApart(region: Region, a: Unknown, b: Unknown): boolean {
  if (a.kind !== "real" || b.kind !== "real" || a.name !== b.name || !a.index || !b.index) return true;
  return region.sign(subtract(a.index, b.index)) !== 0;
}

/** Where b is e or a real unknown, b^r ± b^s is not 0 if r − s is not. */
function differenceOfExponents(terms: Terms, factor: Factor): Term | undefined {
  const ratio = asTwoPowers(terms, factor)?.ratio;
  const bases = [...(ratio?.base?.powers.keys() ?? [])];
  const varies = !ratio?.base || (bases.length === 1 && terms.asUnknown(bases[0])?.kind === "real");
  return varies ? ratio?.exponent : undefined;
}

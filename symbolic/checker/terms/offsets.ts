/** Where a sequence stands. Any answer here is sound; a standard one lets more products cancel. */
import { over } from "../../algebra/factored.js";
import type { Factor } from "../../algebra/factors.js";
import { degreeIn, exponentIn, type Monomial, monomialOf } from "../../algebra/polynomial.js";
import { type Affine, affine, subtract, ZERO } from "./affine.js";
import { exponentOf } from "./powers.js";
import type { Terms } from "./terms.js";

/** The least index in which the variable stands, of the first list by name. */
function indexWith(terms: Terms, factor: Factor, v: number): Affine | undefined {
  const nodes = terms
    .unknownsIn(factor)
    .flatMap(({ parts }) => [...parts])
    .flatMap((part) =>
      part.kind === "real" && part.index?.[v] ? [{ name: part.name, index: part.index }] : [],
    );
  nodes.sort((a, b) =>
    a.name === b.name ? (subtract(a.index, b.index).at(-1) ?? 0) : a.name < b.name ? -1 : 1,
  );
  return nodes[0]?.index;
}

/** For μ·(a·vᵈ + b·vᵈ⁻¹) + …, where b is affine, it is d·a·v + b. */
function leadingForm(terms: Terms, { polynomial }: Factor, v: number): Affine | undefined {
  const { number } = terms.integer(v);
  const degree = degreeIn(polynomial, number);
  if (degree === 0) return undefined;
  const head = [...polynomial.keys()].filter((monomial) => exponentIn(monomial, number) === degree).sort()[0];
  const below = (place: number): number => exponentIn(head, place) - Number(place === number);
  const coefficients = new Array<number>(v + 1).fill(0);
  for (const [monomial, coefficient] of polynomial) {
    const exponents = terms.unknowns.map((_, place) => exponentIn(monomial, place) - below(place));
    const w = exponents.every((exponent) => exponent >= 0)
      ? terms.integerVariableIn(monomialOf(exponents))
      : undefined;
    if (w !== undefined) coefficients[w] = Number(coefficient) * (w === v ? degree : 1);
  }
  return affine(Array.from(coefficients, (c) => c ?? 0));
}

/** For x·b^r + y·b^s + …, it is r − s. */
function exponentWith(terms: Terms, factor: Factor, v: number): Affine | undefined {
  const own = terms.integer(v);
  const power = terms.unknownsIn(factor).find(({ parts }) => parts.has(own));
  if (power?.kind !== "power") return undefined;
  const height = (monomial: Monomial): number => exponentIn(monomial, power.number);
  const sorted = [...factor.polynomial.keys()].sort((a, b) => height(a) - height(b));
  const ratio = over(terms.fromMonomial(sorted[sorted.length - 1]), terms.fromMonomial(sorted[0]));
  return terms.asAffine(over(exponentOf(terms, ratio, power.base), over(power.exponent, own.term)));
}

/** The c for which a factor g(v) is h(v + c), with the same h for all its shifts. */
export function offsetOf(terms: Terms, factor: Factor, v: number): Affine {
  const form = indexWith(terms, factor, v) ?? leadingForm(terms, factor, v) ?? exponentWith(terms, factor, v);
  return form?.[v] ? affine(form.map((c, w) => (w === v ? 0 : Math.floor(c / form[v])))) : ZERO;
}

import { LastbitError } from "../../core/error.js";
import { abs, gcd } from "../../oracle/numbers/integer.js";
import type { Work } from "../formula/work.js";

/**
 * The exponent of each variable as one character, without trailing zeros. Strings are cheap keys, and
 * their order is the lexicographic order of monomials.
 */
export type Monomial = string;

/** Nonzero integer coefficients, by monomial. */
export type Polynomial = ReadonlyMap<Monomial, bigint>;

const MAX_DEGREE = 10_000;

export const ONE: Polynomial = new Map([["", 1n]]);

export function exponentIn(monomial: Monomial, variable: number): number {
  return variable < monomial.length ? monomial.charCodeAt(variable) : 0;
}

export function powerOf(variable: number, exponent = 1): Monomial {
  return exponent === 0 ? "" : "\0".repeat(variable) + String.fromCharCode(exponent);
}

/** [variable, exponent] for each variable that occurs. */
export function powersIn(monomial: Monomial): [number, number][] {
  const powers: [number, number][] = [];
  for (let v = 0; v < monomial.length; v++)
    if (monomial.charCodeAt(v) > 0) powers.push([v, monomial.charCodeAt(v)]);
  return powers;
}

export function degreeOf(monomial: Monomial): number {
  return powersIn(monomial).reduce((total, [, exponent]) => total + exponent, 0);
}

/** a·b^direction, or undefined if that has a negative exponent. */
function combined(a: Monomial, b: Monomial, direction: 1 | -1): Monomial | undefined {
  if (b === "") return a;
  if (direction === 1 ? a === "" : a === b) return direction === 1 ? b : "";
  const exponents: number[] = [];
  for (let v = 0; v < a.length || v < b.length; v++) {
    const exponent = exponentIn(a, v) + direction * exponentIn(b, v);
    if (exponent < 0) return undefined;
    if (exponent > MAX_DEGREE)
      throw new LastbitError("too-large", `a polynomial is past the limit of degree ${MAX_DEGREE}`);
    exponents.push(exponent);
  }
  while (exponents.at(-1) === 0) exponents.pop();
  return String.fromCharCode(...exponents);
}

/** What one pass over p costs, which grows with the number of variables. */
export function stepsFor(p: Polynomial): number {
  let steps = 0;
  for (const monomial of p.keys()) steps += 1 + monomial.length / 4;
  return steps;
}

/** total += coefficient·monomial·p. */
export function addMultiple(
  total: Map<Monomial, bigint>,
  p: Polynomial,
  coefficient: bigint,
  monomial: Monomial,
  work: Work,
): void {
  work.spend((stepsFor(p) + (p.size * monomial.length) / 4) * (1 + coefficient.toString(32).length / 64));
  for (const [own, factor] of p) {
    const key = combined(own, monomial, 1) as Monomial;
    const sum = (total.get(key) ?? 0n) + coefficient * factor;
    if (sum === 0n) total.delete(key);
    else total.set(key, sum);
  }
}

export function multiplied(p: Polynomial, q: Polynomial, work: Work): Polynomial {
  if (p.size < q.size) return multiplied(q, p, work);
  work.expect(p.size * q.size);
  const product = new Map<Monomial, bigint>();
  for (const [monomial, coefficient] of q) addMultiple(product, p, coefficient, monomial, work);
  return product;
}

export function monomialOf(exponents: readonly number[]): Monomial {
  return String.fromCharCode(...exponents.slice(0, exponents.findLastIndex((exponent) => exponent > 0) + 1));
}

export function leadingTerm(p: Polynomial): [Monomial, bigint] {
  let leading = "";
  for (const monomial of p.keys()) if (monomial > leading) leading = monomial;
  return [leading, p.get(leading) ?? 0n];
}

/** p/divisor, or undefined if there is a remainder. */
export function quotient(p: Polynomial, divisor: Polynomial, work: Work): Polynomial | undefined {
  const [head, factor] = leadingTerm(divisor);
  const rest = new Map(p);
  const result = new Map<Monomial, bigint>();
  while (rest.size > 0) {
    work.spend(rest.size / 16);
    const [monomial, coefficient] = leadingTerm(rest);
    const shift = combined(monomial, head, -1);
    if (shift === undefined || coefficient % factor !== 0n) return undefined;
    result.set(shift, coefficient / factor);
    addMultiple(rest, divisor, -coefficient / factor, shift, work);
  }
  return result;
}

export function variablesOf(p: Polynomial): number[] {
  const variables = new Set<number>();
  for (const monomial of p.keys()) for (const [variable] of powersIn(monomial)) variables.add(variable);
  return [...variables];
}

export function degreeIn(p: Polynomial, variable: number): number {
  return [...p.keys()].reduce((most, monomial) => Math.max(most, exponentIn(monomial, variable)), 0);
}

/** The nonzero coefficients of p as a polynomial in one variable, from the shortest to the longest. */
export function coefficientsIn(p: Polynomial, variable: number): Polynomial[] {
  const byDegree = new Map<number, Map<Monomial, bigint>>();
  for (const [monomial, coefficient] of p) {
    const degree = exponentIn(monomial, variable);
    const rest = combined(monomial, powerOf(variable, degree), -1) as Monomial;
    byDegree.set(degree, (byDegree.get(degree) ?? new Map()).set(rest, coefficient));
  }
  return [...byDegree.values()].sort((a, b) => a.size - b.size);
}

export function differentiated(p: Polynomial, variable: number): Polynomial {
  const result = new Map<Monomial, bigint>();
  for (const [monomial, coefficient] of p) {
    const lower = combined(monomial, powerOf(variable), -1);
    if (lower !== undefined) result.set(lower, coefficient * BigInt(exponentIn(monomial, variable)));
  }
  return result;
}

export function valueAt(p: Polynomial, point: (variable: number) => bigint): bigint {
  let total = 0n;
  for (const [monomial, coefficient] of p) {
    total += powersIn(monomial).reduce(
      (term, [v, exponent]) => term * point(v) ** BigInt(exponent),
      coefficient,
    );
  }
  return total;
}

/** A nonzero p as content·monomial·primitive, where `primitive` has a positive leading coefficient. */
export function withoutContent(p: Polynomial): {
  content: bigint;
  monomial: Monomial;
  primitive: Polynomial;
} {
  const [head, leading] = leadingTerm(p);
  const size = [...p.values()].reduce(
    (common, coefficient) => (common === 1n ? 1n : gcd(common, coefficient)),
    abs(leading),
  );
  const content = leading < 0n ? -size : size;
  const monomials = [...p.keys()];
  const monomial = powersIn(head)
    .map(([v, most]) =>
      powerOf(
        v,
        monomials.reduce((least, m) => Math.min(least, exponentIn(m, v)), most),
      ),
    )
    .reduce((a, b) => combined(a, b, 1) as Monomial, "");
  const primitive = new Map(
    [...p].map(([m, coefficient]) => [combined(m, monomial, -1) as Monomial, coefficient / content]),
  );
  return { content, monomial, primitive };
}

import { range } from "../../core/lists.js";
import { gcd } from "../../oracle/numbers/integer.js";
import type { Work } from "../formula/work.js";
import {
  degreeIn,
  differentiated,
  exponentIn,
  leadingTerm,
  type Monomial,
  monomialOf,
  type Polynomial,
  powerOf,
  powersIn,
  quotient,
  stepsFor,
  variablesOf,
  withoutContent,
} from "./polynomial.js";

/** Small enough to try every residue, and large enough to recover coefficients up to 126. */
const PRIME = 32003;
const MAX_COEFFICIENT = Math.floor(Math.sqrt(PRIME / 2));
const MAX_CYCLOTOMIC = 200;

const reduced = (x: number): number => ((x % PRIME) + PRIME) % PRIME;

function power(x: number, exponent: number): number {
  if (exponent === 0) return 1;
  const half = power((x * x) % PRIME, exponent >> 1);
  return exponent & 1 ? (half * x) % PRIME : half;
}

/** Any point will do that satisfies no simple relation. */
const coordinate = (variable: number): number => power(1237, 7 + 11 * variable * (variable + 3));

/** The coefficients modulo the prime in one variable, with the others at the point. */
function restricted(p: Polynomial, variable: number): number[] {
  const coefficients = new Array<number>(degreeIn(p, variable) + 1).fill(0);
  for (const [monomial, coefficient] of p) {
    let term = Number(coefficient % BigInt(PRIME));
    for (const [v, exponent] of powersIn(monomial))
      if (v !== variable) term = (term * power(coordinate(v), exponent)) % PRIME;
    const degree = exponentIn(monomial, variable);
    coefficients[degree] = reduced(coefficients[degree] + term);
  }
  return coefficients;
}

function horner(coefficients: readonly number[], x: number): number {
  let value = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) value = (value * x + coefficients[k]) % PRIME;
  return value;
}

/** The short fraction with this residue, by Euclid's algorithm stopped halfway. */
function shortFraction(residue: number): [bigint, bigint] | undefined {
  let [r, nextR, s, nextS] = [PRIME, residue, 0, 1];
  while (nextR > MAX_COEFFICIENT) {
    const q = Math.floor(r / nextR);
    [r, nextR, s, nextS] = [nextR, r - q * nextR, nextS, s - q * nextS];
  }
  return Math.abs(nextS) <= MAX_COEFFICIENT ? [BigInt(nextR), BigInt(nextS)] : undefined;
}

/** The tangent plane of p = 0 at a root, if its coefficients are short. A linear factor is its own tangent. */
function tangent(p: Polynomial, variable: number, root: number, work: Work): Polynomial | undefined {
  const variables = variablesOf(p);
  work.spend(2 * stepsFor(p) * variables.length);
  const slope = (v: number): number => horner(restricted(differentiated(p, v), variable), root);
  const leading = slope(variable);
  if (leading === 0)
    return p.size > 0 ? tangent(differentiated(p, variable), variable, root, work) : undefined;
  const scale = power(leading, PRIME - 2);
  const slopes = variables.map((v) => (slope(v) * scale) % PRIME);
  const constant = variables.reduce(
    (sum, v, k) => reduced(sum - slopes[k] * (v === variable ? root : coordinate(v))),
    0,
  );
  const fractions = [...slopes, constant].map(shortFraction);
  if (!fractions.every((fraction) => fraction !== undefined)) return undefined;
  const denominator = fractions.reduce((product, [, below]) => product * below, 1n);
  const monomials = [...variables.map((v) => powerOf(v)), ""];
  const terms = fractions.map(([above, below], k): [Monomial, bigint] => [
    monomials[k],
    (above * denominator) / below,
  ]);
  const plane = new Map(terms.filter(([, coefficient]) => coefficient !== 0n));
  return plane.size > 1 ? withoutContent(plane).primitive : undefined;
}

function* linearDivisors(p: Polynomial, variable: number, work: Work): Generator<Polynomial> {
  const coefficients = restricted(p, variable);
  if (coefficients.at(-1) === 0) return;
  work.spend(2 * stepsFor(p) + (PRIME * coefficients.length) / 64);
  for (let root = 0; root < PRIME; root++) {
    const plane = horner(coefficients, root) === 0 && tangent(p, variable, root, work);
    if (plane) yield plane;
  }
}

const alwaysPositive = new WeakSet<Polynomial>();

/** Whether p is one of the Φₖ made here with k > 2, which have no real root. */
export function isPositiveCyclotomic(p: Polynomial): boolean {
  return alwaysPositive.has(p);
}

/** The cyclotomic polynomials of one variable: Φₖ is xᵏ − 1 over the Φ of the other divisors of k. */
export class Cyclotomics {
  private readonly variable: number;
  private readonly known: Polynomial[] = [];

  constructor(variable: number) {
    this.variable = variable;
  }

  at(k: number, work: Work): Polynomial {
    if (this.known[k]) return this.known[k];
    let rest: Polynomial = new Map([
      [powerOf(this.variable, k), 1n],
      ["", -1n],
    ]);
    for (let d = 1; d < k; d++) if (k % d === 0) rest = quotient(rest, this.at(d, work), work) as Polynomial;
    this.known[k] = rest;
    if (k > 2) alwaysPositive.add(rest);
    return rest;
  }
}

/** Polynomials that may divide p: cyclotomic ones, which q-integers are made of. */
export function* cyclotomicCandidates(
  p: Polynomial,
  tables: readonly Cyclotomics[],
  work: Work,
): Generator<Polynomial> {
  for (const variable of variablesOf(p)) {
    // The degree of Φₖ is at least k/5 for every k in reach.
    const most = Math.min(MAX_CYCLOTOMIC, 5 * degreeIn(p, variable) - 4);
    for (let k = 1; k <= most; k++) yield tables[variable].at(k, work);
  }
}

/**
 * Polynomials that may divide p: sums and differences of two monomials, such as 1 − qᵏx. A multiple of one has,
 * beside its leading term, another that differs from it by a power of the quotient of the two.
 */
export function* binomialCandidates(p: Polynomial, work: Work): Generator<Polynomial> {
  const [head] = leadingTerm(p);
  const width = Math.max(...variablesOf(p)) + 1;
  work.spend(4 * stepsFor(p));
  for (const monomial of p.keys()) {
    if (monomial === head) continue;
    const steps = range(0, width).map((v) => exponentIn(head, v) - exponentIn(monomial, v));
    const stride = Number(steps.reduce((common, step) => gcd(common, BigInt(step)), 0n));
    const [above, below] = [1, -1].map((side) =>
      monomialOf(steps.map((step) => Math.max(0, (side * step) / stride))),
    );
    for (const sign of [-1n, 1n]) yield new Map([[above, 1n]]).set(below, sign);
  }
}

/** Polynomials that may divide p: among them, but for bad luck, every linear factor with short coefficients. */
export function* linearCandidates(p: Polynomial, work: Work): Generator<Polynomial> {
  for (const variable of variablesOf(p)) yield* linearDivisors(p, variable, work);
}

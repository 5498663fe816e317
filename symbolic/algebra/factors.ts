import type { Work } from "../formula/work.js";
import { binomialCandidates, Cyclotomics, cyclotomicCandidates, linearCandidates } from "./divisors.js";
import {
  coefficientsIn,
  degreeIn,
  degreeOf,
  type Polynomial,
  powerOf,
  powersIn,
  quotient,
  stepsFor,
  valueAt,
  variablesOf,
  withoutContent,
} from "./polynomial.js";

/** A primitive polynomial with a positive leading coefficient. A table holds each once, so `===` compares them. */
export interface Factor {
  readonly polynomial: Polynomial;
  /** Its value at one integer point. A divisor's value divides it, which rules out nearly every trial at once. */
  readonly fingerprint: bigint;
}

export type Powers = ReadonlyMap<Factor, number>;

/** Past this many terms, the splits of a polynomial's coefficients cost more than they find. */
const SHORT = 128;

const isConstant = (p: Polynomial): boolean => p.size === 1 && p.has("");
const isLinear = (p: Polynomial): boolean => [...p.keys()].every((monomial) => degreeOf(monomial) <= 1);
const mayDivide = (part: Factor, whole: Factor): boolean =>
  part.fingerprint === 0n || whole.fingerprint % part.fingerprint === 0n;
const coordinate = (variable: number): bigint => 1_000_003n + (BigInt(variable + 2) ** 17n % 999_983n);

/**
 * Splits polynomials by trial: by the factors met so far, by binomials, by the factors of its coefficients, and
 * by cyclotomic and linear ones. Every split is an exact division, so a result is always right, though a factor
 * that is left may still be reducible.
 */
export class FactorTable {
  private readonly work: Work;
  private readonly variables: Factor[] = [];
  private readonly cyclotomics: Cyclotomics[] = [];
  private readonly known: Factor[] = [];
  private readonly fingerprints = new WeakMap<Polynomial, bigint>();

  constructor(work: Work) {
    this.work = work;
  }

  /** The next variable. They are numbered from 0. */
  addVariable(): Factor {
    const variable = this.variables.length;
    this.work.spend(variable);
    this.cyclotomics.push(new Cyclotomics(variable));
    this.variables.push(this.factorOf(new Map([[powerOf(variable), 1n]])));
    return this.variables[variable];
  }

  /** A nonzero p as content·∏ factor^power. `likely` factors are tried first. */
  split(p: Polynomial, likely: Iterable<Factor> = []): { content: bigint; powers: Powers } {
    this.work.spend(4 * stepsFor(p));
    const { content, monomial, primitive } = withoutContent(p);
    const powers = new Map(powersIn(monomial).map(([variable, power]) => [this.variables[variable], power]));
    let rest = this.factorOf(primitive);
    const divideBy = (factor: Factor): boolean => {
      for (let next = this.divided(rest, factor); next; next = this.divided(rest, factor)) {
        powers.set(factor, (powers.get(factor) ?? 0) + 1);
        rest = next;
      }
      return powers.has(factor);
    };
    const tryNew = (candidates: Iterable<Polynomial>): void => {
      for (const candidate of candidates) {
        const factor = this.factorOf(candidate);
        if (divideBy(factor)) this.known.push(factor);
        if (isLinear(rest.polynomial)) return;
      }
    };
    this.work.spend(this.known.length / 8);
    for (const factor of [...likely, ...this.known])
      if (mayDivide(factor, rest) && divideBy(factor) && isConstant(rest.polynomial)) break;
    const isShort = rest.polynomial.size <= SHORT;
    if (isShort && !isLinear(rest.polynomial)) tryNew(binomialCandidates(rest.polynomial, this.work));
    // A factor that lacks a variable divides each coefficient in that variable.
    for (const variable of isShort ? variablesOf(rest.polynomial) : []) {
      if (isLinear(rest.polynomial)) break;
      const [shortest, other] = coefficientsIn(rest.polynomial, variable);
      const count = this.known.length;
      if (other && shortest.size > 1) this.split(shortest);
      for (const factor of this.known.slice(count)) divideBy(factor);
    }
    // Without such factors, a polynomial of degree 1 in some variable has none at all.
    const maySplit = ({ polynomial }: Factor): boolean =>
      !isLinear(polynomial) &&
      !(isShort && variablesOf(polynomial).some((v) => degreeIn(polynomial, v) === 1));
    if (maySplit(rest)) tryNew(cyclotomicCandidates(rest.polynomial, this.cyclotomics, this.work));
    if (maySplit(rest)) tryNew(linearCandidates(rest.polynomial, this.work));
    if (!isConstant(rest.polynomial)) tryNew([rest.polynomial]);
    return { content, powers };
  }

  /** A factor, split by any that were met after it. */
  refined(factor: Factor): Powers {
    for (const other of this.known) {
      const rest = other === factor ? undefined : this.divided(factor, other);
      if (rest === undefined) continue;
      const powers = new Map(this.split(rest.polynomial).powers);
      return powers.set(other, (powers.get(other) ?? 0) + 1);
    }
    return new Map([[factor, 1]]);
  }

  private factorOf(polynomial: Polynomial): Factor {
    let fingerprint = this.fingerprints.get(polynomial);
    if (fingerprint === undefined) {
      for (const monomial of polynomial.keys()) this.work.spend(1 + (degreeOf(monomial) / 32) ** 1.5);
      fingerprint = valueAt(polynomial, coordinate);
      this.fingerprints.set(polynomial, fingerprint);
    }
    return { polynomial, fingerprint };
  }

  private divided(whole: Factor, part: Factor): Factor | undefined {
    if (!mayDivide(part, whole)) return undefined;
    const polynomial = quotient(whole.polynomial, part.polynomial, this.work);
    if (polynomial === undefined) return undefined;
    return part.fingerprint === 0n
      ? this.factorOf(polynomial)
      : { polynomial, fingerprint: whole.fingerprint / part.fingerprint };
  }
}

import { range } from "../../core/lists.js";
import { subsets } from "../../oracle/numbers/combinatorics.js";
import { abs } from "../../oracle/numbers/integer.js";
import { type Factored, over, raised } from "../algebra/factored.js";
import type { Symbols } from "../algebra/symbols.js";
import { type Exponent, exponentsOf } from "./forms.js";
import type { Data } from "./observations.js";
import { INTEGER, type Pattern, patternOf, patternsIn } from "./patterns.js";
import { type Column, integerCombination, type Sparse } from "./pursuit.js";
import { costOf, instancesOf, type Term, termsOf } from "./terms.js";
import { type Fitted, productText } from "./writing.js";

/** A value as powers of things that are independent: of polynomials, or of primes. */
type Atoms = (value: Factored) => Iterable<readonly [unknown, number]> | undefined;

const MAX_OBSERVATIONS = 90;
const MAX_SIGN_TERMS = 4;
const PRIMES = range(2, 200).filter((p) => range(2, p).every((d) => p % d !== 0));

/** undefined if a large prime is left, which no product of short linear factors has. */
function primesOf({ coefficient }: Factored): Map<number, number> | undefined {
  const powers = new Map<number, number>();
  for (const [side, integer] of coefficient.reduced().toIntegers().entries()) {
    let rest = abs(integer);
    for (const p of PRIMES) {
      for (; rest % BigInt(p) === 0n; rest /= BigInt(p))
        powers.set(p, (powers.get(p) ?? 0) + (side === 0 ? 1 : -1));
    }
    if (rest !== 1n) return undefined;
  }
  return powers;
}

/** A product of terms is a sum of their exponents, over every pair of an observation and an atom. */
class Exponents {
  private readonly atomsOf: Atoms;
  private readonly count: number;
  private readonly numbers = new Map<unknown, number>();
  private readonly known = new Map<Factored, [number, number][] | undefined>();

  constructor(atomsOf: Atoms, observations: number) {
    this.atomsOf = atomsOf;
    this.count = observations;
  }

  get length(): number {
    return this.numbers.size * this.count;
  }

  /** undefined if a factor is zero, or has no such atoms. */
  vectorOf(
    factorsAt: (k: number) => readonly (Factored | undefined)[],
    exponents?: readonly number[],
  ): Sparse | undefined {
    const [places, values]: number[][] = [[], []];
    for (let k = 0; k < this.count; k++) {
      const [start, exponent] = [places.length, exponents?.[k] ?? 1];
      for (const factor of factorsAt(k)) {
        const atoms = factor && this.numbered(factor);
        if (atoms === undefined) return undefined;
        for (const [atom, power] of atoms) {
          const place = atom * this.count + k;
          const earlier = places.indexOf(place, start);
          if (earlier >= 0) values[earlier] += power * exponent;
          else values[places.push(place) - 1] = power * exponent;
        }
      }
    }
    return { places, values };
  }

  private numbered(value: Factored): [number, number][] | undefined {
    if (!this.known.has(value)) {
      const atoms = this.atomsOf(value);
      for (const [atom] of atoms ?? [])
        if (!this.numbers.has(atom)) this.numbers.set(atom, this.numbers.size);
      this.known.set(
        value,
        atoms && [...atoms].map(([atom, power]) => [this.numbers.get(atom) as number, power]),
      );
    }
    return this.known.get(value);
  }
}

const factorsOf = (term: Term, k: number): (Factored | undefined)[] =>
  instancesOf(term, k).map(term.pattern.value);

/** Terms whose product has the same atoms as each value. */
function fitted(
  values: readonly Factored[],
  patterns: readonly Pattern[],
  data: Data,
  atomsOf: Atoms,
  symbols: Symbols,
): Fitted[] | undefined {
  const exponents = new Exponents(atomsOf, values.length);
  const target = exponents.vectorOf((k) => [values[k]]);
  if (target === undefined || target.places.length === 0) return target && [];
  const present = new Set(target.places);
  const terms: Term[] = [];
  const columns: Column[] = [];
  for (const pattern of patterns) {
    for (const term of termsOf(pattern, data)) {
      const vector = exponents.vectorOf((k) => factorsOf(term, k), term.exponent.values);
      symbols.work.spend((values.length + (vector?.places.length ?? 0)) / 16);
      if (vector === undefined || vector.values.every((x) => x === 0)) continue;
      // Factors of nodes seldom cancel, so a term that is mostly absent from the data is not in the answer.
      if (
        pattern.slots.length === 2 &&
        2 * vector.places.filter((place) => present.has(place)).length < vector.places.length
      )
        continue;
      terms.push(term);
      columns.push({ ...vector, cost: costOf(term) });
    }
  }
  const multiples = integerCombination(target, columns, exponents.length);
  return multiples && [...multiples].map(([c, multiple]) => ({ ...terms[c], multiple }));
}

function dividedBy(values: readonly Factored[], terms: readonly Fitted[]): Factored[] {
  return values.map((value, k) =>
    terms.reduce(
      (rest, term) =>
        (factorsOf(term, k) as Factored[]).reduce(
          (left, factor) => over(left, raised(factor, term.multiple * term.exponent.values[k])),
          rest,
        ),
      value,
    ),
  );
}

/** The fewest exponents whose sum is odd exactly where a value is negative. */
function signExponents(values: readonly Factored[], data: Data): Exponent[] | undefined {
  const exponents = exponentsOf(data).filter(({ degree, text }) => degree <= 2 && !text.includes("^"));
  const choices = range(0, MAX_SIGN_TERMS + 1).flatMap((size) => subsets(exponents.length, size));
  const isOdd = (subset: readonly Exponent[], k: number): boolean =>
    subset.reduce((sum, exponent) => sum + exponent.values[k], 0) % 2 !== 0;
  return choices
    .map((chosen) => chosen.map((k) => exponents[k]))
    .find((subset) => values.every((value, k) => isOdd(subset, k) === value.coefficient.sign < 0));
}

/**
 * The data as a product of powers, factorials and runs of like factors: first those in the parameters,
 * then the integers that are left, then the sign. `counters` are two names that are free.
 */
export function productFormula(all: Data, symbols: Symbols, counters: readonly string[]): string | undefined {
  const { length } = all.observations;
  const kept = Math.min(length, MAX_OBSERVATIONS);
  const data = {
    ...all,
    observations: range(1, kept + 1).map((k) => all.observations[Math.floor((k * length) / kept) - 1]),
  };
  const values = data.observations.map(({ value }) => value);
  if (all.observations.some(({ value }) => value.coefficient.isZero)) return undefined;
  let inParameters: Fitted[] | undefined;
  for (const patterns of patternsIn(data, symbols, counters[1]))
    inParameters ??= fitted(values, patterns, data, ({ powers }) => powers, symbols);
  if (inParameters === undefined) return undefined;
  const numbers = dividedBy(values, inParameters);
  const primes = numbers.map(primesOf);
  const bases = PRIMES.filter(
    (p) => p <= 3 || 4 * primes.filter((powers) => powers?.has(p)).length >= 3 * primes.length,
  );
  const inIntegers = fitted(
    numbers,
    [INTEGER, ...bases.map(String)].map((text) => patternOf(text, data, symbols)),
    data,
    primesOf,
    symbols,
  );
  const sign = inIntegers && signExponents(dividedBy(numbers, inIntegers), data);
  return inIntegers && sign && productText([...inIntegers, ...inParameters], sign, counters[0]);
}

/** Powers with a symbolic exponent, as products of unknowns, and the substitution of an integer variable. */
import { range } from "../../../core/lists.js";
import { abs } from "../../../oracle/numbers/integer.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { alone, constant, over, product, raised, times } from "../../algebra/factored.js";
import { powersIn } from "../../algebra/polynomial.js";
import { safeInteger } from "../../formula/integers.js";
import { refuse } from "../refusal.js";
import { type Affine, replaced } from "./affine.js";
import type { Power, Term, Terms, Unknown } from "./terms.js";

/** count·unit/degree. A unit that `isIntegral` is a product of binomial coefficients of variables. */
interface Summand {
  readonly count: number;
  readonly degree: number;
  readonly unit: Term;
  readonly isIntegral: boolean;
}

const MAX_DEGREE = 8;
const MAX_TRIAL_PRIME = 1000n;

/** The number of maps of d things onto r, so that vᵈ = Σ surjections(d, r)·C(v, r). */
function surjections(d: number, r: number): number {
  if (d === 0 || r === 0) return Number(d === r);
  return r * (surjections(d - 1, r) + surjections(d - 1, r - 1));
}

function inBinomials(terms: Terms, unknown: Unknown, degree: number): [number, Term][] {
  if (unknown.kind !== "integer") return [[1, raised(unknown.term, degree)]];
  if (degree > MAX_DEGREE) refuse(`an exponent has a degree above ${MAX_DEGREE}`);
  return range(1, degree + 1).map((r) => [surjections(degree, r), terms.choose(unknown.term, r)]);
}

/** In this basis, a polynomial whose values are integers has integer coefficients. */
function summandsOf(terms: Terms, exponent: Term): Summand[] {
  const below = { ...constant(1), powers: new Map([...exponent.powers].filter(([, power]) => power < 0)) };
  const sums = new Map<string, [Rational, Term]>();
  for (const [monomial, coefficient] of terms.coefficientsOf(exponent)) {
    let expansion: [Rational, Term][] = [[coefficient, below]];
    for (const [v, degree] of powersIn(monomial)) {
      const binomials = inBinomials(terms, terms.unknowns[v], degree);
      terms.work.spend(4 * expansion.length * binomials.length);
      expansion = expansion.flatMap(([c, unit]) =>
        binomials.map(([count, binomial]): [Rational, Term] => [c.times(count), times(unit, binomial)]),
      );
    }
    for (const [c, unit] of expansion) {
      const key = terms.keyOf(unit);
      sums.set(key, [c.plus(sums.get(key)?.[0] ?? 0), unit]);
    }
  }
  return [...sums.values()]
    .filter(([c]) => !c.isZero)
    .map(([c, unit]) => {
      const [count, degree] = c
        .reduced()
        .toIntegers()
        .map((x) => safeInteger(Rational.of(x)) ?? refuse("an exponent is too large"));
      const isIntegral =
        below.powers.size === 0 && terms.partsOf(unit).every(({ kind }) => kind === "integer");
      return { count, degree, unit, isIntegral };
    });
}

const isWholeSummand = ({ isIntegral, degree }: Summand): boolean => isIntegral && degree === 1;

/** Whether x is a polynomial in the integer variables that has only integer values. */
export function isWholeValued(terms: Terms, x: Term): boolean {
  return summandsOf(terms, x).every(isWholeSummand);
}

/** base^(unit/degree). */
function unitPower(terms: Terms, base: Term | undefined, summand: Summand): Term {
  const { unit, degree } = summand;
  const isWhole = isWholeSummand(summand);
  if (base && isWhole && unit.powers.size === 0) return base;
  const isSign = base?.powers.size === 0 && base.coefficient.equals(-1);
  const root = isSign
    ? { degree: 2, value: constant(1) }
    : degree > 1
      ? { degree, value: unitPower(terms, base, { ...summand, degree: 1 }) }
      : undefined;
  const exponent = over(unit, constant(degree));
  const key = `power ${terms.keyOf(base)} ${terms.keyOf(exponent)}`;
  return terms.unknown(key, { kind: "power", base, exponent, isWhole, root }, [base ?? constant(1), unit])
    .term;
}

/** A power of a base that is not taken apart. */
export function powerTerm(terms: Terms, { base, exponent, isWhole }: Power): Term {
  return terms.remembered(`power ${terms.keyOf(base)} ${terms.keyOf(exponent)} ${isWhole}`, () => {
    const summands = summandsOf(terms, exponent);
    if (base && isWhole && !summands.every(isWholeSummand)) refuse("an exponent may be no integer");
    return product(summands.map((summand) => terms.raised(unitPower(terms, base, summand), summand.count)));
  });
}

/** The small primes in an integer, and what is left of it. */
function primesIn(integer: bigint): [bigint, number][] {
  const primes: [bigint, number][] = [];
  let rest = abs(integer);
  for (let p = 2n; p <= rest && p < MAX_TRIAL_PRIME; p++) {
    let count = 0;
    for (; rest % p === 0n; rest /= p) count++;
    if (count > 0) primes.push([p, count]);
  }
  return rest > 1n ? [...primes, [rest, 1]] : primes;
}

/** x, which is not zero, as a product of powers of −1, primes and factors. */
export function basesOf(terms: Terms, x: Term): Power[] {
  const [above, below] = x.coefficient.reduced().toIntegers();
  const ofInteger = (integer: bigint, side: number): Power[] =>
    primesIn(integer).map(([p, count]) => ({
      base: constant(p),
      exponent: constant(side * count),
      isWhole: true,
    }));
  return [
    ...(above < 0n ? [{ base: constant(-1), exponent: constant(1), isWhole: true }] : []),
    ...ofInteger(above, 1),
    ...ofInteger(below, -1),
    ...[...x.powers].map(([factor, count]) => {
      const { base, exponent, isWhole } = terms.asPower(factor);
      return { base, exponent: times(exponent, constant(count)), isWhole };
    }),
  ];
}

/** For an x that is not zero, and an exponent whose values are integers. */
export function wholePower(terms: Terms, x: Term, exponent: Term): Term {
  return product(
    basesOf(terms, x).map((own) => powerTerm(terms, { ...own, exponent: times(own.exponent, exponent) })),
  );
}

/** An exponent as the sum of a part whose values are integers, and the rest. */
export function wholeAndRest(terms: Terms, exponent: Term): [Term, Term] {
  if (terms.asAffine(exponent)) return [exponent, constant(0)];
  const whole = terms.total(
    summandsOf(terms, exponent)
      .filter(({ isIntegral }) => isIntegral)
      .map(({ count, degree, unit }) => times(unit, constant(Math.floor(count / degree)))),
  );
  return [whole, terms.minus(exponent, whole)];
}

/** x, with a form in place of one variable. The caller sees to it that no divisor vanishes there. */
export function shifted(terms: Terms, x: Term, variable: number, value: Affine): Term {
  const integer = terms.integer(variable);
  const valueFor = (unknown: Unknown): Term => {
    if (!unknown.parts.has(integer)) return unknown.term;
    if (unknown.kind === "integer") return terms.fromAffine(value);
    if (unknown.kind === "real" && unknown.index)
      return terms.real(unknown.name, replaced(unknown.index, variable, value)).term;
    if (unknown.kind !== "power" || terms.mentions(unknown.base, integer))
      return refuse("a loop runs over factorials, products or powers with a changing base");
    return powerTerm(terms, { ...unknown, exponent: shifted(terms, unknown.exponent, variable, value) });
  };
  const factors = [...x.powers].map(([factor, power]) => {
    if (!terms.mentions(alone(factor), integer)) return raised(alone(factor), power);
    const image = terms.remembered(`shift ${terms.keyOf(alone(factor))} ${variable} ${value}`, () => {
      const values = new Map(terms.unknownsIn(factor).map((unknown) => [unknown.number, valueFor(unknown)]));
      return terms.evaluated(factor.polynomial, (v) => values.get(v) as Term);
    });
    return raised(image, power);
  });
  return product([constant(x.coefficient), ...factors]);
}

/** x, which is not zero, as powers of different bases. */
export function gatheredPowers(terms: Terms, x: Term): Power[] {
  const byBase = new Map<string, Power>();
  for (const { base, exponent, isWhole } of basesOf(terms, x)) {
    const key = terms.keyOf(base);
    const before = byBase.get(key) ?? { exponent: constant(0), isWhole };
    byBase.set(key, {
      base,
      exponent: terms.plus(before.exponent, exponent),
      isWhole: isWhole && before.isWhole,
    });
  }
  return [...byBase.values()];
}

/** The exponent that a base has in x, which is not zero. */
export function exponentOf(terms: Terms, x: Term, base: Term | undefined): Term {
  const isOwn = (power: Power): boolean => terms.keyOf(power.base) === terms.keyOf(base);
  return gatheredPowers(terms, x).find(isOwn)?.exponent ?? constant(0);
}

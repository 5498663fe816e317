import { range } from "../../../core/lists.js";
import { parseRational } from "../../../oracle/numbers/parse.js";
import { Rational } from "../../../oracle/numbers/real.js";
import {
  addMultiple,
  degreeIn,
  exponentIn,
  type Monomial,
  multiplied,
  ONE,
  type Polynomial,
  powerOf,
  powersIn,
} from "../../algebra/polynomial.js";
import { type Bounds, endsOf } from "../../family/formulas.js";
import type { Work } from "../../formula/work.js";
import type { Sign } from "./terms.js";

/** Variables of a polynomial whose values increase strictly, within the bounds. */
export interface Chain {
  readonly variables: readonly number[];
  readonly bounds: Bounds;
}

export const NO_SIGN: Sign = { sign: Number.NaN, isStrict: false };

/** Writes values that keep their bounds as quotients of polynomials in gaps, which are never negative. */
class Gaps {
  /** The numerator and the positive denominator of each variable. */
  readonly values = new Map<number, [Polynomial, Polynomial]>();
  /** In each of these sets, some gap is positive. */
  readonly positive: number[][] = [];
  private count = 0;

  add({ variables, bounds }: Chain): void {
    const { low, high } = endsOf(bounds);
    const [hasLow, hasHigh] = [low, high].map(Number.isFinite);
    const gaps = range(this.count, this.count + variables.length + 1);
    this.count += gaps.length;
    const strict = gaps.slice(bounds.above === low ? 0 : 1, bounds.below === high ? undefined : -1);
    this.positive.push(...strict.map((gap) => [gap]));
    if (hasLow && hasHigh && strict.length === 0) this.positive.push(gaps);
    const [[a, b], [c, d]] = [widest(low, -1), widest(high, 1)].map((end) => end.toIntegers());
    for (const [place, variable] of variables.entries()) {
      const [before, after] = [gaps.slice(0, place + 1), gaps.slice(place + 1)];
      if (hasLow && hasHigh)
        this.values.set(variable, [linear(0n, [after, a * d], [before, c * b]), linear(0n, [gaps, b * d])]);
      else if (hasLow) this.values.set(variable, [linear(a, [before, b]), linear(b)]);
      else if (hasHigh) this.values.set(variable, [linear(c, [after, -d]), linear(d)]);
      else this.values.set(variable, [linear(0n, [before, 1n], [gaps.slice(-1), -1n]), ONE]);
    }
  }
}

/** A bound is a double, and a theorem prints it as a decimal. So "x ≥ 0.1" must hold at one tenth too. */
function widest(end: number, side: number): Rational {
  if (!Number.isFinite(end)) return Rational.ZERO;
  const [double, decimal] = [Rational.of(end), parseRational(`${end}`)];
  return side * decimal.compare(double) > 0 ? decimal : double;
}

function linear(constant: bigint, ...groups: [gaps: readonly number[], coefficient: bigint][]): Polynomial {
  const terms = groups.flatMap(([gaps, c]) => gaps.map((gap): [Monomial, bigint] => [powerOf(gap), c]));
  return new Map([...terms, ["", constant] as const].filter(([, c]) => c !== 0n));
}

/** Whether, whichever gap of each set is the positive one, some monomial has only positive gaps. */
function hasPositiveMonomial(
  monomials: Monomial[],
  sets: readonly number[][],
  chosen: number[],
  work: Work,
): boolean {
  work.spend(monomials.length);
  if (monomials.some((monomial) => powersIn(monomial).every(([gap]) => chosen.includes(gap)))) return true;
  const [first, ...rest] = sets;
  return first?.every((gap) => hasPositiveMonomial(monomials, rest, [...chosen, gap], work)) ?? false;
}

/** The sign of p, if all its coefficients have one when it is written in gaps. Each variable is in one chain. */
export function signByGaps(p: Polynomial, chains: readonly Chain[], work: Work): Sign {
  const gaps = new Gaps();
  for (const chain of chains) gaps.add(chain);
  const cleared = new Map<Monomial, bigint>();
  for (const [monomial, coefficient] of p) {
    let term = ONE;
    for (const [variable, [above, below]] of gaps.values)
      for (const k of range(0, degreeIn(p, variable)))
        term = multiplied(term, k < exponentIn(monomial, variable) ? above : below, work);
    addMultiple(cleared, term, coefficient, "", work);
  }
  const signs = new Set([...cleared.values()].map((c) => (c > 0n ? 1 : -1)));
  if (signs.size !== 1) return NO_SIGN;
  return { sign: [...signs][0], isStrict: hasPositiveMonomial([...cleared.keys()], gaps.positive, [], work) };
}

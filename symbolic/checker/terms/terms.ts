import { range } from "../../../core/lists.js";
import { Rational } from "../../../oracle/numbers/real.js";
import {
  alone,
  constant,
  type Factored,
  isZero,
  over,
  product,
  RationalFunctions,
  raised,
  times,
} from "../../algebra/factored.js";
import type { Factor } from "../../algebra/factors.js";
import { type Monomial, powerOf, powersIn, variablesOf } from "../../algebra/polynomial.js";
import { safeInteger } from "../../formula/integers.js";
import { stepsForBits } from "../../formula/work.js";
import { type Affine, affine, variablesIn } from "./affine.js";

/** A rational function of unknowns. Two that are equal as such are equal, whatever the unknowns stand for. */
export type Term = Factored;

/** The sign is weak, and NaN where it is not known. `isStrict` says that the value is never zero. */
export interface Sign {
  readonly sign: number;
  readonly isStrict: boolean;
}

/** A base that is not zero, and e if there is none. Unless the exponent is `isWhole`, the base is positive. */
export interface Power {
  readonly base?: Term;
  readonly exponent: Term;
  readonly isWhole: boolean;
}

type Meaning =
  | { readonly kind: "integer"; readonly variable: number }
  /** A real parameter, or an element of a list. */
  | { readonly kind: "real"; readonly name: string; readonly index?: Affine }
  /** A `root` is known to have this value as its power of this degree. */
  | ({ readonly kind: "power"; readonly root?: { readonly degree: number; readonly value: Term } } & Power)
  /** A product of nonzero factors, or a sum of like signs, whose number depends on `end`. See `Loops`. */
  | { readonly kind: "product"; readonly end: Affine; readonly sign: Sign; readonly sequence?: Factor }
  /** The value of a recursive function or a logarithm, of which nothing is known, or of Γ, which `isPositive`. */
  | { readonly kind: "call"; readonly isPositive?: boolean };

export type Unknown = Meaning & {
  /** As a variable of polynomials. */
  readonly number: number;
  readonly term: Term;
  /** Itself, and all that its value depends on. */
  readonly parts: ReadonlySet<Unknown>;
};

/** The unknowns that have been met, and the arithmetic of terms in them. None of it depends on a cone. */
export class Terms extends RationalFunctions {
  readonly unknowns: Unknown[] = [];
  private readonly integers: Unknown[] = [];
  private readonly byKey = new Map<string, Unknown>();
  private readonly results = new Map<string, Term>();
  private readonly keys = new WeakMap<Term, string>();
  private readonly factors = new Map<Factor, { id: number; unknowns: Unknown[]; parts: Set<Unknown> }>();

  /** The same key must mean the same value. `operands` are the terms that it depends on. */
  unknown(key: string, meaning: Meaning, operands: readonly Term[] = []): Unknown {
    const known = this.byKey.get(key);
    if (known) return known;
    const parts = new Set(operands.flatMap((operand) => this.partsOf(operand)));
    const unknown = { ...meaning, number: this.unknowns.length, term: this.variable(key), parts };
    parts.add(unknown);
    this.unknowns.push(unknown);
    this.byKey.set(key, unknown);
    return unknown;
  }

  integer(variable: number): Unknown {
    this.integers[variable] ??= this.unknown(`integer ${variable}`, { kind: "integer", variable });
    return this.integers[variable];
  }

  real(name: string, index?: Affine): Unknown {
    const operands = variablesIn(index ?? []).map((v) => this.integer(v).term);
    return this.unknown(`real ${name} ${index}`, { kind: "real", name, index }, operands);
  }

  fromAffine(f: Affine): Term {
    return this.remembered(`affine ${f}`, () => {
      const p = new Map(variablesIn(f).map((v) => [powerOf(this.integer(v).number), BigInt(f[v])]));
      return this.factored(f[0] === 0 ? p : p.set("", BigInt(f[0])));
    });
  }

  /** For a computation whose result the key determines, on any cone. */
  remembered(key: string, compute: () => Term): Term {
    const result = this.results.get(key) ?? compute();
    this.results.set(key, result);
    return result;
  }

  /** The same value, if it is an affine form with integer coefficients. */
  asAffine(x: Term): Affine | undefined {
    if (x.powers.size > 1 || [...x.powers.values()].some((power) => power !== 1)) return undefined;
    const coefficients = [0];
    for (const [monomial, coefficient] of this.coefficientsOf(x)) {
      const v = this.integerVariableIn(monomial);
      const value = safeInteger(coefficient);
      if (v === undefined || value === undefined) return undefined;
      coefficients[v] = value;
    }
    return affine(Array.from(coefficients, (c) => c ?? 0));
  }

  /** The integer variable that a monomial is, or 0 for the monomial 1. */
  integerVariableIn(monomial: Monomial): number | undefined {
    if (monomial === "") return 0;
    const unknown = this.unknowns[monomial.length - 1];
    return unknown.kind === "integer" && monomial === powerOf(unknown.number) ? unknown.variable : undefined;
  }

  /** Of the numerator, multiplied out. */
  coefficientsOf(x: Term): Map<Monomial, Rational> {
    const terms = isZero(x) ? [] : [...this.expanded(x.powers)];
    return new Map(terms.map(([monomial, coefficient]) => [monomial, x.coefficient.times(coefficient)]));
  }

  fromMonomial(monomial: Monomial): Term {
    return product(powersIn(monomial).map(([v, power]) => raised(this.unknowns[v].term, power)));
  }

  /** A long coefficient is paid for before it is computed. */
  raised(x: Term, count: number): Term {
    const { termBits, exponent } = x.coefficient;
    this.work.spend(stepsForBits(Math.abs(count) * (termBits + Math.abs(exponent))));
    return raised(x, count);
  }

  /** x(x − 1)⋯(x − count + 1)/count!. */
  choose(x: Term, count: number): Term {
    return product(range(0, count).map((m) => over(this.minus(x, constant(m)), constant(m + 1))));
  }

  /** The unknowns that a factor is a polynomial in. */
  unknownsIn(factor: Factor): readonly Unknown[] {
    return this.factsOf(factor).unknowns;
  }

  /** The unknown that a factor is, unless it is a sum. */
  asUnknown(factor: Factor): Unknown | undefined {
    return factor.polynomial.size === 1 ? this.unknownsIn(factor)[0] : undefined;
  }

  /** Any factor is a power, if only the first of itself. */
  asPower(factor: Factor): Power {
    const unknown = this.asUnknown(factor);
    return unknown?.kind === "power"
      ? unknown
      : { base: alone(factor), exponent: constant(1), isWhole: true };
  }

  partsOf(x: Term): Unknown[] {
    return [...new Set([...x.powers.keys()].flatMap((factor) => [...this.factsOf(factor).parts]))];
  }

  mentions(x: Term | undefined, unknown: Unknown): boolean {
    for (const factor of x?.powers.keys() ?? []) if (this.factsOf(factor).parts.has(unknown)) return true;
    return false;
  }

  /** Equal keys mean equal terms. */
  keyOf(x: Term | undefined): string {
    if (!x) return "";
    const known = this.keys.get(x);
    if (known) return known;
    const { numerator, denominator, exponent } = x.coefficient.reduced();
    const factors = [...x.powers].map(([factor, power]) => `${this.factsOf(factor).id}^${power}`);
    const key = `(${numerator}/${denominator}p${exponent} ${factors.sort()})`;
    this.keys.set(x, key);
    return key;
  }

  /** The same value, with each root to a power below its degree. So (−1)ᵛ·(−1)ᵛ is 1. */
  reduced(x: Term): Term {
    for (const [factor, power] of x.powers) {
      const unknown = this.asUnknown(factor);
      if (unknown?.kind !== "power" || !unknown.root) continue;
      const { degree, value } = unknown.root;
      const count = Math.floor(power / degree);
      if (count !== 0)
        return this.reduced(times(x, raised(over(value, raised(unknown.term, degree)), count)));
    }
    return x;
  }

  override total(summands: readonly Term[]): Term {
    return this.remembered(`sum ${summands.map((x) => this.keyOf(x))}`, () =>
      super.total(summands.map((x) => this.reduced(x))),
    );
  }

  /** Whether x = y as rational functions of the unknowns. */
  areEqual(x: Term, y: Term): boolean {
    if (isZero(x) || isZero(y)) return isZero(x) && isZero(y);
    const ratio = this.reduced(over(x, y));
    const above = this.coefficientsOf(ratio);
    const below = this.expanded(raised(ratio, -1).powers);
    return (
      above.size === below.size &&
      [...below].every(([monomial, c]) => above.get(monomial)?.equals(Rational.of(c)))
    );
  }

  private factsOf(factor: Factor): { id: number; unknowns: Unknown[]; parts: Set<Unknown> } {
    const known = this.factors.get(factor);
    if (known) return known;
    const unknowns = variablesOf(factor.polynomial).map((v) => this.unknowns[v]);
    const facts = {
      id: this.factors.size,
      unknowns,
      parts: new Set(unknowns.flatMap(({ parts }) => [...parts])),
    };
    this.factors.set(factor, facts);
    return facts;
  }
}

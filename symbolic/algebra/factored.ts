import { LastbitError } from "../../core/error.js";
import { integerPower } from "../../oracle/numbers/arithmetic.js";
import { lcm } from "../../oracle/numbers/integer.js";
import { Rational } from "../../oracle/numbers/real.js";
import type { Work } from "../formula/work.js";
import { type Factor, FactorTable, type Powers } from "./factors.js";
import { addMultiple, type Monomial, multiplied, ONE, type Polynomial, powersIn } from "./polynomial.js";

/** A rational function, as coefficient·∏ factor^power. It is zero exactly when its coefficient is. */
export interface Factored {
  readonly coefficient: Rational;
  readonly powers: Powers;
}

const NO_POWERS: Powers = new Map();

export function constant(value: Rational | bigint | number): Factored {
  // Most coefficients are 1, and `times` knows that one at a glance.
  return { coefficient: value === 1 || value === 1n ? Rational.ONE : Rational.of(value), powers: NO_POWERS };
}

/** A factor on its own. */
export function alone(factor: Factor): Factored {
  return { coefficient: Rational.ONE, powers: new Map([[factor, 1]]) };
}

export function isZero(x: Factored): boolean {
  return x.coefficient.isZero;
}

export function negated(x: Factored): Factored {
  return { coefficient: x.coefficient.negated(), powers: x.powers };
}

function safeExponent(exponent: number): number {
  if (Number.isSafeInteger(exponent)) return exponent;
  throw new LastbitError("too-large", "an exponent is past the limit of 2^53");
}

export function times(x: Factored, y: Factored): Factored {
  const [a, b] = [x.coefficient, y.coefficient];
  const coefficient = a === Rational.ONE ? b.reduced() : b === Rational.ONE ? a.reduced() : a.timesReduced(b);
  if (coefficient.isZero) return constant(0);
  if (x.powers.size === 0 || y.powers.size === 0)
    return { coefficient, powers: x.powers.size === 0 ? y.powers : x.powers };
  const powers = new Map(x.powers);
  for (const [factor, power] of y.powers) {
    const total = safeExponent((powers.get(factor) ?? 0) + power);
    if (total === 0) powers.delete(factor);
    else powers.set(factor, total);
  }
  return { coefficient, powers };
}

export function product(factors: readonly Factored[]): Factored {
  return factors.reduce(times, constant(1));
}

export function raised(x: Factored, exponent: number): Factored {
  if (exponent === 0) return constant(1);
  if (exponent === 1) return x;
  const isOne = x.coefficient === Rational.ONE;
  const coefficient = isOne ? x.coefficient : (integerPower(x.coefficient, exponent) as Rational).reduced();
  const powers = new Map<Factor, number>();
  for (const [factor, power] of x.powers) powers.set(factor, safeExponent(power * exponent));
  return coefficient.isZero ? constant(0) : { coefficient, powers };
}

export function over(x: Factored, y: Factored): Factored {
  return times(x, raised(y, -1));
}

/**
 * The field of rational functions in any number of variables. Products are never multiplied out, and a
 * sum expands only what its two terms do not share, so the minors of a structured matrix stay short.
 */
export class RationalFunctions {
  readonly work: Work;
  /** The name of each variable, by its number. */
  readonly names: string[] = [];
  private readonly table: FactorTable;
  private readonly variables = new Map<string, Factored>();

  constructor(work: Work) {
    this.work = work;
    this.table = new FactorTable(work);
  }

  variable(name: string): Factored {
    if (!this.variables.has(name)) {
      this.names.push(name);
      this.variables.set(name, {
        coefficient: Rational.ONE,
        powers: new Map([[this.table.addVariable(), 1]]),
      });
    }
    return this.variables.get(name) as Factored;
  }

  /** A polynomial in the variables so far. `likely` factors are tried first. */
  factored(p: Polynomial, likely?: Iterable<Factor>): Factored {
    if (p.size === 0) return constant(0);
    const { content, powers } = this.table.split(p, likely);
    return { coefficient: constant(content).coefficient, powers };
  }

  total(summands: readonly Factored[]): Factored {
    const terms = summands.filter(({ coefficient }) => !coefficient.isZero);
    if (terms.length <= 1) return terms[0] ?? constant(0);
    const shared = new Map<Factor, number>();
    for (const factor of new Set(terms.flatMap(({ powers }) => [...powers.keys()]))) {
      const least = terms.reduce((low, { powers }) => Math.min(low, powers.get(factor) ?? 0), Infinity);
      if (least !== 0) shared.set(factor, least);
    }
    // Each term is `common` times a polynomial with integer coefficients.
    const unit = terms[terms.length - 1].coefficient;
    const ratios = terms.map(({ coefficient }) => coefficient.over(unit).reduced().toIntegers());
    const below = ratios.reduce((multiple, [, q]) => lcm(multiple, q), 1n);
    const common = { coefficient: unit.over(below), powers: shared };
    const sum = new Map<Monomial, bigint>();
    for (const [k, [p, q]] of ratios.entries())
      addMultiple(sum, this.expanded(over(terms[k], common).powers), p * (below / q), "", this.work);
    const denominators = [...shared].filter(([, power]) => power < 0).map(([factor]) => factor);
    return times(common, this.factored(sum, denominators));
  }

  plus(x: Factored, y: Factored): Factored {
    return this.total([x, y]);
  }

  minus(x: Factored, y: Factored): Factored {
    return this.plus(x, negated(y));
  }

  over(x: Factored, y: Factored): Factored {
    return over(x, y);
  }

  /** p, with these values for its variables. */
  evaluated(p: Polynomial, values: (variable: number) => Factored): Factored {
    return this.total(
      [...p].map(([monomial, coefficient]) =>
        powersIn(monomial).reduce(
          (term, [v, power]) => times(term, raised(values(v), power)),
          constant(coefficient),
        ),
      ),
    );
  }

  /** x, with a value in place of one variable. Throws where that makes it divide by zero. */
  substituted(x: Factored, variable: number, value: Factored): Factored {
    const values = (v: number): Factored => (v === variable ? value : this.variable(this.names[v]));
    return [...x.powers].reduce(
      (result, [{ polynomial }, power]) => times(result, raised(this.evaluated(polynomial, values), power)),
      constant(x.coefficient),
    );
  }

  /** The same function, with each factor split as far as the table now can. */
  refined(x: Factored): Factored {
    return [...x.powers].reduce((result, [factor, power]) => {
      const parts = { coefficient: Rational.ONE, powers: this.table.refined(factor) };
      return times(result, raised(parts.powers.has(factor) ? parts : this.refined(parts), power));
    }, constant(x.coefficient));
  }

  /** The product of the positive powers. */
  expanded(powers: Powers): Polynomial {
    let result = ONE;
    for (const [{ polynomial }, power] of powers) {
      this.work.expect(power);
      for (let k = 0; k < power; k++) result = multiplied(result, polynomial, this.work);
    }
    return result;
  }
}

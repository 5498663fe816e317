import { range } from "../../core/lists.js";
import { Rational } from "../../oracle/numbers/real.js";
import { toDouble } from "../../oracle/numbers/rounding.js";
import { exponentIn, type Polynomial, powersIn, variablesOf } from "../algebra/polynomial.js";
import {
  type Bounds,
  endsOf,
  type Integers,
  type Member,
  memberWith,
  type Outline,
  type Parameter,
  unknownsOf,
} from "./formulas.js";
import { drawsFrom, isMember, sampleMember, valuesIn, withinBounds } from "./samples.js";

const SHORT = [0, 1, -1, 2, -2, 0.5, -0.5];

/** The ends of the bounds, short numbers, and the landmarks with their neighbours. */
function specialValues(bounds: Bounds, landmarks: readonly number[]): number[] {
  const { low, high } = endsOf(bounds);
  const marks = landmarks.flatMap((c) => [c, -c, ...(c > 2 || c < 0.5 ? [c / 2, 2 * c, -2 * c] : [])]);
  const values = [low, high, ...SHORT, ...marks, low + 0.25, high - 0.25, low / 2 + high / 2];
  return [...new Set(values)].filter((x) => withinBounds(bounds, x));
}

function inOrder(parameter: Parameter, values: readonly number[]): readonly number[] {
  if (parameter.kind !== "list" || parameter.ordering === "unordered") return values;
  return values.toSorted((a, b) => (parameter.ordering === "increasing" ? a - b : b - a));
}

/**
 * Members that random ones never are: on each closed bound, and then at values where formulas tend to
 * change, with ties in unordered lists. Those of short numbers come with every parameter special.
 */
export function specialMembers(
  family: Outline,
  integers: Integers,
  landmarks: readonly number[],
  count: number,
): Member<number>[] {
  const plain = sampleMember(family, integers, 4);
  const draw = drawsFrom(integers.n);
  const onBounds = (["from", "to"] as const).flatMap((key) =>
    family.params
      .filter(({ kind, bounds }) => kind !== "integer" && bounds[key] !== undefined)
      .map((chosen) =>
        memberWith(family, integers, (parameter) => {
          const values = valuesIn(plain, parameter);
          const extreme = values.reduce((a, b) => (a < b === (key === "from") ? a : b), values[0]);
          return values.map((x) =>
            parameter === chosen && x === extreme ? (chosen.bounds[key] as number) : x,
          );
        }),
      ),
  );
  const mixed = range(0, count).map(() =>
    memberWith(family, integers, (parameter) => {
      const pool = specialValues(parameter.bounds, landmarks);
      const mayRepeat = parameter.kind !== "list" || parameter.ordering === "unordered";
      const values = [...valuesIn(plain, parameter)];
      for (const k of values.keys()) {
        const value = pool[draw(pool.length)];
        if (draw(4) > 0 && value !== undefined && (mayRepeat || !values.includes(value))) values[k] = value;
      }
      return inOrder(parameter, values);
    }),
  );
  const distinct = new Map([...onBounds, ...mixed].map((member) => [JSON.stringify(member), member]));
  return [...distinct.values()].filter((member) => isMember(family, member));
}

/** Where a polynomial in the parameters is zero. */
export interface Locus {
  readonly polynomial: Polynomial;
  /** The name of each variable, as `unknownsOf` gives it. */
  readonly names: readonly string[];
}

/** The members on a locus that differ from `start` in one value, in which the polynomial is linear. */
export function membersOn(
  family: Outline,
  { polynomial, names }: Locus,
  start: Member<number>,
): Member<number>[] {
  const named = (parameter: Parameter): [string, number][] => {
    const values = valuesIn(start, parameter);
    return unknownsOf(parameter, values.length, family.indexBase).map(({ name }, k) => [name, values[k]]);
  };
  const values = new Map(family.params.filter(({ kind }) => kind !== "integer").flatMap(named));
  const variables = variablesOf(polynomial);
  if (variables.some((v) => !values.has(names[v]))) return [];
  return variables.flatMap((variable) => {
    if ([...polynomial.keys()].some((monomial) => exponentIn(monomial, variable) > 1)) return [];
    const coefficients = [Rational.ZERO, Rational.ZERO];
    for (const [monomial, coefficient] of polynomial) {
      const term = powersIn(monomial)
        .filter(([v]) => v !== variable)
        .reduce(
          (product, [v, power]) => product.times(Rational.of(values.get(names[v]) as number).pow(power)),
          Rational.of(coefficient),
        );
      const degree = exponentIn(monomial, variable);
      coefficients[degree] = coefficients[degree].plus(term);
    }
    if (coefficients[1].isZero) return [];
    const root = coefficients[0].negated().over(coefficients[1]);
    const double = toDouble(root);
    if (!Number.isFinite(double) || !root.equals(double)) return [];
    const member = memberWith(family, start.integers, (parameter) =>
      named(parameter).map(([name, x]) => (name === names[variable] ? double : x)),
    );
    return isMember(family, member) ? [member] : [];
  });
}

/** A few members on a locus, if any can be found. */
export function someMembersOn(
  family: Outline,
  integers: Integers,
  locus: Locus,
  count: number,
): Member<number>[] {
  const starts = [0, 1, 2, 4].map((bits) => sampleMember(family, integers, bits));
  const found = [...starts, ...specialMembers(family, integers, [], 24)].flatMap((start) =>
    membersOn(family, locus, start),
  );
  return [...new Map(found.map((member) => [JSON.stringify(member), member])).values()].slice(0, count);
}

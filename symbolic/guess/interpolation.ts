import { range } from "../../core/lists.js";
import { nullSpace } from "../../oracle/algebra/rank.js";
import { Matrix } from "../../oracle/matrix.js";
import { Rational } from "../../oracle/numbers/real.js";
import { constant, type Factored, over, raised, times } from "../algebra/factored.js";
import { valueAt, variablesOf } from "../algebra/polynomial.js";
import { Symbols } from "../algebra/symbols.js";
import { Work } from "../formula/work.js";
import type { Data } from "./observations.js";

const MAX_DEGREE = 5;
const MAX_MONOMIALS = 36;
/** Equations beyond the number of unknowns. Other orders then confirm what is found. */
const SPARE = 2;
const MAX_EQUATIONS = 120;

/** The exponents of every monomial of at most this degree. */
function monomialsOf(variables: number, degree: number): number[][] {
  if (variables === 0) return [[]];
  return range(0, degree + 1).flatMap((first) =>
    monomialsOf(variables - 1, degree - first).map((rest) => [first, ...rest]),
  );
}

/** The data at points: each observation once, or often with a different value of each scalar. */
function pointsOf(
  { observations, names }: Data,
  scalars: readonly number[],
): { point: number[]; value: Rational }[] {
  const count = scalars.length > 0 ? MAX_EQUATIONS : Math.min(observations.length, MAX_EQUATIONS);
  return range(0, count).flatMap((k) => {
    const { at, value } = observations[Math.floor((k * observations.length) / count)];
    const coordinate = (variable: number): number => 31 + (((k + 1) ** 2 * (variable + 2) ** 3) % 211);
    const factors = [...value.powers].map(([{ polynomial }, power]) => ({
      size: Rational.of(valueAt(polynomial, (v) => BigInt(coordinate(v)))),
      power,
    }));
    if (factors.some(({ size, power }) => size.isZero || Math.abs(power) > MAX_DEGREE)) return [];
    const product = factors.reduce(
      (total, { size, power }) => total.times(size.pow(power)),
      value.coefficient,
    );
    return [{ point: [...names.map((name) => at[name]), ...scalars.map(coordinate)], value: product }];
  });
}

/** The data as P/Q in the indices and the scalar parameters, of the least degree: P − value·Q = 0 is linear in both. */
export function rationalFormula(data: Data, symbols: Symbols): string | undefined {
  const scalars = [
    ...new Set(
      data.observations.flatMap(({ value }) =>
        [...value.powers.keys()].flatMap(({ polynomial }) => variablesOf(polynomial)),
      ),
    ),
  ];
  if (scalars.some((variable) => symbols.names[variable].includes("["))) return undefined;
  const names = [...data.names, ...scalars.map((variable) => symbols.names[variable])];
  const points = pointsOf(data, scalars);
  for (const degree of range(0, MAX_DEGREE + 1)) {
    const monomials = monomialsOf(names.length, degree);
    if (monomials.length > MAX_MONOMIALS || 2 * monomials.length - 1 + SPARE > points.length) break;
    const equations = points.map(({ point, value }) => {
      const row = monomials.map((powers) =>
        powers.reduce((product, power, v) => product.times(Rational.of(point[v]).pow(power)), Rational.ONE),
      );
      return [...row, ...row.map((entry) => entry.times(value).negated())];
    });
    const [solution] = nullSpace(Matrix.fromRows(equations));
    if (solution === undefined) continue;
    const field = new Symbols(new Work());
    const polynomial = (first: number): Factored =>
      monomials
        .map((powers, k) =>
          powers.reduce(
            (term, power, v) => times(term, raised(field.variable(names[v]), power)),
            constant(solution[first + k].exact() as Rational),
          ),
        )
        .reduce((sum, term) => field.plus(sum, term));
    const below = polynomial(monomials.length);
    return below.coefficient.isZero ? undefined : field.text(over(polynomial(0), below));
  }
  return undefined;
}

/** Values along the diagonal as the first one times a product of rational functions. */
export function recurrenceFormula(data: Data, symbols: Symbols, counter: string): string | undefined {
  const { observations, names } = data;
  if (`${names}` !== "i" || observations.some(({ value }) => value.coefficient.isZero)) return undefined;
  const [first, ...later] = observations;
  const ratios = later.map(({ at, value, member }, k) => ({
    at: { [counter]: at.i },
    value: over(value, observations[k].value),
    member,
  }));
  const ratio = rationalFormula({ ...data, observations: ratios, names: [counter] }, symbols);
  const start = symbols.text(first.value);
  return ratio && `${start === "1" ? "" : `(${start})*`}product(${ratio}, ${counter}, ${first.at.i + 1}, i)`;
}

import { range } from "../../core/lists.js";
import { sumText, termText } from "../algebra/notation.js";
import type { Data } from "./observations.js";

/** Σ slope·name + offset, with its value at each observation. */
export interface Form {
  readonly slopes: Readonly<Record<string, number>>;
  readonly offset: number;
  readonly values: readonly number[];
}

/** A polynomial in the indices that takes integer values. Sums of them are the exponents that are tried. */
export interface Exponent {
  /** Empty for 1. */
  readonly text: string;
  readonly degree: number;
  readonly values: readonly number[];
}

const isIndex = (name: string): boolean => name === "i" || name === "j";

/**
 * Forms with slopes from −1 to `steepest` in i and j, and 0 or 1 in the others. With i and j counted from 0,
 * their offsets are within `reach` of `centre`.
 */
export function formsOf(
  { observations, names, indexBase }: Data,
  steepest: number,
  reach: number,
  centre = 0,
): Form[] {
  const directions = names.reduce<Record<string, number>[]>(
    (partial, name) =>
      partial.flatMap((slopes) =>
        (isIndex(name) ? range(-1, steepest + 1) : [0, 1]).map((slope) => ({ ...slopes, [name]: slope })),
      ),
    [{}],
  );
  return directions.flatMap((slopes) => {
    const middle = centre - indexBase * ((slopes.i ?? 0) + (slopes.j ?? 0));
    const linear = observations.map(({ at }) =>
      names.reduce((sum, name) => sum + slopes[name] * at[name], 0),
    );
    return range(middle - reach, middle + reach + 1).map((offset) => ({
      slopes,
      offset,
      values: linear.map((x) => x + offset),
    }));
  });
}

export function isConstant({ slopes }: Form): boolean {
  return Object.values(slopes).every((slope) => slope === 0);
}

/** How much there is to read. */
export function weightOf({ slopes, offset }: Form): number {
  return Object.values(slopes).reduce(
    (total, slope) => total + (slope === 0 ? 0 : 2 + Math.abs(slope - 1) / 2),
    Math.min(Math.abs(offset), 1 + Math.abs(offset) / 4),
  );
}

/** The sum of some forms and of multiples of further names, where "" stands for 1. */
export function formText(forms: readonly Form[], further: Readonly<Record<string, number>> = {}): string {
  const total = new Map<string, number>();
  for (const [name, slope] of [
    ...forms.flatMap(({ slopes }) => Object.entries(slopes)),
    ...Object.entries(further).sort().reverse(),
    ...forms.map(({ offset }) => ["", offset] as const),
  ]) {
    total.set(name, (total.get(name) ?? 0) + slope);
  }
  const terms = [...total].filter(([, slope]) => slope !== 0);
  return sumText(terms.map(([name, slope]) => termText(BigInt(slope), name ? [name] : [])));
}

export function exponentsOf({ observations, names, indexBase }: Data): Exponent[] {
  const of = (
    text: string,
    degree: number,
    value: (at: Readonly<Record<string, number>>) => number,
  ): Exponent => ({
    text,
    degree,
    values: observations.map(({ at }) => value(at)),
  });
  const shifted = (name: string): string => (isIndex(name) && indexBase ? `${name} - 1` : name);
  const count = (name: string, at: Readonly<Record<string, number>>): number =>
    at[name] - (isIndex(name) ? indexBase : 0);
  const pairs = (x: number): number => (x * (x - 1)) / 2;
  return [
    of("", 0, () => 1),
    ...names.map((name) => of(name, 1, (at) => at[name])),
    ...names.flatMap((name, k) =>
      names
        .slice(k)
        .map((other) =>
          of(name === other ? `${name}^2` : `${name}*${other}`, 2, (at) => at[name] * at[other]),
        ),
    ),
    ...names.map((name) => of(`${name}*(${name} - 1)/2`, 2, (at) => pairs(at[name]))),
    ...names
      .filter(isIndex)
      .map((name) =>
        of(`binomial(${shifted(name)}, 3)`, 3, (at) => (pairs(count(name, at)) * (count(name, at) - 2)) / 3),
      ),
  ];
}

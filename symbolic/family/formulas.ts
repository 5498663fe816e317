import { LastbitError } from "../../core/error.js";
import { mapValues } from "../../core/record.js";
import type { Range } from "../algebra/ranges.js";
import type { Bindings } from "../formula/bindings.js";
import { evaluateInDoubles } from "../formula/doubles.js";
import { type Formula, FormulaError } from "../formula/tree.js";

/** `from` and `to` may be reached; `above` and `below` are only approached. */
export interface Bounds {
  readonly from?: number;
  readonly above?: number;
  readonly to?: number;
  readonly below?: number;
}

export type Ordering = "increasing" | "decreasing" | "unordered";

/** The bounds that are other parameters: real scalars, which come earlier. */
export type NamedBounds = { readonly [Key in keyof Bounds]?: string };

/** With `named` bounds, `bounds` has the numbers that follow from them, and so holds more than the domain. */
export type Parameter = { readonly name: string; readonly bounds: Bounds; readonly named?: NamedBounds } & (
  | { readonly kind: "scalar" | "integer" }
  | { readonly kind: "list"; readonly ordering: Ordering; readonly length: Formula }
);

/** The variable of a basis. */
export const VARIABLE = "t";

export type MatrixFormulas =
  | { readonly kind: "entry"; readonly entry: Formula }
  | { readonly kind: "collocation"; readonly basis: Formula; readonly node: Formula }
  | { readonly kind: "wronskian"; readonly basis: Formula; readonly point: Formula }
  | {
      readonly kind: "gram";
      readonly basis: Formula;
      readonly weight: Formula;
      readonly interval: readonly Formula[];
    };

export const PARTS = ["lower", "pivot", "upper"] as const;
export type Part = (typeof PARTS)[number];
export type BdFormulas = Readonly<Record<Part, Formula>>;

export const SIGNS = ["JAJ", "AJ", "JA"] as const;
export type Signs = (typeof SIGNS)[number];

/** The parameters and the shape of a user's family. */
export interface Outline {
  readonly name: string;
  readonly summary?: string;
  readonly source?: string;
  readonly indexBase: number;
  readonly params: readonly Parameter[];
  readonly rows: Formula;
  readonly columns: Formula;
  /** The changes of sign that make A the matrix which `bd` decomposes. */
  readonly signs?: Signs;
}

/** A family of matrices as a family file states it. */
export interface FamilyFormulas extends Outline {
  readonly matrix: MatrixFormulas;
  readonly bd?: BdFormulas;
  /** In place of `bd`: matrices whose product, in this order, is A with the changes of sign. */
  readonly factors?: readonly MatrixFactor[];
  /** The error that is allowed, in ε. */
  readonly claim?: Formula;
}

/** A family with the same parameters. What stands in the product is the matrix of its `bd`, or the transpose. */
export interface MatrixFactor extends FamilyFormulas {
  readonly bd: BdFormulas;
  readonly transpose: boolean;
}

/** The outline of a factor. The first has the shape of A in the product, and the others are square. */
export function factorOutline(whole: Outline, place: number, transpose: boolean): Outline {
  const { name, indexBase, params } = whole;
  const sizes = [place === 0 ? whole.rows : whole.columns, whole.columns];
  const [rows, columns] = transpose ? sizes.toReversed() : sizes;
  return { name: `factor ${place + 1} of ${name}`, indexBase, params, rows, columns };
}

/** The order n and the integer parameters, which fix every size. */
export type Integers = Readonly<Record<string, number>>;

/** One matrix of a family, with its real parameters in some arithmetic. */
export interface Member<T> extends Bindings<T> {
  readonly integers: Integers;
}

/** The order and the parameters, as the parser takes them. */
export function namesOf(params: readonly Parameter[]): string[] {
  return ["n", ...params.map(({ name, kind }) => (kind === "list" ? `${name}[]` : name))];
}

/** Names for counters that are no parameters, with these first. */
export function freeNames({ params }: Outline, ...preferred: string[]): string[] {
  const numbered = params.map((_, place) => `k${place + 1}`);
  return [...preferred, ...numbered].filter((name) => !params.some((parameter) => parameter.name === name));
}

export function partOf(i: number, j: number): Part {
  return i > j ? "lower" : i === j ? "pivot" : "upper";
}

function countOf(formula: Formula, integers: Integers, least: number): number {
  const count = evaluateInDoubles(formula, integers);
  if (Number.isInteger(count) && count >= least) return count;
  throw new FormulaError(
    "invalid-input",
    formula.at,
    `${formula.text} must be an integer of at least ${least}, but is ${count} at n = ${integers.n}`,
  );
}

export function sizeOf(family: Outline, integers: Integers): { rows: number; columns: number } {
  return { rows: countOf(family.rows, integers, 1), columns: countOf(family.columns, integers, 1) };
}

const MAX_LIST_LENGTH = 100_000;

export function lengthOf(list: { readonly length: Formula }, integers: Integers): number {
  const length = countOf(list.length, integers, 0);
  if (length <= MAX_LIST_LENGTH) return length;
  throw new FormulaError(
    "too-large",
    list.length.at,
    `a list of ${length} is past the limit of ${MAX_LIST_LENGTH}`,
  );
}

export function endsOf({ from, above, to, below }: Bounds): Range {
  return { low: from ?? above ?? Number.NEGATIVE_INFINITY, high: to ?? below ?? Number.POSITIVE_INFINITY };
}

/** The bounds, with those of `replacing` on each side where it has one. */
export function statedBounds<End>(
  bounds: Bounds,
  replacing: { readonly [Key in keyof Bounds]?: End } = {},
): { readonly [Key in keyof Bounds]?: number | End } {
  const { from, above, to, below } = replacing;
  const isKept = ([key]: [string, number]): boolean =>
    (key === "from" || key === "above" ? (from ?? above) : (to ?? below)) === undefined;
  return { ...Object.fromEntries(Object.entries(bounds).filter(isKept)), ...replacing };
}

/** The bounds of a parameter, given the values of those that it names. */
export function boundsAt(
  { bounds, named }: Parameter,
  values: Readonly<Record<string, unknown>> = {},
): Bounds {
  return named
    ? statedBounds(
        bounds,
        mapValues(named as Record<string, string>, (name) => Number(values[name])),
      )
    : bounds;
}

/** The least and the largest integer within the bounds. */
export function integerEnds({ from, above, to, below }: Bounds): Range {
  const high = below === undefined ? Math.floor(to ?? Number.POSITIVE_INFINITY) : Math.ceil(below) - 1;
  const low = above === undefined ? Math.ceil(from ?? Number.NEGATIVE_INFINITY) : Math.floor(above) + 1;
  return { low, high };
}

/** A member whose values are all those of `valuesOf`, which gives one for a scalar. */
export function memberWith<T>(
  family: Outline,
  integers: Integers,
  valuesOf: (parameter: Parameter, count: number, earlier: Readonly<Record<string, T>>) => readonly T[],
): Member<T> {
  const scalars: Record<string, T> = {};
  const lists: Record<string, readonly T[]> = {};
  for (const parameter of family.params) {
    if (parameter.kind === "scalar") [scalars[parameter.name]] = valuesOf(parameter, 1, scalars);
    if (parameter.kind === "list")
      lists[parameter.name] = valuesOf(parameter, lengthOf(parameter, integers), scalars);
  }
  return { integers, scalars, lists, indexBase: family.indexBase };
}

/** The name of each value of a parameter, and what its bounds say of it. */
export function unknownsOf(
  parameter: Parameter,
  count: number,
  indexBase: number,
): { name: string; range: Range }[] {
  const { name } = parameter;
  const { above, below } = parameter.bounds;
  const ends = {
    ...endsOf(parameter.bounds),
    isLowOpen: above !== undefined,
    isHighOpen: below !== undefined,
  };
  if (parameter.kind !== "list") return [{ name, range: ends }];
  const direction = { increasing: 1, decreasing: -1, unordered: 0 }[parameter.ordering];
  return Array.from({ length: count }, (_, k) => ({
    name: `${name}[${k + indexBase}]`,
    range:
      direction === 0
        ? ends
        : {
            ...ends,
            // Only the least can reach the lower bound, and only the largest the upper.
            isLowOpen: ends.isLowOpen || k !== (direction > 0 ? 0 : count - 1),
            isHighOpen: ends.isHighOpen || k !== (direction > 0 ? count - 1 : 0),
            member: { list: name, rank: direction * k, scale: 1 },
          },
  }));
}

export function requireBd(family: FamilyFormulas): BdFormulas {
  if (family.bd) return family.bd;
  if (family.factors)
    throw new LastbitError("unsupported", `${family.name} has factors, and no bd of its own`);
  throw new LastbitError("invalid-input", `${family.name} has no bd; "lastbit guess" may find one`);
}

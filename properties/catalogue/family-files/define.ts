import type { Rows } from "../../../core/answer.js";
import { isRecord } from "../../../core/record.js";
import type { Certified, Numeric } from "../../../oracle/library/certified.js";
import type { Bounds, Ordering, Signs } from "../../../symbolic/family/formulas.js";

/** A parameter, as under `params` in a family file. A bound is a number, or the name of an earlier real parameter. */
export interface ParameterDefinition extends Partial<Readonly<Record<keyof Bounds, number | string>>> {
  readonly list?: Ordering;
  /** A formula in n and the integer parameters. Default "n". */
  readonly length?: string | number;
  readonly integer?: true;
}

type ParameterDefinitions = Readonly<Record<string, ParameterDefinition>>;

/** The order and the parameters, with each real as a `Scalar`. */
type ValuesOf<Params extends ParameterDefinitions, Scalar> = { readonly n: number } & {
  readonly [Name in keyof Params]: Params[Name] extends { list: Ordering }
    ? readonly Scalar[]
    : Params[Name] extends { integer: true }
      ? number
      : Scalar;
};

/** A family file with functions in place of formulas. Indices count from 0. */
export interface FamilyDefinition<Params extends ParameterDefinitions = ParameterDefinitions> {
  readonly name?: string;
  readonly summary?: string;
  readonly source?: string;
  readonly params?: Params;
  /** Formulas in n and the integer parameters. Default "n". */
  readonly rows?: string | number;
  readonly columns?: string | number;
  /** The definition of A, in the oracle's arithmetic. */
  readonly entry: (i: number, j: number, params: ValuesOf<Params, Certified>) => Numeric;
  /** The changes of sign that make A the matrix which `bd` decomposes. */
  readonly signs?: Signs;
  /** The algorithm under test, in doubles: the pivots and multipliers, as rows. */
  readonly bd?: (params: ValuesOf<Params, number>) => Rows<number>;
  /** The error that is allowed, in ε, where that is more than 16(n + 2). */
  readonly claim?: (params: ValuesOf<Params, number>) => number;
}

type Formula = string | number;

/** A family file as an object. */
export interface FormulaDefinition extends Omit<FamilyDefinition, "entry" | "bd" | "claim"> {
  readonly indexBase?: 0 | 1;
  readonly define?: Readonly<Record<string, Formula>>;
  readonly entry?: Formula;
  readonly basis?: Formula;
  readonly collocation?: Formula;
  readonly wronskian?: Formula;
  readonly gram?: readonly [Formula, Formula];
  readonly weight?: Formula;
  readonly bd?: { readonly lower: Formula; readonly pivot: Formula; readonly upper: Formula };
  /** In place of `bd`: matrices whose product is A. */
  readonly factors?: readonly FactorDefinition[];
  readonly claim?: Formula;
}

interface FactorDefinition
  extends Pick<
    FormulaDefinition,
    "entry" | "basis" | "collocation" | "wronskian" | "gram" | "weight" | "signs" | "bd"
  > {
  readonly transpose?: boolean;
}

/** Any result of `defineFamily`. */
export type DefinedFamily =
  | FormulaDefinition
  | (Omit<FamilyDefinition, "entry" | "bd" | "claim"> & {
      readonly entry: (i: number, j: number, params: never) => Numeric;
    });

export function isDefinition(value: unknown): value is DefinedFamily {
  return isRecord(value) && (value.entry ?? value.basis) !== undefined;
}

/** The result stands wherever a family's name can, and so does the path of a module whose default export it is. */
export function defineFamily<const Params extends ParameterDefinitions = Record<never, never>>(
  definition: FamilyDefinition<Params>,
): FamilyDefinition<Params>;
export function defineFamily(definition: FormulaDefinition): FormulaDefinition;
export function defineFamily(definition: DefinedFamily): DefinedFamily {
  return definition;
}

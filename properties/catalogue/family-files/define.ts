import type { Rows } from "../../../core/answer.js";
import type { Certified, Numeric } from "../../../oracle/library/certified.js";
import type { Bounds, Ordering, Signs } from "../../../symbolic/family/formulas.js";

/** A parameter, as under `params` in a family file. */
export interface ParameterDefinition extends Bounds {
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

/** Make this the default export of a module, and the module's path stands wherever a family's name can. */
export function defineFamily<const Params extends ParameterDefinitions = Record<never, never>>(
  definition: FamilyDefinition<Params>,
): FamilyDefinition<Params> {
  return definition;
}

/** A factor of a Kronecker product is another family with its parameters, and answers from that family's tables. */

import * as v from "valibot";
import { LastbitError, located } from "../../../core/error.js";
import { isRecord } from "../../../core/record.js";
import type { Size } from "../../../core/size.js";
import type { Scaled } from "../../../src/arithmetic/wide.js";
import type { KroneckerFactor } from "../../../src/kronecker/kronecker.js";
import { FIRST_DRAWS } from "../../generators/draws.js";
import { type Family, methodsIn } from "../declarations/family.js";
import { lookUp, quoted } from "../declarations/names.js";
import { parseParams } from "../declarations/params.js";
import { listOf, refusing } from "../declarations/schema.js";

export type Families = Readonly<Record<string, Family>>;

export interface GivenFactor {
  readonly family: string;
  readonly params?: object;
}

/** Its `params` are checked, and reach each layer in that layer's numbers. */
export interface Factor extends Size {
  readonly family: string;
  readonly params: object;
}

export interface Product {
  readonly factors: readonly Factor[];
}

export function parseFactor(families: Families, { family: name, params: given }: GivenFactor): Factor {
  if (name === "kronecker")
    throw new LastbitError("invalid-input", "list the factors of a product in its place");
  const family = lookUp("family", name, families);
  if (!("matrix" in family.problems)) throw new LastbitError("invalid-input", `${name} is not a matrix`);
  const { params, size } = parseParams(name, family, { ...given });
  return { family: name, params, ...size };
}

export function factorList(families: Families): v.GenericSchema<GivenFactor[], Factor[]> {
  const factor = v.pipe(
    v.custom<GivenFactor>(
      (input) => isRecord(input) && typeof input.family === "string" && isRecord(input.params ?? {}),
      ({ input }) => `must be an object with a family and its params, but is ${quoted(input)}`,
    ),
    refusing((given: GivenFactor) => parseFactor(families, given)),
  );
  return listOf(factor, "objects with a family and its params", 2);
}

/** An error says which factor it came from. */
function inFactor<Answer>(k: number, answer: () => Answer): Answer {
  return located(`in params.factors[${k}]`, answer);
}

/** The oracle's answer to a problem without fields, for each factor. */
export function factorTruths<Answer>(
  families: Families,
  { factors }: Product,
  problem: string,
  digits: number,
): Answer[] {
  return factors.map(({ family, params }, k) =>
    inFactor(k, () => {
      const { truth } = lookUp(`${family} problem`, problem, families[family].problems);
      return truth(params as never, {} as never, { digits, method: undefined }) as Answer;
    }),
  );
}

/** The answer of the default method of factor k. A later one may be only normwise accurate. */
export function factorResult<Answer>(
  families: Families,
  { family, params }: Factor,
  k: number,
  problem: string,
  fields: object = {},
): Answer {
  return inFactor(k, () => {
    const methods = methodsIn(families[family], FIRST_DRAWS)[problem] ?? {};
    const method = Object.values(methods).find(({ isNormwise }) => !isNormwise);
    if (method) return method.compute(params as never, fields as never) as Answer;
    throw new LastbitError("unsupported", `${family} has no accurate route in doubles to ${problem}`);
  });
}

/** Factor k as a structure of the library. */
export function factorStructure(families: Families, factor: Factor, k: number): KroneckerFactor {
  const compute = <Answer>(problem: string, fields?: object): Answer =>
    factorResult(families, factor, k, problem, fields);
  const hasScaled = "scaled-determinant" in families[factor.family].methods;
  return {
    rows: factor.rows,
    columns: factor.columns,
    expand: () => compute("matrix"),
    inverse: () => compute("inverse"),
    multiply: (vector) => compute("multiply", { vector }),
    solve: (rhs) => compute("solve", { rhs }),
    determinant: () => compute("determinant"),
    ...(hasScaled && { scaledDeterminant: () => compute<Scaled>("scaled-determinant") }),
    singularValues: () => compute("singular-values"),
    conditionInfinity: () => compute("condition-infinity"),
    eigenvalues: () => {
      const values = compute<unknown[]>("eigenvalues");
      if (values.every((value) => typeof value === "number")) return values;
      throw new LastbitError("unsupported", `params.factors[${k}] has complex eigenvalues`);
    },
  };
}

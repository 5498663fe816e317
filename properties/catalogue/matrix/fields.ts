import fc from "fast-check";
import * as v from "valibot";
import { LastbitError } from "../../../core/error.js";
import type { Size } from "../../../core/size.js";
import { requireLength } from "../../../core/size.js";
import { increasingIndices, signedVector } from "../../generators/vectors.js";
import type { Problem } from "../declarations/family.js";
import { ofKind } from "../declarations/kind.js";
import { indexList, reals, requireBelow } from "../declarations/schema.js";

/** The part of a problem that concerns its own fields, which many problems share. */
export type FieldRules = Pick<Problem<never>, "fields" | "validate" | "inputs">;

export interface Selection {
  readonly rows: number[];
  readonly columns: number[];
}

export interface Indexed {
  readonly indices?: number[];
}

/** For the problem `matrix`, whose answer is the entries. */
export const entriesRules = { standard: 2, conventional: (a) => a.to2DArray() } satisfies Partial<
  Problem<never>
>;

export const rightHandSide = {
  fields: { rhs: ofKind(reals, { role: "right-hand-side" }) },
  validate: ({ rhs }: { rhs: unknown[] }, { rows }: Size): void => requireLength("rhs", rhs, rows),
  inputs: ({ rows }) => signedVector(rows).map((rhs) => ({ rhs })),
} satisfies FieldRules;

/** Which values of a spectrum are wanted; all, unless given. */
export const spectrumIndices = {
  fields: { indices: v.optional(indexList) },
  validate: ({ indices = [] }: Indexed, { rows, columns }: Size): void =>
    requireBelow("indices", indices, Math.min(rows, columns)),
} satisfies FieldRules;

export function pickIndices<T>(values: T[], { indices }: Indexed): T[] {
  return indices?.map((index) => values[index]) ?? values;
}

function requireIncreasing(name: string, indices: readonly number[], bound: number): void {
  requireBelow(name, indices, bound);
  const at = indices.findIndex((index, k) => k > 0 && index <= indices[k - 1]);
  if (at < 0) return;
  throw new LastbitError(
    "invalid-input",
    `${name} must increase, but ${name}[${at}] is ${indices[at]} after ${indices[at - 1]}`,
  );
}

/** Half of the drawn selections are principal. */
export const selection = {
  fields: { rows: indexList, columns: indexList },
  validate: ({ rows, columns }: Selection, size: Size): void => {
    requireIncreasing("rows", rows, size.rows);
    requireIncreasing("columns", columns, size.columns);
  },
  inputs: ({ rows, columns }) =>
    fc.integer({ min: 1, max: Math.min(rows, columns) }).chain((count) =>
      fc.oneof(
        increasingIndices(count, Math.min(rows, columns)).map((both) => ({ rows: both, columns: both })),
        fc.record(
          { rows: increasingIndices(count, rows), columns: increasingIndices(count, columns) },
          { noNullPrototype: true },
        ),
      ),
    ),
} satisfies FieldRules;

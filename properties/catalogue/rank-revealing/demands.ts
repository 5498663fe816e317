/** What the problems of a rank-revealing decomposition ask of a drawn matrix, and draws that its sources share. */
import fc from "fast-check";
import type * as v from "valibot";
import type { Rows } from "../../../core/answer.js";
import { range } from "../../../core/lists.js";
import type { Size } from "../../../core/size.js";
import { listOfLength, scaled, signed } from "../../generators/numbers.js";
import { forProblems, type Shapes } from "../../generators/shapes.js";
import { ofKind } from "../declarations/kind.js";

export interface ShapesByDemand<T> {
  /** Rectangular too, where the family has such. */
  readonly any: Shapes<T>;
  readonly square: Shapes<T>;
  readonly nonsingular: Shapes<T>;
  readonly symmetric: Shapes<T>;
}

export function mapDemands<From, To>(
  { any, square, nonsingular, symmetric }: ShapesByDemand<From>,
  convert: (shapes: Shapes<From>) => Shapes<To>,
): ShapesByDemand<To> {
  return {
    any: convert(any),
    square: convert(square),
    nonsingular: convert(nonsingular),
    symmetric: convert(symmetric),
  };
}

/** For `shapesFor`. `suffix` names a method, as in "/rank-revealing". */
export function byDemand<T>(shapes: ShapesByDemand<T>, suffix = ""): Record<string, Shapes<T>> {
  const under = (problems: string[], drawn: Shapes<T>): Record<string, Shapes<T>> =>
    forProblems(
      problems.map((problem) => problem + suffix),
      drawn,
    );
  return {
    ...under(["singular-values", "singular-vectors", "least-squares", "pseudoinverse", "rank"], shapes.any),
    ...under(["determinant", "scaled-determinant"], shapes.square),
    ...under(["solve", "inverse"], shapes.nonsingular),
    ...under(["eigenvalues", "eigenvectors"], shapes.symmetric),
  };
}

/** A parameter called `left` or `right`, as the fields of the problem `scaled-bd` are. */
export function sideOf<Given, Parsed>(
  field: v.GenericSchema<Given, Parsed>,
  side: "left" | "right",
): v.GenericSchema<Given, Parsed> {
  return ofKind(field, { alias: side === "left" ? "paramsLeft" : "paramsRight" });
}

/** Square, tall or wide, with a longer side of n. */
export function anySize(n: number): fc.Arbitrary<Size> {
  return fc
    .tuple(fc.nat(3), fc.integer({ min: 1, max: n }))
    .map(([form, short]) => ({ rows: form === 2 ? short : n, columns: form === 3 ? short : n }));
}

export function permutation(n: number): fc.Arbitrary<number[]> {
  return fc.shuffledSubarray(range(0, n), { minLength: n });
}

export function signList(n: number): fc.Arbitrary<number[]> {
  return listOfLength(n, fc.constantFrom(1, -1));
}

/** Of either sign and of moderate size. */
export const moderate = signed(scaled(-3, 0));

/** Of either sign, within 2^±binades. */
export function spread(n: number, binades: number): fc.Arbitrary<number[]> {
  return listOfLength(n, signed(scaled(-binades, binades - 1)));
}

/** The entries above the diagonal, copied below it. */
export function mirrored(rows: Rows<number>): number[][] {
  return rows.map((row, i) => row.map((x, j) => (i <= j ? x : rows[j][i])));
}

import * as v from "valibot";
import type { Space } from "../../../oracle/chebyshev/space.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import type { ChebyshevSpace } from "../../../src/index.js";
import type { Shapes } from "../../generators/shapes.js";
import type { Allowance } from "../declarations/claim.js";
import { ofKind } from "../declarations/kind.js";
import type { WithScalars } from "../declarations/scalar.js";
import { type Fields, integer, reals } from "../declarations/schema.js";

type ObjectOf<Entries extends Fields> = v.ObjectSchema<Entries, undefined>;

/** What a kind of space claims for one of its problems, in words and for given parameters. */
export interface Accuracy<Params> {
  readonly statement: string;
  readonly caveat?: string;
  readonly allowance: (params: Params) => Allowance;
}

interface Definition<Given, Parsed> {
  readonly summary: string;
  readonly example: Given;
  readonly shapes: Shapes<Given>;
  readonly dimension: (params: Parsed) => number;
  readonly exact: (params: WithScalars<Parsed, Rational>) => Space;
  /** Left out where only the oracle answers. */
  readonly inDoubles?: {
    readonly space: (params: WithScalars<Parsed, number>) => ChebyshevSpace;
    readonly matrix: Accuracy<WithScalars<Parsed, number>>;
    readonly basisValues: Accuracy<WithScalars<Parsed, number>>;
  };
}

/** A kind of space, with the type of its parameters forgotten. It is a family, and a factor of products. */
export interface SpaceKind extends Omit<Definition<object, never>, "exact" | "inDoubles"> {
  readonly params: Fields;
  readonly exact: (params: never) => Space;
  readonly inDoubles?: {
    readonly space: (params: never) => ChebyshevSpace;
    readonly matrix: Accuracy<never>;
    readonly basisValues: Accuracy<never>;
  };
}

export function defineSpace<Entries extends Fields>(
  params: Entries,
  definition: NoInfer<Definition<v.InferInput<ObjectOf<Entries>>, v.InferOutput<ObjectOf<Entries>>>>,
): SpaceKind {
  return { ...definition, params };
}

export const interval = ofKind(v.pipe(reals, v.length(2, "must be a list of its two ends")), {
  words: "list of two numbers",
});

export const oddDimension = ofKind(
  v.pipe(
    integer(1),
    v.check(
      (n) => n % 2 === 1,
      ({ input }) => `must be odd, but is ${input}`,
    ),
  ),
  { words: "odd integer" },
);

/** R in the claims. The rounding of a function's argument grows with it. */
export function reachOf([alpha, beta]: readonly number[]): number {
  return Math.max(Math.abs(alpha), Math.abs(beta));
}

/** With 0 inside the interval, odd functions have control values of both signs, which may cancel. */
export function measureOn([alpha, beta]: readonly number[]): Allowance["measure"] {
  return alpha >= 0 || beta <= 0 ? "relative" : "normwise";
}

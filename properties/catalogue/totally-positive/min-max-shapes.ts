/** Parameters of Min matrices. Those of Max matrices are the same with x reversed. */
import fc from "fast-check";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { listOfLength, scaled, signed, sometimesZero, stepUlps } from "../../generators/numbers.js";
import type { Scope, Shapes } from "../../generators/shapes.js";

export interface Drawn {
  x: number[];
  r: number;
  g: number;
}

/** From the exact r·g·x_{i−1} to x_i. */
type Step = (edge: Rational) => number;

/** The least double above the edge, moved by so many ulps. */
const ulpsAbove =
  (ulps: number): Step =>
  (edge) =>
    stepUlps(toDouble(edge), ulps + (edge.compare(toDouble(edge)) < 0 ? 0 : 1));

const ulps = (min: number, max: number): fc.Arbitrary<Step> => fc.integer({ min, max }).map(ulpsAbove);
const above = (gap: fc.Arbitrary<number>): fc.Arbitrary<Step> =>
  gap.map((part) => (edge) => toDouble(edge.times(1 + part)));
const anywhere = (value: fc.Arbitrary<number>): fc.Arbitrary<Step> => value.map((x) => () => x);

const one = fc.constant(1);
const small = fc.integer({ min: 1, max: 4 });
const moderate = scaled(-2, 1);
const apart = above(scaled(-3, 1));

function walk(
  { n }: Scope,
  { r = scaled(0, 1), g = moderate, first = moderate, step = apart },
): fc.Arbitrary<Drawn> {
  return fc.tuple(r, g, first, listOfLength(n - 1, step)).map(([r, g, first, steps]) => {
    const x = [first];
    for (const [i, next] of steps.entries()) x.push(next(Rational.of(r).times(g).times(x[i])));
    return { x, r, g };
  });
}

/** A determinant has n factors, so each may take this many binades. */
const share = ({ n, binades }: Scope): number => Math.max(0, binades / n - 4 * n - 4);

/** Nonsingular and totally positive. */
export const positiveMinShapes: Shapes<Drawn> = {
  classical: (scope) => walk(scope, { r: one, g: one }),
  geometric: (scope) => walk(scope, { r: one }),
  "r-only": (scope) => walk(scope, { g: one }),
  random: (scope) => walk(scope, {}),
  "r-near-one": (scope) => walk(scope, { r: scaled(-52, -2).map((excess) => 1 + excess) }),
  "narrow-gaps": (scope) => walk(scope, { step: above(scaled(-50, -2)) }),
  "ulps-apart": (scope) => walk(scope, { step: fc.oneof(ulps(0, 3), apart) }),
  graded: (scope) => {
    const most = Math.min(20, scope.binades / scope.n ** 2);
    return walk(scope, { r: scaled(0, most), g: scaled(-most, most), step: above(scaled(-20, most)) });
  },
  tiny: (scope) => walk(scope, { first: scaled(-share(scope), -0.9 * share(scope)) }),
  huge: (scope) => walk(scope, { first: scaled(0.9 * share(scope), share(scope)) }),
};

/** Nonsingular, with any signs and with r on either side of 1. */
export const signedMinShapes: Shapes<Drawn> = {
  "any-signs": (scope) =>
    walk(scope, {
      r: moderate,
      first: signed(moderate),
      step: above(signed(scaled(-2, 1).map((x) => x + 0.1))),
    }),
  "either-side": (scope) => walk(scope, { r: moderate, step: fc.oneof(ulps(0, 2), ulps(-4, -2), apart) }),
};

/** On the edge of total positivity: gaps that are exactly zero, leading zeros, and r < 1. */
export const edgeMinShapes: Shapes<Drawn> = {
  "zero-gaps": (scope) =>
    walk(scope, { r: small, g: small, first: small, step: fc.oneof(above(fc.nat(1)), ulps(-2, 0)) }),
  zeros: (scope) =>
    walk(scope, {
      r: moderate,
      first: sometimesZero(moderate, 2),
      step: fc.oneof({ arbitrary: apart, weight: 3 }, { arbitrary: anywhere(moderate), weight: 1 }),
    }),
};

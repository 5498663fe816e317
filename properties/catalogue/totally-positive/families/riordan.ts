import fc from "fast-check";
import { recurrenceOfSequences } from "../../../../oracle/totally-positive/families/riordan.js";
import { riordanEntries, riordanRecurrence } from "../../../../src/totally-positive/families/riordan.js";
import { fraction, listOfLength, scaled, sometimesZero, stepUlps } from "../../../generators/numbers.js";
import type { Shapes } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer, reals } from "../../declarations/schema.js";
import { APPLIED } from "../bd-methods.js";
import { powerOfTwo } from "../parameter-shapes.js";
import { recurrenceMethods, recurrenceProblems } from "../recurrences.js";
import { SCHRODER_PAPER } from "../sources.js";

type Params = { n: number; a: number[]; z: number[] };

/**
 * The elimination of H iterates β ← c − d/β. With fixed points 0 ≤ low ≤ high it stays positive at every order
 * if it starts above `low`. All draws are short, so that these sums and products are exact.
 */
function fromFixedPoints(n: number, [a0, low, gap, excess, z0]: number[]): Params {
  const a1 = a0 * (1 + 2 * low + gap);
  const start = Math.min(a0 * (low + excess), a1);
  return { n, a: [a0, a1, a1 + a0 * low * (low + gap)], z: [z0 * a0, z0 * (a1 - start)] };
}

const short = (least: number, most: number): fc.Arbitrary<number> =>
  fc
    .tuple(fc.integer({ min: 1, max: 1023 }), fc.integer({ min: least, max: most }))
    .map(([m, k]) => m * 2 ** k);

const exactly = (n: number, ...draws: fc.Arbitrary<number>[]): fc.Arbitrary<Params> =>
  fc.tuple(...draws).map((drawn) => fromFixedPoints(n, drawn));

const [one, unit] = [fc.integer({ min: 1, max: 4 }), short(-10, -7)];

const random: Shapes<Params>[string] = ({ n }) =>
  fc
    .tuple(scaled(-2, 2), scaled(2, 3), fraction, scaled(-2, 2), fraction)
    .map(([a0, ratio, rise, z0, fall]) => ({
      n,
      a: [a0, a0 * ratio, a0 * (ratio + rise)],
      z: [z0, z0 * (ratio - 1) * fall],
    }));

const shapes: Shapes<Params> = {
  integers: ({ n }) => exactly(n, one, fc.nat(2), fc.nat(2), fc.nat(3), one),
  random,
  /** β rests on its repelling fixed point, where any rounding would grow at each step. */
  "on-the-boundary": ({ n }) => exactly(n, unit, unit, sometimesZero(unit), fc.constant(0), unit),
  /** β₁ = a₁ − a₀z₁/z₀ cancels to a few ulps. */
  cancelling: ({ n }) =>
    fc
      .tuple(scaled(-2, 2), scaled(1, 2), scaled(-2, 2), fc.integer({ min: 2, max: 50 }))
      .map(([a0, ratio, z0, k]) => ({
        n,
        a: [a0, a0 * ratio],
        z: [z0, stepUlps(z0 * ratio, -(2 ** k))],
      })),
  bidiagonal: ({ n }) =>
    listOfLength(3, scaled(-8, 8)).map(([a0, a1, z0]) => ({ n, a: [a0, a1, 0], z: [z0, 0] })),
  wide: (scope) =>
    fc
      .tuple(random(scope), powerOfTwo(scope.binades / (2 * scope.n)), powerOfTwo(scope.binades / 4))
      .map(([{ n, a, z }, f, g]) => ({
        n,
        a: a.map((term) => term * f),
        z: z.map((term) => term * g),
      })),
};

/** Any small integers, in lists of at most these lengths. */
function anyIntegers(aLength: number, zLength: number): Shapes<Params>[string] {
  const list = (maxLength: number): fc.Arbitrary<number[]> =>
    fc.array(fc.nat(6), { minLength: 1, maxLength });
  return ({ n }) =>
    fc.tuple(one, list(aLength - 1), list(zLength)).map(([a0, a, z]) => ({ n, a: [a0, ...a], z }));
}

export default defineFamily(
  { n: integer(1), a: reals, z: reals },
  {
    summary:
      "the Riordan array with A-sequence a and Z-sequence z, whose last values repeat; in doubles for at most 3 and 2 values and a totally positive recurrence",
    source: SCHRODER_PAPER,
    example: { n: 6, a: [1, 3, 4], z: [2, 3] },
    size: ({ n }) => n,
    shapes,
    shapesFor: {
      "matrix/recurrence": { ...shapes, "long-sequences": anyIntegers(6, 6) },
      "recurrence-is-totally-positive": { ...shapes, "any-integers": anyIntegers(3, 2) },
    },
    problems: [about(recurrenceProblems, ({ n, a, z }) => recurrenceOfSequences(n, a, z))],
    methods: [
      { matrix: { recurrence: { compute: ({ n, a, z }) => riordanEntries(n, a, z), claim: APPLIED } } },
      via(recurrenceMethods, ({ n, a, z }) => riordanRecurrence(n, a, z)),
    ],
  },
);

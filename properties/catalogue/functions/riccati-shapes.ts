/** Riccati equations that find faults. A shape draws A, and its name then chooses b, q and r. */
import fc from "fast-check";
import type { Complex } from "../../../core/answer.js";
import { transposed } from "../../../core/lists.js";
import { mapValues } from "../../../core/record.js";
import type { Size } from "../../../core/size.js";
import { gridOf } from "../../generators/numbers.js";
import type { Scope } from "../../generators/shapes.js";
import type { HardCases } from "../declarations/family.js";
import { centred, type Grid, gridBy, mapGrid, type Shape, upTo } from "../matrix/classes/blueprint.js";
import { filled, outer, shifted, skew, small, times, upper } from "./shapes.js";

const random: Shape = (blueprint) => filled(blueprint);

const generalShapes: Readonly<Record<string, Shape>> = {
  random,
  integrators: (blueprint) => fc.constant(gridBy(blueprint, (i, j) => Number(j === i + 1))),
  // The last state is unstable, and only its own row of b reaches it.
  "barely-stabilizable": (blueprint) =>
    filled(blueprint).map((a) => mapGrid(a, (x, i, j) => (i === blueprint.k - 1 ? Number(i === j) : x))),
  "nearly-imaginary": (blueprint) =>
    fc
      .tuple(filled(blueprint), small(blueprint, 7, 14, 20))
      .map(([a, damping]) => shifted(skew(a), -damping)),
  "cheap-control": random,
  scaled: random,
  "known-answer": (blueprint) => upper(blueprint, fc.integer({ min: -9, max: -3 }), upTo(1)),
};

export const riccatiCases: HardCases = {
  shapes: (symmetry, { integers, conditioned }) => ({
    integers,
    ...(symmetry === "none" ? generalShapes : { conditioned }),
  }),
  maxOrder: 6,
  isUnscaled: true,
};

interface Weights {
  readonly b: Grid;
  readonly q: Grid;
  readonly r: Grid;
}

/** The q for which X solves the equation with r = I. */
function costOf(x: Grid, a: Grid, b: Grid): Grid {
  const [gain, drift] = [outer(x, transposed(b)), outer(x, transposed(a))];
  return mapGrid(outer(gain, gain), (square, i, j) => square - drift[i][j] - drift[j][i]);
}

const identityLike = (a: Grid): Grid => mapGrid(a, (_, i, j) => Number(i === j));

/** Each makes plain weights hard, by a power of two `tiny`. */
const HARDENED: Readonly<Record<string, (plain: Weights, tiny: number, a: Grid) => Partial<Weights>>> = {
  integrators: ({ b }) => ({ b: b.map((_, i) => [Number(i === b.length - 1)]), r: [[1]] }),
  "barely-stabilizable": ({ b }, tiny) => ({ b: mapGrid(b, (x, i) => (i === b.length - 1 ? x * tiny : x)) }),
  "nearly-imaginary": ({ q }, tiny) => ({ q: times(q, tiny * tiny) }),
  "cheap-control": ({ r }, tiny) => ({ r: times(r, tiny) }),
  scaled: ({ b, q }, tiny) => ({ b: times(b, tiny), q: times(q, 1 / tiny) }),
  "known-answer": ({ b, q, r }, _, a) => ({ q: costOf(q, a, b), r: identityLike(r) }),
};

const definite = (order: number): fc.Arbitrary<Grid> =>
  gridOf(order, order, upTo(2)).map((y) => shifted(outer(y, y), 1));

/** Entry (i, j) times the imaginary unit to the power i − j, which makes a symmetric matrix Hermitian. */
function turned(a: Grid): Complex<number>[][] {
  const cosine = (quarters: number): number => [1, 0, -1, 0][quarters & 3];
  return a.map((row, i) => row.map((x, j) => ({ re: x * cosine(i - j) + 0, im: x * cosine(i - j - 1) + 0 })));
}

/** r is always given, so that a program gets the same fields each time. */
export function riccatiWeights(
  { rows, shape = "", isComplex }: Scope & Size & { readonly shape?: string },
  { entries = [] }: { readonly entries?: Grid },
): fc.Arbitrary<object> {
  const entry = shape === "integers" || shape === "known-answer" ? upTo(2) : centred;
  // Another family has no entries at hand, and a known answer takes real ones.
  const harden =
    entries.length === 0 || (isComplex && shape === "known-answer") ? undefined : HARDENED[shape];
  return fc
    .integer({ min: 1, max: rows })
    .chain((inputs) =>
      fc.tuple(gridOf(rows, inputs, entry), definite(rows), definite(inputs), fc.constantFrom(4, 8, 12, 16)),
    )
    .map(([b, q, r, count]) => ({ b, q, r, ...harden?.({ b, q, r }, 2 ** -count, entries) }))
    .map((weights) => (isComplex ? mapValues(weights, turned) : weights));
}

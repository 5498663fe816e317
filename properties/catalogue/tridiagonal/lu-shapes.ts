import fc from "fast-check";
import { mathOf } from "../../generators/draws.js";
import {
  listOfLength,
  positiveShapes,
  scaled,
  signed,
  sometimesZero,
  withRandomSigns,
} from "../../generators/numbers.js";
import {
  chainShapes,
  combineShapes,
  mapShapes,
  resized,
  type Scope,
  type Shapes,
} from "../../generators/shapes.js";

type Drawn = { subdiagonal: number[]; diagonal: number[]; superdiagonal: number[]; shift: number };

/** The claims hold while ε·condC ≤ 10⁻³, which is a little over this. */
const LARGEST_CONDITION = 2 ** 41;

/**
 * Follows the elimination with a bound on the condition of each pivot. A diagonal entry whose `gap` is not zero is
 * moved so that its pivot cancels to that relative size. One whose pivot would be too ill-conditioned is moved away.
 */
function steered(matrix: Drawn, gaps: readonly number[] = []): Drawn {
  const { subdiagonal: c, superdiagonal: b, shift } = matrix;
  let pivot = 1;
  let condition = 0;
  const diagonal = matrix.diagonal.map((drawn, k) => {
    const product = k === 0 ? 0 : (c[k - 1] / pivot) * b[k - 1];
    // An overflow is for the algorithm to refuse.
    if (!Number.isFinite(8 * product)) return drawn;
    const conditionWith = (a: number): number =>
      (Math.abs(a) + Math.abs(shift) + Math.abs(product) * (2 + condition)) / Math.abs(a - shift - product);
    const wanted = gaps[k] ? (shift + product) * (1 + gaps[k]) : drawn;
    const safe = 4 * Math.max(Math.abs(shift), Math.abs(product)) || 1;
    const entry = conditionWith(wanted) <= LARGEST_CONDITION ? wanted : safe;
    condition = conditionWith(entry);
    pivot = entry - shift - product;
    return entry;
  });
  return { ...matrix, diagonal };
}

const entries = withRandomSigns(positiveShapes((n) => Math.min(n, 2)));
const beside = resized(entries, (n) => n - 1);
const shifts = chainShapes(
  resized(entries, () => 1),
  ([shift]) => sometimesZero(fc.constant(shift)),
);
const plain = combineShapes<Drawn>({
  subdiagonal: beside,
  diagonal: entries,
  superdiagonal: beside,
  shift: shifts,
});

const varied =
  (change: (matrix: Drawn, scope: Scope) => fc.Arbitrary<Partial<Drawn>>): Shapes<Drawn>[string] =>
  (scope) =>
    plain.random(scope).chain((matrix) => change(matrix, scope).map((part) => ({ ...matrix, ...part })));

const drawn: Shapes<Drawn> = {
  ...plain,
  reducible: varied((_, { n }) => {
    const list = listOfLength(n - 1, sometimesZero(signed(scaled(-2, 1))));
    return fc.record({ subdiagonal: list, superdiagonal: list });
  }),
  // Large growth in the factors, which are well conditioned all the same.
  "zero-diagonal": varied(({ diagonal }) =>
    signed(scaled(-60, 1)).map((shift) => ({ diagonal: diagonal.map(() => 0), shift })),
  ),
  "large-shift": varied(({ diagonal }) =>
    signed(scaled(10, 34)).map((shift) => ({ diagonal: diagonal.map((a) => a + shift), shift })),
  ),
  // The second difference matrix, shifted to near one of its eigenvalues.
  "near-eigenvalue": varied((_, { n, draws }) =>
    fc.tuple(fc.integer({ min: 1, max: n }), signed(scaled(-36, -4))).map(([k, gap]) => ({
      subdiagonal: new Array(n - 1).fill(-1),
      diagonal: new Array(n).fill(2),
      superdiagonal: new Array(n - 1).fill(-1),
      shift: 2 - 2 * mathOf({ draws }).cos((k * Math.PI) / (n + 1)) + gap,
    })),
  ),
  "small-pivots": varied((matrix, { n }) =>
    listOfLength(n, sometimesZero(signed(scaled(-40, -4)), 2)).map((gaps) => steered(matrix, gaps)),
  ),
  // The product of the two entries beside the diagonal is out of range.
  "extreme-scale": (scope) =>
    fc
      .tuple(plain.random(scope), fc.constantFrom(-1, 1), scaled(0.6 * scope.binades, 0.9 * scope.binades))
      .map(([{ subdiagonal, diagonal, superdiagonal, shift }, side, size]) => {
        const factor = mathOf(scope).pow(size, side);
        const scale = (x: number): number => x * factor;
        return {
          subdiagonal: subdiagonal.map(scale),
          diagonal: diagonal.map(scale),
          superdiagonal: superdiagonal.map(scale),
          shift: scale(shift),
        };
      }),
};

/** Shifted tridiagonal matrices with ε·condC ≤ 10⁻³. */
export const luShapes = mapShapes(drawn, (matrix) => steered(matrix));

/** The same with factors well within 2^±900. Each step can move a pivot by the square of an entry. */
export const moderateLuShapes: Shapes<Drawn> = Object.fromEntries(
  Object.entries(luShapes).map(([name, draw]) => [
    name,
    (scope) => draw({ ...scope, binades: Math.min(scope.binades, 1500 / (scope.n + 1)) }),
  ]),
);

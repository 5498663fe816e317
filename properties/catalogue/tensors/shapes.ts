import fc from "fast-check";
import { sum } from "../../../oracle/numbers/arithmetic.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { piFit } from "../../../oracle/tensors/classes.js";
import {
  type Entry,
  largestPositive,
  monomial,
  offDiagonal,
  rowSum,
  tensorOf,
} from "../../../oracle/tensors/tensor.js";
import {
  doubleAbove,
  listOfLength,
  scaled,
  signed,
  sometimesZero,
  stepUlps,
} from "../../generators/numbers.js";
import type { Shapes } from "../../generators/shapes.js";

export type Drawn = { entries: unknown[] };

/** Dimensions start again past this, so that most cases are of an order above 2. */
const MAX_DIMENSION = 5;
const MAX_ENTRIES = 256;

/** The diagonal entry that puts a row on the boundary of a class. */
type Boundary = (others: Entry[], pi: Rational[]) => Rational;

const dominance: Boundary = (others) => sum(others.map(({ value }) => value.abs()));

const bPi: Boundary = (others, pi) =>
  largestPositive(others, ({ indices, value }) => value.over(monomial(pi, indices.slice(1)))).minus(
    rowSum(others),
  );

/** Vectors that the drawn tensors are made for and the drawn cases try: 1/n, and two kinds of dyadic ones. */
function candidatePis(n: number): (number[] | undefined)[] {
  const halving = Array.from({ length: n }, (_, j) => 2 ** -Math.min(j + 1, n - 1));
  return [undefined, halving, halving.map((_, j) => (j + 3) / 32)];
}

function exactPi(pi: number[] | undefined, n: number): Rational[] {
  return Array.from({ length: n }, (_, j) => (pi ? Rational.of(pi[j]) : Rational.ONE.over(n)));
}

function nested<Leaf>(
  n: number,
  depth: number,
  leaf: (indices: number[]) => Leaf,
  indices: number[] = [],
): unknown[] {
  return Array.from({ length: n }, (_, j) =>
    depth === 1 ? leaf([...indices, j]) : nested(n, depth - 1, leaf, [...indices, j]),
  );
}

interface Recipe {
  readonly entry: fc.Arbitrary<number>;
  readonly boundary: Boundary;
  /** Moves a diagonal entry from the first double on or inside the boundary. */
  readonly move: fc.Arbitrary<(diagonal: number) => number>;
  readonly isSymmetric?: boolean;
}

function tensors({ entry, boundary, move, isSymmetric }: Recipe): Shapes<Drawn>[string] {
  return ({ n: order }) => {
    const n = 2 + (Math.max(order - 2, 0) % (MAX_DIMENSION - 1));
    const orders = [2, 3, 4, 5, 6].filter((m) => n ** m <= MAX_ENTRIES);
    return fc.constantFrom(...orders).chain((m) =>
      fc
        .tuple(
          listOfLength(n ** m, entry),
          listOfLength(n, move),
          fc.constantFrom(...candidatePis(n)),
          fc.boolean(),
        )
        .map(([values, moves, pi, coin]) => {
          const value = (indices: number[]): number =>
            values[((isSymmetric ?? coin) ? indices.toSorted() : indices).reduce((at, j) => at * n + j)];
          const { rows } = tensorOf(
            nested(n, m, (indices) => Rational.of(value(indices))),
            m,
          );
          const diagonal = rows.map((row, i) =>
            moves[i](doubleAbove(boundary(offDiagonal(row), exactPi(pi, n)))),
          );
          return {
            entries: nested(n, m, (indices) =>
              new Set(indices).size === 1 ? diagonal[indices[0]] : value(indices),
            ),
          };
        }),
    );
  };
}

const sparse = (size: fc.Arbitrary<number>): fc.Arbitrary<number> =>
  fc.tuple(fc.nat(5), size).map(([draw, x]) => (draw === 5 ? x : 0));

const SIZES = {
  // Short enough for exact ties, and long enough that only the ties that are built in occur.
  integers: sometimesZero(fc.integer({ min: 1, max: 2 ** 20 })),
  random: scaled(-2, 1),
  sparse: sparse(scaled(-4, 4)),
  graded: scaled(-30, 30),
};

const inside = fc.oneof(
  fc.constant((d: number) => d),
  scaled(-52, 1).map((gap) => (d: number) => d + gap * Math.abs(d || 1)),
);
const justOutside = fc.oneof(
  inside,
  fc.constant((d: number) => d && stepUlps(d, -1)),
);
const anywhere = scaled(-3, 1).map((share) => (d: number) => share * (d || 1));

function bySize(label: string, recipe: (size: fc.Arbitrary<number>) => Recipe): Shapes<Drawn> {
  return Object.fromEntries(
    Object.entries(SIZES).map(([name, size]) => [`${label} ${name}`, tensors(recipe(size))]),
  );
}

const negative = (size: fc.Arbitrary<number>): fc.Arbitrary<number> => size.map((x) => 0 - x);

export function bPiShapes(isSymmetric?: boolean): Shapes<Drawn> {
  return bySize("bPi", (size) => ({ entry: signed(size), boundary: bPi, move: inside, isSymmetric }));
}

export const zShapes: Shapes<Drawn> = {
  ...bySize("dominant", (size) => ({ entry: negative(size), boundary: dominance, move: inside })),
  ...bySize("z", (size) => ({ entry: negative(size), boundary: dominance, move: anywhere })),
};

/** Members and near misses of every class. */
export const borderlineShapes: Shapes<Drawn> = {
  ...bPiShapes(),
  ...zShapes,
  "near bPi": tensors({ entry: signed(SIZES.random), boundary: bPi, move: fc.oneof(justOutside, anywhere) }),
  "near M": tensors({ entry: negative(SIZES.random), boundary: dominance, move: justOutside }),
  "near dominance": tensors({ entry: SIZES.random, boundary: dominance, move: justOutside }),
};

/** One of the vectors that the tensor is weakly B_π^R for; any of them if there is none. */
export function piInputs(entries: unknown[], m: number): fc.Arbitrary<object> {
  const exact = (level: unknown): unknown =>
    Array.isArray(level) ? level.map(exact) : Rational.of(level as number);
  const a = tensorOf(entries.map(exact), m);
  const candidates = candidatePis(entries.length);
  const fitting = candidates.filter((pi) => piFit(a, exactPi(pi, entries.length)) >= 0);
  return fc.constantFrom(...(fitting.length > 0 ? fitting : candidates).map((pi) => (pi ? { pi } : {})));
}

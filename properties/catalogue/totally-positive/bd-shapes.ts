import fc from "fast-check";
import { gridOf, listOfLength, positiveShapes, scaled, sometimesZero } from "../../generators/numbers.js";
import type { Scope, Shapes } from "../../generators/shapes.js";
import { asRows } from "../../generators/vectors.js";

type Grid = number[][];

const moderate = scaled(-3, 3);

function edited<Edit>(
  n: number,
  edit: fc.Arbitrary<Edit>,
  entry: (x: number, i: number, j: number, edit: Edit) => number,
): fc.Arbitrary<Grid> {
  return fc
    .tuple(gridOf(n, n, moderate), edit)
    .map(([grid, drawn]) => grid.map((row, i) => row.map((x, j) => entry(x, i, j, drawn))));
}

/** An entry of the matrix is a product of up to 2n entries of its BD. */
const positive = asRows(positiveShapes((count) => 2 * Math.sqrt(count)));

/** Square, with positive pivots, and far from the ends of the range. */
export const plainBdShapes: Shapes<Grid> = {
  integers: positive.integers,
  random: positive.random,
  banded: ({ n }) =>
    edited(n, fc.tuple(fc.nat(2), fc.nat(2)), (x, i, j, [below, above]) =>
      i - j <= below && j - i <= above ? x : 0,
    ),
  triangular: ({ n }) => edited(n, fc.boolean(), (x, i, j, isLower) => ((isLower ? j > i : i > j) ? 0 : x)),
};

/** Square BDs of nonsingular totally nonnegative matrices. */
export const bdShapes: Shapes<Grid> = {
  ...plainBdShapes,
  ...positive,
  /** Zeros anywhere off the diagonal, so that most of these break the zero rule. */
  holes: ({ n }) =>
    edited(n, gridOf(n, n, fc.nat(2)), (x, i, j, keep) => (i === j || keep[i][j] > 0 ? x : 0)),
  /** Nearly diagonal with equal pivots: the spectrum is one tight cluster. */
  clustered: ({ n }) =>
    edited(n, fc.integer({ min: 10, max: 70 }), (x, i, j, k) => (i === j ? 1 : x * 2 ** -k)),
  /** Input and answer are in range, but a reduction in plain doubles leaves it. */
  "rising-pivots": ({ n, binades }) =>
    edited(
      n,
      fc.integer({ min: -Math.floor(0.9 * binades), max: Math.floor(0.9 * binades) }),
      (x, i, j, k) => (i === j && n > 1 ? x * 2 ** Math.round(k * ((2 * i) / (n - 1) - 1)) : x),
    ),
  lopsided: ({ n, binades }) =>
    edited(n, fc.nat(Math.floor((binades - 4) / n)), (x, i, j, k) => x * 2 ** (k * Math.sign(i - j))),
};

function rectangles({ n }: Scope): fc.Arbitrary<Grid> {
  const entry = fc.oneof(
    fc.constant(moderate),
    fc.constant(scaled(-20, 20)),
    fc.constant(sometimesZero(moderate)),
  );
  return fc
    .tuple(fc.integer({ min: 1, max: n }), entry)
    .chain(([columns, item]) =>
      fc
        .tuple(gridOf(n, columns, item), listOfLength(columns, moderate))
        .map(([grid, pivots]) => grid.map((row, i) => row.map((x, j) => (i === j ? pivots[i] : x)))),
    );
}

export const tallBdShapes: Shapes<Grid> = { tall: rectangles };

export const rectangularBdShapes: Shapes<Grid> = {
  tall: rectangles,
  flat: (scope) => rectangles(scope).map((grid) => grid[0].map((_, j) => grid.map((row) => row[j]))),
};

export const singularBdShapes: Shapes<Grid> = {
  "zero-pivots": ({ n }) =>
    edited(n, listOfLength(n, fc.nat(2)), (x, i, j, keep) => (i === j && keep[i] === 0 ? 0 : x)),
  "zeros-anywhere": ({ n }) => gridOf(n, n, sometimesZero(moderate, 4)),
};

/** Matrices that find the faults of routines for the exponential, the square root and the logarithm. */
import fc from "fast-check";
import { transposed } from "../../../core/lists.js";
import { gridOf, listOfLength, scaled, signed, sometimesZero } from "../../generators/numbers.js";
import type { HardCases } from "../declarations/family.js";
import {
  type Blueprint,
  bits,
  centred,
  type Grid,
  grading,
  gridBy,
  mapGrid,
  mirrored,
  type Shape,
  sign,
  span,
  upTo,
  weightedProduct,
} from "../matrix/classes/blueprint.js";
import { conditioned, type Symmetry } from "../matrix/classes/spectra.js";

export const filled = ({ k }: Blueprint, entry = centred): fc.Arbitrary<Grid> => gridOf(k, k, entry);

/** X·Yᵀ. */
export const outer = (x: Grid, y: Grid): Grid => weightedProduct(x, Array(x[0].length).fill(1), y);

export const times = (a: Grid, factor: number): Grid => mapGrid(a, (x) => x * factor);

export const shifted = (a: Grid, c: number): Grid => mapGrid(a, (x, i, j) => (i === j ? x + c : x));

export const skew = (a: Grid): Grid => mapGrid(a, (x, i, j) => x - a[j][i]);

/** 2^−count, for one of these counts of a double's bits. */
export const small = (blueprint: Blueprint, ...counts: number[]): fc.Arbitrary<number> =>
  bits(blueprint, ...counts).map((count) => 2 ** -count);

export function upper(
  blueprint: Blueprint,
  diagonal: fc.Arbitrary<number>,
  above: fc.Arbitrary<number>,
): fc.Arbitrary<Grid> {
  return fc
    .tuple(listOfLength(blueprint.k, diagonal), filled(blueprint, above))
    .map(([values, rest]) => mapGrid(rest, (x, i, j) => (i === j ? values[i] : i < j ? x : 0)));
}

/** Q·T·Qᵀ, rounded. */
function rotated(blueprint: Blueprint, t: fc.Arbitrary<Grid>): fc.Arbitrary<Grid> {
  return fc
    .tuple(t, conditioned(blueprint, "none", fc.constant(1)))
    .map(([middle, q]) => outer(outer(q, transposed(middle)), q));
}

/** S·T·S⁻¹ for an integer S of determinant 1. For small integers it is exact, and so keeps a Jordan block. */
export function sheared({ k }: Blueprint, t: fc.Arbitrary<Grid>): fc.Arbitrary<Grid> {
  const shear = (a: Grid, [i, j, c]: readonly number[]): Grid => {
    const added = mapGrid(a, (x, row, column) => (row === i ? x + c * a[j][column] : x));
    return mapGrid(added, (x, row, column) => (column === j ? x - c * added[row][i] : x));
  };
  return fc
    .tuple(t, listOfLength(k + 1, fc.tuple(fc.nat(k - 1), fc.nat(k - 1), sign)))
    .map(([a, steps]) => steps.filter(([i, j]) => i !== j).reduce(shear, a));
}

/** A Jordan block whose eigenvalues are moved a little apart. */
function nearDefective(blueprint: Blueprint, centre: fc.Arbitrary<number>): fc.Arbitrary<Grid> {
  const block = fc
    .tuple(centre, small(blueprint, 10, 20, 30, 45))
    .map(([value, gap]) => gridBy(blueprint, (i, j) => (i === j ? value + i * gap : Number(j === i + 1))));
  return fc.oneof(block, rotated(blueprint, block));
}

/** Each row sums to zero. */
function generator(rates: Grid): Grid {
  const leaving = rates.map((row, i) => row.reduce((sum, x, j) => (i === j ? sum : sum + x), 0));
  return mapGrid(rates, (x, i, j) => (i === j ? -leaving[i] : x));
}

export function picked<T>(table: Readonly<Record<string, T>>, ...names: string[]): Record<string, T> {
  return Object.fromEntries(Object.entries(table).filter(([name]) => names.includes(name)));
}

/** Libraries choose a degree and a number of squarings by the norm. */
function ofAnyNorm(symmetry: Symmetry): Shape {
  return (blueprint) =>
    fc
      .tuple(conditioned(blueprint, symmetry), fc.oneof(scaled(-8, 5), scaled(-1, 5), scaled(-40, -8)))
      .map(([a, norm]) => times(a, norm));
}

const exponentialShapes: Readonly<Record<string, Shape>> = {
  cancelling: (blueprint) => sheared(blueprint, upper(blueprint, fc.integer({ min: -40, max: -1 }), upTo(1))),
  hump: (blueprint) =>
    rotated(
      blueprint,
      scaled(2, span(blueprint, 10)).map((b) =>
        gridBy(blueprint, (i, j) => (i === j ? -1 - i : i === 0 && j === 1 ? b : 0)),
      ),
    ),
  overscaled: (blueprint) =>
    fc
      .tuple(filled(blueprint), small(blueprint, 10, 20, 33))
      .map(([a, unit]) => mapGrid(a, (x, i, j) => (i === j ? 1 - 2 * (i % 2) : i === 0 ? x / unit : 0))),
  unbalanced: (blueprint) =>
    fc
      .tuple(
        filled(blueprint),
        fc.constantFrom(12, 28).chain((binades) => grading(blueprint.k, span(blueprint, binades))),
      )
      .map(([a, d]) => mapGrid(a, (x, i, j) => (d[i] * x) / d[j])),
  generator: (blueprint) => filled(blueprint, sometimesZero(scaled(-10, 6))).map(generator),
  "decay-chain": (blueprint) =>
    listOfLength(blueprint.k, scaled(-12, 6)).map((rates) =>
      gridBy(blueprint, (i, j) => (i === j ? -rates[j] : i === j + 1 ? rates[j] : 0)),
    ),
  nilpotent: (blueprint) => sheared(blueprint, upper(blueprint, fc.constant(0), upTo(3))),
  "near-defective": (blueprint) => nearDefective(blueprint, upTo(3)),
  skew: (blueprint) => fc.tuple(filled(blueprint), scaled(0, 7)).map(([a, norm]) => times(skew(a), norm)),
  // (e^x − e^y)/(x − y) cancels, and the norm is large enough for a library to recompute that entry as it squares.
  "close-diagonal": (blueprint) =>
    fc
      .tuple(upper(blueprint, centred, centred), scaled(2, 4), small(blueprint, 20, 30, 43))
      .map(([a, centre, gap]) =>
        mapGrid(a, (x, i, j) => (i !== j ? x : i === 0 && blueprint.k > 2 ? 0 : centre + x * gap)),
      ),
};

export const exponentialCases: HardCases = {
  shapes: (symmetry, usual) => ({
    ...picked(usual, "integers", "sparse", "banded"),
    "any-norm": ofAnyNorm(symmetry),
    ...(symmetry === "none" ? exponentialShapes : picked(usual, "repeated", "triangular")),
  }),
  onlyByName: ["close-diagonal"],
  maxOrder: 12,
  isUnscaled: true,
};

/** The eigenvalues −1 ± i·gap in the first two lines, and `rest` after them. */
function besideTheCut(blueprint: Blueprint, rest: fc.Arbitrary<number>): fc.Arbitrary<Grid> {
  const entry = (gap: number, values: readonly number[], i: number, j: number): number => {
    if (i > 1 || j > 1) return i === j ? values[i] : 0;
    return i === j ? -1 : (j - i) * gap;
  };
  const blocks = fc
    .tuple(small(blueprint, 4, 10, 20, 30), listOfLength(blueprint.k, rest))
    .map(([gap, values]) => gridBy(blueprint, (i, j) => entry(gap, values, i, j)));
  return rotated(blueprint, blocks);
}

const positive = scaled(-2, 2);

const branchShapes: Readonly<Record<string, Shape>> = {
  "wide-spectrum": (blueprint) =>
    rotated(blueprint, upper(blueprint, scaled(-span(blueprint, 16), 0), fc.constant(0))),
  "near-defective": (blueprint) => nearDefective(blueprint, positive),
  "negative-axis": (blueprint) => sheared(blueprint, upper(blueprint, signed(positive), upTo(1))),
  "beside-the-cut": (blueprint) => besideTheCut(blueprint, positive),
  rotation: (blueprint) => besideTheCut(blueprint, fc.constant(1)),
  unipotent: (blueprint) => sheared(blueprint, upper(blueprint, fc.constant(1), upTo(2))),
  stochastic: (blueprint) =>
    filled(blueprint, sometimesZero(scaled(-8, -1))).map((rates) =>
      shifted(times(generator(rates), 1 / (2 * blueprint.k)), 1),
    ),
  triangular: (blueprint) =>
    fc
      .tuple(upper(blueprint, centred, centred), small(blueprint, 4, 13, 27), small(blueprint, 4, 10, 17))
      .map(([a, gap, unit]) =>
        mapGrid(a, (x, i, j) => (i === j ? 1 + x * gap : i === 0 && j === blueprint.k - 1 ? x / unit : x)),
      ),
  "perfect-square": (blueprint) =>
    filled(blueprint, upTo(2))
      .map((a) => shifted(a, blueprint.k + 2))
      .map((x) => outer(x, transposed(x))),
};

export function nearIdentity(symmetry: Symmetry): Shape {
  return (blueprint) =>
    fc
      .tuple(filled(blueprint), small(blueprint, 5, 10, 20, 35))
      .map(([a, size]) => shifted(times(symmetry === "none" ? a : mirrored(a), size), 1));
}

export const logarithmCases: HardCases = {
  shapes: (symmetry, usual) => ({
    ...picked(usual, "conditioned", "ill-conditioned"),
    "near-identity": nearIdentity(symmetry),
    ...(symmetry === "none" ? branchShapes : picked(usual, "repeated", "clustered", "graded")),
  }),
  maxOrder: 6,
  isTurnedFreely: true,
};

/** Y·Yᵀ for integers, which is exactly singular. */
export const semidefinite: Shape = ({ k }) =>
  fc
    .integer({ min: 1, max: Math.max(1, k - 1) })
    .chain((rank) => gridOf(k, rank, upTo(3)))
    .map((y) => outer(y, y));

export const squareRootCases: HardCases = {
  shapes: (symmetry, usual) => ({
    ...logarithmCases.shapes(symmetry, usual),
    ...(symmetry !== "definite" && { semidefinite }),
  }),
  maxOrder: 8,
  isTurnedFreely: true,
};

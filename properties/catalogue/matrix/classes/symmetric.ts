/** The shapes of the classes `symmetric` and `positive-definite`. */
import fc from "fast-check";
import { range } from "../../../../core/lists.js";
import { gridOf, listOfLength } from "../../../generators/numbers.js";
import {
  type Blueprint,
  bits,
  centred,
  exactShift,
  type Grid,
  grading,
  mapGrid,
  mirrored,
  permutation,
  type Shape,
  sign,
  smallPowers,
  span,
  upTo,
  weightedProduct,
} from "./blueprint.js";
import {
  band,
  dominated,
  gradedSpan,
  hiddenPivot,
  integers,
  lowRank,
  nudged,
  smallPivot,
  sparse,
} from "./general.js";
import { conditioned, costing, type Symmetry, spectralShapes, tiedValues } from "./spectra.js";

/** Mirrors an entry from either triangle, so that no line of a sparse matrix is emptied. */
function overlaid(a: Grid): Grid {
  return mirrored(mapGrid(a, (x, i, j) => x || a[j][i]));
}

function madeDominant(a: Grid): Grid {
  const others = a.map((row, i) => row.reduce((sum, x, j) => (i === j ? sum : sum + Math.abs(x)), 0));
  return mapGrid(a, (x, i, j) => (i === j ? 1 + others[i] : x));
}

/** weight·X·Xᵀ + I. */
function gramPlusOne(x: Grid, weight: number): Grid {
  const gram = weightedProduct(x, Array(x[0].length).fill(weight), x);
  return mapGrid(gram, (entry, i, j) => entry + Number(i === j));
}

/** D·B·D. */
function congruent(b: fc.Arbitrary<Grid>, d: fc.Arbitrary<number[]>): fc.Arbitrary<Grid> {
  return fc.tuple(b, d).map(([a, sizes]) => mapGrid(a, (x, i, j) => sizes[i] * x * sizes[j]));
}

/** A permutation that is its own inverse. */
function involution(n: number): fc.Arbitrary<number[]> {
  return fc.tuple(permutation(n), fc.nat(Math.floor(n / 2))).map(([order, pairs]) => {
    const places = range(0, n);
    for (let p = 0; p < 2 * pairs; p++) places[order[p]] = order[p ^ 1];
    return places;
  });
}

function scattered(blueprint: Blueprint, places: fc.Arbitrary<number[]>): fc.Arbitrary<Grid> {
  return congruent(dominated(blueprint, places).map(mirrored), smallPowers(blueprint.k, span(blueprint, 40)));
}

function graded(blueprint: Blueprint, symmetry: Symmetry): fc.Arbitrary<Grid> {
  const sizes = gradedSpan(blueprint).chain((binades) => grading(blueprint.k, binades / 2));
  return congruent(conditioned(blueprint, symmetry), sizes);
}

/** What a symmetric class has for a triangle: a diagonal with ties, and noise too small to change a sign. */
function nearlyDiagonal(blueprint: Blueprint, symmetry: Symmetry): fc.Arbitrary<Grid> {
  const { k } = blueprint;
  return fc
    .tuple(tiedValues(k, symmetry), bits(blueprint, 10, 26, 45), gridOf(k, k, centred))
    .map(([values, count, noise]) => {
      const size = Math.min(2 ** -count, 0.5 / k);
      return mirrored(mapGrid(noise, (x, i, j) => size * x + (i === j ? values[i] : 0)));
    });
}

const tridiagonal: Shape = (blueprint) => band(blueprint, fc.constant(true)).map(mirrored);

export const symmetricShapes: Readonly<Record<string, Shape>> = {
  integers: (blueprint) => integers(blueprint).map(mirrored),
  sparse: (blueprint) => sparse(blueprint).map(overlaid),
  banded: tridiagonal,
  deficient: (blueprint) => {
    const product = lowRank(blueprint).chain((rank) =>
      fc
        .tuple(gridOf(blueprint.k, rank, upTo(3)), listOfLength(rank, sign))
        .map(([x, signs]) => weightedProduct(x, signs, x)),
    );
    return nudged(product, blueprint).map(mirrored);
  },
  ...spectralShapes("indefinite"),
  graded: (blueprint) => graded(blueprint, "indefinite"),
  scattered: (blueprint) => scattered(blueprint, involution(blueprint.k)),
  "small-pivot": (blueprint) => smallPivot(blueprint, "indefinite"),
  "hidden-pivot": (blueprint) => hiddenPivot(blueprint, "indefinite"),
  triangular: (blueprint) => nearlyDiagonal(blueprint, "indefinite"),
};

const scatteredDefinite: Shape = (blueprint) => scattered(blueprint, fc.constant(range(0, blueprint.k)));

/** A definite matrix has no pivot to avoid, so those two names draw other hard cases. */
export const definiteShapes: Readonly<Record<string, Shape>> = {
  integers: (blueprint) => integers(blueprint).map((x) => gramPlusOne(x, 1)),
  sparse: (blueprint) => sparse(blueprint).map(overlaid).map(madeDominant),
  banded: (blueprint) => tridiagonal(blueprint).map(madeDominant),
  deficient: (blueprint) =>
    lowRank(blueprint).chain((rank) =>
      fc
        .tuple(gridOf(blueprint.k, rank, upTo(3)), bits(blueprint, 10, 20, 30))
        .map(([x, wanted]) => gramPlusOne(x, 2 ** exactShift(blueprint, 9 * rank, wanted))),
    ),
  ...spectralShapes("definite"),
  graded: (blueprint) => graded(blueprint, "definite"),
  scattered: scatteredDefinite,
  "small-pivot": (blueprint) => conditioned(blueprint, "definite", costing(blueprint, 17)),
  "hidden-pivot": scatteredDefinite,
  triangular: (blueprint) => nearlyDiagonal(blueprint, "definite"),
};

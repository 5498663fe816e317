/** The shapes of the class `general`, and the parts of them that the symmetric classes build on. */
import fc from "fast-check";
import { transposed } from "../../../../core/lists.js";
import { gridOf, listOfLength, scaled, signed } from "../../../generators/numbers.js";
import {
  type Blueprint,
  bits,
  type Grid,
  grading,
  gridBy,
  mapGrid,
  permutation,
  type Shape,
  smallPowers,
  span,
  upTo,
  weightedProduct,
} from "./blueprint.js";
import { conditioned, costing, type Symmetry, spectralShapes, triangleOf } from "./spectra.js";

const smallEntry = fc.constantFrom(1, -1, 1, 2);

export const integers: Shape = ({ rows, columns }) => gridOf(rows, columns, upTo(4));

/** 1, 2 or 4 entries in each row, and half of the time one more in each row and column. Without them most are singular. */
export const sparse: Shape = (blueprint) => {
  const { rows, columns, demands } = blueprint;
  const placed = fc.tuple(fc.nat(columns - 1), smallEntry);
  const lines = fc.constantFrom(1, 2, 4).chain((count) => gridOf(rows, count, placed));
  return fc
    .tuple(lines, fc.boolean(), permutation(Math.max(rows, columns)))
    .map(([entries, isPermuted, places]) =>
      gridBy(blueprint, (i, j) => {
        const isFilled = (isPermuted || demands.needs === "nonsingular") && places[i] === j;
        return entries[i].find(([column]) => column === j)?.[1] ?? Number(isFilled);
      }),
    );
};

/** 10, 40 or 70% of the band is zero. A matrix that must be nonsingular keeps its diagonal. */
export function band(blueprint: Blueprint, hasSubdiagonal: fc.Arbitrary<boolean>): fc.Arbitrary<Grid> {
  const keepsDiagonal = blueprint.demands.needs === "nonsingular";
  return fc
    .tuple(
      hasSubdiagonal,
      fc.constantFrom(1, 4, 7),
      gridOf(blueprint.rows, 3, fc.tuple(fc.nat(9), smallEntry)),
    )
    .map(([isTridiagonal, tenths, lines]) =>
      gridBy(blueprint, (i, j) => {
        if (j > i + 1 || j < (isTridiagonal ? i - 1 : i)) return 0;
        const [lot, entry] = lines[i][j - i + 1];
        return lot < tenths && !(keepsDiagonal && i === j) ? 0 : entry;
      }),
    );
}

/** The inner size of a product whose rank is below k. */
export function lowRank({ k }: Blueprint): fc.Arbitrary<number> {
  return fc.constantFrom(Math.min(1, k - 1), Math.floor(k / 2), k - 1);
}

/** For a problem that needs a nonsingular matrix, most entries are moved a little. */
export function nudged(exact: fc.Arbitrary<Grid>, blueprint: Blueprint): fc.Arbitrary<Grid> {
  if (blueprint.demands.needs !== "nonsingular") return exact;
  const moves = gridOf(blueprint.rows, blueprint.columns, fc.constantFrom(1, -1, 1, -1, 0));
  return fc
    .tuple(exact, bits(blueprint, 10, 20, 30), moves)
    .map(([a, count, steps]) => mapGrid(a, (x, i, j) => x + steps[i][j] * 2 ** -count));
}

const deficient: Shape = (blueprint) => {
  const product = lowRank(blueprint).chain((rank) =>
    fc
      .tuple(gridOf(blueprint.rows, rank, upTo(3)), gridOf(blueprint.columns, rank, upTo(3)))
      .map(([x, y]) => weightedProduct(x, Array(rank).fill(1), y)),
  );
  return nudged(product, blueprint);
};

export function gradedSpan(blueprint: Blueprint): fc.Arbitrary<number> {
  return fc.constantFrom(12, 28, 100).map((binades) => span(blueprint, binades));
}

/** The rows, the columns or both are graded. */
const graded: Shape = (blueprint) =>
  fc
    .tuple(gradedSpan(blueprint), fc.constantFrom(1, 0, 0.5))
    .chain(([binades, share]) =>
      fc
        .tuple(
          conditioned(blueprint, "none"),
          grading(blueprint.rows, share * binades),
          grading(blueprint.columns, (1 - share) * binades),
        )
        .map(([b, left, right]) => mapGrid(b, (x, i, j) => left[i] * x * right[j])),
    );

/** Entries in [1, 2) where `places` says, which dominate the rest. Those are of all sizes, so no scaling evens them out. */
export function dominated(blueprint: Blueprint, places: fc.Arbitrary<number[]>): fc.Arbitrary<Grid> {
  const { rows, columns } = blueprint;
  const rest = gridOf(rows, columns, signed(scaled(-span(blueprint, 40), 0)));
  return fc
    .tuple(places, listOfLength(rows, scaled(0, 0)), rest)
    .map(([at, large, small]) =>
      mapGrid(small, (x, i, j) => (at[i] === j ? large[i] : x / (2 * Math.max(rows, columns)))),
    );
}

const scattered: Shape = (blueprint) => {
  const { rows, columns } = blueprint;
  return fc
    .tuple(dominated(blueprint, permutation(Math.max(rows, columns))), smallPowers(rows, span(blueprint, 60)))
    .map(([b, left]) => mapGrid(b, (x, i) => left[i] * x));
};

export function smallPivot(blueprint: Blueprint, symmetry: Symmetry): fc.Arbitrary<Grid> {
  return fc
    .tuple(conditioned(blueprint, symmetry), bits(blueprint, 20, 30, 40))
    .map(([b, count]) => mapGrid(b, (x, i, j) => (i + j === 0 ? x * 2 ** -count : x)));
}

/** A small pivot whose row and column are scaled up until partial pivoting takes it. */
export function hiddenPivot(blueprint: Blueprint, symmetry: Symmetry): fc.Arbitrary<Grid> {
  return fc.tuple(conditioned(blueprint, symmetry), bits(blueprint, 30)).map(([b, count]) => {
    // By how many of the two indices are 0.
    const exponents = [-count - 8, -4, 0];
    return mapGrid(b, (x, i, j) => x * 2 ** exponents[Number(i === 0) + Number(j === 0)]);
  });
}

const triangular: Shape = (blueprint) => {
  const conditions = fc.oneof(fc.constant(10), costing(blueprint, 13), costing(blueprint, 27));
  return fc
    .tuple(conditioned(blueprint, "none", conditions), fc.boolean())
    .map(([b, isLower]) => (isLower ? transposed(triangleOf(transposed(b))) : triangleOf(b)));
};

export const generalShapes: Readonly<Record<string, Shape>> = {
  integers,
  sparse,
  banded: (blueprint) =>
    band(
      blueprint,
      fc.nat(9).map((lot) => lot >= 7),
    ),
  deficient,
  ...spectralShapes("none"),
  graded,
  scattered,
  "small-pivot": (blueprint) => smallPivot(blueprint, "none"),
  "hidden-pivot": (blueprint) => hiddenPivot(blueprint, "none"),
  triangular,
};

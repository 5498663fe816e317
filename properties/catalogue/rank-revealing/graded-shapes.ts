import fc from "fast-check";
import { gridOf, listOfLength, scaled } from "../../generators/numbers.js";
import { denseWithSpectrum } from "../../generators/prescribed.js";
import { chainShapes, mapShapes, type Scope, type Shapes } from "../../generators/shapes.js";
import { anySize, mirrored, moderate, permutation, type ShapesByDemand, spread } from "./demands.js";

export interface Graded {
  readonly left: number[];
  readonly core: number[][];
  readonly right?: number[];
}

type Core = (scope: Scope) => fc.Arbitrary<number[][]>;

/** Thirty decades on each side of 1. */
const STEEP = 100;

const full: Core = ({ n }) => gridOf(n, n, moderate);

/** Two thirds are zeros, but never those at [i][order[i]], so that no pattern is singular. */
function sparse(order: (n: number) => fc.Arbitrary<number[]>): Core {
  return ({ n }) =>
    fc
      .tuple(gridOf(n, n, fc.tuple(fc.nat(2), moderate)), order(n))
      .map(([grid, kept]) =>
        grid.map((row, i) => row.map(([draw, x], j) => (draw === 2 || j === kept[i] ? x : 0))),
      );
}

/** Its own inverse, as the pattern of a symmetric matrix needs: some places are swapped in pairs. */
function pairing(n: number): fc.Arbitrary<number[]> {
  return fc
    .tuple(permutation(n), fc.nat(n >> 1))
    .map(([order, pairs]) =>
      order.map((_, i) => (order.indexOf(i) < 2 * pairs ? order[order.indexOf(i) ^ 1] : i)),
    );
}

/** The leading minor of order 2 is 1e-6 to 1e-11 of its terms. */
const smallMinor: Core = (scope) =>
  fc
    .tuple(full(scope), scaled(-36, -20))
    .map(([core, gap]) =>
      scope.n < 3
        ? core
        : core.with(1, core[1].with(1, ((core[0][1] * core[1][0]) / core[0][0]) * (1 + gap))),
    );

function conditioned(condition: number, positiveDefinite = false): Core {
  return (scope) =>
    denseWithSpectrum({ condition, positiveDefinite })
      ["log-uniform"](scope)
      .map(({ entries }) => entries);
}

/** `scales` draws those of one side. */
function graded(core: Core, scales: (scope: Scope) => fc.Arbitrary<number[]>): Shapes<Graded>[string] {
  return (scope) =>
    fc
      .tuple(scales(scope), core(scope), scales(scope))
      .map(([left, drawn, right]) => ({ left, core: drawn, right }));
}

const steep = ({ n, binades }: Scope): fc.Arbitrary<number[]> => spread(n, Math.min(STEEP, binades / 2 - 4));
const descending = (scope: Scope): fc.Arbitrary<number[]> =>
  steep(scope).map((scales) => scales.toSorted((x, y) => Math.abs(y) - Math.abs(x)));
const wide = ({ n, binades }: Scope): fc.Arbitrary<number[]> => spread(n, binades / 2 - 4);
const ones = ({ n }: Scope): fc.Arbitrary<number[]> => listOfLength(n, fc.constant(1));

/** Rows or columns are scaled, but not both. */
export const oneSided: Shapes<Graded> = chainShapes(
  { "one-sided": graded(full, steep), "one-sided-wide": graded(full, wide) },
  (drawn, { n }) =>
    fc.constantFrom("left", "right").map((side) => ({ ...drawn, [side]: new Array(n).fill(1) })),
);

const square: Shapes<Graded> = {
  random: graded(full, ones),
  ...oneSided,
  "two-sided": graded(full, steep),
  sparse: graded(sparse(permutation), steep),
  "small-minor": graded(smallMinor, descending),
  "ill-conditioned": graded(conditioned(1e8), ones),
  wide: graded(full, wide),
};

const asSymmetric = (shapes: Shapes<Graded>): Shapes<Graded> =>
  mapShapes(shapes, ({ left, core }) => ({ left, core: mirrored(core) }));

export const definite = asSymmetric({
  definite: graded(conditioned(1e3, true), steep),
  "definite-ill-conditioned": graded(conditioned(1e8, true), steep),
  "definite-wide": graded(conditioned(1e3, true), wide),
});

const symmetric = {
  ...asSymmetric({
    random: square.random,
    indefinite: square["two-sided"],
    sparse: graded(sparse(pairing), steep),
    wide: square.wide,
  }),
  ...definite,
};

/** The leading rows or columns. Those of a sparse core may be dependent, so it stays square. */
const rectangular = chainShapes(square, ({ left, core, right = left }, { n }) =>
  anySize(n).map(({ rows, columns }) => ({
    left: left.slice(0, rows),
    core: core.slice(0, rows).map((row) => row.slice(0, columns)),
    right: right.slice(0, columns),
  })),
);

export const gradedShapes: ShapesByDemand<Graded> = {
  any: { ...rectangular, sparse: square.sparse },
  square,
  nonsingular: square,
  symmetric,
};

/** The products, rounded so that a symmetric matrix stays so. */
export function asEntries(shapes: Shapes<Graded>): Shapes<number[][]> {
  return mapShapes(shapes, ({ left, core, right = left }) =>
    core.map((row, i) => row.map((x, j) => x * (left[i] * right[j]))),
  );
}

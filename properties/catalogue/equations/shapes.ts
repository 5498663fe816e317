/** Matrices that find the faults of routines for factors, pencils, eigenspaces and linear equations. */
import fc from "fast-check";
import { mathOf } from "../../generators/draws.js";
import { gridOf, listOfLength, scaled } from "../../generators/numbers.js";
import type { HardCases } from "../declarations/family.js";
import {
  filled,
  nearIdentity,
  outer,
  picked,
  sheared,
  shifted,
  skew,
  small,
  times,
  upper,
} from "../functions/shapes.js";
import { bits, gridBy, mapGrid, type Shape, sign, span, upTo } from "../matrix/classes/blueprint.js";
import { conditioned, type Symmetry } from "../matrix/classes/spectra.js";

/** Past the first order at which libraries turn to blocks. The oracle's work grows as n⁴ and more. */
const MAX_ORDER = 17;

/** A Gaussian kernel on close points, which only a tiny jitter keeps definite. */
const kernel: Shape = (blueprint) =>
  fc.tuple(scaled(-8, -2), small(blueprint, 20, 30, 40)).map(([width, jitter]) => {
    const values = gridBy({ rows: 1, columns: blueprint.k }, (_, gap) =>
      mathOf(blueprint).pow(2, -width * gap * gap),
    )[0];
    return shifted(
      gridBy(blueprint, (i, j) => values[Math.abs(i - j)]),
      jitter,
    );
  });

/** Rounding would leave a large one indefinite, so the diagonal is raised a little. */
const hilbert: Shape = (blueprint) =>
  fc.tuple(fc.integer({ min: 1, max: 4 }), small(blueprint, 30, 40)).map(([first, jitter]) =>
    shifted(
      gridBy(blueprint, (i, j) => 1 / (i + j + first)),
      jitter,
    ),
  );

/** L·Lᵀ for a sparse L of integers, whose zeros come back only by cancellation. */
const cancelledFill: Shape = (blueprint) =>
  filled(blueprint, fc.constantFrom(0, 0, 1, -1))
    .map((l) => mapGrid(l, (x, i, j) => (i === j ? 3 : i > j ? x : 0)))
    .map((l) => outer(l, l));

export const choleskyCases: HardCases = {
  shapes: (_, usual) => ({ ...usual, kernel, hilbert, "cancelled-fill": cancelledFill }),
  isTurnedFreely: true,
};

const tiedPivots: Shape = ({ rows, columns }) => gridOf(rows, columns, sign);

/** Wilkinson's matrix, whose last column doubles at each step of partial pivoting. That column is drawn, so that it rounds. */
const growth: Shape = (blueprint) =>
  listOfLength(blueprint.rows, scaled(-1, 0)).map((last) =>
    gridBy(blueprint, (i, j) => (j === blueprint.columns - 1 ? last[i] : i === j ? 1 : i > j ? -1 : 0)),
  );

export const luCases: HardCases = {
  shapes: (symmetry, usual) => ({
    ...usual,
    ...(symmetry === "none" && { "tied-pivots": tiedPivots, growth }),
  }),
  onlyByName: ["growth"],
  isTurnedFreely: true,
};

/** From order 5 on, the determinant is out of range. */
function overflowing(symmetry: Symmetry): Shape {
  return (blueprint) =>
    fc
      .tuple(conditioned(blueprint, symmetry), sign)
      .map(([a, side]) => times(a, 2 ** (side * span(blueprint, 220))));
}

export const logDeterminantCases: HardCases = {
  shapes: (symmetry, usual) => ({
    ...usual,
    overflowing: overflowing(symmetry),
    "determinant-near-one": nearIdentity(symmetry),
  }),
  maxOrder: 33,
  isTurnedFreely: true,
};

function identityPlusLowRank(symmetry: Symmetry): Shape {
  return ({ k }) =>
    fc
      .constantFrom(1, 2)
      .chain((rank) => fc.tuple(gridOf(k, rank, upTo(2)), gridOf(k, rank, upTo(2))))
      .map(([x, y]) => shifted(outer(x, symmetry === "none" ? y : x), 1));
}

/** The Laplacian of a square grid, whose eigenvalues are irrational and mostly double. Further points stand alone. */
const kroneckerSum: Shape = (blueprint) => {
  const side = Math.floor(Math.sqrt(blueprint.k));
  const steps = (i: number, j: number): number =>
    Math.abs((i % side) - (j % side)) + Math.abs(Math.floor(i / side) - Math.floor(j / side));
  const isEdge = (i: number, j: number): boolean => Math.max(i, j) < side * side && steps(i, j) === 1;
  return fc
    .tuple(fc.integer({ min: 4, max: 9 }), sign)
    .map(([centre, link]) => gridBy(blueprint, (i, j) => (i === j ? centre : isEdge(i, j) ? link : 0)));
};

/** Blocks with the eigenvalues ±√c, some of which are chained to the next. */
const mixedJordan: Shape = (blueprint) => {
  const blocks = fc
    .tuple(fc.constantFrom(2, -1, 1, 0, -3), listOfLength(blueprint.k, fc.nat(1)))
    .map(([c, links]) =>
      gridBy(blueprint, (i, j) => (j === (i ^ 1) ? (i < j ? c : 1) : j === i + 2 ? links[i >> 1] : 0)),
    );
  return sheared(blueprint, blocks);
};

/** Integers only, since rounding would part the equal values. */
export const eigenspaceCases: HardCases = {
  shapes: (symmetry, usual) => ({
    ...picked(usual, "integers", "sparse", "banded", "repeated"),
    "identity-plus-low-rank": identityPlusLowRank(symmetry),
    "kronecker-sum": kroneckerSum,
    ...(symmetry === "none" && { "mixed-jordan": mixedJordan }),
  }),
  maxOrder: 12,
  isTurnedFreely: true,
};

const COMMON = ["integers", "sparse", "conditioned", "ill-conditioned", "graded", "triangular"];

/** [0 I; K C], to go with diag(I, M). */
const linearizedQuadratic: Shape = (blueprint) => {
  const half = blueprint.k >> 1;
  return filled(blueprint).map((a) =>
    mapGrid(a, (x, i, j) => (i < half ? Number(j === i + blueprint.k - half) : x)),
  );
};

/** The name of a shape also chooses b. */
export const pencilCases: HardCases = {
  shapes: (symmetry, usual) => ({
    ...picked(usual, ...COMMON),
    "graded-b": usual.conditioned,
    ...(symmetry === "none" && {
      "singular-b": usual.integers,
      "infinite-jordan": usual.integers,
      "nearly-singular-pencil": usual.deficient,
      "linearized-quadratic": linearizedQuadratic,
    }),
  }),
  maxOrder: MAX_ORDER,
  isTurnedFreely: true,
};

/** A hidden Jordan block, whose eigenvalue is `at` a gap that gives the equation a separation of 10 to 40 bits. */
function jordan(at: (gap: number) => number): Shape {
  return (blueprint) => {
    const gaps = bits(blueprint, 10, 20, 40).map((count) => 2 ** -Math.ceil(count / (2 * blueprint.k - 1)));
    return sheared(
      blueprint,
      gaps.map((gap) => gridBy(blueprint, (i, j) => (i === j ? at(gap) : Number(j === i + 1)))),
    );
  };
}

const lightlyDamped: Shape = (blueprint) =>
  fc.tuple(filled(blueprint), small(blueprint, 7, 20, 33)).map(([a, damping]) => shifted(skew(a), -damping));

/** Eigenvalues just inside the unit circle: all around it, or at 1 and −1. */
const nearTheCircle: Shape = (blueprint) =>
  fc
    .tuple(
      fc.oneof(
        conditioned(blueprint, "none", fc.constant(1)),
        conditioned(blueprint, "indefinite", fc.constant(2)),
      ),
      small(blueprint, 7, 20, 33),
    )
    .map(([a, gap]) => times(a, 1 - gap));

function equationCases(own: Readonly<Record<string, Shape>>): HardCases {
  return {
    shapes: (symmetry, usual) => ({ ...picked(usual, ...COMMON), ...(symmetry === "none" && own) }),
    realInComplex: { "real-a-complex-c": (blueprint) => filled(blueprint) },
    maxOrder: MAX_ORDER,
  };
}

/** Real eigenvalues of one sign, for which a c of rank one gives a Gramian that decays under ε. */
const decaying =
  (values: fc.Arbitrary<number>): Shape =>
  (blueprint) =>
    upper(blueprint, values, fc.constantFrom(0, 0.25));

export const sylvesterCases = equationCases({ "small-separation": jordan((gap) => 1 + gap) });

export const lyapunovCases = equationCases({
  "small-separation": jordan((gap) => -gap),
  "lightly-damped": lightlyDamped,
  "rank-one-c": decaying(scaled(-1, 2).map((x) => -x)),
});

export const discreteLyapunovCases: HardCases = {
  ...equationCases({
    "small-separation": jordan((gap) => 1 - gap),
    "near-the-circle": nearTheCircle,
    "rank-one-c": decaying(scaled(-3, -1)),
  }),
  isUnscaled: true,
};

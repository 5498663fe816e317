/** Members of each class. A diagonal entry is the least double that leaves its row the drawn margin, often an ulp. */
import fc from "fast-check";
import { LastbitError } from "../../../core/error.js";
import { transposed } from "../../../core/lists.js";
import {
  type Exact,
  fitsPi,
  fittingPi,
  greatest,
  largestOffDiagonal,
  lowerSum,
  nekrasovMargins,
} from "../../../oracle/matrix-classes/quantities.js";
import { nekrasovScaling } from "../../../oracle/matrix-classes/scaling.js";
import { sum } from "../../../oracle/numbers/arithmetic.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { doubleAbove, fraction, gridOf, listOfLength, scaled, stepUlps } from "../../generators/numbers.js";
import { chainShapes, mapShapes, type Shapes } from "../../generators/shapes.js";
import { type Drawn, zShapes } from "../m-matrices/shapes.js";

export type Matrices = Shapes<number[][]>;

/** For one side of the matrix, A or Aᵀ: gives what each diagonal entry in turn must exceed, once the earlier are set. */
type Threshold = (a: Exact, i: number) => Rational;

const exact = (rows: number[][]): Rational[][] => rows.map((row) => row.map((x) => Rational.of(x)));
const magnitudeSum = (entries: readonly Rational[]): Rational => sum(entries.map((entry) => entry.abs()));

const dominance = (): Threshold => (a, i) => magnitudeSum(a[i].toSpliced(i, 1));

function nekrasov(): Threshold {
  const h: Rational[] = [];
  return (a, i) => {
    h.push(lowerSum(a, h).plus(magnitudeSum(a[i].slice(i + 1))));
    return h[i];
  };
}

/** R_i > max(0, a_ij/π_j), for π_j in proportion to the weights. */
function bPi(weights: number[]): Threshold {
  const total = sum(weights);
  return (a, i) =>
    largestOffDiagonal(
      a[i].map((entry, j) => entry.over(weights[j])),
      i,
    )
      .times(total)
      .minus(sum(a[i].toSpliced(i, 1)));
}

function withDiagonal({ p, margins }: Drawn, thresholds: Threshold[]): number[][] {
  const rows = p.map((row) => [...row]);
  const sides = [exact(rows), transposed(exact(rows))];
  for (const [i, margin] of margins.entries()) {
    rows[i][i] = doubleAbove(
      greatest(thresholds.map((threshold, side) => threshold(sides[side], i))).plus(margin),
    );
    for (const side of sides) side[i][i] = Rational.of(rows[i][i]);
  }
  return rows;
}

/** All negative, where the bounds are attained, or of any signs. */
const signedShapes = chainShapes(zShapes, ({ p, margins }, { n }) =>
  fc.tuple(fc.nat(2), gridOf(n, n, fc.nat(1))).map(([level, draws]) => ({
    p: p.map((row, i) => row.map((x, j) => (draws[i][j] < level ? x : 0 - x))),
    margins,
  })),
);

export type ClassName = "sdd" | "nekrasov" | "h" | "bPi";

/** Members with a positive diagonal. With `sides` 2, their transposes are members too. */
export function members(name: ClassName, sides: 1 | 2 = 1): Matrices {
  return chainShapes(signedShapes, (drawn, { n }) =>
    listOfLength(n, fc.integer({ min: 1, max: 8 })).map((weights) => {
      const threshold = { sdd: dominance, nekrasov, h: dominance, bPi: () => bPi(weights) }[name];
      const rows = withDiagonal(drawn, Array.from({ length: sides }, threshold));
      return name === "h" ? rows.map((row) => row.map((x, j) => x * 2 ** (3 * weights[j] - 3))) : rows;
    }),
  );
}

export function withNegatedRows(shapes: Matrices): Matrices {
  return chainShapes(shapes, (rows, { n }) =>
    listOfLength(n, fc.boolean()).map((flips) =>
      rows.map((row, i) => row.map((x) => (flips[i] ? 0 - x : x))),
    ),
  );
}

/** The shapes of several classes together. */
export function union(classes: Record<string, Matrices>): Matrices {
  return Object.fromEntries(
    Object.entries(classes).flatMap(([name, shapes]) =>
      Object.entries(shapes).map(([shape, draw]) => [`${name} ${shape}`, draw]),
    ),
  );
}

/** Some diagonal entries lose an ulp or are rounded to an integer, which lands on or just past the boundary. */
function nudged(shapes: Matrices): Matrices {
  const nudges = [(x: number) => x, (x: number) => stepUlps(x, -1), (x: number) => Math.ceil(x) - 1];
  return chainShapes(shapes, (rows, { n }) =>
    fc
      .tuple(fc.nat(2), listOfLength(n, fc.boolean()))
      .map(([k, draws]) => rows.map((row, i) => (draws[i] ? row.with(i, nudges[k](row[i])) : row))),
  );
}

/** Members and near misses of every class, and small integers, which are full of exact ties. */
export const borderlineShapes: Matrices = {
  ...union({
    sdd: nudged(members("sdd")),
    nekrasov: nudged(members("nekrasov")),
    h: nudged(members("h")),
    bPi: nudged(members("bPi")),
  }),
  ...union(
    Object.fromEntries(
      [1, 2, 3, 4, 6, 9].map((size) => [
        `diagonal ${size}`,
        {
          integers: ({ n }) =>
            gridOf(n, n, fc.integer({ min: -2, max: 2 })).map((rows) =>
              rows.map((row, i) => row.with(i, row[i] + size)),
            ),
          "z-integers": ({ n }) =>
            gridOf(n, n, fc.nat(n)).map((rows) =>
              rows.map((row, i) => row.map((x, j) => (i === j ? size : x < n - 1 ? 0 : n - 2 - x))),
            ),
        } satisfies Matrices,
      ]),
    ),
  ),
};

export function asEntries(shapes: Matrices): Shapes<{ entries: number[][] }> {
  return mapShapes(shapes, (entries) => ({ entries }));
}

export const tInputs = fc.oneof(
  fc.constant({}),
  scaled(-30, -2).chain((gap) => fc.constantFrom({ t: gap }, { t: 1 - gap })),
);

/** `t`, or epsilons that are shares of the margins, where those are admissible. */
export function scalingInputs(entries: number[][]): fc.Arbitrary<object> {
  const a = exact(entries);
  const withEpsilons = (shares: number[]): object => {
    const margins = nekrasovMargins(a) ?? [];
    const epsilons = shares.toSorted((x, y) => x - y).map((share, i) => toDouble(margins[i].times(share)));
    try {
      nekrasovScaling(a, { epsilons: exact([epsilons])[0] });
      return { epsilons };
    } catch (thrown) {
      if (thrown instanceof LastbitError) return {};
      throw thrown;
    }
  };
  return fc.oneof(tInputs, listOfLength(entries.length, scaled(-12, -2)).map(withEpsilons));
}

/** No `pi`, or the automatic one a little shrunk, where that still fits. */
export function piInputs(entries: number[][]): fc.Arbitrary<object> {
  const a = exact(entries);
  const withPi = ([f, gap]: [number, number]): object => {
    const pi = fittingPi(a)?.map((x) => toDouble(x) * (1 - f * gap));
    return pi && fitsPi(a, exact([pi])[0]) ? { pi } : {};
  };
  return fc.oneof(fc.constant({}), fc.tuple(fraction, scaled(-50, -2)).map(withPi));
}

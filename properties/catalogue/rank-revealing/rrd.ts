import fc from "fast-check";
import * as v from "valibot";
import type { Rows } from "../../../core/answer.js";
import { transposed } from "../../../core/lists.js";
import { requireLength, type Size } from "../../../core/size.js";
import { factoredMatrix } from "../../../oracle/rank-revealing/definitions.js";
import { givenSource, rrd } from "../../../src/rank-revealing/sources/given.js";
import { implicitJacobi } from "../../../src/rank-revealing/variants/implicit-jacobi.js";
import { gridOf, listOfLength, sometimesZero } from "../../generators/numbers.js";
import { denseWithSpectrum } from "../../generators/prescribed.js";
import { chainShapes, mapShapes, type Scope, type Shapes } from "../../generators/shapes.js";
import { about, defineFamily, via } from "../declarations/family.js";
import { realRows, reals } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import { conditionOfUnitRows, timesCondition } from "./conditions.js";
import { anySize, byDemand, moderate, sideOf, spread } from "./demands.js";
import { DEMMEL, rrdMethods } from "./methods.js";
import { eigenpairMethods } from "./variants.js";

interface Params {
  readonly left: number[][];
  readonly diagonal: number[];
  readonly right?: number[][];
}

type Draw<T> = (scope: Scope) => fc.Arbitrary<T>;

function shape(factor: Draw<number[][]>, diagonal: Draw<number[]>): Draw<Required<Params>> {
  return (scope) =>
    fc.record(
      { left: factor(scope), diagonal: diagonal(scope), right: factor(scope) },
      { noNullPrototype: true },
    );
}

const random: Draw<number[][]> = ({ n }) => gridOf(n, n, moderate);
const conditioned =
  (condition: number): Draw<number[][]> =>
  (scope) =>
    denseWithSpectrum({ condition })
      ["log-uniform"](scope)
      .map(({ entries }) => entries);
const steep: Draw<number[]> = ({ n, binades }) => spread(n, Math.min(200, binades - 20));

/** d and −d in turn: with orthogonal factors, the singular values are double and the eigenvalues are not. */
const opposite: Draw<number[]> = (scope) => steep(scope).map((d) => d.map((x, k) => (k % 2 ? -d[k - 1] : x)));

const nonsingular: Shapes<Required<Params>> = {
  random: shape(random, ({ n }) => listOfLength(n, moderate)),
  graded: shape(random, steep),
  "opposite-pairs": shape(conditioned(1), opposite),
  "ill-conditioned": shape(conditioned(1e6), steep),
  "scaled-factors": (scope) =>
    fc.tuple(nonsingular.random(scope), spread(scope.n, scope.binades / 2 - 10)).map(([drawn, scales]) => ({
      ...drawn,
      left: drawn.left.map((row) => row.map((x, k) => x * scales[k])),
    })),
  wide: shape(random, ({ n, binades }) => spread(n, binades - 20)),
};

/** The leading part of each factor. A third have a lower rank, by fewer terms or by zeros in the diagonal. */
function cutTo(size: (n: number) => fc.Arbitrary<Size>): Shapes<Required<Params>> {
  return chainShapes(nonsingular, ({ left, diagonal, right }, { n }) =>
    fc
      .tuple(
        size(n),
        fc.nat(5),
        fc.integer({ min: 1, max: n }),
        listOfLength(n, sometimesZero(fc.constant(1))),
      )
      .map(([{ rows, columns }, kind, terms, kept]) => {
        const rank = Math.min(rows, columns, kind === 4 ? terms : n);
        return {
          left: left.slice(0, rows).map((row) => row.slice(0, rank)),
          diagonal: diagonal.slice(0, rank).map((d, k) => (kind === 5 && !kept[k] ? 0 : d)),
          right: right.slice(0, rank).map((row) => row.slice(0, columns)),
        };
      }),
  );
}

const square = cutTo((n) => fc.constant({ rows: n, columns: n }));
const symmetric = mapShapes(square, ({ left, diagonal }): Params => ({ left, diagonal }));

/** κ: the larger condition number of the two factors, with their vectors at unit length and the zero terms left out. */
const claim = timesCondition("κ", ({ params }) => {
  const { left, diagonal, right = transposed(left) }: Params = params;
  const used = (vectors: Rows<number>): Rows<number> => vectors.filter((_, k) => diagonal[k] !== 0);
  return Math.max(...[transposed(left), right].map((vectors) => conditionOfUnitRows(used(vectors))));
});

export default defineFamily(
  { left: sideOf(realRows, "left"), diagonal: reals, right: v.optional(sideOf(realRows, "right")) },
  {
    summary:
      "left·diag(diagonal)·right, for well-conditioned factors and any diagonal; without right, that is the transpose of left",
    source: DEMMEL,
    example: {
      left: [
        [1, 1, 0],
        [1, -1, 1],
        [0, 1, 2],
      ],
      diagonal: [1e20, -1, 1e-20],
    },
    size: ({ left, diagonal, right }) => {
      requireLength("params.left[0]", left[0], diagonal.length);
      if (right) requireLength("params.right", right, diagonal.length);
      return { rows: left.length, columns: right ? right[0].length : left.length };
    },
    shapes: nonsingular,
    shapesFor: byDemand<Params>({ any: cutTo(anySize), square, nonsingular, symmetric }),
    keepsShapes: true,
    problems: [about(matrixProblems, ({ left, diagonal, right }) => factoredMatrix(left, diagonal, right))],
    methods: [
      via(rrdMethods(claim), ({ left, diagonal, right }) => rrd(left, diagonal, right)),
      via(eigenpairMethods("implicit-jacobi", implicitJacobi, claim), ({ left, diagonal, right }) =>
        givenSource(left, diagonal, right),
      ),
    ],
  },
);

import fc from "fast-check";
import { requireLength } from "../../../core/size.js";
import { bidiagonalMatrix } from "../../../oracle/bidiagonal/bidiagonal.js";
import { bidiagonal } from "../../../src/bidiagonal/bidiagonal.js";
import { singularValuesByBisection } from "../../../src/bidiagonal/bisection.js";
import {
  listOfLength,
  positiveShapes,
  scaled,
  signed,
  sometimesZero,
  withRandomSigns,
} from "../../generators/numbers.js";
import { bidiagonalWithSpectrum } from "../../generators/prescribed.js";
import { chainShapes, combineShapes, resized, type Shapes } from "../../generators/shapes.js";
import { alternatingVector, nonnegativeVector } from "../../generators/vectors.js";
import { EXACT, HRA, linearClaim } from "../declarations/claim.js";
import { about, defineFamily, type Methods, via } from "../declarations/family.js";
import { reals, realsOrNone } from "../declarations/schema.js";
import { unlessCancelling } from "../matrix/cancellation.js";
import { type Indexed, pickIndices, type Selection } from "../matrix/fields.js";
import { matrixProblems } from "../matrix/problems.js";
import { bdMethods } from "../totally-positive/bd-methods.js";

type Params = { diagonal: number[]; superdiagonal: number[] };

function pairOf(diagonal: Shapes<number[]>, superdiagonal = diagonal): Shapes<Params> {
  return combineShapes({ diagonal, superdiagonal: resized(superdiagonal, (n) => n - 1) });
}

const sizes = positiveShapes((n) => n + 1);
const zeros: Shapes<number[]> = { zeros: ({ n }) => listOfLength(n, sometimesZero(scaled(-3, 3))) };
const positive = pairOf(sizes, { ...sizes, ...zeros });
const nonsingular = pairOf(withRandomSigns(sizes), withRandomSigns({ ...sizes, ...zeros }));
const anySigns: Shapes<Params> = {
  ...pairOf(withRandomSigns({ ...sizes, ...zeros })),
  // Equal blocks joined by tiny entries: singular values in tight clusters.
  glued: ({ n }) =>
    fc.tuple(listOfLength(3, scaled(0, 2)), scaled(-60, -10)).map(([block, glue]) => ({
      diagonal: Array.from({ length: n }, (_, i) => block[i % 3]),
      superdiagonal: Array.from({ length: n - 1 }, (_, i) => (i % 3 === 2 ? glue : 1)),
    })),
  // Too wide to be squared under any one scaling.
  "full-range": ({ n, binades }) =>
    listOfLength(2 * n - 1, signed(scaled(-binades / 2, binades - 2))).map((entries) => ({
      diagonal: entries.slice(0, n),
      superdiagonal: entries
        .slice(n)
        .map((b, i) => Math.sign(b) * Math.min(Math.abs(b), Math.abs(entries[i]))),
    })),
};

/** The same with zeros at some places of the path a₀, b₀, a₁, …, which cut it into blocks of all four shapes. */
const punctured = (shapes: Shapes<Params>): Shapes<Params> =>
  chainShapes(shapes, ({ diagonal, superdiagonal }, { n }) =>
    fc.array(fc.nat(2 * n - 2), { maxLength: 3 }).map((places) => ({
      diagonal: diagonal.map((a, i) => (places.includes(2 * i) ? 0 : a)),
      superdiagonal: superdiagonal.map((b, i) => (places.includes(2 * i + 1) ? 0 : b)),
    })),
  );

/** Each list is of one size, and the two sizes are 2^gap apart. The null vector is then graded by that factor. */
const unequal = (n: number, scale: fc.Arbitrary<number>, gap: number): fc.Arbitrary<Params> =>
  fc
    .tuple(scale, scaled(-gap, gap), listOfLength(2 * n - 1, signed(scaled(0, 0))))
    .map(([size, ratio, entries]) => ({
      diagonal: entries.slice(0, n).map((a) => a * size),
      superdiagonal: entries.slice(n).map((b) => b * size * ratio),
    }));

const anyRank = punctured({
  ...pairOf(withRandomSigns({ ...sizes, ...zeros })),
  "graded-null-vector": ({ n }) => unequal(n, scaled(-2, 2), 6),
  // The squares of the null vector are out of range, but the pseudoinverse is not.
  "wide-null-vector": ({ n, binades }) =>
    unequal(n, scaled(-binades / 4, binades / 4), (0.7 * binades) / (n + 1)),
});

const of = ({ diagonal, superdiagonal }: Params): ReturnType<typeof bidiagonal> =>
  bidiagonal(diagonal, superdiagonal);
const PRODUCT = linearClaim(1, 0, "proved");
const when = "no sum cancels";

const direct: Methods<Params> = {
  matrix: { direct: { compute: (p) => of(p).expand(), claim: EXACT } },
  multiply: {
    direct: {
      compute: (p, { vector }: { vector: number[] }) => of(p).multiply(vector),
      inputs: ({ columns }) => nonnegativeVector(columns).map((vector) => ({ vector })),
      claim: unlessCancelling(linearClaim(0, 2, "proved"), { matrix: "matrix", vector: "vector", when }),
    },
  },
  determinant: { direct: { compute: (p) => of(p).determinant(), claim: PRODUCT } },
  inverse: { direct: { compute: (p) => of(p).inverse(), claim: PRODUCT } },
  solve: {
    direct: {
      compute: (p, { rhs }: { rhs: number[] }) => of(p).solve(rhs),
      inputs: ({ rows }) => alternatingVector(rows).map((rhs) => ({ rhs })),
      claim: unlessCancelling(linearClaim(2, 0, "proved"), { matrix: "inverse", vector: "rhs", when }),
    },
  },
  minor: {
    direct: { compute: (p, { rows, columns }: Selection) => of(p).minor(rows, columns), claim: PRODUCT },
  },
  rank: { direct: { compute: (p) => of(p).rank(), claim: EXACT } },
  pseudoinverse: { direct: { compute: (p) => of(p).pseudoinverse(), claim: linearClaim(4, 3, "proved") } },
  "least-squares": {
    direct: {
      compute: (p, { rhs }: { rhs: number[] }) => of(p).leastSquares(rhs),
      claim: unlessCancelling(linearClaim(5, 4, "proved"), { matrix: "pseudoinverse", vector: "rhs", when }),
    },
  },
  eigenvalues: {
    direct: { compute: (p, fields: Indexed) => pickIndices(of(p).eigenvalues(), fields), claim: EXACT },
  },
  "singular-values": {
    dqds: { compute: (p, fields: Indexed) => pickIndices(of(p).singularValues(), fields), claim: HRA },
    bisection: {
      compute: (p, fields: Indexed) =>
        pickIndices(singularValuesByBisection(p.diagonal, p.superdiagonal), fields),
      claim: HRA,
    },
  },
};

const fromBd = Object.fromEntries(Object.entries(bdMethods).filter(([problem]) => !(problem in direct)));

export default defineFamily(
  { diagonal: reals, superdiagonal: realsOrNone },
  {
    summary:
      "upper bidiagonal, of any signs; the problems about its BD need diagonal > 0 and superdiagonal ≥ 0",
    example: { diagonal: [1, 1e-10, 1e-20], superdiagonal: [2, -3] },
    size: ({ diagonal, superdiagonal }) => {
      requireLength("params.superdiagonal", superdiagonal, diagonal.length - 1);
      return diagonal.length;
    },
    shapes: positive,
    shapesFor: {
      matrix: anySigns,
      determinant: { ...nonsingular, zeros: anySigns.zeros },
      inverse: nonsingular,
      rank: anyRank,
      pseudoinverse: anyRank,
      "least-squares": anyRank,
      minor: anySigns,
      eigenvalues: anySigns,
      "singular-values": anySigns,
    },
    withSpectrum: bidiagonalWithSpectrum,
    problems: [
      about(matrixProblems, ({ diagonal, superdiagonal }) => bidiagonalMatrix(diagonal, superdiagonal)),
    ],
    methods: [direct, via(fromBd, (params) => of(params).toBd())],
  },
);

import { LastbitError } from "../../../../core/error.js";
import { bd, inverse } from "../../../../oracle/algebra/index.js";
import { Matrix } from "../../../../oracle/matrix.js";
import { type SparseToeplitz, sparseMatrix } from "../../../../oracle/toeplitz/sparse.js";
import {
  isMMatrix,
  isPMatrix,
  isTotallyPositive,
  threeDiagonals,
} from "../../../../oracle/toeplitz/tridiagonal.js";
import { tridiagonalLu } from "../../../../oracle/tridiagonal/lu.js";
import { type TridiagonalToeplitz, tridiagonalToeplitz } from "../../../../src/index.js";
import { EXACT, HRA } from "../../declarations/claim.js";
import { about, defineFamily, type Methods, type Problems, via } from "../../declarations/family.js";
import { integer } from "../../declarations/schema.js";
import { type Indexed, pickIndices } from "../../matrix/fields.js";
import { matrixProblems } from "../../matrix/problems.js";
import { FROM_PIVOTS, pMatrixMethods } from "../../tridiagonal/p-matrix.js";
import {
  anyMatrices,
  complexMatrices,
  definiteShapes,
  largeMatrices,
  powerShapes,
  skewShapes,
  triangularShapes,
  vectorShapes,
} from "../tridiagonal-shapes.js";
import {
  type Params,
  partsOf,
  realOrComplex,
  spectralMethods,
  spectralProblems,
} from "../tridiagonal-spectra.js";

const ownProblems: Problems<SparseToeplitz> = {
  lu: {
    summary: "the subdiagonal l of L and the diagonal u of U, without pivoting",
    truth: (params) => tridiagonalLu(threeDiagonals(params)),
  },
  "inverse-bd": {
    summary: "the BD of A⁻¹",
    truth: (params) => bd(Matrix.fromRows(inverse(sparseMatrix(params)))),
  },
  "is-totally-positive": {
    summary: "whether every minor is ≥ 0, at any order",
    reach: "any",
    truth: isTotallyPositive,
  },
  "is-m-matrix": {
    summary: "whether A is an M-matrix, which may be singular, at any order",
    reach: "any",
    truth: isMMatrix,
  },
  "is-p-matrix": {
    summary: "whether every principal minor is > 0, at any order",
    reach: "any",
    truth: isPMatrix,
  },
};

const ownMethods: Methods<TridiagonalToeplitz> = {
  lu: { pivots: { compute: (a) => a.lu(), claim: FROM_PIVOTS } },
  "inverse-bd": { pivots: { compute: (a) => a.inverseBd(), claim: FROM_PIVOTS } },
  "singular-values": {
    bd: {
      compute: (a, fields: Indexed) => pickIndices(a.singularValues(), fields),
      claim: HRA,
      representations: ["bd"],
    },
  },
  "is-totally-positive": { sign: { compute: (a) => a.isTotallyPositive(), claim: EXACT } },
  "is-m-matrix": { sign: { compute: (a) => a.isMMatrix(), claim: EXACT } },
  "is-p-matrix": { sign: { compute: (a) => a.isPMatrix(), claim: EXACT } },
};

function matrixOf(params: Params): TridiagonalToeplitz {
  const [a, b, c] = [params.a, params.b, params.c].map(partsOf);
  if (a.im === 0 && b.im === 0 && c.im === 0) return tridiagonalToeplitz(params.n, a.re, b.re, c.re);
  throw new LastbitError("outside-domain", "a, b and c must be real, except for eigenvalues");
}

const TESTS = ["is-totally-positive", "is-m-matrix", "is-p-matrix"];
const forTests = <T>(shapes: T): Record<string, T> => Object.fromEntries(TESTS.map((name) => [name, shapes]));

export default defineFamily(
  { n: integer(1), a: realOrComplex, b: realOrComplex, c: realOrComplex },
  {
    summary:
      "a on the diagonal, b below it and c above it; spectra and tests for any entries, the rest for P-matrices",
    source:
      "J. Delgado, H. Orera and J. M. Peña, Characterizations and accurate computations for tridiagonal Toeplitz matrices",
    example: { n: 6, a: 4, b: -0.25, c: -15 },
    size: ({ n }) => n,
    shapes: powerShapes({ ...definiteShapes, ...triangularShapes, ...skewShapes }),
    shapesFor: {
      matrix: anyMatrices,
      eigenvalues: anyMatrices,
      eigenvectors: vectorShapes,
      "singular-values": powerShapes({ ...definiteShapes, ...triangularShapes }),
      ...forTests(anyMatrices),
    },
    extremeShapesFor: { eigenvalues: { ...largeMatrices, ...complexMatrices }, ...forTests(largeMatrices) },
    problems: [spectralProblems, ownProblems, about(matrixProblems, sparseMatrix)],
    methods: [spectralMethods, via({ ...pMatrixMethods, ...ownMethods }, matrixOf)],
  },
);

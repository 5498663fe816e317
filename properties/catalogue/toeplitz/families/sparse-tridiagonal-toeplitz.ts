import { sparseMatrix } from "../../../../oracle/toeplitz/sparse.js";
import { chainShapes, type Shapes } from "../../../generators/shapes.js";
import { about, defineFamily } from "../../declarations/family.js";
import { integer } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { anyIndex } from "../orders.js";
import { THESIS } from "../problems.js";
import { anyMatrices, complexMatrices, largeMatrices, vectorShapes } from "../tridiagonal-shapes.js";
import { realOrComplex, spectralMethods, spectralProblems } from "../tridiagonal-spectra.js";

function withOffset<T extends { n: number }>(shapes: Shapes<T>): Shapes<T & { offset: number }> {
  return chainShapes(shapes, (params, scope) =>
    anyIndex(params.n + 1, scope).map((offset) => ({ ...params, offset: offset + 1 })),
  );
}

export default defineFamily(
  { n: integer(1), offset: integer(1), a: realOrComplex, b: realOrComplex, c: realOrComplex },
  {
    summary:
      "a on the diagonal, b at offset places below it and c as far above; eigenvalues at orders up to 10¹⁴",
    source: THESIS,
    example: { n: 8, offset: 3, a: 2, b: -1, c: -1 },
    size: ({ n }) => n,
    shapes: withOffset(anyMatrices),
    shapesFor: { eigenvectors: withOffset(vectorShapes) },
    extremeShapesFor: { eigenvalues: { ...withOffset(largeMatrices), ...withOffset(complexMatrices) } },
    problems: [spectralProblems, about(matrixProblems, sparseMatrix)],
    methods: [spectralMethods],
  },
);

import { mapValues } from "../../../core/record.js";
import { matrixOf } from "../../../oracle/complex/matrix.js";
import { Matrix } from "../../../oracle/matrix.js";
import { positiveShapes, withRandomSigns } from "../../generators/numbers.js";
import { denseWithSpectrum } from "../../generators/prescribed.js";
import { mapShapes } from "../../generators/shapes.js";
import { asRows } from "../../generators/vectors.js";
import { zeroPatterns } from "../bidiagonal/structures.js";
import { about, defineFamily, type Problem } from "../declarations/family.js";
import { holdsComplex } from "../declarations/scalar.js";
import { orComplex, realRows } from "../declarations/schema.js";
import { ddMStructure } from "../m-matrices/structure.js";
import { lduProblem, smallestEigenvalueProblem } from "../m-matrices/tables.js";
import { chainStructures } from "../markov/structures.js";
import { stationaryProblem } from "../markov/tables.js";
import { classMethods, classShapes } from "../matrix-classes/methods.js";
import { classProblems } from "../matrix-classes/problems.js";
import { polynomialProblems } from "../polynomials/polynomial.js";
import { decompositions, denseVariants } from "../rank-revealing/structures.js";
import { arrowheadStructure } from "../secular/structure.js";
import { matrixProblems } from "./problems.js";
import { structureRoutes, withLaterRoutes } from "./structures.js";

const released = [ddMStructure, ...zeroPatterns];
const routes = withLaterRoutes(released, [arrowheadStructure, ...chainStructures, ...decompositions]);

function withComplexFields(problem: Problem<Matrix>): Problem<Matrix> {
  return problem.complex && problem.fields
    ? { ...problem, fields: mapValues(problem.fields, orComplex) }
    : problem;
}

export default defineFamily(
  { entries: orComplex(realRows) },
  {
    summary: "any matrix, rectangular too, by its entries",
    example: {
      entries: [
        [2, "-1/2"],
        [-0.5, 0.7],
      ],
    },
    size: ({ entries }) => ({ rows: entries.length, columns: entries[0].length }),
    shapes: mapShapes(asRows(withRandomSigns(positiveShapes((n) => Math.sqrt(n)))), (entries) => ({
      entries,
    })),
    hasClasses: true,
    related: { polynomial: polynomialProblems },
    withSpectrum: denseWithSpectrum,
    generalFor: Object.keys(matrixProblems),
    shapesFor: { ...routes.shapesFor, ...denseVariants.shapesFor, ...classShapes },
    methods: [structureRoutes(released).methods, classMethods],
    laterMethods: [routes.methods, denseVariants.methods],
    problems: [
      about(
        mapValues(
          {
            ...matrixProblems,
            ...lduProblem,
            ...smallestEigenvalueProblem,
            ...classProblems,
            ...stationaryProblem,
          },
          withComplexFields,
        ),
        // A question with complex entries is put only to a problem that takes them.
        ({ entries }) => (holdsComplex(entries) ? (matrixOf(entries) as Matrix) : Matrix.fromRows(entries)),
      ),
    ],
  },
);

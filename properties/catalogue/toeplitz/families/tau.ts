import fc from "fast-check";
import * as v from "valibot";
import { requireLength } from "../../../../core/size.js";
import { DEFAULT_LIMITS } from "../../../../oracle/limits.js";
import { bandMatrix } from "../../../../oracle/toeplitz/inertia/multiplicity.js";
import { countedMatrix } from "../../../../oracle/toeplitz/inertia/spectrum.js";
import { type TauParams, tauBand } from "../../../../oracle/toeplitz/tau.js";
import { tauEigenvectors } from "../../../../oracle/toeplitz/tau-vectors.js";
import { tau } from "../../../../src/index.js";
import { listOfLength, scaled, signed } from "../../../generators/numbers.js";
import { anyShape, chainShapes, type Shapes } from "../../../generators/shapes.js";
import { linearClaim } from "../../declarations/claim.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { quoted } from "../../declarations/names.js";
import { integer, listOf, reals } from "../../declarations/schema.js";
import type { Indexed } from "../../matrix/fields.js";
import { atLargeOrder, withOrder } from "../orders.js";
import { closedFormMethods, countedProblems, THESIS, withVectorProblems } from "../problems.js";
import { DEFINITE, isDefinite, symbolClaim } from "../symbol-claims.js";
import { anySymbols, definiteSymbols, disguised } from "../symbols.js";

const CORNERS = [-1, 0, 1];
const corner = v.picklist(CORNERS, ({ input }) => `must be -1, 0 or 1, but is ${quoted(input)}`);

const members = (symbols: Shapes<number[]>) =>
  disguised(
    chainShapes(symbols, (coefficients) =>
      listOfLength(2, fc.constantFrom(...CORNERS)).map((corners) => ({ coefficients, corners })),
    ),
  );

/** An eigenvector belongs to an index only if its eigenvalue stands apart from those on other slopes of the symbol. */
const separated: Shapes<number[]> = {
  ...definiteSymbols,
  random: () => listOfLength(3, signed(scaled(-2, 1))),
};

/** From here on the oracle forms no matrix. */
const pastOrderLimit = fc.integer({ min: DEFAULT_LIMITS.order + 1, max: 2 * DEFAULT_LIMITS.order });

const matrixOf = (params: TauParams) => bandMatrix(tauBand(params));

export default defineFamily(
  { n: integer(1), coefficients: reals, corners: listOf(corner, "corners") },
  {
    summary:
      "a symmetric Toeplitz matrix with its band reflected at the ends, as two corners of -1, 0 or 1 say",
    source: THESIS,
    example: { n: 6, coefficients: [6, -4, 1], corners: [0, 1] },
    size: ({ n, corners }) => {
      requireLength("params.corners", corners, 2);
      return n;
    },
    shapes: withOrder(members(anySymbols)),
    shapesFor: { eigenvectors: withOrder(members(separated)) },
    extremeShapesFor: {
      eigenvalues: { "large-order": atLargeOrder(members(anySymbols)) },
      eigenvectors: {
        "large-order": (scope) =>
          anyShape(
            withOrder(members(separated), () => pastOrderLimit),
            scope,
          ),
      },
    },
    problems: [
      about(countedProblems, (params) => countedMatrix(tauBand(params))),
      {
        eigenvectors: {
          ...withVectorProblems.eigenvectors,
          truth: (params, { indices }: Indexed, { digits }) => tauEigenvectors(params, indices, digits),
        },
      },
      about(withVectorProblems, matrixOf),
    ],
    methods: [
      via(
        closedFormMethods(symbolClaim(DEFINITE, isDefinite), linearClaim(0, 1, "proved")),
        ({ n, coefficients, corners }) => tau(n, coefficients, [corners[0], corners[1]]),
      ),
    ],
  },
);

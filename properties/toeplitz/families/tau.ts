import fc from "fast-check";
import * as v from "valibot";
import { requireLength } from "../../../core/size.js";
import { bandMatrix } from "../../../oracle/toeplitz/inertia/multiplicity.js";
import { countedMatrix } from "../../../oracle/toeplitz/inertia/spectrum.js";
import { type TauParams, tauBand } from "../../../oracle/toeplitz/tau.js";
import { tau } from "../../../src/index.js";
import { linearClaim } from "../../claim.js";
import { about, defineFamily, via } from "../../family.js";
import { listOfLength, scaled, signed } from "../../generators/numbers.js";
import { chainShapes, type Shapes } from "../../generators/shapes.js";
import { quoted } from "../../names.js";
import { integer, listOf, reals } from "../../schema.js";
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
    extremeShapesFor: { eigenvalues: { "large-order": atLargeOrder(members(anySymbols)) } },
    problems: [
      about(countedProblems, (params) => countedMatrix(tauBand(params))),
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

import { mapValues } from "../../../../core/record.js";
import { productOfFactors } from "../../../../oracle/totally-positive/families/bd.js";
import { pseudoinverse, rank } from "../../../../src/operations.js";
import { bd } from "../../../../src/totally-positive/builder.js";
import { combineShapes } from "../../../generators/shapes.js";
import { type ErrorClaim, type Evidence, EXACT, HRA, linearClaim } from "../../declarations/claim.js";
import { about, defineFamily, type Methods, via } from "../../declarations/family.js";
import { realRows } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { APPLIED, multiplyClaim, solveClaim, withEigenvectors } from "../bd-methods.js";
import { bdShapes, rectangularBdShapes, singularBdShapes, tallBdShapes } from "../bd-shapes.js";

type Params = { bd: number[][] };

/** Below the diagonal a zero has only zeros under it, and above the diagonal only zeros to its right. */
function keepsZeroRule(rows: number[][]): boolean {
  return rows.every((row, i) =>
    row.every((x, j) => x === 0 || Math.abs(i - j) < 2 || (i > j ? rows[i - 1][j] : row[j - 1]) !== 0),
  );
}

/** A count of roundings, which holds when the input is the BD itself and need not be made canonical. */
function counted(slope: number): ErrorClaim {
  const claim = linearClaim(slope, 0, "proved");
  return {
    ...claim,
    caveat: `${APPLIED.statement}, observed, for an array that breaks the zero rule`,
    allowance: (evidence) =>
      (keepsZeroRule((evidence as Evidence<Params>).params.bd) ? claim : APPLIED).allowance(evidence),
  };
}

const provedClaims: Record<string, ErrorClaim> = {
  matrix: counted(3),
  multiply: multiplyClaim(counted(3)),
  determinant: linearClaim(0.5, 0, "proved"),
  inverse: counted(2),
  solve: solveClaim(counted(2)),
};

const methods: Methods<Params> = mapValues(
  via(withEigenvectors, (params: Params) => bd(params.bd)),
  ({ bd: method }, problem) => ({ bd: { ...method, claim: provedClaims[problem] ?? method.claim } }),
);

const NORMWISE = linearClaim(16, 32, "observed", "normwise");

const pseudoinverseClaim: ErrorClaim = {
  ...HRA,
  caveat: `${NORMWISE.statement} for a singular or rectangular matrix`,
  allowance: (evidence) => (evidence.ask("rank") === evidence.n ? HRA : NORMWISE).allowance(evidence),
};

const anyRank: Methods<Params> = {
  rank: { bd: { compute: (params) => rank(bd(params.bd)), claim: EXACT, onlyByName: true } },
  pseudoinverse: {
    bd: { compute: (params) => pseudoinverse(bd(params.bd)), claim: pseudoinverseClaim, onlyByName: true },
  },
};

const tall = combineShapes({ bd: { ...bdShapes, ...tallBdShapes } });
const rectangular = combineShapes({ bd: rectangularBdShapes });
const singular = combineShapes({ bd: singularBdShapes });
const either = { ...rectangular, ...singular };

export default defineFamily(
  { bd: realRows },
  {
    summary: "the matrix with this bidiagonal decomposition; totally nonnegative when no entry is negative",
    example: {
      bd: [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
    },
    size: (params) => ({ rows: params.bd.length, columns: params.bd[0].length }),
    shapes: combineShapes({ bd: bdShapes }),
    shapesFor: { "least-squares": tall, "qr-q": tall, "qr-r-bd": tall },
    extremeShapesFor: {
      bd: rectangular,
      matrix: either,
      multiply: either,
      determinant: singular,
      minor: either,
      eigenvalues: singular,
      "singular-values": either,
      "singular-vectors": either,
      "transpose-bd": rectangular,
      "scaled-bd": rectangular,
      "submatrix-bd": rectangular,
    },
    problems: [about(matrixProblems, (params) => productOfFactors(params.bd))],
    methods: [methods, anyRank],
  },
);

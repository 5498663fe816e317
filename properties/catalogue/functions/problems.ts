/** Functions of a matrix, and the Riccati equation, which is solved by one. */
import * as v from "valibot";
import type { Rows } from "../../../core/answer.js";
import type { Size } from "../../../core/size.js";
import { matrixOf } from "../../../oracle/complex/matrix.js";
import type { Value } from "../../../oracle/complex/value.js";
import { matrixExponential } from "../../../oracle/functions/exponential.js";
import { matrixLogarithm } from "../../../oracle/functions/logarithm.js";
import { requireRiccatiSizes, riccati } from "../../../oracle/functions/riccati.js";
import { matrixSquareRoot } from "../../../oracle/functions/square-root.js";
import type { Matrix } from "../../../oracle/matrix.js";
import type { Problems } from "../declarations/family.js";
import { ofKind } from "../declarations/kind.js";
import { real, realRows } from "../declarations/schema.js";
import { exponentialLadder, logarithmLadder, riccatiLadder, squareRootLadder } from "./ladders.js";
import { riccatiCases, riccatiWeights } from "./riccati-shapes.js";
import { exponentialCases, logarithmCases, squareRootCases } from "./shapes.js";

interface Weights<Entry> {
  readonly b: Rows<Entry>;
  readonly q: Rows<Entry>;
  readonly r?: Rows<Entry>;
}

const sizeOf = (rows: Rows<unknown>): Size => ({ rows: rows.length, columns: rows[0].length });

const OF_A_SQUARE_MATRIX = {
  complex: true,
  reach: "full",
  needs: "square",
  concerns: "eigenvalues",
} as const;

export const matrixFunctions: Problems<Matrix> = {
  exp: {
    summary: "the matrix exponential of t·A, where t is 1 unless it is given",
    knownAs: ["expm", "matrix_exp"],
    ...OF_A_SQUARE_MATRIX,
    fields: { t: v.optional(ofKind(real, { alias: "time" })) },
    truth: (a, { t }: { t?: Value }) => matrixExponential(a, t),
    hardCases: exponentialCases,
    ladder: exponentialLadder,
  },
  sqrt: {
    summary: "the principal square root",
    knownAs: ["sqrtm"],
    ...OF_A_SQUARE_MATRIX,
    partial: true,
    truth: (a) => matrixSquareRoot(a),
    hardCases: squareRootCases,
    ladder: squareRootLadder,
  },
  log: {
    summary: "the principal logarithm",
    knownAs: ["logm"],
    ...OF_A_SQUARE_MATRIX,
    partial: true,
    truth: (a) => matrixLogarithm(a),
    hardCases: logarithmCases,
    ladder: logarithmLadder,
  },
  riccati: {
    summary: "the stabilizing X with AᴴX + XA − X·b·r⁻¹·bᴴ·X + q = 0, where r is I unless it is given",
    knownAs: ["care", "icare", "solve_continuous_are", "lqr"],
    ...OF_A_SQUARE_MATRIX,
    partial: true,
    fields: {
      b: ofKind(realRows, { alias: "control" }),
      q: ofKind(realRows, { alias: "stateWeight" }),
      r: v.optional(ofKind(realRows, { alias: "controlWeight" })),
    },
    validate: ({ b, q, r }: Weights<unknown>, size) =>
      requireRiccatiSizes(size, sizeOf(b), sizeOf(q), r && sizeOf(r)),
    truth: (a, { b, q, r }: Weights<Value>) => riccati(a, matrixOf(b), matrixOf(q), r && matrixOf(r)),
    hardCases: riccatiCases,
    inputs: riccatiWeights,
    ladder: riccatiLadder,
  },
};
